//! Prints what the Rust makes of a baked room, as JSON. The three.js package's tests hold its own
//! readers, uniform and projection to this.
//!
//! Usage: `shared_values FOLDER ROOM`

use std::path::Path;

use bytemuck::{bytes_of, cast_slice};
use grime_common::kind::TextureKind;
use grime_common::outline::Outline;
use grime_common::play::lay_in_room;
use grime_common::quality::{NOTHING, Quality};
use grime_common::resident::{MeanDeviation, Resident};
use grime_common::summary::Summary;
use grime_format::{Room, Shell, Texture};
use serde_json::{Value, json};

const AGES: [f32; 5] = [0.0, 0.375, 1.0, 1.5, 3.0];
/// The mips that are decoded: one of many blocks, and one smaller than a block.
const SIDES: [u32; 2] = [16, 2];
const MARKS: usize = 60;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, folder, name] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("give a baked folder and a room's name".into());
    };
    let read = |path: &str| std::fs::read(Path::new(folder).join(path));
    let room = Room::from_bytes(&read(&format!("rooms/{name}.room"))?)?;
    let shell = room.shell.clone();
    let (summary, _, wear) = Summary::of(room);

    let (mut residents, mut mips) = (TextureKind::ALL.map(|_| None), Vec::new());
    for kind in TextureKind::ALL {
        let Some(path) = kind.path(&summary.info.layers) else { continue };
        let file = Texture::from_bytes(&read(path)?)?;
        let slots = if kind.is_atlas() { summary.slots.iter().copied().collect() } else { vec![0] };
        for level in (0..file.levels()).filter(|&level| SIDES.contains(&file.size(level)[0])) {
            let texels: Vec<_> =
                slots.iter().flat_map(|&it| file.decode(level, it.into())).collect();
            mips.push(json!({ "path": path, "level": level, "layers": slots, "texels": texels }));
        }
        let (statistics, outlines) = (MeanDeviation::of(&file), Outline::of_slots(&file));
        residents[kind as usize] = Some(Resident { slots, statistics, outlines });
    }
    let uniform = |(level, age): (u8, f32)| {
        let (quality, anisotropy) =
            (Quality { level, age, ..Quality::default() }, 1 + u16::from(level % 2));
        let uniform =
            summary.uniform(quality, anisotropy, residents.each_ref().map(Option::as_ref));
        let words: &[u32] = cast_slice(bytes_of(&uniform));
        json!({ "quality": level, "age": age, "anisotropy": anisotropy, "words": words })
    };
    let uniforms: Vec<_> =
        (0..=NOTHING).flat_map(|level| AGES.map(|age| (level, age))).map(uniform).collect();
    let wear = wear
        .map(|maps| maps.map(|it| json!({ "size": it.size, "crc": crc32fast::hash(&it.bytes) })));
    println!(
        "{}",
        json!({ "uniforms": uniforms, "mips": mips, "wear": wear, "marks": marks(&summary, &shell)? })
    );
    Ok(())
}

/// Marks near the corners of triangles all over the shell, where they are clipped. Some float over it.
fn marks(summary: &Summary, shell: &Shell) -> Result<Vec<Value>, String> {
    let (info, triangles) = (&summary.info, shell.indices.as_chunks::<3>().0);
    let names: Vec<_> = info.decal_kinds.keys().collect();
    let mark = |number: usize| {
        let [a, b, c] =
            triangles[number * triangles.len() / MARKS].map(|it| shell.vertices[it as usize]);
        let lift = if number.is_multiple_of(5) { 0.1 } else { 0.0 };
        let position = [0, 1, 2].map(|axis| {
            0.9 * a.position[axis]
                + 0.06 * b.position[axis]
                + 0.04 * c.position[axis]
                + lift * a.normal[axis]
                + info.origin[axis]
        });
        let name = names[number % names.len()];
        let mut decal = summary.names.decal(name, position, a.normal, 1.0)?;
        (decal.size[1], decal.angle) = (0.6, number as f32 * 0.7);
        (decal.tint, decal.opacity) = ([1.0, 0.4, 0.2], 0.8);
        let corners = lay_in_room(&decal, info, &summary.receivers)?;
        Ok(json!({
            "name": name, "position": position, "normal": a.normal, "size": decal.size, "angle": decal.angle,
            "tint": decal.tint, "opacity": decal.opacity, "records": cast_slice::<_, u32>(&corners),
        }))
    };
    (0..MARKS).map(mark).collect()
}
