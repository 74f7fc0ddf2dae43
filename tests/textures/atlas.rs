//! Slots, gutters and mips.

use image::{Rgba, RgbaImage};
use serde_json::json;

use crate::project::{CONTENT, Project, SLOT, near, texels};

const MAGENTA: Rgba<u8> = Rgba([255, 0, 255, 255]);

#[test]
fn slots_keep_their_place_and_their_way_up_at_any_size_of_sheet() {
    // Red numbers the slot, and green marks its top left quarter.
    for cell in [SLOT, 50, 12] {
        let sheet = RgbaImage::from_fn(3 * cell, 3 * cell, |x, y| {
            let marked = x % cell < cell / 2 && y % cell < cell / 2;
            Rgba([(y / cell * 3 + x / cell) as u8 * 30, u8::from(marked) * 255, 0, 255])
        });
        let template = json!({ "decals": { "atlas": "sheet.png", "gridSize": 3 } });
        let baked = Project::new().image("sheet.png", sheet).bake(template);
        let (png, ktx2) = (baked.png("atlas"), baked.ktx2("atlas"));
        assert_eq!((png.width(), ktx2.layers(), ktx2.size(0)), (3 * SLOT, 9, [SLOT; 2]));
        for slot in 0..9 {
            for (x, y, green) in [(0, 0, 255), (31, 0, 0), (0, 31, 0), (31, 31, 0)] {
                let wanted = [slot as u8 * 30, green, 0, 255];
                assert_eq!(png.get_pixel(slot % 3 * SLOT + x, slot / 3 * SLOT + y).0, wanted);
                assert!(near(texels(&ktx2, 0, slot)[(y * SLOT + x) as usize], &wanted, 3));
            }
        }
    }
}

#[test]
fn no_neighbour_shows_in_any_mip() {
    for cell in [SLOT, 45] {
        let inner = |x: u32, y: u32| x / cell == 1 && y / cell == 1;
        let sheet = RgbaImage::from_fn(3 * cell, 3 * cell, |x, y| {
            if inner(x, y) { Rgba([0, 200, 0, (x * 9 + y * 5) as u8]) } else { MAGENTA }
        });
        let template = json!({ "decals": { "atlas": "sheet.png", "gridSize": 3 } });
        let atlas = Project::new().image("sheet.png", sheet).bake(template).ktx2("atlas");
        assert_eq!(atlas.levels(), 6);
        for level in 0..atlas.levels() {
            assert!(texels(&atlas, level, 4).into_iter().all(|texel| near(texel, &[0, 200, 0], 2)));
        }
    }
}

/// With the decal's own colour in every texel, no filter and no background can give a fringe.
#[test]
fn a_soft_edge_has_no_fringe_whatever_lay_under_the_clear_texels() {
    const ORANGE: [u8; 3] = [230, 120, 30];
    for (hidden, side) in [(0, CONTENT), (255, CONTENT), (0, 101), (255, 9)] {
        let spot = RgbaImage::from_fn(side, side, |x, y| {
            let [x, y] = [x, y].map(|at| (f64::from(at) + 0.5) / f64::from(side) - 0.5);
            let alpha = ((0.3 - (x * x + y * y).sqrt()) * 1500.0) as u8;
            let [red, green, blue] = if alpha == 0 { [hidden; 3] } else { ORANGE };
            Rgba([red, green, blue, alpha])
        });
        let template = json!({ "decals": { "tiles": { "0,0": { "image": "spot.png" } } } });
        let baked = Project::new().image("spot.png", spot).bake(template);
        let (png, ktx2) = (baked.png("atlas"), baked.ktx2("atlas"));
        assert!((0..SLOT * SLOT).all(|at| near(png.get_pixel(at % SLOT, at / SLOT).0, &ORANGE, 1)));
        let cover = |level| {
            crate::project::mean(texels(&ktx2, level, 0).iter().map(|texel| f64::from(texel[3])))
        };
        for level in 0..ktx2.levels() {
            assert!(texels(&ktx2, level, 0).into_iter().all(|texel| near(texel, &ORANGE, 3)));
            assert!(
                (cover(level) / cover(0) - 1.0).abs() < 0.25,
                "level {level} covers {}",
                cover(level)
            );
        }
    }
}

#[test]
fn mips_are_averaged_in_linear_light() {
    let checker = |side| {
        RgbaImage::from_fn(side, side, |x, y| {
            let value = (x + y) as u8 % 2 * 255;
            Rgba([value, value, value, 255])
        })
    };
    let baked = Project::new()
        .image("slot.png", checker(SLOT))
        .image("floor.png", checker(64))
        .bake(json!({
            "decals": { "gutter": 0, "tiles": { "0,0": { "image": "slot.png" } } },
            "materials": { "floor": { "texture": "floor.png" } },
        }));
    for texture in [baked.ktx2("atlas"), baked.ktx2("floor")] {
        for level in 1..texture.levels() {
            let texels = texels(&texture, level, 0);
            let middle =
                texels[(texels.len() + texture.size(level)[0] as usize) / 2 % texels.len()];
            assert!(near(middle, &[188; 3], 3), "level {level} is {middle:?}");
        }
    }
}

#[test]
fn normals_are_averaged_as_vectors() {
    // Flat texels beside ones that lean 60° right average 30°. Averaging bytes would give 25.7°.
    let ridges = RgbaImage::from_fn(16, 16, |x, _| {
        Rgba(if x % 2 == 0 { [128, 128, 255, 255] } else { [238, 128, 191, 255] })
    });
    let template = json!({ "shaderLayers": { "detailNormal": { "texture": "ridges.png" } } });
    let normals = Project::new().image("ridges.png", ridges).bake(template).ktx2("detail-normal");
    for level in 1..normals.levels() {
        assert!(texels(&normals, level, 0).into_iter().all(|texel| near(texel, &[191, 128], 1)));
    }
}

#[test]
fn the_mips_of_a_tiling_texture_wrap() {
    let stripe = |at| {
        RgbaImage::from_fn(32, 32, |x, _| Rgba(if x == at { [255; 4] } else { [90, 90, 90, 255] }))
    };
    let first_mip = |at| {
        let template = json!({ "shaderLayers": { "grunge": { "texture": "stripe.png" } } });
        let grunge = Project::new().image("stripe.png", stripe(at)).bake(template).ktx2("grunge");
        texels(&grunge, 1, 0)[..16].to_vec()
    };
    let mut shifted = first_mip(16);
    shifted.rotate_left(8);
    assert_eq!(first_mip(0), shifted);
    assert!(shifted[15][0] > 100);
}

#[test]
fn gutters_repeat_the_edge_in_every_sheet() {
    let busy = RgbaImage::from_fn(26, 26, |x, y| {
        Rgba([x as u8 * 9, y as u8 * 9, 200, (x * y % 3 * 120) as u8])
    });
    let tile = json!({ "image": "busy.png", "normal": "busy.png" });
    let baked = Project::new()
        .image("busy.png", busy)
        .bake(json!({ "decals": { "gutter": 3, "tiles": { "1,0": tile } } }));
    for sheet in ["atlas", "atlas-normal", "atlas-roughness"].map(|stem| baked.png(stem)) {
        let content = |at: u32| at / SLOT * SLOT + (at % SLOT).clamp(3, SLOT - 4);
        assert!(
            sheet
                .enumerate_pixels()
                .all(|(x, y, texel)| texel == sheet.get_pixel(content(x), content(y)))
        );
    }
}

#[test]
fn every_size_of_grid_bakes() {
    for (grid, tile) in [(1, 20), (9, 16), (16, 16)] {
        let baked =
            Project::new().bake(json!({ "decals": { "gridSize": grid, "tileSize": tile } }));
        assert_eq!(baked.png("atlas-normal").dimensions(), (grid * tile, grid * tile));
        let atlas = baked.ktx2("atlas");
        assert_eq!(atlas.layers(), grid * grid);
        let is_clear = texels(&atlas, 0, grid * grid - 1).iter().all(|texel| texel[3] == 0);
        assert_eq!(is_clear, grid > 8, "slots beyond the built-in sheet are clear");
    }
}
