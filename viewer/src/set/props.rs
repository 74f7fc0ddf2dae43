//! Chooses a stand-in for each prop by its words, and a fixture for each flame that has none.

use glam::{Affine3A, Quat, Vec2, Vec3, vec3};
use grime_format::{LightKind, OpeningKind, Prop, Stage};

use super::kit::{Kit, Shown};
use super::site::{Mount, Site};
use super::{Set, fire, furniture, masonry, openings};

/// How a stand-in is placed and built.
#[derive(Clone, Copy)]
enum Model {
    Column,
    Sconce,
    Hearth,
    Brazier,
    Chandelier,
    Candle,
    Window,
    Shelf,
    /// Stands on the floor as it was placed.
    Standing(fn(&mut Kit, Vec3)),
}

/// The words for each stand-in, and its size in metres where the prop has none.
const MODELS: &[(&[&str], Model, Vec3)] = &[
    (&["column", "pillar"], Model::Column, vec3(1.0, f32::INFINITY, 1.0)),
    (&["sconce", "torch"], Model::Sconce, Vec3::ONE),
    (&["hearth", "fireplace"], Model::Hearth, vec3(2.2, 1.55, 1.0)),
    (&["brazier"], Model::Brazier, vec3(0.8, 0.9, 0.8)),
    (&["chandelier"], Model::Chandelier, vec3(1.9, 1.0, 1.9)),
    (&["candle", "candlestick"], Model::Candle, vec3(0.1, 0.3, 0.1)),
    (&["window"], Model::Window, vec3(1.5, 2.6, 0.1)),
    (&["shelf", "shelves", "bookshelf", "bookcase"], Model::Shelf, vec3(1.5, 2.1, 0.4)),
    (&["table", "desk"], Model::Standing(furniture::table), vec3(3.2, 0.8, 1.1)),
    (&["bench"], Model::Standing(furniture::bench), vec3(2.0, 0.45, 0.38)),
    (&["stool"], Model::Standing(furniture::bench), vec3(0.45, 0.45, 0.36)),
    (&["throne"], Model::Standing(furniture::throne), vec3(1.3, 2.2, 1.2)),
    (&["barrel", "cask"], Model::Standing(furniture::barrel), vec3(0.75, 0.95, 0.75)),
    (&["crate"], Model::Standing(furniture::crate_), vec3(0.8, 0.8, 0.8)),
    (&["chest"], Model::Standing(furniture::chest), vec3(1.0, 0.6, 0.55)),
    (&["bed"], Model::Standing(furniture::bed), vec3(1.3, 1.0, 2.1)),
    (&["well"], Model::Standing(masonry::well), vec3(1.7, 0.85, 1.7)),
    (&["fountain"], Model::Standing(masonry::fountain), vec3(2.4, 1.6, 2.4)),
    (&["sarcophagus", "tomb"], Model::Standing(masonry::sarcophagus), vec3(1.0, 0.95, 2.3)),
];

/// Metres within which a light is taken to be a fixture's own flame.
const FLAME_REACH: f32 = 1.2;
/// Metres within which a flame or a wall-mounted prop is fixed to a wall.
const WALL_REACH: f32 = 0.9;
/// Columns are cut at this height, in metres, where they would hide the floor from a high camera.
const COLUMN_CUT: f32 = 2.2;

pub(super) struct Dresser<'a> {
    set: &'a mut Set,
    stage: &'a Stage,
    site: &'a Site<'a>,
    daylight: Vec3,
    /// Flickering lights that no fixture holds yet.
    loose_flames: Vec<Vec3>,
    /// The middle of each prop's top, and the radius of its footprint.
    tops: Vec<(Vec3, f32)>,
}

impl<'a> Dresser<'a> {
    pub fn new(set: &'a mut Set, stage: &'a Stage, site: &'a Site<'a>, daylight: Vec3) -> Self {
        let flames =
            stage.lights.iter().filter(|light| light.flicker && light.kind == LightKind::Point);
        let loose_flames = flames.map(|light| light.position.into()).collect();
        Self { set, stage, site, daylight, loose_flames, tops: Vec::new() }
    }

    pub fn dress(mut self) {
        for prop in &self.stage.props {
            // The last word is the noun: a "table-candle" is a candle.
            let named =
                |word: &String| MODELS.iter().find(|model| model.0.contains(&word.as_str()));
            let size = prop.size.map(Vec3::from);
            let (model, size) = match (prop.words.iter().rev().find_map(named), size) {
                (Some(&(_, model, usual)), _) => (model, size.unwrap_or(usual * prop.scale)),
                (None, Some(size)) => (Model::Standing(furniture::chest), size),
                (None, None) => continue,
            };
            if size.cmpgt(Vec3::splat(0.01)).all() {
                self.place(prop, model, size);
            }
        }
        for flame in std::mem::take(&mut self.loose_flames) {
            self.hold(flame);
        }
    }

    fn place(&mut self, prop: &Prop, model: Model, size: Vec3) {
        let at = Vec3::from(prop.position);
        let as_placed =
            Affine3A::from_rotation_translation(Quat::from_rotation_y(prop.rotation_y), at);
        let wall = || self.site.wall(at + Vec3::Y * 0.1, WALL_REACH + size.z / 2.0);
        let wall = || wall().map(|wall| Mount { point: wall.point.with_y(at.y), ..wall });
        let backed =
            |wall: Mount| wall.frame() * Affine3A::from_translation(Vec3::Z * size.z / 2.0);
        match model {
            Model::Column => self.column(as_placed, size),
            Model::Window => {
                let normal = as_placed.transform_vector3(Vec3::Z);
                self.window(wall().unwrap_or(Mount { point: at, normal }), size.truncate());
            }
            Model::Sconce => {
                // A torch on the floor has a stand, and its flame is at the top.
                let standing = at.y - self.site.floor(at) < 0.3;
                let flame = at + Vec3::Y * if standing { 1.4 } else { 0.0 };
                let (wall, lit) = (wall().filter(|_| !standing), self.kindle(flame, FLAME_REACH));
                match wall {
                    Some(wall) => self.sconce(wall, prop.scale, lit),
                    None => self.brazier(flame, 0.3, lit),
                }
            }
            Model::Hearth => {
                let frame = wall().map_or(as_placed, backed);
                let lit = self.kindle(
                    frame.transform_point3(Vec3::Y * size.y * 0.4),
                    FLAME_REACH + size.z / 2.0,
                );
                fire::hearth(self.stand(frame), size, lit);
            }
            Model::Brazier => {
                let lit = self.kindle(at + Vec3::Y * (size.y + 0.3), FLAME_REACH);
                self.set.kit.begin(as_placed, Shown::ALWAYS);
                fire::brazier(&mut self.set.kit, size, lit);
            }
            Model::Chandelier => {
                let lit = self.kindle(at, FLAME_REACH);
                self.chandelier(at, size.x / 2.0, lit);
            }
            Model::Candle => {
                let wick = at + Vec3::Y * size.y;
                let lit = self.kindle(wick, FLAME_REACH / 2.0);
                self.set.kit.begin(Affine3A::from_translation(wick), Shown::ALWAYS);
                fire::candlestick(&mut self.set.kit, size.y, lit);
            }
            Model::Shelf => {
                let (wall, hung) = (wall(), at.y - self.site.floor(at) > 0.3);
                let shown = wall.filter(|_| hung).map_or(Shown::ALWAYS, Mount::shown);
                self.set.kit.begin(wall.map_or(as_placed, backed), shown);
                self.set.kit.cast_shadows(true);
                furniture::shelf(&mut self.set.kit, size);
            }
            Model::Standing(build) => {
                self.tops.push((at + Vec3::Y * size.y, size.x.max(size.z) / 2.0));
                build(self.stand(as_placed), size);
            }
        }
    }

    /// Gives a flame the fixture that suits where it is.
    fn hold(&mut self, flame: Vec3) {
        const HIGHEST_BRAZIER: f32 = 2.2;
        let under = |&&(top, radius): &&(Vec3, f32)| {
            (0.0..1.0).contains(&(flame.y - top.y)) && (flame - top).with_y(0.0).length() < radius
        };
        if let Some((top, _)) = self.tops.iter().find(under) {
            self.set.kit.begin(Affine3A::from_translation(flame), Shown::ALWAYS);
            return fire::candlestick(&mut self.set.kit, flame.y - top.y, true);
        }
        let height = flame.y - self.site.floor(flame);
        match self.site.wall(flame, WALL_REACH) {
            Some(wall) if height > 1.2 => self.sconce(wall, 1.0, true),
            _ if height > HIGHEST_BRAZIER => {
                self.chandelier(flame, (height * 0.13).clamp(0.4, 1.1), true)
            }
            _ => self.brazier(flame, 0.7, true),
        }
    }

    /// Whether a fixture whose flame would be at `flame` is alight. It takes the lights near it.
    fn kindle(&mut self, flame: Vec3, reach: f32) -> bool {
        if self.stage.lights.is_empty() {
            self.set.fires.push(flame);
            return true;
        }
        self.loose_flames.retain(|light| light.distance(flame) > reach);
        let mut lamps = self.stage.lights.iter().filter(|light| light.kind == LightKind::Point);
        lamps.any(|light| flame.distance(light.position.into()) <= reach)
    }

    fn stand(&mut self, frame: Affine3A) -> &mut Kit {
        self.set.kit.begin(frame, Shown::ALWAYS);
        self.set.kit.cast_shadows(true);
        &mut self.set.kit
    }

    fn sconce(&mut self, wall: Mount, scale: f32, lit: bool) {
        self.set.kit.begin(wall.frame() * Affine3A::from_scale(Vec3::splat(scale)), wall.shown());
        fire::sconce(&mut self.set.kit, lit);
    }

    fn brazier(&mut self, flame: Vec3, width: f32, lit: bool) {
        let floor = self.site.floor(flame);
        self.set.kit.begin(Affine3A::from_translation(flame.with_y(floor)), Shown::ALWAYS);
        fire::brazier(
            &mut self.set.kit,
            vec3(width, (flame.y - floor - 0.3 * width).max(0.3), width),
            lit,
        );
    }

    fn chandelier(&mut self, at: Vec3, radius: f32, lit: bool) {
        let ceiling = self.site.ceiling(at);
        self.set.kit.begin(
            Affine3A::from_translation(at),
            Shown::with_surface(at.with_y(ceiling), Vec3::NEG_Y),
        );
        fire::chandelier(&mut self.set.kit, radius, (ceiling - at.y).max(0.0), lit);
    }

    /// A whole column while the eye is under the ceiling, and a cut one from above.
    fn column(&mut self, frame: Affine3A, size: Vec3) {
        let foot = Vec3::from(frame.translation);
        let headroom = (self.site.ceiling(foot + Vec3::Y * 0.5) - foot.y).max(0.1);
        let size = size.with_y(size.y.min(headroom));
        if size.y < headroom - 0.1 {
            return masonry::column(self.stand(frame), size, None);
        }
        let top = foot + Vec3::Y * headroom;
        self.set.kit.begin(frame, Shown::with_surface(top, Vec3::NEG_Y));
        self.set.kit.cast_shadows(true);
        masonry::column(&mut self.set.kit, size, None);
        self.set.kit.begin(frame, Shown::with_surface(top, Vec3::Y));
        masonry::column(&mut self.set.kit, size, Some(COLUMN_CUT));
    }

    /// A window on the face of a wall, unless the wall has a real one there.
    fn window(&mut self, sill: Mount, size: Vec2) {
        let center = Mount { point: sill.point + Vec3::Y * size.y / 2.0, ..sill };
        let mut real =
            self.stage.openings.iter().filter(|opening| opening.kind == OpeningKind::Window);
        if !real.any(|window| {
            ((Vec3::from(window.center) - center.point) / size.extend(size.x)).length() < 0.75
        }) {
            self.set.kit.begin(center.frame(), center.shown());
            self.set.windows.push(openings::window(
                &mut self.set.kit,
                size,
                0.015,
                self.daylight,
                center.shown(),
            ));
        }
    }
}
