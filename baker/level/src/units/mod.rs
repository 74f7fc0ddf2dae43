//! Brings a level to metres with Y up, and within the limit of coordinates.

mod axis;
mod faces;
mod heights;
mod pieces;
mod scale;
pub(crate) mod setting;

use glam::Vec3;
use grime_core::limits;
use grime_format::{LightKind, Role};

use self::faces::Face;
pub use self::setting::{Conversion, Guess, Scale, Units, Up};
use crate::error::LevelError;
use crate::level::Level;

/// How far a light without a range reaches, in metres.
const LIGHT_RANGE: f32 = 14.0;

impl Level {
    /// The units that its shape suggests for its file, whatever it was read in.
    pub fn guess_units(&self) -> Guess {
        let stated = (self.conversion.up != Up::Y).then_some(self.conversion.up);
        self.guess(stated)
    }

    fn guess(&self, up: Option<Up>) -> Guess {
        let mut faces = faces::in_file(self);
        let up = up.unwrap_or_else(|| axis::guess(&faces));
        if up != Up::Y {
            faces.iter_mut().for_each(|face| *face = Face::new(face.corners.map(|it| up.turn(it))));
        }
        let (unit, reason) = scale::guess(faces);
        Guess { scale: unit.metres, units: unit.name, up, reason }
    }
}

/// `asked` comes before what the file says, but for [`Scale::Auto`], which is no better than that.
pub(crate) fn convert(level: &mut Level, asked: Units) -> Result<(), LevelError> {
    let stated = stated(level);
    let mut units = asked.or(stated);
    match asked.scale {
        Some(Scale::Auto) => units.scale = stated.scale.or(asked.scale),
        Some(Scale::Metres(metres)) => {
            let refuse = |fix| LevelError::new("the scale", format!("it is {metres}"), fix);
            metres.to_string().parse::<Scale>().map_err(refuse)?;
        }
        None => {}
    }
    let mut conversion = Conversion { up: units.up.unwrap_or_default(), ..Conversion::default() };
    let likely_up = match units.scale {
        Some(Scale::Metres(metres)) => {
            conversion.scale = metres;
            units.up.unwrap_or_else(|| axis::guess(&faces::in_file(level)))
        }
        asked => {
            let guess = level.guess(units.up);
            if asked.is_some() {
                (conversion.scale, conversion.guess) = (guess.scale, Some(guess.clone()));
            } else if guess.scale != 1.0 {
                conversion.likely_scale = Some(guess.scale);
                level.warnings.push(format!(
                    "the level seems to be {guess}; give `--scale {}`, or `--scale 1` if it is in metres",
                    guess.scale
                ));
            }
            guess.up
        }
    };
    if likely_up != conversion.up {
        let warning = "the level seems to lie on its side, with Z up; give `--up z`, or `--up y` if it is upright";
        level.warnings.push(warning.into());
    }
    level.conversion = conversion;
    apply(level);
    enforce_limit(level)
}

/// What the extras of the scene say, or else those of the first node to say it.
fn stated(level: &mut Level) -> Units {
    let all = || level.nodes.iter().map(|node| (node, node.extras.units));
    let units = all().fold(level.extras.units, |units, (_, own)| units.or(own));
    if let Some((node, _)) = all().find(|(_, own)| own.or(units) != units) {
        level.warn(format!(
            "{}.extras: grime's scale and up are those of the whole level, and an earlier node has \
             set them otherwise",
            node.place()
        ));
    }
    units
}

fn apply(level: &mut Level) {
    let conversion = &level.conversion;
    let point = |point: [f32; 3]| conversion.to_level(point.into()).into();
    let direction = |direction: [f32; 3]| conversion.up.turn(direction.into()).into();
    for vertex in &mut level.vertices {
        (vertex.position, vertex.normal) = (point(vertex.position), direction(vertex.normal));
    }
    for node in &mut level.nodes {
        node.position = conversion.to_level(node.position);
        match &mut node.light {
            Some(light) if light.kind == LightKind::Directional => {
                light.position = direction(light.position);
            }
            Some(light) => {
                let range = (f64::from(light.distance) * conversion.scale) as f32;
                light.position = point(light.position);
                light.distance = if range > 0.0 { range } else { LIGHT_RANGE };
            }
            None => {}
        }
    }
}

/// Only a mesh that matters is refused. Anything else that is too far away is dropped.
fn enforce_limit(level: &mut Level) -> Result<(), LevelError> {
    let is_near =
        |point: Vec3| point.is_finite() && point.abs().max_element() <= limits::COORDINATE;
    let mut has_mesh = vec![false; level.nodes.len()];
    for batch in &mut level.batches {
        has_mesh[batch.node] = true;
        let vertices = &mut level.vertices[batch.vertices.clone()];
        let mut points = vertices.iter().map(|vertex| Vec3::from(vertex.position));
        let Some(point) = points.find(|&point| !is_near(point)) else { continue };
        if !matches!(batch.declared, Some((Role::Ignored | Role::Backdrop, _))) {
            let limit = limits::COORDINATE;
            let problem =
                format!("it has a point at {point}, and the limit is {limit} m from the origin");
            let fix = match level.conversion.likely_scale {
                Some(scale) => format!("it seems not to be in metres, so give `--scale {scale}`"),
                None => "export in metres, near the origin, or give `--scale`".into(),
            };
            return Err(LevelError::new(level.nodes[batch.node].place(), problem, fix));
        }
        vertices.fill(Default::default());
        batch.triangles.clear();
    }
    for (node, has_mesh) in level.nodes.iter_mut().zip(has_mesh) {
        if !is_near(node.position) {
            node.position = Vec3::ZERO;
            node.light.take_if(|light| light.kind != LightKind::Directional);
            if !has_mesh {
                node.declared = Some((Role::Ignored, "it is too far from the origin"));
            }
        }
    }
    Ok(())
}
