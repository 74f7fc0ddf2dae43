//! What the panel remembers between frames.

use crate::editing::{Marker, Scope};
use crate::window::menu::Row;

pub(in crate::window) struct Tools {
    /// The row that the arrow keys change; `None` while the panel is hidden.
    pub cursor: Option<Row>,
    /// The keys have just chosen it, so it must be brought into view.
    pub seeks_cursor: bool,
    pub closing: Closing,
    /// What a click on the picture drops. With none, it picks.
    pub(super) marker: Option<Marker>,
    pub(super) scope: Scope,
    /// While they are being dragged or typed, and so differ from the room's file.
    pub(super) seed: Option<u64>,
    pub(super) is_ageing: bool,
    /// Where the last pick was, in the world.
    pub(super) picked: Option<glam::Vec3>,
}

/// How far closing the window has come.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::window) enum Closing {
    No,
    /// It closes if nothing is unsaved, and otherwise asks.
    Wanted,
    Now,
}

impl Default for Tools {
    fn default() -> Self {
        Self {
            cursor: Some(Row::Room),
            seeks_cursor: false,
            closing: Closing::No,
            marker: None,
            scope: Scope::Material,
            seed: None,
            is_ageing: false,
            picked: None,
        }
    }
}

/// A drop-down list. Gives what was chosen, if that differs from `current`.
pub(super) fn choose<T: PartialEq>(
    ui: &mut egui::Ui,
    id: impl egui::AsIdSalt,
    current: &T,
    choices: impl IntoIterator<Item = T>,
    name: impl Fn(&T) -> String,
) -> Option<T> {
    let list =
        egui::ComboBox::from_id_salt(id).selected_text(name(current)).height(420.0).truncate();
    let entries = |ui: &mut egui::Ui| {
        let is_clicked =
            |choice: &T| ui.selectable_label(choice == current, name(choice)).clicked();
        choices.into_iter().filter(is_clicked).last()
    };
    list.show_ui(ui, entries).inner.flatten().filter(|chosen| chosen != current)
}

/// A row, with its label.
pub(super) fn labelled<T>(
    ui: &mut egui::Ui,
    label: &str,
    widget: impl FnOnce(&mut egui::Ui) -> T,
) -> T {
    let row = |ui: &mut egui::Ui| {
        /// Points, so that the widgets of all sections line up.
        const LABELS: f32 = 104.0;
        let used = ui.label(label).rect.width();
        ui.add_space((LABELS - used).max(0.0));
        widget(ui)
    };
    ui.horizontal(row).inner
}
