//! Describes a `.room` file.

use std::collections::BTreeMap;

use grime_format::{Decal, Layers, Role, Room, SectionInfo, Stage, Substance, Surface};
use serde::Serialize;

use grime_input::wording::{bytes as size, count, counted};

/// Structs, and not `serde_json::Value`, so that numbers keep their short form and a level fits in memory.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct RoomJson<'a> {
    kind: &'static str,
    name: &'a str,
    template: &'a Option<String>,
    building: &'a Option<String>,
    origin: [f32; 3],
    bounds: [[f32; 3]; 2],
    layers: &'a Layers,
    #[serde(flatten)]
    stage: &'a Stage,
    bytes: usize,
    decal_bytes: usize,
    /// The length of each section, by its tag.
    sections: BTreeMap<&'a str, usize>,
    decals: Vec<DecalJson<'a>>,
}

#[derive(Serialize)]
struct DecalJson<'a> {
    name: &'a str,
    tile: [u32; 2],
    surface: Surface,
    /// Of what it lies on.
    role: Role,
    substance: Substance,
    position: [f32; 3],
    normal: [f32; 3],
    opacity: f32,
    rank: u8,
    polygons: Vec<Vec<[f32; 3]>>,
}

fn role(decal: &Decal) -> Role {
    decal.polygons.iter().flatten().next().map(|vertex| vertex.role()).unwrap_or_default()
}

/// A box room's decals record none, and lie on what the template builds with.
fn substance(decal: &Decal, stage: &Stage) -> Substance {
    match (role(decal), decal.substance()) {
        (Role::Structure, Substance::Unknown) => {
            stage.materials[decal.style.surface() as usize].substance
        }
        (_, known) => known,
    }
}

pub(super) struct RoomFile {
    room: Room,
    sections: Vec<SectionInfo>,
    bytes: usize,
}

impl RoomFile {
    pub(super) fn read(bytes: &[u8]) -> Result<Self, grime_format::Error> {
        Ok(Self {
            room: Room::from_bytes(bytes)?,
            sections: Room::sections(bytes)?,
            bytes: bytes.len(),
        })
    }

    /// The tags of the decals' sections all start with `D`.
    fn decal_bytes(&self) -> usize {
        let sections = self.sections.iter().filter(|section| section.tag.starts_with('D'));
        sections.map(|section| section.length).sum()
    }

    pub(super) fn json(&self) -> impl Serialize {
        let Self { room, sections, bytes } = self;
        let info = &room.info;
        let atlas = info.layers.atlas.clone().unwrap_or_default();
        let decals = room.decoded_decals().map(|decal| DecalJson {
            name: decal.name,
            tile: atlas.tile(decal.style.slot),
            surface: decal.style.surface(),
            role: role(&decal),
            substance: substance(&decal, &room.stage),
            position: decal.position,
            normal: decal.normal,
            opacity: f32::from(decal.style.opacity) / 255.0,
            rank: decal.style.rank,
            polygons: decal
                .polygons
                .iter()
                .map(|piece| piece.iter().map(|corner| corner.position).collect())
                .collect(),
        });
        RoomJson {
            kind: "room",
            name: &info.name,
            template: &info.template,
            building: &info.building,
            origin: info.origin,
            bounds: info.bounds,
            layers: &info.layers,
            stage: &room.stage,
            bytes: *bytes,
            decal_bytes: self.decal_bytes(),
            sections: sections.iter().map(|section| (&section.tag[..], section.length)).collect(),
            decals: decals.collect(),
        }
    }

    pub(super) fn text(&self) -> String {
        let Self { room: room @ Room { info, decals, stage, .. }, sections, bytes } = self;
        let [width, height, depth] =
            [0, 1, 2].map(|axis| info.bounds[1][axis] - info.bounds[0][axis]);
        let mut text = format!(
            "Room {}: {width:.1}×{depth:.1}×{height:.1} m, {}\n",
            info.name,
            size(*bytes as u64)
        );
        let mut line = |label: &str, value: String| text += &format!("  {label:10}{value}\n");
        line("template", info.template.clone().unwrap_or("none; the room is bare".into()));
        if let Some(building) = &info.building {
            line("building", format!("{building}, at {:?}", info.origin));
        }
        line(
            "decals",
            format!("{} in {}", count(decals.len() as u64), size(self.decal_bytes() as u64)),
        );
        for (surface, tally) in Surface::ALL.into_iter().zip(stage.tallies) {
            let (placed, target) = (count(tally.placed.into()), count(tally.target.into()));
            line(
                surface.name(),
                format!("{placed} scattered of a target of {target}, on {:.0} m²", tally.area),
            );
        }
        let mut kinds = BTreeMap::<_, usize>::new();
        for &name in &decals.names {
            *kinds.entry(&info.decal_names[usize::from(name)]).or_default() += 1;
        }
        let list =
            |parts: Vec<String>| if parts.is_empty() { "none".into() } else { parts.join(", ") };
        line(
            "kinds",
            list(kinds.iter().map(|(name, number)| format!("{name} {number}")).collect()),
        );
        let fittings = [
            ("light", stage.lights.len()),
            ("opening", stage.openings.len()),
            ("prop", stage.props.len()),
        ];
        let story = [
            ("zone", stage.zones.len()),
            ("route", stage.routes.len()),
            ("triangle", room.shell.indices.len() / 3),
        ];
        line(
            "stage",
            list(
                fittings
                    .into_iter()
                    .chain(story)
                    .map(|(noun, number)| counted(number, noun))
                    .collect(),
            ),
        );
        line("cameras", list(stage.cameras.keys().cloned().collect()));
        line(
            "sections",
            list(
                sections
                    .iter()
                    .map(|each| format!("{} {}", each.tag, size(each.length as u64)))
                    .collect(),
            ),
        );
        text
    }
}
