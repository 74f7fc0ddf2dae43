//! Users' own images.

use image::{DynamicImage, GrayImage, Luma, Rgb, RgbImage};
use serde_json::{Value, json};

use crate::project::{Project, near, texels};

/// A template that uses one image for everything that can have one.
fn everywhere(path: &str) -> Value {
    json!({
        "shaderLayers": { "detailNormal": { "texture": path }, "grunge": { "texture": path } },
        "materials": { "floor": { "texture": path, "normal": path, "roughness": path } },
        "decals": { "gridSize": 1, "atlas": path, "normalAtlas": path },
    })
}

fn grunge(path: &str) -> Value {
    json!({ "shaderLayers": { "grunge": { "texture": path } } })
}

/// A PNG made by hand, for the kinds that `image` does not write.
fn raw_png(
    size: [u32; 2],
    kind: (png::ColorType, png::BitDepth),
    palette: &[u8],
    data: &[u8],
) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, size[0], size[1]);
    encoder.set_color(kind.0);
    encoder.set_depth(kind.1);
    if !palette.is_empty() {
        encoder.set_palette(palette);
    }
    let mut writer = encoder.write_header().unwrap();
    if data.is_empty() {
        writer.write_chunk(png::chunk::IDAT, &[0])
    } else {
        writer.write_image_data(data)
    }
    .unwrap();
    drop(writer);
    bytes
}

#[test]
fn every_kind_of_png_gives_the_same_output() {
    let shade = |x: u32, y: u32| (x + 2 * y) as u8 % 4;
    let grey = DynamicImage::from(GrayImage::from_fn(8, 4, |x, y| Luma([shade(x, y) * 85])));
    let project = Project::new();
    let wanted = project.image("art.png", grey.clone()).bake(everywhere("art.png"));
    assert_eq!([wanted.png("grunge")[(1, 0)][0], wanted.png("floor")[(1, 0)][0]], [85; 2]);
    let kinds: [DynamicImage; 7] = [
        grey.to_luma16().into(),
        grey.to_luma_alpha8().into(),
        grey.to_luma_alpha16().into(),
        grey.to_rgb8().into(),
        grey.to_rgb16().into(),
        grey.to_rgba8().into(),
        grey.to_rgba16().into(),
    ];
    for kind in kinds {
        assert!(project.image("art.png", kind).bake(everywhere("art.png")).files == wanted.files);
    }
    let packed: Vec<_> =
        (0..8).map(|at| (0..4).fold(0, |byte, x| byte << 2 | shade(x, at / 2))).collect();
    let palette = [[0; 3], [85; 3], [170; 3], [255; 3]].concat();
    for (color, palette) in
        [(png::ColorType::Indexed, &palette[..]), (png::ColorType::Grayscale, &[])]
    {
        project.file("art.png", raw_png([8, 4], (color, png::BitDepth::Two), palette, &packed));
        assert!(project.bake(everywhere("art.png")).files == wanted.files);
    }
}

#[test]
fn any_size_works_and_a_layer_keeps_its_own() {
    for (name, width, height) in [("a.png", 1, 1), ("b.JPG", 37, 21), ("c.png", 2, 301)] {
        let flat = RgbImage::from_pixel(width, height, Rgb([150, 110, 240]));
        let project = Project::new();
        let baked = project.image(name, flat).bake(everywhere(name));
        assert!(project.grime(&["verify"]).status.success());
        for stem in ["grunge", "detail-normal", "floor", "floor-normal"] {
            assert_eq!(baked.png(stem).dimensions(), (width, height));
            let texture = baked.ktx2(stem);
            assert_eq!(texture.size(0), [width, height].map(|side| side.next_multiple_of(4)));
            assert_eq!(texture.size(texture.levels() - 1), [1, 1]);
        }
        for texture in
            ["floor", "atlas", "detail-normal", "atlas-normal"].map(|stem| baked.ktx2(stem))
        {
            assert!(
                (0..texture.levels())
                    .flat_map(|level| texels(&texture, level, 0))
                    .all(|texel| near(texel, &[150, 110], 3))
            );
        }
    }
}

#[test]
fn directx_normals_have_their_green_turned_over() {
    let flag = json!({ "directx": true });
    let flags = json!({ "shaderLayers": { "detailNormal": flag }, "materials": { "floor": flag }, "decals": flag });
    let template = crate::project::merged(everywhere("lean.png"), flags);
    let baked = Project::new()
        .image("lean.png", RgbImage::from_pixel(4, 4, Rgb([160, 200, 227])))
        .bake(template);
    for stem in ["detail-normal", "floor-normal", "atlas-normal"] {
        assert!(near(baked.png(stem)[(2, 2)].0, &[160, 55, 227], 1), "{stem}");
    }
}

#[test]
fn a_file_wins_over_a_recipe_and_the_summary_says_which() {
    const PATH: &str = "art/damp-grunge.png";
    let project = Project::new();
    let generated = project.bake(grunge(PATH));
    assert!(
        generated.messages.contains("generated from the recipe damp-grunge"),
        "{}",
        generated.messages
    );
    let read = project.image(PATH, GrayImage::from_pixel(4, 4, Luma([77]))).bake(grunge(PATH));
    assert!(read.messages.contains(&format!("read from {PATH}")), "{}", read.messages);
    assert_eq!(read.png("grunge")[(0, 0)][0], 77);
}

#[test]
fn an_image_that_cannot_be_used_is_named_with_its_field_and_a_remedy() {
    let project = Project::new();
    let eight_bit = (png::ColorType::Grayscale, png::BitDepth::Eight);
    let sound = raw_png(
        [64, 64],
        eight_bit,
        &[],
        &(0..4096u32).map(|at| (at * at / 7) as u8).collect::<Vec<_>>(),
    );
    project
        .file("cut.png", &sound[..sound.len() / 2])
        .file("empty.png", "")
        .file("drawing.png", "<svg/>");
    project.file("lfs.png", "version https://git-lfs.github.com/spec/v1");
    project.file("huge.png", raw_png([30_000; 2], eight_bit, &[], &[]));
    for (path, words) in [
        ("art/nothern-grunge.jpg", "did you mean `northern-grunge`"),
        ("stone-micro-normal", "no recipe"),
        ("cut.png", "is damaged"),
        ("empty.png", "is in no image format"),
        ("drawing.png", "save it again"),
        ("lfs.png", "git lfs pull"),
        ("huge.png", "is 30000×30000, and the limit is 8192"),
    ] {
        let message = project.refusal(grunge(path));
        assert!([words, path, "look.json"].iter().all(|part| message.contains(part)), "{message}");
    }
}

#[test]
fn a_rooms_own_texture_replaces_the_base_material_if_it_is_there() {
    let flat = |color| RgbImage::from_pixel(8, 8, Rgb(color));
    for (base_path, color, normal) in [
        ("art/flags", "art/flags/Flags_2K_Color.png", "art/flags/Flags_2K_NormalGL.png"),
        ("art/flags", "art/flags_diff_1k.png", "art/flags_nor_gl_1k.png"),
        ("flags", "flags.PNG", "flags-normal.png"),
    ] {
        let mut project = Project::new();
        project.room =
            json!({ "floorTexture": { "basePath": base_path, "repeat": { "x": 4, "y": 2 } } });
        let floor = project.bake(json!({})).room().stage.materials[0].clone();
        assert_eq!(floor.color.unwrap(), "textures/look/floor.ktx2");

        let baked = project
            .image(color, flat([200, 40, 40]))
            .image(normal, flat([160, 200, 227]))
            .bake(json!({}));
        let floor = &baked.room().stage.materials[0];
        let first = |path: &Option<String>| {
            let file = &baked.files[path.as_ref().unwrap()];
            texels(&grime_format::Texture::from_bytes(file).unwrap(), 0, 0)[0]
        };
        assert!(
            near(first(&floor.color), &[200, 40, 40], 3)
                && near(first(&floor.normal), &[160, 200], 1)
        );
        assert_eq!((floor.size, floor.period), ([1.0, 1.5], None));
    }
}
