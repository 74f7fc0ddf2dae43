//! Chooses a stand-in for each prop by its words, and a fixture for each flame that has none.

use glam::{Affine3A, Quat, Vec2, Vec3, vec3};
use grime_format::{LightKind, OpeningKind, Prop, Stage};

use super::builder::{MeshBuilder, Visibility};
use super::cutaway::{self, Cutaway};
use super::modern::{self, finish::Finish};
use super::openings::{Style, WindowGlass};
use super::raycast::{Raycaster, SurfacePoint};
use super::{fire, furniture, masonry, openings};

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
    Standing(fn(&mut MeshBuilder, Vec3)),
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

/// A room's stand-ins, and the light that they bring.
pub(crate) struct Props {
    pub builder: MeshBuilder,
    pub windows: Vec<WindowGlass>,
    /// In a room with no lights, the fires that its props hold.
    pub fires: Vec<Vec3>,
    /// Whether the room is a box, all of which the key light reaches.
    pub is_box: bool,
    /// Whether it is a box with a ceiling.
    pub is_closed_box: bool,
}

impl Props {
    /// `daylight` is the hue of the sky beyond the windows.
    pub fn build(stage: &Stage, raycaster: &Raycaster, cutaway: Cutaway, daylight: Vec3) -> Self {
        let mut props = Self {
            builder: MeshBuilder::new(),
            windows: Vec::new(),
            fires: Vec::new(),
            is_box: raycaster.is_box,
            is_closed_box: raycaster.is_box && !raycaster.is_outdoors,
        };
        if raycaster.is_box {
            cutaway::build(&mut props.builder, raycaster, &stage.openings, cutaway);
        }
        let finish = Finish::of(stage.stand_ins);
        let is_street = finish.is_some() && raycaster.is_outdoors;
        let style = Style { finish, daylight: (!is_street).then_some(daylight) };
        for opening in &stage.openings {
            props.windows.extend(openings::build(&mut props.builder, opening, cutaway, style));
        }
        Placer::new(&mut props, stage, raycaster, style).place_all();
        props
    }
}

struct Placer<'a> {
    props: &'a mut Props,
    stage: &'a Stage,
    raycaster: &'a Raycaster<'a>,
    style: Style,
    /// Flickering lights that no fixture holds yet.
    loose_flames: Vec<Vec3>,
    /// The middle of each prop's top, and the radius of its footprint.
    tops: Vec<(Vec3, f32)>,
}

impl<'a> Placer<'a> {
    fn new(
        props: &'a mut Props,
        stage: &'a Stage,
        raycaster: &'a Raycaster<'a>,
        style: Style,
    ) -> Self {
        let flames =
            stage.lights.iter().filter(|light| light.flicker && light.kind == LightKind::Point);
        let loose_flames = flames.map(|light| light.position.into()).collect();
        Self { props, stage, raycaster, style, loose_flames, tops: Vec::new() }
    }

    fn place_all(mut self) {
        for prop in &self.stage.props {
            // The last word is the noun: a "table-candle" is a candle.
            let named =
                |word: &String| MODELS.iter().find(|model| model.0.contains(&word.as_str()));
            let size = prop.size.map(Vec3::from);
            if prop.in_shell {
                self.kindle(prop, prop.words.iter().rev().find_map(named).map(|model| model.1));
                continue;
            }
            let is_taken = |word: &str| MODELS.iter().any(|model| model.0.contains(&word));
            if let Some(size) = self.modern().and_then(|mut modern| modern.place(prop, is_taken)) {
                self.tops
                    .push((Vec3::from(prop.position) + Vec3::Y * size.y, size.x.max(size.z) / 2.0));
                continue;
            }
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
            self.add_fixture(flame);
        }
        let (stage, has_lid) = (self.stage, self.raycaster.is_box && !self.raycaster.is_outdoors);
        if let Some(mut modern) = self.modern().filter(|_| has_lid) {
            modern.fit_lamps(stage);
        }
    }

    fn modern(&mut self) -> Option<modern::placement::Placer<'_>> {
        let (builder, raycaster) = (&mut self.props.builder, self.raycaster);
        Some(modern::placement::Placer { builder, raycaster, finish: self.style.finish? })
    }

    fn place(&mut self, prop: &Prop, model: Model, size: Vec3) {
        let at = Vec3::from(prop.position);
        let as_placed =
            Affine3A::from_rotation_translation(Quat::from_rotation_y(prop.rotation_y), at);
        let wall = || self.raycaster.wall(at + Vec3::Y * 0.1, WALL_REACH + size.z / 2.0);
        let wall = || wall().map(|wall| SurfacePoint { point: wall.point.with_y(at.y), ..wall });
        let backed =
            |wall: SurfacePoint| wall.frame() * Affine3A::from_translation(Vec3::Z * size.z / 2.0);
        match model {
            Model::Column => self.column(as_placed, size),
            Model::Window => {
                let normal = as_placed.transform_vector3(Vec3::Z);
                self.window(wall().unwrap_or(SurfacePoint { point: at, normal }), size.truncate());
            }
            Model::Sconce => {
                // A torch on the floor has a stand, and its flame is at the top.
                let standing = at.y - self.raycaster.floor(at) < 0.3;
                let flame = at + Vec3::Y * if standing { 1.4 } else { 0.0 };
                let (wall, lit) = (wall().filter(|_| !standing), self.ignite(flame, FLAME_REACH));
                match wall {
                    Some(wall) => self.sconce(wall, prop.scale, lit),
                    None => self.brazier(flame, 0.3, lit),
                }
            }
            Model::Hearth => {
                let frame = wall().map_or(as_placed, backed);
                let lit = self.ignite(
                    frame.transform_point3(Vec3::Y * size.y * 0.4),
                    FLAME_REACH + size.z / 2.0,
                );
                fire::hearth(self.stand(frame), size, lit);
            }
            Model::Brazier => {
                let lit = self.ignite(at + Vec3::Y * (size.y + 0.3), FLAME_REACH);
                self.props.builder.begin(as_placed, Visibility::ALWAYS);
                fire::brazier(&mut self.props.builder, size, lit);
            }
            Model::Chandelier => {
                let lit = self.ignite(at, FLAME_REACH);
                self.chandelier(at, size.x / 2.0, lit);
            }
            Model::Candle => {
                let wick = at + Vec3::Y * size.y;
                let lit = self.ignite(wick, FLAME_REACH / 2.0);
                self.props.builder.begin(Affine3A::from_translation(wick), Visibility::ALWAYS);
                fire::candlestick(&mut self.props.builder, size.y, lit);
            }
            Model::Shelf => {
                let (wall, hung) = (wall(), at.y - self.raycaster.floor(at) > 0.3);
                let visibility =
                    wall.filter(|_| hung).map_or(Visibility::ALWAYS, SurfacePoint::visibility);
                self.props.builder.begin(wall.map_or(as_placed, backed), visibility);
                self.props.builder.cast_shadows(true);
                furniture::shelf(&mut self.props.builder, size);
            }
            Model::Standing(build) => {
                self.tops.push((at + Vec3::Y * size.y, size.x.max(size.z) / 2.0));
                build(self.stand(as_placed), size);
            }
        }
    }

    /// A game's own model needs no stand-in, but may hold a flame or have a candle on it.
    fn kindle(&mut self, prop: &Prop, model: Option<Model>) {
        use Model::{Brazier, Candle, Chandelier, Hearth, Sconce};
        let (at, size) = (Vec3::from(prop.position), prop.size.map_or(Vec3::ZERO, Vec3::from));
        if !matches!(model, Some(Sconce | Hearth | Brazier | Chandelier | Candle)) {
            return self.tops.push((at + Vec3::Y * size.y, size.x.max(size.z) / 2.0));
        }
        let (middle, reach) = (at + Vec3::Y * size.y / 2.0, FLAME_REACH + size.y / 2.0);
        self.props.builder.begin(Affine3A::IDENTITY, Visibility::ALWAYS);
        for flame in self.loose_flames.iter().filter(|flame| flame.distance(middle) <= reach) {
            self.props.builder.flame(*flame - Vec3::Y * 0.1, size.x.clamp(0.15, 0.6));
        }
        self.ignite(middle, reach);
    }

    /// Gives a flame the fixture that suits where it is.
    fn add_fixture(&mut self, flame: Vec3) {
        const HIGHEST_BRAZIER: f32 = 2.2;
        let under = |&&(top, radius): &&(Vec3, f32)| {
            (0.0..1.0).contains(&(flame.y - top.y)) && (flame - top).with_y(0.0).length() < radius
        };
        if let Some((top, _)) = self.tops.iter().find(under) {
            self.props.builder.begin(Affine3A::from_translation(flame), Visibility::ALWAYS);
            return fire::candlestick(&mut self.props.builder, flame.y - top.y, true);
        }
        let height = flame.y - self.raycaster.floor(flame);
        match self.raycaster.wall(flame, WALL_REACH) {
            Some(wall) if height > 1.2 => self.sconce(wall, 1.0, true),
            _ if height > HIGHEST_BRAZIER => {
                self.chandelier(flame, (height * 0.13).clamp(0.4, 1.1), true)
            }
            _ => self.brazier(flame, 0.7, true),
        }
    }

    /// Whether a fixture whose flame would be at `flame` is alight. It takes the lights near it.
    fn ignite(&mut self, flame: Vec3, reach: f32) -> bool {
        if self.stage.lights.is_empty() {
            self.props.fires.push(flame);
            return true;
        }
        self.loose_flames.retain(|light| light.distance(flame) > reach);
        let mut lamps = self.stage.lights.iter().filter(|light| light.kind == LightKind::Point);
        lamps.any(|light| flame.distance(light.position.into()) <= reach)
    }

    fn stand(&mut self, frame: Affine3A) -> &mut MeshBuilder {
        self.props.builder.begin(frame, Visibility::ALWAYS);
        self.props.builder.cast_shadows(true);
        &mut self.props.builder
    }

    fn sconce(&mut self, wall: SurfacePoint, scale: f32, lit: bool) {
        self.props
            .builder
            .begin(wall.frame() * Affine3A::from_scale(Vec3::splat(scale)), wall.visibility());
        fire::sconce(&mut self.props.builder, lit);
    }

    fn brazier(&mut self, flame: Vec3, width: f32, lit: bool) {
        let floor = self.raycaster.floor(flame);
        self.props
            .builder
            .begin(Affine3A::from_translation(flame.with_y(floor)), Visibility::ALWAYS);
        fire::brazier(
            &mut self.props.builder,
            vec3(width, (flame.y - floor - 0.3 * width).max(0.3), width),
            lit,
        );
    }

    fn chandelier(&mut self, at: Vec3, radius: f32, lit: bool) {
        let ceiling = self.raycaster.ceiling(at);
        self.props.builder.begin(
            Affine3A::from_translation(at),
            Visibility::with_surface(at.with_y(ceiling), Vec3::NEG_Y),
        );
        fire::chandelier(&mut self.props.builder, radius, (ceiling - at.y).max(0.0), lit);
    }

    /// A whole column while the eye is under the ceiling, and a cut one from above.
    fn column(&mut self, frame: Affine3A, size: Vec3) {
        let foot = Vec3::from(frame.translation);
        let headroom = (self.raycaster.ceiling(foot + Vec3::Y * 0.5) - foot.y).max(0.1);
        let size = size.with_y(size.y.min(headroom));
        if size.y < headroom - 0.1 {
            return masonry::column(self.stand(frame), size, None);
        }
        let top = foot + Vec3::Y * headroom;
        self.props.builder.begin(frame, Visibility::with_surface(top, Vec3::NEG_Y));
        self.props.builder.cast_shadows(true);
        masonry::column(&mut self.props.builder, size, None);
        self.props.builder.begin(frame, Visibility::with_surface(top, Vec3::Y));
        masonry::column(&mut self.props.builder, size, Some(COLUMN_CUT));
    }

    /// A window on the face of a wall, unless the wall has a real one there.
    fn window(&mut self, sill: SurfacePoint, size: Vec2) {
        let center = SurfacePoint { point: sill.point + Vec3::Y * size.y / 2.0, ..sill };
        let mut real =
            self.stage.openings.iter().filter(|opening| opening.kind == OpeningKind::Window);
        if !real.any(|window| {
            ((Vec3::from(window.center) - center.point) / size.extend(size.x)).length() < 0.75
        }) {
            self.props.builder.begin(center.frame(), center.visibility());
            self.props.windows.extend(openings::window(
                &mut self.props.builder,
                size,
                0.015,
                self.style,
                center.visibility(),
            ));
        }
    }
}
