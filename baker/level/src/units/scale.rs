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
    // Open ground beyond the walls is not floor that wants a ceiling, and a wall has two sides.
    let floor = area_of(faces, |face| face.faces(Vec3::Y)).min(area_of(faces, Face::is_wall) / 2.0);
    if area < COVERED * floor {
        return None;
    }
    let reason = format!("its ceilings are {} units high", rounded(height));
    match unit_of_storey(height)? {
        METRES if (7.5..14.0).contains(&height) && heights::has_doors_in_feet(faces) => {
            Some((FEET, reason + " and its doors about 7"))
        }
        unit if unit.metres < INCHES.metres && is_on_binary_grid(faces) => {
            Some((INCHES, reason + " and its walls stand on a grid of 8"))
        }
        unit => (unit.metres <= 1.0 || is_miniature(faces, unit)?).then_some((unit, reason)),
    }
}

fn by_walls(pieces: &[Piece], faces: &[Face]) -> Option<(Unit, String)> {
    let walls = pieces.iter().map(|piece| (piece.size().y, piece.area(Face::is_wall)));
    let [height, high] = quantiles(walls.filter(|wall| wall.1 > 0.0), [0.5, 0.75])?;
    let unit = unit_of_storey(height)?;
    let size = size_of_walls(faces)?;
    let width = size.x.min(size.z);
    let is_sure = match unit {
        METRES => true,
        // That is as likely a tray or a kerb.
        TENTH => false,
        _ if unit.metres > 1.0 => {
            is_miniature(faces, unit)? && width > 1.5 * size.y && has_floor_below_walls(faces)?
        }
        // Towers are that high too, but they are narrow or uneven.
        INCHES => is_built(faces) && width > height && high < 1.2 * height,
        _ => is_built(faces) && (width > height / 2.0 || height > 1000.0),
    };
    is_sure.then(|| (unit, format!("its walls are {} units high", rounded(height))))
}

/// Whether most walls stand at multiples of 8 rather than of 10, as a brush editor puts them.
fn is_on_binary_grid(faces: &[Face]) -> bool {
    let square =
        || faces.iter().filter(|face| face.normal.x.abs().max(face.normal.z.abs()) > 0.9999);
    let area_on = |step: f32| -> f64 {
        let is_on = |face: &&Face| (face.centre().dot(face.normal) + 0.02).rem_euclid(step) < 0.04;
        square().filter(is_on).map(|face| face.area).sum()
    };
    let all: f64 = square().map(|face| face.area).sum();
    area_on(8.0) > 0.6 * all && area_on(10.0) < 0.5 * all
}

fn size_of_walls(faces: &[Face]) -> Option<Vec3> {
    core_bounds(faces.iter().filter(|face| face.is_wall())).map(|[low, high]| high - low)
}

/// Whether most of what is steep is plumb, as no cliff is.
fn is_built(faces: &[Face]) -> bool {
    area_of(faces, |face| face.normal.y.abs() < 0.01)
        > 0.5 * area_of(faces, |face| face.normal.y.abs() < 0.7)
}

/// Whether a level as a whole has the size and the proportions of a building in `unit`.
fn is_miniature(faces: &[Face], unit: Unit) -> Option<bool> {
    let size = size_of_walls(faces)? * unit.metres as f32;
    let (width, length) = (size.x.min(size.z), size.x.max(size.z));
    // The shelves of a bookcase or a sideboard are as far apart as storeys at a tenth.
    let (highest, least_width) = if unit == TENTH { (15.0, 1.2) } else { (40.0, 0.6) };
    Some(
        size.y < highest && width > least_width * size.y && (1.2 * size.y..200.0).contains(&length),
    )
}

/// Whether it is open above, as a yard is. A solid has its upward faces on top.
fn has_floor_below_walls(faces: &[Face]) -> Option<bool> {
    let [low, high] = core_bounds(faces.iter().filter(|face| face.is_wall()))?;
    let floors = faces.iter().filter(|face| face.faces(Vec3::Y));
    let [floor] = quantiles(floors.map(|face| (face.centre().y, face.area)), [0.5])?;
    Some(floor < low.y + 0.3 * (high.y - low.y))
}

fn area_of(faces: &[Face], counts: fn(&Face) -> bool) -> f64 {
    faces.iter().filter(|face| counts(face)).map(|face| face.area).sum()
}

/// To three significant digits.
fn rounded(value: f32) -> f64 {
    format!("{value:.2e}").parse().unwrap_or(value.into())
}
