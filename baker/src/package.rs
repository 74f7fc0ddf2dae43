//! How baked files are cut down for shipping.

use std::collections::BTreeMap;

use grime_format::{Room, Shell, ShellPart, ShellVertex, Stage, Texture};
use grime_texture::shrink;

/// What a bake leaves out.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Strip {
    /// What only the viewer and exports need
    Viewer,
    /// That, and the triangles that decals added during play are clipped to
    All,
}

/// How sharp the atlas and the shader layers are.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum TextureQuality {
    /// As painted
    #[default]
    High,
    /// The decals' colour at full size, their normals at half and their roughness at a quarter
    Medium,
    /// The decals at half the size of `medium`, and the detail normal at half its own
    Low,
}

/// The choices together. The default changes nothing.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Packaging {
    pub strip: Option<Strip>,
    pub compress: bool,
    pub quality: TextureQuality,
}

impl Packaging {
    /// A texture job's file as it is shipped, unless it is left out.
    pub(crate) fn texture(self, path: &str, bytes: Vec<u8>) -> Option<Vec<u8>> {
        let Some(stem) = path.strip_suffix(".ktx2") else {
            return self.strip.is_none().then_some(bytes);
        };
        if !self.compress && self.quality == TextureQuality::High {
            return Some(bytes);
        }
        let name = stem.rsplit('/').next().unwrap_or(stem);
        let dropped_mips = match name {
            "atlas" | "detail-normal" => [0, 0, 1],
            "atlas-normal" => [0, 1, 2],
            "atlas-roughness" => [0, 2, 3],
            _ => [0; 3],
        };
        let whole = Texture::from_bytes(&bytes).expect("the job has just written it");
        let mut texture = shrink::drop_mips(&whole, dropped_mips[self.quality as usize]);
        if self.compress && self.quality != TextureQuality::High && name == "atlas" {
            texture = shrink::favour_repeats(&texture);
        }
        Some(if self.compress { texture.to_compressed_bytes() } else { texture.to_bytes() })
    }

    /// Strips `room` if that is asked for, and gives its file.
    pub(crate) fn room(self, room: &mut Room) -> Result<Vec<u8>, grime_format::Error> {
        if let Some(strip) = self.strip {
            room.shell =
                if strip == Strip::All { Shell::default() } else { receivers(&room.shell) };
            (room.stage, room.info.stripped) = (Stage::default(), true);
        }
        if self.compress { room.to_compressed_bytes() } else { room.to_bytes() }
    }
}

/// The triangles that take decals during play, with one vertex for each position.
fn receivers(shell: &Shell) -> Shell {
    let (mut kept, mut numbers) = (Shell::default(), BTreeMap::new());
    for part in shell.parts.iter().filter(|part| part.takes_decals()) {
        let start = kept.indices.len() as u32;
        for &index in &shell.indices[part.indices.start as usize..part.indices.end as usize] {
            let position = shell.vertices[index as usize].position;
            kept.indices.push(*numbers.entry(position.map(f32::to_bits)).or_insert_with(|| {
                kept.vertices.push(ShellVertex { position, ..ShellVertex::default() });
                kept.vertices.len() as u32 - 1
            }));
        }
        let mut plain = ShellPart::default();
        (plain.indices, plain.double_sided) = (start..kept.indices.len() as u32, part.double_sided);
        (plain.role, plain.substance) = (part.role, part.substance);
        kept.parts.push(plain);
    }
    kept
}
