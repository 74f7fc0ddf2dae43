//! Guesses a level's units from the height of its ceilings or, if it has few, of its walls.
//!
//! Metres stand unless they are implausible: a hall may be 60 m high, and a prop has no storeys.

use glam::Vec3;

use super::faces::{Face, core_bounds, quantiles};
use super::heights::{self, Storey};
use super::pieces::{self, Piece};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Unit {
    pub metres: f64,
    pub name: &'static str,
}

const METRES: Unit = Unit { metres: 1.0, name: "in metres" };
const FEET: Unit = Unit { metres: 0.3048, name: "in feet" };
const INCHES: Unit = Unit { metres: 0.0254, name: "in inches" };
const TENTH: Unit = Unit { metres: 10.0, name: "10 times too small" };
/// Each unit, with the least height of a storey in it.
const BY_STOREY: [(f32, Unit); 7] = [
    (1800.0, Unit { metres: 0.001, name: "in millimetres" }),
    (200.0, Unit { metres: 0.01, name: "in centimetres" }),
    (75.0, INCHES),
    (0.8, METRES),
    (0.18, TENTH),
    (0.018, Unit { metres: 100.0, name: "100 times too small" }),
    (0.0018, Unit { metres: 1000.0, name: "1000 times too small" }),
];
/// The least share of the floor that ceilings must cover to be those of rooms, and not of tables.
const COVERED: f64 = 0.3;

/// The unit, and why. `faces` have Y up.
pub(super) fn guess(faces: Vec<Face>) -> (Unit, String) {
    // Most levels are in metres and have flat ceilings, and need not be searched for a sky.
    let found =
        heights::storey(&faces).filter(|it| it.is_flat).and_then(|it| by_ceilings(it, &faces));
    if let Some(found) = found.filter(|(unit, _)| [METRES, FEET].contains(unit)) {
        return found;
    }
    let mut pieces = pieces::split(faces);
    pieces::remove_sky(&mut pieces);
    let faces: Vec<_> = pieces.iter().flat_map(|piece| &piece.faces).copied().collect();
    heights::storey(&faces)
        .and_then(|storey| by_ceilings(storey, &faces))
        .or_else(|| by_walls(&pieces, &faces))
        .unwrap_or((METRES, "nothing in its shape says otherwise".into()))
}

fn unit_of_storey(height: f32) -> Option<Unit> {
    BY_STOREY.iter().find(|(least, _)| height >= *least).map(|(_, unit)| *unit)
}

fn by_ceilings(Storey { height, area, .. }: Storey, faces: &[Face]) -> Option<(Unit, String)> {
    let area_of = |counts: fn(&Face) -> bool| {
        faces.iter().filter(|it| counts(it)).map(|it| it.area).sum::<f64>()
    };
    // Open ground beyond the walls is not floor that wants a ceiling.
    if area < COVERED * area_of(|face| face.faces(Vec3::Y)).min(area_of(Face::is_wall)) {
        return None;
    }
    let reason = format!("its ceilings are {} units high", rounded(height));
    match unit_of_storey(height)? {
        METRES if (7.5..14.0).contains(&height) && heights::has_doors_in_feet(faces) => {
            Some((FEET, reason + " and its doors about 7"))
        }
        unit => (unit.metres <= 1.0 || is_miniature(faces, unit, 1.2)?).then_some((unit, reason)),
    }
}

fn by_walls(pieces: &[Piece], faces: &[Face]) -> Option<(Unit, String)> {
    let walls = pieces.iter().map(|piece| (piece.size().y, piece.area(Face::is_wall)));
    let [low, height, high] = quantiles(walls.filter(|wall| wall.1 > 0.0), [0.25, 0.5, 0.75])?;
    let unit = unit_of_storey(height)?;
    let is_sure = match unit {
        METRES => true,
        // That is as likely a tray or a kerb.
        TENTH => false,
        _ if unit.metres > 1.0 => is_miniature(faces, unit, 1.5)? && has_floor_below_walls(faces)?,
        // Towers and cliffs are that high too, but they are uneven.
        _ => {
            height > 1000.0
                || (high < 1.2 * low && has_floor_below_walls(faces)?)
                || is_flat_shell(faces)?
        }
    };
    is_sure.then(|| (unit, format!("its walls are {} units high", rounded(height))))
}

/// Whether a level is small enough as a whole to be a building in `unit`, and at least
/// `proportion` times as wide as it is high. A bookcase is not.
fn is_miniature(faces: &[Face], unit: Unit, proportion: f32) -> Option<bool> {
    const HIGHEST: f32 = 15.0;
    const WIDEST: f32 = 200.0;
    let [low, high] = core_bounds(faces.iter().filter(|face| face.is_wall()))?;
    let size = (high - low) * unit.metres as f32;
    Some(
        size.y < HIGHEST && size.max_element() < WIDEST && size.x.min(size.z) > proportion * size.y,
    )
}

/// Whether it is open above, as a yard is. A solid has its upward faces on top.
fn has_floor_below_walls(faces: &[Face]) -> Option<bool> {
    let [low, high] = core_bounds(faces.iter().filter(|face| face.is_wall()))?;
    let floors = faces.iter().filter(|face| face.faces(Vec3::Y));
    let [floor] = quantiles(floors.map(|face| (face.centre().y, face.area)), [0.5])?;
    Some(floor < low.y + 0.3 * (high.y - low.y))
}

/// Whether it is wider than it is high and its walls end at one height, as in a room
/// whose faces look outwards.
fn is_flat_shell(faces: &[Face]) -> Option<bool> {
    let walls = faces.iter().filter(|face| face.is_wall());
    let [low, high] = core_bounds(walls.clone())?;
    let top = |face: &Face| face.corners.iter().map(|corner| corner.y).fold(f32::MIN, f32::max);
    let [usual] = quantiles(walls.map(|face| (top(face), face.area)), [0.25])?;
    let size = high - low;
    Some(usual > high.y - 0.05 * size.y && size.x.min(size.z) > size.y)
}

/// To three significant digits.
fn rounded(value: f32) -> f64 {
    format!("{value:.2e}").parse().unwrap_or(value.into())
}
