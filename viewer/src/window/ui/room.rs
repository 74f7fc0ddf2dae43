//! The room's template, age and seed, and saving its file.

use egui::{Button, Slider, Ui};
use grime_format::Weather;

use super::tools::{Closing, Tools, choose, labelled};
use crate::editing::Request;
use crate::window::link::Link;
use crate::window::session::Session;

pub(super) fn look(
    ui: &mut Ui,
    tools: &mut Tools,
    session: &mut Session,
    mut link: Option<&mut Link>,
) {
    if let Some(link) = link.as_deref_mut() {
        let state = &link.state;
        let chosen = labelled(ui, "template", |ui| {
            choose(ui, "template", &state.template, state.templates.clone(), String::clone)
        });
        chosen.into_iter().for_each(|id| link.send(Request::Template(id)));
        labelled(ui, "seed", |ui| seed(ui, tools, link));
        if !tools.is_ageing && !link.is_busy() {
            session.settings.age = Some(link.state.age);
        }
    }
    let baked = session.room().age;
    let mut age = session.settings.age.map_or(baked, |age| age.min(baked));
    let oldest = if link.is_some() { Weather::RUIN } else { baked };
    let slider = labelled(ui, "age", |ui| {
        ui.add(Slider::new(&mut age, 0.0..=oldest).step_by(0.05).fixed_decimals(2))
    });
    if slider.changed() {
        (session.settings.age, tools.is_ageing) = (Some(age), true);
    }
    if tools.is_ageing && !slider.dragged() && !ui.ctx().egui_wants_keyboard_input() {
        tools.is_ageing = false;
        link.iter_mut().for_each(|link| link.send(Request::Age(age)));
    }
    let mut is_divided = session.settings.divider.is_some();
    if ui.checkbox(&mut is_divided, "before and after").changed() {
        session.settings.divider = is_divided.then_some(0.375);
    }
    if link.is_none() {
        ui.weak("To change a room, open its level or its file in place of its baked name.");
    }
}

fn seed(ui: &mut Ui, tools: &mut Tools, link: &mut Link) {
    let mut seed = tools.seed.or(link.state.seed).unwrap_or(0);
    let is_named = tools.seed.or(link.state.seed).is_none();
    let shown = |value: f64, _| if is_named { "by its name".into() } else { value.to_string() };
    let field = ui.add(
        egui::DragValue::new(&mut seed)
            .range(0..=u32::MAX)
            .custom_formatter(shown)
            .update_while_editing(false),
    );
    tools.seed = if field.changed() { Some(seed) } else { tools.seed };
    if let Some(seed) = tools.seed.take_if(|_| !field.dragged()) {
        link.send(Request::Seed(seed));
    }
    if ui.button("Next").on_hover_text("Scatter the decals anew").clicked() {
        link.send(Request::Seed(seed + 1));
    }
}

pub(super) fn file(ui: &mut Ui, tools: &mut Tools, link: &mut Link) {
    ui.add_space(6.0);
    let (has_changes, mut request) = (link.state.changes > 0, None);
    ui.horizontal(|ui| {
        let mut button = |ui: &mut Ui, label: &str, is_enabled: bool, help: &str, wish: Request| {
            if ui.add_enabled(is_enabled, Button::new(label)).on_hover_text(help).clicked() {
                request = Some(wish);
            }
        };
        button(ui, "Save", has_changes, "Ctrl+S", Request::Save);
        button(ui, "Undo", has_changes, "Ctrl+Z", Request::Undo);
        button(
            ui,
            "Dress",
            true,
            "Write a GLB with an overlay",
            Request::Dress { is_baked: false },
        );
        button(
            ui,
            "Dress baked",
            true,
            "Write a GLB with baked maps",
            Request::Dress { is_baked: true },
        );
    });
    if let Some(request) = request {
        tools.seed = None;
        link.send(request);
    }
    let state = &link.state;
    ui.weak(match state.changes {
        0 => state.file.clone(),
        changes => format!("{}: {changes} unsaved", state.file),
    });
    if !state.warnings.is_empty() {
        egui::CollapsingHeader::new(format!("warnings: {}", state.warnings.len()))
            .id_salt("warnings")
            .show(ui, |ui| {
                egui::ScrollArea::vertical().max_height(160.0).show(ui, |ui| {
                    state
                        .warnings
                        .iter()
                        .for_each(|it| drop(ui.colored_label(ui.visuals().warn_fg_color, it)))
                })
            });
    }
    match &state.outcome {
        _ if link.is_busy() => drop(ui.horizontal(|ui| (ui.spinner(), ui.label("Working")))),
        Some(outcome) => show(ui, outcome),
        None => {}
    }
    ui.add_space(4.0);
}

fn show(ui: &mut Ui, outcome: &Result<String, String>) {
    match outcome {
        Ok(done) => ui.label(done),
        Err(problem) => ui.colored_label(ui.visuals().error_fg_color, problem),
    };
}

/// Lets the window close once nothing is unsaved, and until then asks.
pub(super) fn confirm_closing(ui: &Ui, tools: &mut Tools, link: &mut Link) {
    if tools.closing != Closing::Wanted || link.is_busy() {
        return;
    }
    if link.state.changes == 0 {
        tools.closing = Closing::Now;
        return;
    }
    egui::Modal::new(egui::Id::unique("closing")).show(ui.ctx(), |ui| {
        ui.set_max_width(380.0);
        ui.label(format!("The changes to {} are not saved.", link.state.file));
        link.state.outcome.iter().filter(|it| it.is_err()).for_each(|failure| show(ui, failure));
        ui.horizontal(|ui| {
            if ui.button("Save and quit").clicked() {
                link.send(Request::Save);
            }
            for (label, closing) in [("Discard", Closing::Now), ("Cancel", Closing::No)] {
                tools.closing = if ui.button(label).clicked() { closing } else { tools.closing };
            }
        });
    });
}
