//! How many decals there are, and how they are spread.

use glam::Vec3Swizzles;

use super::*;
use grime_paint::decals::{CASTLE, Painter};

fn floor_of(baked: &Baked) -> Vec<&Mark> {
    baked.marks.iter().filter(|mark| mark.is_on(Surface::Floor)).collect()
}

/// The distance from each mark to its nearest neighbour.
fn gaps(marks: &[&Mark]) -> Vec<f32> {
    let gap = |a: &&Mark| {
        marks
            .iter()
            .map(|b| a.position.distance(b.position))
            .filter(|&gap| gap > 0.0)
            .fold(f32::MAX, f32::min)
    };
    marks.iter().map(gap).collect()
}

#[test]
fn the_great_hall_gets_area_times_density_within_forty_bytes_each() {
    let baked = bake(&grand(), &with(&great_hall(), "decalOverrides", json!([])));
    let openings = 2.8 * 3.9 + 2.0 * 3.0 + 4.0 * 1.6 * 3.6_f32;
    assert_eq!(
        Surface::ALL.map(|surface| baked.count(surface)),
        [840, (760.0 - openings).round() as usize, 168]
    );
    let sections = Room::sections(&baked.bytes).unwrap();
    let bytes: usize = sections
        .iter()
        .filter(|section| section.tag.starts_with('D'))
        .map(|section| section.length)
        .sum();
    assert!(bytes <= 35 * baked.marks.len(), "{bytes} bytes for {} decals", baked.marks.len());
    assert!(
        baked.room.decals.instances.len() > baked.marks.len(),
        "some decal is split by an opening"
    );
}

#[test]
fn over_the_cap_all_surfaces_thin_in_proportion_and_the_warning_names_the_setting() {
    let mut template = one_in_five("crazing", json!([]));
    assert!(bake(&template, &hall()).warnings.is_empty());
    template["decals"]["maxDecals"] = 440.into();
    let baked = bake(&template, &hall());
    assert_eq!(Surface::ALL.map(|surface| baked.count(surface)), [480 / 4, 896 / 4, 384 / 4]);
    assert!(baked.warnings[0].contains("decals.maxDecals") && baked.warnings[0].contains("1760"));
}

#[test]
fn decals_neither_pile_up_nor_form_a_grid_and_leave_quiet_areas() {
    let room = json!({ "dimensions": { "width": 26, "depth": 26, "height": 0.1 } });
    let mut template = one_in_five("crazing", json!([]));
    template["decals"]["density"]["ceiling"] = 0.into();
    let baked = bake(&template, &room);
    let floor = floor_of(&baked);
    // Of points thrown at random at this density, 27% have a neighbour within 0.2 m.
    let crowded = gaps(&floor).iter().filter(|&&gap| gap < 0.2).count();
    assert!(crowded * 100 < floor.len() * 2, "{crowded} of {}", floor.len());

    // A grid of any spacing would show as a wave that all points agree on.
    for frequency in (100..600).map(|step| step as f32 * 0.05) {
        let phases =
            floor.iter().map(|mark| glam::Vec2::from(libm::sincosf(mark.position.x * frequency)));
        assert!(
            phases.sum::<glam::Vec2>().length() < 0.1 * floor.len() as f32,
            "a grid at {frequency} radians a metre"
        );
    }

    let mut blocks = [0; 64];
    for mark in floor.iter().filter(|mark| mark.position.xz().abs().max_element() < 10.0) {
        let block = ((mark.position.xz() + 10.0) / 2.5).as_uvec2();
        blocks[(block.y * 8 + block.x) as usize] += 1;
    }
    blocks.sort_unstable();
    assert!(blocks[60] > 2 * blocks[3], "{blocks:?}");
}

#[test]
fn the_lower_half_by_rank_is_still_an_even_scatter() {
    let baked = bake(&one_in_five("crazing", json!([])), &hall());
    let mean_gap = |marks: &[&Mark]| gaps(marks).iter().sum::<f32>() / marks.len() as f32;
    let mut floor = floor_of(&baked);
    let arbitrary = mean_gap(&floor.iter().copied().step_by(2).collect::<Vec<_>>());
    floor.sort_by_key(|mark| mark.style.rank);
    assert!(mean_gap(&floor[..floor.len() / 2]) > 1.1 * arbitrary);
}

#[test]
fn kinds_clump_and_yet_keep_to_their_weights() {
    let template = one_in_five("lichen", json!([]));
    assert!((share(&over_seeds(&template, &hall()), "lichen", |_| true) - 0.2).abs() < 0.02);

    let baked = bake(&template, &hall());
    let lichens: Vec<_> = baked.marks.iter().filter(|mark| mark.name == "lichen").collect();
    let beside_lichen = |mark: &Mark| {
        lichens.iter().any(|other| (1e-3..0.6).contains(&other.position.distance(mark.position)))
    };
    let share = share(&baked.marks, "lichen", beside_lichen);
    assert!(share > 1.7 * 0.2, "{share}");
}

#[test]
fn draw_order_is_by_layer_with_overrides_last_and_every_decal_differs() {
    let baked = bake(&grand(), &great_hall());
    let layer = |mark: &Mark| {
        let painter = Painter::named(CASTLE.slots[usize::from(mark.style.slot)]).unwrap();
        (mark.style.rank == 0, painter.behaviour.layer)
    };
    assert!(baked.marks.iter().filter(|mark| mark.style.rank > 0).map(layer).is_sorted());
    assert!(baked.marks.iter().map(|mark| mark.style.rank == 0).is_sorted());

    let cracks: Vec<_> =
        baked.room.decals.instances.iter().filter(|decal| decal.style.slot == 0).collect();
    let variety = |of: fn(&grime_format::DecalInstance) -> u16| {
        cracks.iter().map(|decal| of(decal)).collect::<std::collections::BTreeSet<_>>().len()
    };
    assert!(variety(|decal| decal.angle) > 100 && variety(|decal| decal.half_size[0]) > 50);
    assert!(variety(|decal| decal.tint.0) > 20 && variety(|decal| decal.style.opacity.into()) > 30);
    assert_eq!(variety(|decal| decal.style.has(DecalStyle::MIRRORED).into()), 2);
}

#[test]
fn sizes_keep_to_their_range() {
    let palette = json!([{ "name": "crazing", "scaleRange": [0.5, 0.8] }]);
    let baked = bake(&json!({ "decals": { "palette": { "floor": palette } } }), &hall());
    let sides = baked.room.decals.instances.iter().flat_map(|decal| decal.half_size);
    assert!(sides.clone().min() == Some(250) && (370..=400).contains(&sides.max().unwrap()));
}

#[test]
fn neighbouring_seeds_share_no_positions() {
    let template = one_in_five("crazing", json!([]));
    let rooms = [0, 1, 2].map(|seed| bake(&template, &with(&hall(), "seed", seed.into())));
    for (a, b) in [(0, 1), (1, 2), (0, 2)] {
        let is_shared = |mark: &&Mark| {
            rooms[b].marks.iter().any(|other| other.position.distance(mark.position) < 0.02)
        };
        assert!(rooms[a].marks.iter().filter(is_shared).count() < 20);
    }
}

#[test]
fn the_bytes_do_not_depend_on_the_number_of_threads() {
    let on = |threads| {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap()
            .install(|| bake(&grand(), &great_hall()).bytes)
    };
    assert!(on(1) == on(7));
}
