//! Reads a Wavefront OBJ file and its material libraries.
//!
//! Each object (`o`) and group (`g`) is a node. Points, lines and free-form surfaces are ignored.

mod mtl;
mod polygon;
mod statements;
mod text;

use std::collections::BTreeMap;
use std::path::Path;

use glam::DMat4;
use grime_format::ShellVertex;

use self::statements::{Corner, Parsed, Run};
use crate::assembler::{Assembler, Geometry};
use crate::error::LevelError;
use crate::files::Read;
use crate::level::Level;
use crate::roles::{self, Facts};

/// In the file's own units.
pub(crate) fn read(path: &Path, bytes: &[u8], read: Read) -> Result<Level, LevelError> {
    let mut parsed = Parsed::parse(bytes)?;
    let mut level = Level { nodes: std::mem::take(&mut parsed.nodes), ..Level::default() };
    if parsed.has_free_form {
        level.warn("its free-form surfaces are ignored; export them as polygons".into());
    }
    mtl::read_all(path, &parsed.libraries, &parsed.materials, read, &mut level);
    let mut facts = vec![Facts::default(); level.nodes.len()];
    parsed.runs.keys().for_each(|&(node, _)| facts[node].has_mesh = true);
    roles::declare(&mut level.nodes, &facts);

    let mut assembler = Assembler::new(&mut level);
    for (&(node, material), run) in &parsed.runs {
        assembler.add(&geometry(&parsed, run), &DMat4::IDENTITY, [node, 0], material)?;
    }
    assembler.finish();
    Ok(level)
}

/// Gives each distinct corner a vertex.
fn geometry(parsed: &Parsed, run: &Run) -> Geometry {
    let (mut geometry, mut numbers) = (Geometry::default(), BTreeMap::new());
    let mut vertex = |corner @ Corner { position, uv, normal }: Corner| {
        *numbers.entry(corner).or_insert_with(|| {
            geometry.vertices.push(ShellVertex {
                position: parsed.positions[position as usize].into(),
                normal: normal.map_or([0.0; 3], |index| parsed.normals[index as usize]),
                uv: uv.map_or([0.0; 2], |index| parsed.uvs[index as usize]),
            });
            geometry.colors.push(parsed.colors[position as usize]);
            geometry.vertices.len() as u32 - 1
        })
    };
    let triangles = run.iter().map(|triangle| triangle.map(&mut vertex)).collect();
    Geometry { triangles, ..geometry }
}
