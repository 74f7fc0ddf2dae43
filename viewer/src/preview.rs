//! One picture of a room, drawn without a window.

use std::path::Path;

use crate::geometry::is_see_through;
use crate::gpu::Gpu;
use crate::graph::table::{Draws, PASSES, Pass};
use crate::renderer::{FrameRequest, Renderer};
use crate::{Effect, Error, Settings, history, scene};

pub(crate) const FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Rgba8Unorm;

/// What [`preview`] draws.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct PreviewOptions {
    /// One of the room's cameras. Default: `overview`.
    pub camera: String,
    /// Width and height in pixels. Default: 1280 by 720.
    pub size: [u32; 2],
    /// Reads each storey back after each of its effects, and fails if one breaks the alpha rules.
    pub check_alpha: bool,
    /// Quality, effects and debug view.
    pub settings: Settings,
}

impl PreviewOptions {
    /// The longest side of a picture, in pixels.
    pub const LARGEST_SIDE: u32 = 8192;
}

impl Default for PreviewOptions {
    fn default() -> Self {
        Self {
            camera: "overview".into(),
            size: [1280, 720],
            check_alpha: false,
            settings: Settings::default(),
        }
    }
}

/// A picture, and what it took to draw.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Preview {
    /// sRGB red, green and blue, in rows from the top.
    pub pixels: Vec<u8>,
    /// The name of the graphics adapter.
    pub adapter: String,
    /// The draw calls that the room's own decals took.
    pub decal_draw_calls: u32,
    /// How many decals those drew.
    pub decals: u32,
    /// Bytes of the runtime's textures on the GPU: detail normal, grunge and atlas.
    pub texture_bytes: u64,
    /// How many storeys show.
    pub storeys: u32,
    /// Textures that could not be loaded, and were left out.
    pub warnings: Vec<String>,
}

/// How many frames a picture is accumulated from. A software adapter can afford few.
fn frames(gpu: &Gpu, settings: &Settings, size: [u32; 2]) -> u32 {
    const SMALL: u32 = 960 * 540;
    let [width, height] = settings.render_size(size);
    match gpu.adapter.get_info().device_type {
        _ if !settings.runs(Effect::Taa) => 1,
        wgpu::DeviceType::Cpu if width * height <= SMALL => 4,
        wgpu::DeviceType::Cpu => 2,
        _ => history::SAMPLES,
    }
}

/// Draws a room of the baked folder `out`. The same adapter always gives the same pixels.
pub fn preview(out: &Path, room: &str, options: &PreviewOptions) -> Result<Preview, Error> {
    let mut rooms = scene::read_building(out, &scene::read_manifest(out)?, room)?;
    scene::keep_up_to(&mut rooms, room);
    let baked = rooms.iter().find(|it| it.info.name == room).map(|it| it.weather.age);
    let too_young = baked.zip(options.settings.age).filter(|(baked, asked)| baked < asked);
    let too_young = too_young.map(|(baked, asked)| {
        format!(
            "the room is shown at age {baked}, which it was baked at; bake it with `--age {asked}`"
        )
    });
    let gpu = Gpu::headless()?;
    let (size, settings) = (options.size, &options.settings);
    let limit = gpu.device.limits().max_texture_dimension_2d.min(PreviewOptions::LARGEST_SIDE);
    if !size.iter().all(|side| (1..=limit).contains(side)) {
        return Err(Error::Size { size, limit });
    }
    gpu.capture_errors(|| {
        // Compiling is much of one picture's cost, so passes with nothing to draw are left out.
        let see_through = rooms.iter().flat_map(|room| &room.shell.parts).any(is_see_through);
        let needed = |pass: &&Pass| {
            pass.clear || (pass.runs)(settings) && (see_through || pass.draws != Draws::Transparent)
        };
        let passes: Vec<_> = PASSES.iter().filter(needed).copied().collect();
        let mut renderer = Renderer::new(gpu.clone(), out, &passes, FORMAT)?;
        let mut warnings = renderer.load(rooms)?;
        warnings.extend(too_young);
        let index = renderer.find(room).unwrap_or_default();
        let loaded = &renderer.rooms[index];
        let (eye, panel, storeys) = (
            loaded.camera(&options.camera)?,
            &loaded.legend(settings.debug),
            loaded.location.storey + 1,
        );
        let screen = gpu.target("screen", size, FORMAT);
        let check_alpha = options.check_alpha;
        let request = FrameRequest { room: index, eye, time: 0.0, settings, panel, check_alpha };
        for _ in 1..frames(&gpu, settings, size) {
            renderer.accumulate(&request, &screen)?;
        }
        renderer.draw(&request, &screen)?;
        let stats = renderer.runtime.room_stats(room);
        Ok(Preview {
            pixels: gpu
                .read(&screen)?
                .chunks_exact(4)
                .flat_map(|rgba| [rgba[0], rgba[1], rgba[2]])
                .collect(),
            adapter: gpu.adapter.get_info().name,
            decal_draw_calls: stats.draw_calls,
            decals: stats.decals,
            texture_bytes: renderer.runtime.stats().texture_bytes,
            storeys: storeys as u32,
            warnings,
        })
    })
}
