//! Makes one baked room from checked inputs. It reads and writes no files.

mod age;
mod cameras;
mod job;
mod models;
mod rules;
mod scene;
mod shell;
mod surveyed;
#[cfg(test)]
mod tests;

use glam::Vec3;
use grime_format::{Material, Room, Stage, Substance, Surface};

use grime_input::{RoomSpec, Template};
use grime_level::Level;
use grime_place::{Model, Placement, Rules, Trigger};
use grime_survey::Survey;
pub(crate) use job::Job;
pub(crate) use models::{PropModel, PropModels};
use scene::Scene;
pub(crate) use surveyed::Wishes;

/// The fill light of a room that names none.
const DEFAULT_AMBIENT: Vec3 = Vec3::new(0.3, 0.32, 0.38);

pub(crate) struct Dressed {
    pub room: Room,
    /// Of its level, if it has one.
    pub survey: Option<Survey>,
    /// For each triangle of that level, its number in the room's shell.
    pub in_shell: Vec<Option<u32>>,
    pub warnings: Vec<String>,
}

pub(crate) fn dress(job: &Job) -> Result<Dressed, String> {
    let wishes = Wishes::new(job.room, job.template, job.level);
    let (survey, of_survey) = job.level.map(|level| wishes.survey(level)).unzip();
    let scene =
        Scene::new(job.room, job.level.zip(survey.as_ref()), job.models, job.ceiling_openings)
            .ok_or("it needs `dimensions` or a `mesh`")?;
    let model = scene.model(job.template);
    let age = job.age.or(wishes.age).unwrap_or(1.0);
    let template = job.template.filter(|_| age > 0.0);
    let rules =
        template.map(|it| rules::resolve(job, it, model.receivers, (age, wishes.clean_boxes())));
    let (placement, (mut room, in_shell)) = rayon::join(
        || rules.as_ref().map(|rules| grime_place::place(&model, rules)).transpose(),
        || bare_room(job, &scene, &model),
    );
    let mut warnings: Vec<String> = job
        .level
        .iter()
        .flat_map(|level| level.warnings.clone())
        .chain(of_survey.into_iter().flatten())
        .collect();
    (room.info.layers, room.weather.age) = (age::layers(job.layers, age), age);
    if let Some(((placement, rules), template)) = placement?.zip(rules).zip(template) {
        warnings.extend(cap_warning(&placement, &rules).filter(|_| !rules::is_oversize(job)));
        let unused = placement.unused_swaps.iter().enumerate().filter(|(_, is_unused)| **is_unused);
        warnings.extend(unused.map(|(at, _)| {
            format!("grime.swaps[{at}] changes nothing: at this age and seed its decal is not there, or the template lacks its `to`")
        }));
        room.decals = placement.decals;
        for vertex in &mut room.decals.vertices {
            let usual = built_with(job)[vertex.style.surface() as usize];
            vertex.set_receiver(
                shell::assumed(vertex.role(), vertex.substance(), usual),
                vertex.role(),
            );
        }
        room.info.decal_names = placement.names;
        room.wear = Some(placement.wear);
        room.weather = age::weather(template, &rules, placement.strokes, model.fineness());
        room.stage.tallies = placement.tallies;
        room.stage.zones = placement.zones;
        room.stage.routes = placement
            .routes
            .into_iter()
            .map(|route| route.into_iter().map(Into::into).collect())
            .collect();
    }
    drop(scene);
    Ok(Dressed { room, survey, in_shell, warnings })
}

/// The triggers that a bake of a surveyed level would raise.
pub(crate) fn triggers(
    room: &RoomSpec,
    template: Option<&Template>,
    level: &Level,
    survey: &Survey,
) -> Vec<Trigger> {
    Scene::new(room, Some((level, survey)), &Default::default(), &[])
        .map_or(Vec::new(), |scene| scene.model(template).triggers)
}

/// What the template makes floors, walls and ceilings of.
fn built_with(job: &Job) -> [Substance; 3] {
    job.materials.each_ref().map(|material| material.substance)
}

fn bare_room(job: &Job, scene: &Scene, model: &Model) -> (Room, Vec<Option<u32>>) {
    let mut room = Room::default();
    room.info.name = job.name.into();
    room.info.template = job.template.map(|template| template.id.clone());
    room.info.building.clone_from(&job.room.building);
    room.info.origin = job.room.origin.get().into();
    room.info.bounds = model.receivers.bounds().map(Into::into);
    room.stage = stage(job, scene);
    room.stage.cameras = cameras::all(job.room, model, scene.level.map(|(_, survey)| survey));
    let in_shell;
    (room.shell, in_shell) = scene.level.map_or_else(
        || (shell::of_patches(model.receivers.patches(), built_with(job)), Vec::new()),
        |(level, survey)| shell::of_level(level, survey, built_with(job)),
    );
    models::add_to_shell(&mut room.shell, job.models, &scene.furniture.placed);
    (room, in_shell)
}

fn stage(job: &Job, scene: &Scene) -> Stage {
    let mut stage = Stage::default();
    stage.materials = Surface::ALL.map(|surface| {
        let mut material = job.materials[surface as usize].clone();
        if let Some(color) = job.room.color(surface) {
            material.tint =
                (Vec3::from(material.tint) * tint(color.linear().into(), &material)).into();
        }
        material
    });
    let ambient = job.room.ambient_light.iter().map(|light| (light.color, light.intensity));
    let fills = job
        .room
        .lights
        .iter()
        .filter(|light| light.kind.is_fill())
        .map(|light| (light.color, light.intensity));
    let fill =
        ambient.chain(fills).map(|(color, intensity)| Vec3::from(color.linear()) * intensity);
    stage.ambient = fill.reduce(|a, b| a + b).unwrap_or(DEFAULT_AMBIENT).into();
    stage.stand_ins = job.template.map(|template| template.stand_ins).unwrap_or_default();
    stage.lights.clone_from(&scene.lights);
    stage.props = scene.furniture.props.iter().cloned().chain(scene.markers()).collect();
    stage.openings.clone_from(&scene.openings);
    if let Some((_, survey)) = scene.level {
        /// Enough to draw the playable floor by.
        const MOST_CELLS: usize = 12_000;
        let (cells, spacing) = survey.playable_cells(MOST_CELLS);
        let to_centimetres = |cell: Vec3| ((cell * 100.0).round() / 100.0).into();
        (stage.walkable, stage.walkable_spacing) =
            (cells.into_iter().map(to_centimetres).collect(), spacing);
    }
    stage
}

/// Games write `floorColor` as the colour of a plain surface. A base material is dark already, so
/// it takes the colour's hue and only a little of its darkness.
fn tint(color: Vec3, material: &Material) -> Vec3 {
    const DARKNESS_KEPT: f32 = 0.1;
    let value = color.max_element();
    if material.color.is_none() || value == 0.0 {
        color
    } else {
        color / value * libm::powf(value, DARKNESS_KEPT)
    }
}

fn cap_warning(placement: &Placement, rules: &Rules) -> Option<String> {
    let stocked =
        placement.tallies.iter().zip(&rules.palettes).filter(|(_, palette)| !palette.is_empty());
    let wanted: u64 = stocked.map(|(tally, _)| u64::from(tally.target)).sum();
    let wanted = (wanted as f64 / f64::from(rules.age)).round() as u64;
    (wanted > rules.cap.into()).then(|| {
        format!(
            "area × density asks for {wanted} decals, so every surface was thinned to make {}; \
             raise `decals.maxDecals` in the template to keep them all",
            rules.cap
        )
    })
}
