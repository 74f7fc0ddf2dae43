//! Parts of a bake, for the benchmark to time alone. Not part of the stable API.

use grime_core::math::Seed;
use grime_kit::noise::Fbm;
use grime_materials::layers::{DETAIL_NORMALS, GRUNGES};
use grime_paint::decals::{CASTLE, Tuning};
use grime_texture::{Plane, sheet};

/// Paints the default colour atlas, detail normal and grunge, and encodes each as a PNG.
pub fn core_textures() -> [Vec<u8>; 3] {
    let (template, seed) = (grime_input::Template::default(), Seed::new(0));
    let (decals, layers) = (&template.decals, &template.shader_layers);
    let side = (decals.tile_size - 2 * decals.gutter) as usize;
    let painters: Vec<_> = CASTLE.painters().map(|(_, painter)| painter).collect();
    let slot = |number: usize| {
        let tile = painters[number].paint(side, &Tuning::new(seed));
        let plane = |values| Plane::new([side; 2], values);
        (tile.color.map(plane), plane(tile.alpha))
    };
    let (atlas, (detail, grunge)) = rayon::join(
        || sheet::color_png(decals.grid_size as usize, decals.gutter as usize, slot),
        || {
            let detail = DETAIL_NORMALS[0].paint(layers.detail_normal.resolution as usize, seed);
            (detail.png(), GRUNGES[0].paint(layers.grunge.resolution as usize, seed).png())
        },
    );
    [atlas, detail, grunge]
}

/// Fills `out`, which is `size`² long, with fractal Perlin noise on one thread.
pub fn fill_noise(size: usize, cells: u32, octaves: u32, out: &mut [f32]) {
    Fbm::new(Seed::new(0), cells, octaves).fill(size, 0, out);
}
