//! Finds the piece and the decals at a point of a room, and says why they are as they are.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};

use glam::{Vec2, Vec3};
use grime_core::behaviour::Cause;
use grime_format::{Decal, DecalVertex, Role, Room, Weather};
use grime_geometry::{Patch, around, gap_between};
use grime_level::Level;
use grime_survey::{Piece, Survey};
use grime_texture::picture::{self, Picture};
use grime_viewer::editing::{PickedDecal, PickedSurface};

use crate::bake::OpenRoom;
use crate::dress::Wishes;
use crate::output::png_beside;

/// Metres within which a point is on a surface.
const NEAR: f32 = 0.04;
/// The most decals that are listed at one point.
const MOST_DECALS: usize = 3;

/// A room's inputs, and its bake at the greatest age.
pub(super) struct Picker {
    pub open: OpenRoom,
    pub room: Room,
    /// That of its file.
    pub age: f32,
    out: PathBuf,
    survey: OnceCell<Survey>,
    atlas: OnceCell<Option<Picture>>,
}

#[derive(Default)]
pub(super) struct Picked {
    pub piece: Option<Piece>,
    pub decals: Vec<FoundDecal>,
}

pub(super) struct FoundDecal {
    pub centre: Vec3,
    pub shown: PickedDecal,
}

impl Picker {
    pub(super) fn new(open: OpenRoom, room: Room, out: &Path) -> Self {
        let age = wishes(&open).age.unwrap_or(1.0);
        Self { open, room, age, out: out.into(), survey: OnceCell::new(), atlas: OnceCell::new() }
    }

    pub(super) fn pick(&self, point: Vec3, age: f32) -> Picked {
        Picked { piece: self.piece(point).cloned(), decals: self.decals(point, age) }
    }

    fn piece(&self, point: Vec3) -> Option<&Piece> {
        let level = self.open.level.as_ref()?;
        let survey = self.survey.get_or_init(|| wishes(&self.open).survey(level).0);
        let triangles =
            level.batches.iter().flat_map(|batch| &batch.triangles).zip(&survey.triangles);
        let distance = |(&triangle, &(piece, _)): (_, &(u32, bool))| {
            let piece = Some(&survey.pieces[piece as usize])
                .filter(|it| gap_between(it.bounds, around(point, NEAR)) == 0.0)?;
            let distance =
                Patch::of_triangle(level.corners(triangle))?.closest(point).distance(point);
            // What is not drawn lies on what is, and was not clicked.
            (distance < NEAR)
                .then_some((distance + f32::from(piece.role.value == Role::Ignored), piece))
        };
        triangles.filter_map(distance).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, piece)| piece)
    }

    fn decals(&self, point: Vec3, age: f32) -> Vec<FoundDecal> {
        let is_shown = |decal: &Decal| {
            let scattered = || {
                self.room
                    .decals
                    .styles()
                    .filter(|it| it.rank > 0 && it.surface() == decal.style.surface())
            };
            let before = scattered().filter(|it| it.rank < decal.style.rank).count();
            age > 0.0
                && (before as f32)
                    < (scattered().count() as f32 * age / Weather::RUIN).round().max(0.5)
        };
        let under = self
            .room
            .decoded_decals()
            .filter(|it| uv_at(it, point).is_some_and(|uv| self.has_paint(it, uv)));
        let mut under: Vec<_> = under.filter(is_shown).collect();
        under.reverse();
        let found = |decal: Decal| FoundDecal {
            centre: decal.position.into(),
            shown: PickedDecal { name: decal.name.into(), cause: self.cause(&decal) },
        };
        under.into_iter().take(MOST_DECALS).map(found).collect()
    }

    /// Whether a decal's picture has paint near `uv`, where a hand can hit a thin crack.
    fn has_paint(&self, decal: &Decal, uv: Vec2) -> bool {
        const REACH: f32 = 0.05;
        const FAINTEST: u16 = u16::MAX / 16;
        let Some(atlas) = &self.room.info.layers.atlas else { return false };
        let load = || {
            picture::decode_texture(&std::fs::read(self.out.join(png_beside(&atlas.color))).ok()?)
                .ok()
        };
        let Some(sheet) = self.atlas.get_or_init(load) else { return true };
        let side = sheet.size()[0] / atlas.grid_size;
        let [low, high] = [-REACH, REACH]
            .map(|by| ((uv + by) * side as f32).as_uvec2().min([side - 1; 2].into()));
        let [column, row] = atlas.tile(decal.style.slot).map(|it| it * side);
        let alpha =
            |x: u32, y: u32| sheet.texel(((row + y) * sheet.size()[0] + column + x) as usize)[3];
        (low.y..=high.y).any(|y| (low.x..=high.x).any(|x| alpha(x, y) > FAINTEST))
    }

    fn cause(&self, decal: &Decal) -> String {
        let (centre, surface) = (Vec3::from(decal.position), decal.style.surface());
        let Some(template) = self.open.template.as_ref().filter(|_| decal.style.rank > 0) else {
            return "its room's file places it".into();
        };
        let cause =
            template.decals.picture(None, Some(decal.name), surface).map(|it| it.behaviour.cause);
        let kind = match cause.unwrap_or(Cause::Age) {
            Cause::Age => "it comes with age".into(),
            Cause::Neglect => "it gathers where nobody walks".into(),
            Cause::Feet => "it is left by people".into(),
            other => format!("its cause is {other:?}").to_lowercase(),
        };
        let is_drawn_to = |trigger: &str| {
            let mut zones = template.zones.iter().filter(|zone| zone.trigger == trigger);
            zones.any(|zone| {
                zone.effects.decal_boost.get(decal.name).is_some_and(|&boost| boost > 1.0)
            }) || cause.is_some() && template.cause_of(trigger) == cause
        };
        let zones =
            self.room.stage.zones.iter().map(|zone| (centre.distance(zone.position.into()), zone));
        let near =
            zones.filter(|(distance, zone)| *distance < zone.radius && is_drawn_to(&zone.trigger));
        match near.min_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((distance, zone)) => {
                format!("{kind}, and a {} is {distance:.1} m away", zone.trigger)
            }
            None => kind,
        }
    }
}

fn wishes(open: &OpenRoom) -> Wishes {
    Wishes::new(&open.room, open.template.as_ref(), open.level.as_ref())
}

/// Where in its picture a decal has a point, if it does.
fn uv_at(decal: &Decal, point: Vec3) -> Option<Vec2> {
    let within = |corners: [&DecalVertex; 3]| {
        let patch = Patch::of_triangle(corners.map(|it| it.position.into()))?;
        let at = Some(patch.closest(point)).filter(|at| at.distance(point) < NEAR)?;
        let share = |corner: usize| {
            let [from, to] = [1, 2].map(|step| patch.corners[(corner + step) % 3] - at);
            0.5 * from.cross(to).length() / patch.area()
        };
        Some((0..3).map(|it| Vec2::from(corners[it].uv.map(f32::from)) / 65535.0 * share(it)).sum())
    };
    let mut triangles = decal
        .polygons
        .iter()
        .flat_map(|it| (2..it.len()).map(move |at| [&it[0], &it[at - 1], &it[at]]));
    triangles.find_map(within)
}

pub(super) fn node_name<'a>(level: &'a Level, piece: &Piece) -> &'a str {
    let node = &level.nodes[piece.node];
    if node.name.is_empty() { &node.mesh_name } else { &node.name }
}

pub(super) fn describe(level: &Level, piece: &Piece) -> PickedSurface {
    PickedSurface {
        node: node_name(level, piece).into(),
        material: piece
            .material
            .map(|at| level.materials[at].part.name.clone())
            .unwrap_or_default(),
        role: (piece.role.value, piece.role.reason.to_string()),
        substance: (piece.substance.value, piece.substance.reason.to_string()),
        is_clean: piece.clean,
        bounds: piece.bounds.map(Into::into),
    }
}
