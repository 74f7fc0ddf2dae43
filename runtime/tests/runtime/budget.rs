//! The texture budget, and textures past a device's limits.

use glam::{Vec3, Vec4};
use grime_runtime::format::{DecalKind, Texture, TextureFormat};
use grime_runtime::{Cause, Compression, Error, PlayDecal, RoomState, Runtime, wgpu};

use crate::support::*;

fn slot_color(slot: u32) -> Vec3 {
    Vec3::new((slot % 4) as f32, (slot / 4 % 4) as f32, (slot / 16) as f32) / 3.0
}

/// Each layer is one value. Only one block of it is encoded, which keeps large ones quick.
fn plain(
    format: TextureFormat,
    size: [u32; 2],
    layers: Option<u32>,
    value: impl Fn(u32) -> Vec4,
) -> Texture {
    let block = paint(format, 4, layers, |layer, _, _| value(layer));
    let level = |level: u32| {
        let [across, down] = size.map(|side| (side >> level).div_ceil(4).max(1) as usize);
        let layer = |layer| block.blocks(0, layer).repeat(across * down);
        (0..block.layers()).map(layer).collect::<Vec<_>>().concat()
    };
    Texture::new(format, size, layers, (0..=size[0].max(size[1]).ilog2()).map(level).collect())
        .unwrap()
}

/// Textures of the default sizes, and a grid of decals that shows the given slots.
fn full_size(slots: impl Iterator<Item = u8>) -> Build {
    let atlas = |format, value: fn(u32) -> Vec4| plain(format, [256; 2], Some(64), value);
    let place = |slot: u8| Vec3::new(f32::from(slot % 8) - 3.5, 3.5 - f32::from(slot / 8), 0.0);
    Build::new()
        .atlas(&atlas(TextureFormat::Bc3Srgb, |slot| slot_color(slot).extend(1.0)))
        .atlas_maps(
            &atlas(TextureFormat::Bc5, |slot| normal_texel(0.0, slot as f32 / 128.0)),
            &atlas(TextureFormat::Bc4, |slot| Vec4::splat(slot as f32 / 64.0)),
        )
        .detail(&plain(TextureFormat::Bc5, [512; 2], None, |_| normal_texel(0.2, 0.0)), 1.0)
        .grunge(&plain(TextureFormat::Bc4, [512; 2], None, |_| Vec4::splat(0.7)), 0.5)
        .instances(slots.map(|slot| decal(slot, place(slot), Vec3::Z, 0.8)))
}

fn grid() -> Scene<'static> {
    Scene::facing(Vec3::ZERO, Vec3::Z, 4.0).on(0.5).showing(Show::Lit)
}

fn within(gpu: &Gpu, build: &Build, budget: u64) -> Runtime {
    let mut options = gpu.options();
    options.texture_budget = Some(budget);
    gpu.load_with(build, options)
}

#[test]
fn two_megabytes_hold_every_layer_and_every_slot_on_a_bc_adapter() {
    let (gpu, build) = (Gpu::shared(Setup::BcForced), full_size(0..64));
    let (whole, reduced) = (gpu.load(&build), within(gpu, &build, 2_000_000));
    assert!(whole.stats().texture_bytes > 14_000_000);
    let stats = reduced.stats();
    assert!((1_500_000..=2_000_000).contains(&stats.texture_bytes), "{stats:?}");
    assert_eq!((stats.textures, stats.decals), (5, 64));
    assert_eq!(gpu.draw(&reduced, &grid()).differences(&gpu.draw(&whole, &grid()), 0.01), 0);
}

#[test]
fn unused_slots_go_before_any_mip_and_come_back_for_a_play_decal() {
    let build = full_size([3, 17, 40].into_iter());
    for gpu in Gpu::all() {
        let mut options = gpu.options();
        options.all_slots = true;
        let mut whole = gpu.load_with(&build, options.clone());
        options.texture_budget = Some(4_000_000);
        let (mut reduced, mut plain) = (gpu.load_with(&build, options), gpu.load(&build));
        assert_eq!(plain.stats().texture_bytes, reduced.stats().texture_bytes);
        let before = reduced.stats().texture_bytes;
        let one_slot = (whole.stats().texture_bytes - before) / 61;
        for grime in [&mut whole, &mut reduced, &mut plain] {
            grime.add_decal(ROOM, &PlayDecal::new([2, 1], [0.0; 3], Vec3::Z.into(), 2.0)).unwrap();
            settle(grime);
        }
        for grime in [&reduced, &plain] {
            assert_eq!((grime.stats().texture_bytes, grime.stats().decals), (before + one_slot, 4));
            assert!(gpu.draw(grime, &grid()) == gpu.draw(&whole, &grid()));
        }
    }
}

#[test]
fn a_preloaded_decal_shows_in_the_next_frame_and_a_room_waits_for_its_slots() {
    let (gpu, mut build) = (Gpu::shared(Setup::BcForced), full_size([3].into_iter()));
    let (mut kind, mut options) = (DecalKind::default(), gpu.options());
    (kind.slot, options.preload_decals) = (9, vec!["wound".into(), "absent".into()]);
    build.room.info.decal_kinds.insert("wound".into(), kind);
    let mut grime = gpu.load_with(&build, options);
    let wound = grime.named_decal(ROOM, "wound", [0.0; 3], Vec3::Z.into(), 1.0).unwrap();
    grime.add_decal(ROOM, &wound).unwrap();
    assert!(grime.prepare().is_empty());
    assert_eq!((grime.stats().decals, grime.stats().uploaded_bytes), (2, 0));

    build.room.decals.instances[0].style.slot = 20;
    build.save_as("cellar");
    grime.request("cellar");
    while grime.state("cellar") == RoomState::Loading {
        assert!(grime.prepare().is_empty());
        assert_eq!(grime.room_stats(ROOM).decals, 2);
    }
    assert_eq!(grime.room_stats("cellar").decals, 1);
}

#[test]
fn any_budget_is_kept_and_optional_maps_go_first() {
    let build = full_size(0..64);
    for gpu in [Setup::BcForced, Setup::WithoutBc].map(Gpu::shared) {
        let kept = [0, 100, 30_000, 200_000, 1_000_000, 6_000_000].map(|budget| {
            let grime = within(gpu, &build, budget);
            gpu.draw(&grime, &grid());
            assert!(grime.stats().texture_bytes <= budget);
            (grime.stats().textures, grime.stats().decals)
        });
        assert_eq!([kept[0], kept[4]], [(0, 0), (3, 64)]);
        assert!(kept.is_sorted(), "{kept:?}");
    }
}

#[test]
fn the_budget_covers_all_templates_and_is_given_back() {
    let (gpu, mut build) = (Gpu::shared(Setup::BcForced), full_size(0..64));
    let mut grime = within(gpu, &build, 2_000_000);
    let alone = grime.stats().texture_bytes;
    build.files.put("other.ktx2", build.files.read("atlas.ktx2").unwrap());
    build.room.info.layers.atlas.as_mut().unwrap().color = "other.ktx2".into();
    build.save_as("cellar");
    grime.request("cellar");
    settle(&mut grime);
    assert!(grime.stats().texture_bytes <= 2_000_000 && grime.stats().decals == 128);
    grime.release("cellar");
    settle(&mut grime);
    assert_eq!(grime.stats().texture_bytes, alone);
}

#[test]
fn blocks_are_kept_or_decoded_as_the_device_and_the_options_say() {
    let file = plain(TextureFormat::Bc5, [20, 12], None, |_| Vec4::ONE);
    let compressed = |setup, compression| {
        let (gpu, mut options) = (Gpu::shared(setup), grime_runtime::Options::default());
        options.compression = compression;
        gpu.runtime(&Files::default(), options)
            .upload_texture(&file)
            .unwrap()
            .format()
            .is_compressed()
    };
    let cpu =
        Gpu::shared(Setup::BcForced).device.adapter_info().device_type == wgpu::DeviceType::Cpu;
    assert_eq!(compressed(Setup::BcForced, Compression::Auto), !cpu);
    assert!(compressed(Setup::BcForced, Compression::Keep));
    assert!(!compressed(Setup::BcForced, Compression::Decode));
    assert!(!compressed(Setup::WithoutBc, Compression::Keep));
}

#[test]
fn a_texture_past_the_devices_limit_loses_its_top_mips_or_is_refused() {
    let gpu = Gpu::shared(Setup::WebGl2Limits);
    let mut options = gpu.options();
    options.compression = Compression::Keep;
    let grime = gpu.runtime(&Files::default(), options);
    // Half of this is not whole blocks, so it cannot stay compressed.
    let wide = plain(TextureFormat::Bc4, [2052, 12], None, |_| Vec4::ONE);
    let texture = grime.upload_texture(&wide).unwrap();
    assert_eq!((texture.width(), texture.format()), (1026, wgpu::TextureFormat::R8Unorm));
    let no_mips = Texture::new(wide.format(), wide.size(0), None, vec![wide.blocks(0, 0).to_vec()]);
    assert!(matches!(grime.upload_texture(&no_mips.unwrap()), Err(Error::Upload(Cause::TooLarge))));
}
