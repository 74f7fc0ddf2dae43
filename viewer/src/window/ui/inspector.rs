//! What a click does, and what it found.

use egui::Ui;
use grime_format::{Role, Substance};

use super::tools::{Tools, choose, labelled};
use crate::editing::{Change, Marker, PickedSurface, Request, Scope};
use crate::window::link::Link;

pub(super) fn show(ui: &mut Ui, tools: &mut Tools, link: &mut Link) {
    let state = &link.state;
    ui.horizontal(|ui| {
        ui.selectable_value(&mut tools.marker, None, "Pick");
        ui.selectable_value(&mut tools.marker, Some(Marker::Fire), "Drop fire");
        ui.selectable_value(&mut tools.marker, Some(Marker::Water), "Drop water");
        if state.is_mesh {
            ui.selectable_value(&mut tools.marker, Some(Marker::Start), "Drop start");
        }
    });
    if state.surface.is_none() && state.decals.is_empty() {
        ui.weak("Click a surface or a decal.");
    }
    let mut request = state.surface.as_ref().and_then(|it| surface(ui, &mut tools.scope, it));
    for (at, decal) in state.decals.iter().enumerate() {
        ui.add_space(4.0);
        let kinds = [None].into_iter().chain(state.kinds.iter().cloned().map(Some));
        let name = |kind: &Option<String>| kind.clone().unwrap_or_else(|| "(remove it)".into());
        let swap = labelled(ui, "decal", |ui| {
            choose(ui, ("decal", at), &Some(decal.name.clone()), kinds, name)
        });
        request = swap.map(|kind| Request::Swap(at, kind)).or(request);
        ui.weak(&decal.cause);
    }
    request.into_iter().for_each(|request| link.send(request));
}

fn surface(ui: &mut Ui, scope: &mut Scope, picked: &PickedSurface) -> Option<Request> {
    for (label, name) in [("node", &picked.node), ("material", &picked.material)] {
        labelled(ui, label, |ui| {
            ui.add(egui::Label::new(if name.is_empty() { "(no name)" } else { name }).truncate())
        });
    }
    let role = labelled(ui, "role", |ui| {
        choose(ui, "role", &picked.role.0, Role::ALL.iter().copied(), |it| it.name().into())
    });
    ui.weak(&picked.role.1);
    let substances = Substance::ALL.iter().copied();
    let substance = labelled(ui, "substance", |ui| {
        choose(ui, "substance", &picked.substance.0, substances, |it| it.name().into())
    });
    ui.weak(&picked.substance.1);
    let mut is_clean = picked.is_clean;
    let clean = ui.checkbox(&mut is_clean, "keep clean").changed().then_some(is_clean);

    let is_offered = |scope: &Scope| *scope != Scope::Node || !picked.node.is_empty();
    let scopes = [Scope::Material, Scope::Node, Scope::Piece].into_iter().filter(is_offered);
    let name = |scope: &Scope| {
        ["all of this material", "all of this node", "this piece alone"][*scope as usize].into()
    };
    *scope = Some(*scope).filter(is_offered).unwrap_or(Scope::Piece);
    *scope = labelled(ui, "a change is for", |ui| choose(ui, "scope", scope, scopes, name))
        .unwrap_or(*scope);
    let change =
        role.map(Change::Role).or(substance.map(Change::Substance)).or(clean.map(Change::Clean));
    change.map(|change| Request::Surface(*scope, change))
}
