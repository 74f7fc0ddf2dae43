//! The panel, and what is drawn over the picture.

mod inspector;
mod overlay;
mod painter;
mod room;
mod rows;
mod tools;

use std::path::PathBuf;

use egui::{Color32, Ui};
use winit::event::WindowEvent;
use winit::window::Window;

use super::link::Link;
use super::session::Session;
use crate::gpu::Gpu;
use painter::Painter;
pub(super) use tools::{Closing, Tools};

/// In points.
const WIDTH: f32 = 320.0;

pub(super) struct Interface {
    pub tools: Tools,
    input: egui_winit::State,
    painter: Painter,
    /// A file that lists each frame's texts and where they are, for a test to click on.
    listing: Option<PathBuf>,
}

/// One frame of it, ready to paint.
pub(super) struct Layout(egui::FullOutput);

impl Interface {
    pub fn new(gpu: &Gpu, window: &Window, format: wgpu::TextureFormat) -> Self {
        let context = egui::Context::default();
        context.set_theme(egui::Theme::Dark);
        context.all_styles_mut(|style| {
            style.visuals.panel_fill = Color32::from_rgb(22, 23, 27);
            style.visuals.widgets.noninteractive.fg_stroke.color = Color32::from_gray(190);
            style.visuals.error_fg_color = Color32::from_rgb(255, 120, 105);
            (style.spacing.slider_width, style.spacing.combo_width) = (110.0, 160.0);
            style.interaction.selectable_labels = false;
        });
        let (scale, side) =
            (window.scale_factor() as f32, gpu.device.limits().max_texture_dimension_2d);
        let input = egui_winit::State::new(
            context,
            egui::ViewportId::ROOT,
            window,
            Some(scale),
            None,
            Some(side as usize),
        );
        let listing = std::env::var_os("GRIME_PANEL_LISTING").map(Into::into);
        Self { tools: Tools::default(), input, painter: Painter::new(gpu, format), listing }
    }

    /// Says whether the panel took the event. It takes keys only while something is typed into it.
    pub fn take(&mut self, window: &Window, event: &WindowEvent) -> bool {
        let is_key = matches!(event, WindowEvent::KeyboardInput { .. });
        let is_typing = self.input.egui_ctx().egui_wants_keyboard_input();
        if is_key && !is_typing {
            return false;
        }
        self.input.on_window_event(window, event).consumed && is_key
    }

    /// Lays out a frame, and does what was clicked.
    pub fn lay_out(
        &mut self,
        window: &Window,
        session: &mut Session,
        mut link: Option<&mut Link>,
    ) -> Layout {
        let (input, tools) = (self.input.take_egui_input(window), &mut self.tools);
        let mut output = self.input.egui_ctx().run_ui(input, |ui| {
            let whole = ui.ctx().content_rect();
            if tools.cursor.is_some() {
                let panel = egui::Panel::right("panel").exact_size(WIDTH).resizable(false);
                panel.show(ui, |ui| contents(ui, tools, session, link.as_deref_mut()));
            }
            let picture = egui::CentralPanel::no_frame();
            picture.show(ui, |ui| overlay::show(ui, whole, tools, session, link.as_deref_mut()));
            link.as_deref_mut().into_iter().for_each(|link| room::confirm_closing(ui, tools, link));
        });
        self.input.handle_platform_output(window, std::mem::take(&mut output.platform_output));
        self.painter.update(&mut output.textures_delta);
        Layout(output)
    }

    pub fn paint(&self, Layout(output): Layout, target: &wgpu::TextureView) {
        let scale = output.pixels_per_point;
        let listing = self.listing.as_ref().map(|path| (path, list(&output.shapes, scale)));
        self.painter.paint(target, &self.input.egui_ctx().tessellate(output.shapes, scale), scale);
        if let Some((path, lines)) = listing {
            std::fs::write(path, lines).ok();
        }
    }
}

fn contents(ui: &mut Ui, tools: &mut Tools, session: &mut Session, mut link: Option<&mut Link>) {
    if let Some(link) = link.as_deref_mut() {
        egui::Panel::bottom("file").show(ui, |ui| room::file(ui, tools, link));
    }
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.add_space(4.0);
        session.statistics().into_iter().for_each(|line| drop(ui.weak(line)));
        for notice in &session.notices {
            ui.colored_label(ui.visuals().warn_fg_color, notice);
        }
        ui.separator();
        room::look(ui, tools, session, link.as_deref_mut());
        if let Some(link) = link {
            ui.separator();
            inspector::show(ui, tools, link);
        }
        ui.separator();
        rows::show(ui, tools, session);
    });
}

/// A line of `x y text` for the middle of each text that is in view, in pixels, and then an empty one.
fn list(shapes: &[egui::epaint::ClippedShape], scale: f32) -> String {
    let line = |clipped: &egui::epaint::ClippedShape| {
        let egui::Shape::Text(text) = &clipped.shape else { return None };
        let middle = Some(text.visual_bounding_rect().center())
            .filter(|it| clipped.clip_rect.contains(*it))?;
        Some(format!(
            "{:.0} {:.0} {}\n",
            middle.x * scale,
            middle.y * scale,
            text.galley.text().replace('\n', " ")
        ))
    };
    shapes.iter().filter_map(line).chain(["\n".into()]).collect()
}
