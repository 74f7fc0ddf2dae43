//! What a schema cannot say of a room: that doors are on walls and decals exist.

use std::f32::consts::TAU;

use glam::Vec3;
use grime_format::Surface;

use super::{DecalOverride, Dimensions, LightType, RoomSpec, Settings, Wall};
use crate::diagnostic::shortened;
use crate::problem::child;
use crate::template::TRIGGERS;
use crate::{Problem, SurfaceRule, Template, did_you_mean};
use grime_core::limits;
use grime_level::Units;

/// Metres that an opening's position may lie from its wall. Games put door triggers a step inside.
const WALL_REACH: f32 = 1.0;
/// Metres by which rounding may put a position outside the room.
const SLACK: f32 = 0.01;

impl RoomSpec {
    /// The pointer to the field that names the room's template.
    pub fn template_pointer(&self) -> &'static str {
        if self.texture_layer.template.is_some() {
            "/textureLayer/template"
        } else {
            "/textureTemplate"
        }
    }

    /// The room's problems. Without a template, what depends on one is not checked.
    pub fn check(&self, template: Option<&Template>) -> Vec<Problem> {
        let mut problems = Vec::new();
        problems.extend(SurfaceRule::check_all(&self.grime.surfaces, "/grime/surfaces"));
        let is_for_mesh = |rule: &SurfaceRule| {
            rule.resolve(|at| at).is_some_and(|rule| rule.clean_box().is_none())
        };
        let Settings { starts, view, surfaces, .. } = &self.grime;
        if self.mesh.is_none()
            && (!starts.is_empty() || view.is_some() || surfaces.iter().any(is_for_mesh))
        {
            let message = "`starts`, `view` and most `surfaces` rules apply only to a `mesh`, and are ignored";
            problems.push(
                Problem::warning("/grime", message)
                    .help("a box room takes only rules with `within` and `clean`"),
            );
        }
        if self.mesh.is_none() && self.grime.units() != Units::default() {
            let message = "`scale` and `up` apply only to a `mesh`, and are ignored";
            problems.push(Problem::warning("/grime", message).help("give a box room in metres"));
        }
        if self.mesh.is_some() && !self.grime.open.is_empty() {
            let message = "only a box room has sides to open, so this is ignored";
            problems.push(
                Problem::warning("/grime/open", message).help("remove the faces from the mesh"),
            );
        }
        match (&self.dimensions, &self.mesh) {
            (Some(size), None) => self.check_openings(size, &mut problems),
            (None, Some(_)) if self.floor_openings.is_empty() => {}
            (None, Some(_)) => problems.push(
                Problem::warning(
                    "/floorOpenings",
                    "these cut only the ceiling of a box room below, not the mesh",
                )
                .help("model the holes in the mesh too"),
            ),
            (None, None) => problems.push(
                Problem::error("", "a room needs `dimensions` or a `mesh`")
                    .help(r#"add "dimensions": { "width": 8, "depth": 6, "height": 4 }"#),
            ),
            (Some(_), Some(_)) => problems.push(
                Problem::error("/mesh", "a room has `dimensions` or a `mesh`, not both")
                    .help("remove one"),
            ),
        }
        if let (Some(outer), Some(inner)) = (&self.texture_template, &self.texture_layer.template)
            && outer.to_lowercase() != inner.to_lowercase()
        {
            problems.push(Problem::warning(
                "/textureTemplate",
                "it is ignored, for textureLayer names another template",
            ));
        }
        self.check_fittings(&mut problems);
        self.check_overrides(&mut problems);
        if let Some(template) = template {
            self.check_against(template, &mut problems);
        }
        problems
    }

    fn check_openings(&self, size: &Dimensions, problems: &mut Vec<Problem>) {
        for (at, door) in self.doors.iter().enumerate() {
            let wall = door.wall(size);
            let across = door
                .half_extents
                .map_or(0.0, |half| if wall.runs_along_x() { half.z } else { half.x });
            let problem = off_wall("door", door.position.get(), wall, WALL_REACH.max(across), size);
            problems.extend(
                problem
                    .map(|problem| Problem { pointer: format!("/doors/{at}/position"), ..problem }),
            );
            if door.size(size)[0] <= 0.0 {
                problems.push(Problem::error(
                    format!("/doors/{at}/halfExtents"),
                    "the door has no width along its wall",
                ));
            }
        }
        for (at, window) in self.windows.iter().enumerate() {
            if self.grime.is_open(window.wall(size).normal()) {
                let message = format!(
                    "the {} side is open, so the window is left out",
                    window.wall(size).name()
                );
                problems.push(Problem::warning(format!("/windows/{at}"), message));
            }
            let problem =
                off_wall("window", window.position.get(), window.wall(size), WALL_REACH, size);
            problems.extend(
                problem.map(|problem| Problem {
                    pointer: format!("/windows/{at}/position"),
                    ..problem
                }),
            );
        }
        for (at, hole) in self.floor_openings.iter().enumerate() {
            let (x, z) = (hole.position.x.abs() * 2.0, hole.position.z.abs() * 2.0);
            if x >= size.width + hole.width || z >= size.depth + hole.depth {
                let problem = Problem::error(
                    format!("/floorOpenings/{at}/position"),
                    "the opening misses the floor",
                );
                problems.push(problem.help(extent(size)));
            }
        }
    }

    fn check_fittings(&self, problems: &mut Vec<Problem>) {
        for (at, light) in self.lights.iter().enumerate() {
            let message = match light.kind {
                LightType::Point | LightType::Directional => continue,
                LightType::Spot => "a spot light is taken as a point light",
                LightType::Ambient | LightType::Hemisphere => {
                    "this light is taken as even fill light"
                }
                LightType::Other => "a light of this type is ignored",
            };
            problems.push(
                Problem::warning(format!("/lights/{at}/type"), message)
                    .help("grime knows point and directional"),
            );
        }
        let copies: usize = self.props.iter().map(|prop| prop.positions.len()).sum();
        if copies > limits::LIST {
            let message =
                format!("the props have {copies} positions, and the limit is {}", limits::LIST);
            problems.push(Problem::error("/props", message));
        }
        for (at, prop) in self.props.iter().enumerate() {
            if prop.size.is_some_and(|size| size.get().min_element() < 0.0) {
                problems
                    .push(Problem::error(format!("/props/{at}/size"), "a size cannot be negative"));
            }
            problems.extend(in_degrees(prop.rotation_y, || format!("/props/{at}/rotationY")));
            for (copy, position) in prop.positions.iter().enumerate() {
                let pointer = || format!("/props/{at}/positions/{copy}/rotationY");
                problems.extend(position.rotation_y.and_then(|turn| in_degrees(turn, pointer)));
            }
        }
        for (name, camera) in &self.cameras {
            if camera.position.get().distance(camera.target.get()) < SLACK {
                problems.push(Problem::error(
                    child("/cameras", name) + "/target",
                    "the camera looks at its own position",
                ));
            }
        }
    }

    /// Each override of both lists, with its pointer.
    fn placed_overrides(&self) -> impl Iterator<Item = (String, &DecalOverride)> {
        let lists = [
            ("/decalOverrides", &self.decal_overrides),
            ("/textureLayer/overrides/decals", &self.texture_layer.overrides.decals),
        ];
        lists.into_iter().flat_map(|(list, decals)| {
            decals.iter().enumerate().map(move |(at, decal)| (format!("{list}/{at}"), decal))
        })
    }

    fn check_overrides(&self, problems: &mut Vec<Problem>) {
        for (pointer, decal) in self.placed_overrides() {
            problems.extend(in_degrees(decal.rotation, || format!("{pointer}/rotation")));
            let Some(size) = &self.dimensions else { continue };
            let half = Vec3::new(size.width, size.height, size.depth) / 2.0;
            let from_middle = decal.position.get() - Vec3::Y * half.y;
            let beyond = (from_middle.abs() - half).max(Vec3::ZERO).length();
            if beyond > WALL_REACH {
                let message =
                    format!("the decal is {beyond:.1} m outside the room, and is moved in");
                problems.push(Problem::warning(pointer + "/position", message).help(extent(size)));
            }
        }
    }

    fn check_against(&self, template: &Template, problems: &mut Vec<Problem>) {
        for (pointer, DecalOverride { tile, name, .. }) in self.placed_overrides() {
            problems.extend(template.decals.check_picture(
                *tile,
                name.as_deref(),
                Surface::Floor,
                &pointer,
            ));
        }
        let known = || template.zones.iter().map(|zone| &zone.trigger[..]).chain(TRIGGERS);
        for (at, hint) in self.zone_hints().iter().enumerate() {
            if !known().any(|trigger| trigger == hint.trigger) {
                let message =
                    format!("the template has no zone for `{}`", shortened(&hint.trigger));
                let problem = Problem::warning(
                    format!("/textureLayer/overrides/zoneHints/{at}/type"),
                    message,
                );
                problems.push(problem.help(did_you_mean(&hint.trigger, known())));
            }
        }
    }
}

/// A warning for a turn of more than two circles that is a round number of degrees.
fn in_degrees(turn: f32, pointer: impl Fn() -> String) -> Option<Problem> {
    (turn.abs() > 2.0 * TAU && turn % 5.0 == 0.0).then(|| {
        Problem::warning(pointer(), "this looks like degrees, and is taken as radians")
            .help(format!("for {turn}°, write {:.3}", turn.to_radians()))
    })
}

/// The problem, without its pointer, of an opening whose `position` is not on `wall`.
fn off_wall(
    what: &str,
    position: Vec3,
    wall: Wall,
    reach: f32,
    size: &Dimensions,
) -> Option<Problem> {
    let (distance, name) = (wall.distance(position, size), wall.name());
    let (along, length) =
        if wall.runs_along_x() { (position.x, size.width) } else { (position.z, size.depth) };
    let message = if distance > reach + SLACK {
        format!("the {what} is not on the {name} wall, but {distance:.1} m from it")
    } else if along.abs() > length / 2.0 + SLACK {
        format!("the {what} is past the end of the {name} wall")
    } else if !(-SLACK..size.height).contains(&position.y) {
        format!(
            "the {what} is {} the {name} wall",
            if position.y < 0.0 { "below" } else { "above" }
        )
    } else {
        return None;
    };
    let nearest = Wall::nearest(position, size);
    let help = if distance > reach && nearest.distance(position, size) <= reach {
        format!("did you mean the wall `{}`? North is -Z and east is +X", nearest.name())
    } else {
        extent(size)
    };
    Some(Problem::error("", message).help(help))
}

fn extent(size: &Dimensions) -> String {
    let (x, z, height) = (size.width / 2.0, size.depth / 2.0, size.height);
    format!(
        "the room runs from x = -{x} (west) to {x} (east), z = -{z} (north) to {z} (south), and y = 0 to {height}"
    )
}
