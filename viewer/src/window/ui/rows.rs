//! A widget for each row of the menu.

use egui::{Color32, Slider, Ui};

use super::tools::{Tools, choose, labelled};
use crate::window::controls::Mode;
use crate::window::menu::Row;
use crate::window::session::Session;
use crate::{DebugView, Settings};

pub(super) fn show(ui: &mut Ui, tools: &mut Tools, session: &mut Session) {
    let (rows, seeks) = (Row::all(), std::mem::take(&mut tools.seeks_cursor));
    for section in rows.chunk_by(|a, b| a.section() == b.section()) {
        let holds_cursor = seeks && tools.cursor.is_some_and(|cursor| section.contains(&cursor));
        let header =
            egui::CollapsingHeader::new(section[0].section()).default_open(section[0] == Row::Room);
        header.open(holds_cursor.then_some(true)).show_unindented(ui, |ui| {
            for &row in section {
                let is_chosen = tools.cursor == Some(row);
                let fill =
                    if is_chosen { Color32::from_white_alpha(10) } else { Color32::TRANSPARENT };
                let line = |ui: &mut Ui| labelled(ui, &row.label(), |ui| widget(ui, row, session));
                let shown = egui::Frame::NONE.fill(fill).show(ui, line).response;
                if is_chosen && seeks {
                    shown.scroll_to_me(None);
                }
                if row == Row::Debug {
                    legend(ui, session);
                }
            }
        });
    }
    ui.add_space(4.0);
    ui.weak("Drag: turn. Right drag: pan. Wheel: zoom. W A S D Q E: move. Arrows: choose and change a row. H: hide. Esc: quit.");
}

fn widget(ui: &mut Ui, row: Row, session: &mut Session) {
    let settings = &mut session.settings;
    match row {
        Row::Room => {
            let chosen =
                choose(ui, "room", &session.room().name, session.room_names(), String::clone);
            chosen.into_iter().for_each(|room| session.go_to(&room));
        }
        Row::Storey => {
            let [down, up] = ["Down", "Up"].map(|label| i32::from(ui.button(label).clicked()));
            ui.label(session.room().location.storey.to_string());
            if up != down {
                session.step_storey(up - down);
            }
        }
        Row::Camera => {
            let names = session.room().cameras.keys().cloned();
            if let Some(name) = choose(ui, "camera", &session.camera, names, String::clone) {
                session.camera = name;
                session.step_camera(0);
            }
        }
        Row::Mode => {
            ui.selectable_value(&mut session.mode, Mode::Orbit, "orbit");
            ui.selectable_value(&mut session.mode, Mode::Fly, "fly");
        }
        Row::Debug => {
            let views = [None].into_iter().chain(DebugView::ALL.iter().copied().map(Some));
            let name = |view: &Option<DebugView>| view.map_or("off", DebugView::name).into();
            settings.debug =
                choose(ui, "debug", &settings.debug, views, name).unwrap_or(settings.debug);
        }
        Row::Quality => {
            if ui.add(Slider::new(&mut settings.quality, 0..=Settings::LOWEST_QUALITY)).changed() {
                session.scaler = None;
            }
        }
        Row::RenderScale => {
            drop(ui.add(Slider::new(&mut settings.render_scale, 50..=100).suffix("%")))
        }
        Row::Exposure => drop(ui.add(Slider::new(&mut settings.exposure, -8.0..=8.0))),
        Row::Saturation => drop(ui.add(Slider::new(&mut settings.saturation, 0.0..=2.0))),
        Row::Contrast => drop(ui.add(Slider::new(&mut settings.contrast, 0.5..=2.0))),
        Row::Bare | Row::Layer(_) | Row::Automatic | Row::Effect(_) => {
            if ui.checkbox(&mut row.is_on(session), "").changed() {
                row.change(session, 1);
            }
            if let Row::Effect(effect) = row
                && effect.has_strength()
            {
                let settings = &mut session.settings;
                let mut strength = settings.strength(effect);
                ui.spacing_mut().slider_width = 90.0;
                let slider = Slider::new(&mut strength, 0.0..=2.0).fixed_decimals(2);
                if ui
                    .add_enabled(settings.runs(effect) || settings.strength(effect) == 0.0, slider)
                    .on_hover_text(effect.help())
                    .changed()
                {
                    settings.set_strength(effect, strength);
                }
            }
        }
    }
}

fn legend(ui: &mut Ui, session: &Session) {
    for line in session.room().legend(session.settings.debug) {
        ui.horizontal(|ui| {
            let [r, g, b] = line.swatch;
            egui::color_picker::show_color(ui, Color32::from_rgb(r, g, b), egui::Vec2::splat(14.0));
            ui.label(line.text.trim());
        });
    }
}
