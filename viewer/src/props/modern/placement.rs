//! Chooses a stand-in for a prop by its words, and a fitting for each lamp under a ceiling.

use glam::{Affine3A, Quat, Vec2, Vec3, vec3};
use grime_format::{Direction, LightKind, Prop, Stage};

use super::finish::Finish;
use super::{fixtures, furniture, machines};
use crate::props::builder::{MeshBuilder, Visibility};
use crate::props::raycast::{Raycaster, SurfacePoint};

type Build = fn(&mut MeshBuilder, Vec3, Finish);

#[derive(Clone, Copy)]
enum Model {
    Standing(Build),
    /// On the nearest wall, floor or ceiling.
    Grille,
    Column,
}

use Model::Standing;

/// The words for each stand-in, and its size in metres where the prop has none.
const MODELS: &[(&[&str], Model, Vec3)] = &[
    (&["table", "desk", "workbench"], Standing(furniture::table), vec3(1.6, 0.75, 0.8)),
    (&["bench", "stool"], Standing(furniture::table), vec3(1.4, 0.45, 0.4)),
    (&["chair"], Standing(furniture::chair), vec3(0.45, 0.88, 0.45)),
    (&["sofa", "couch", "armchair"], Standing(furniture::sofa), vec3(2.1, 0.82, 0.9)),
    (
        &["cabinet", "counter", "cupboard", "locker"],
        Standing(furniture::cabinet),
        vec3(1.2, 0.9, 0.6),
    ),
    (&["shelf", "shelves", "rack"], Standing(furniture::rack), vec3(1.8, 2.0, 0.5)),
    (&["crate", "chest", "case"], Standing(furniture::case), vec3(0.9, 0.8, 0.8)),
    (&["barrel", "drum"], Standing(furniture::drum), vec3(0.6, 0.9, 0.6)),
    (&["machine", "generator", "pump", "engine"], Standing(machines::machine), vec3(1.8, 1.3, 1.0)),
    (&["console", "computer", "terminal"], Standing(machines::console), vec3(1.3, 1.15, 0.7)),
    (&["car", "van"], Standing(machines::car), vec3(4.2, 1.45, 1.75)),
    (&["bin", "dumpster"], Standing(machines::bin), vec3(1.4, 1.25, 0.95)),
    (&["lamppost"], Standing(machines::lamppost), vec3(0.25, 4.5, 0.25)),
    (&["sink", "basin"], Standing(fixtures::sink), vec3(0.6, 0.9, 0.5)),
    (&["pipe", "pipes"], Standing(fixtures::pipe), vec3(0.15, 2.5, 0.15)),
    (&["vent", "grille"], Model::Grille, vec3(0.5, 0.3, 0.03)),
    (&["drain"], Model::Grille, vec3(0.3, 0.02, 0.3)),
    (&["column", "pillar"], Model::Column, vec3(1.0, f32::INFINITY, 1.0)),
];

pub(in crate::props) struct Placer<'a> {
    pub builder: &'a mut MeshBuilder,
    pub raycaster: &'a Raycaster<'a>,
    pub finish: Finish,
}

impl Placer<'_> {
    /// Builds a prop's stand-in, and gives its size. `is_taken` says which words have a stand-in
    /// elsewhere; the last word that has one anywhere decides.
    pub fn place(&mut self, prop: &Prop, is_taken: impl Fn(&str) -> bool) -> Option<Vec3> {
        let own = |word: &str| MODELS.iter().find(|model| model.0.contains(&word));
        let noun = prop.words.iter().rfind(|word| own(word).is_some() || is_taken(word));
        let (model, usual) = match noun {
            Some(noun) => own(noun).map(|&(_, model, usual)| (model, usual))?,
            None => (Standing(furniture::case), prop.size?.into()),
        };
        let (at, size) =
            (Vec3::from(prop.position), prop.size.map_or(usual * prop.scale, Vec3::from));
        let frame = Affine3A::from_rotation_translation(Quat::from_rotation_y(prop.rotation_y), at);
        match model {
            _ if size.min_element() <= 0.0 => {}
            Standing(build) => {
                // What hangs on a wall goes with it in a cutaway.
                let is_hung = at.y - self.raycaster.floor(at) > 0.5;
                let wall = self.raycaster.wall(at, 0.5).filter(|_| is_hung);
                self.builder
                    .begin(frame, wall.map_or(Visibility::ALWAYS, SurfacePoint::visibility));
                self.builder.cast_shadows(!is_hung);
                build(self.builder, size, self.finish);
            }
            Model::Column => {
                let headroom = (self.raycaster.ceiling(at + Vec3::Y * 0.5) - at.y).max(0.1);
                self.builder.begin(frame, Visibility::ALWAYS);
                self.builder.cast_shadows(true);
                furniture::pier(self.builder, size.with_y(size.y.min(headroom)), self.finish);
            }
            Model::Grille => {
                let middle = at + Vec3::Y * prop.size.map_or(0.0, |size| size[1] / 2.0);
                self.begin_on(self.nearest_surface(middle));
                let mut sides = size.to_array();
                sides.sort_by(f32::total_cmp);
                fixtures::grille(self.builder, Vec2::new(sides[2], sides[1]));
            }
        }
        Some(size)
    }

    /// Gives a fitting to each steady lamp that is just under a ceiling.
    pub fn fit_lamps(&mut self, stage: &Stage) {
        const LOWEST: f32 = 1.2;
        for light in stage.lights.iter().filter(|it| it.kind == LightKind::Point && !it.flicker) {
            let at = Vec3::from(light.position);
            let point = at.with_y(self.raycaster.ceiling(at));
            if (0.0..LOWEST).contains(&(point.y - at.y)) {
                self.begin_on(SurfacePoint { point, normal: Vec3::NEG_Y });
                fixtures::light_panel(self.builder, self.finish);
            }
        }
    }

    fn nearest_surface(&self, at: Vec3) -> SurfacePoint {
        let level = |height, normal| SurfacePoint { point: at.with_y(height), normal };
        let floor = level(self.raycaster.floor(at), Vec3::Y);
        let others = self.raycaster.wall(at, 1.0).into_iter();
        let nearer = |a: SurfacePoint, b: SurfacePoint| {
            if b.point.distance(at) < a.point.distance(at) { b } else { a }
        };
        others.chain([level(self.raycaster.ceiling(at), Vec3::NEG_Y)]).fold(floor, nearer)
    }

    fn begin_on(&mut self, surface: SurfacePoint) {
        let [right, up] = Direction::new(surface.normal.into()).frame();
        let frame = Affine3A::from_cols(
            right.into(),
            up.into(),
            surface.normal.into(),
            surface.point.into(),
        );
        self.builder.begin(frame, surface.visibility());
    }
}
