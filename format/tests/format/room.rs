//! A good room comes back as it was.

use grime_format::{Role, Room, Substance};

use crate::sample;

#[test]
fn a_room_survives_a_round_trip_at_any_alignment() {
    for room in [sample::room(), Room::default()] {
        for padding in 0..4 {
            let bytes = [vec![0; padding], room.to_bytes().unwrap()].concat();
            assert_eq!(Room::from_bytes(&bytes[padding..]).unwrap(), room);
        }
    }
}

#[test]
fn a_compressed_room_is_smaller_and_reads_back_unless_it_is_damaged() {
    let room = sample::room();
    let (plain, good) = (room.to_bytes().unwrap(), room.to_compressed_bytes().unwrap());
    assert!(good.len() < plain.len());
    assert_eq!(Room::from_bytes(&good).unwrap(), room);
    assert_eq!(Room::dressing_from_bytes(&good), Room::dressing_from_bytes(&plain));
    assert_eq!(Room::sections(&good), Room::sections(&plain));
    for at in 0..good.len() {
        let changed = [&good[..at], &[good[at] ^ 1], &good[at + 1..]].concat();
        assert!(Room::from_bytes(&good[..at]).is_err() && Room::from_bytes(&changed).is_err());
    }
}

#[test]
fn the_survey_is_written_only_where_there_is_one() {
    let mentions = |room: &Room| {
        let text = String::from_utf8_lossy(&room.to_bytes().unwrap()).into_owned();
        ["unseen", "walkable\"", "walkableSpacing"].map(|field| text.contains(field))
    };
    let mut room = sample::room();
    assert_eq!(mentions(&room), [false; 3]);
    room.shell.parts[0].unseen = true;
    (room.stage.walkable, room.stage.walkable_spacing) = (vec![[1.0, 0.0, 2.0]], 0.25);
    room.decals.vertices.iter_mut().for_each(|v| v.set_receiver(Substance::Wood, Role::Structure));
    assert_eq!(mentions(&room), [true; 3]);
    assert_eq!(Room::from_bytes(&room.to_bytes().unwrap()).unwrap(), room);
    let substances: Vec<_> = room.decoded_decals().map(|decal| decal.substance()).collect();
    assert_eq!(substances, [Substance::Unknown, Substance::Unknown, Substance::Wood]);
    room.stage.walkable[0][1] = f32::NAN;
    assert!(room.to_bytes().is_err());
}

#[test]
fn a_game_can_leave_the_stage_and_shell_unread() {
    let mut room = sample::room();
    let dressing = Room::dressing_from_bytes(&room.to_bytes().unwrap()).unwrap();
    (room.stage, room.shell) = Default::default();
    assert_eq!(dressing, room);
}

#[test]
fn pieces_and_triangles_decode_into_named_decals() {
    let room = sample::room();
    let decals: Vec<_> = room.decoded_decals().collect();
    let shapes: Vec<_> =
        decals.iter().map(|d| (d.name, d.polygons.len(), d.polygons[0].len())).collect();
    assert_eq!(shapes, [("moss", 2, 4), ("crack", 1, 4), ("moss", 2, 3)]);
    assert!(decals.iter().all(|d| d.position == [1.0, 2.0, 3.0] && d.normal == [0.0, 0.0, 1.0]));
    assert_eq!(room.info.layers.atlas.as_ref().unwrap().tile(decals[0].style.slot), [1, 2]);
}

#[test]
fn the_wear_map_blends_within_a_tile_and_is_clean_elsewhere() {
    let (wear, up) = (sample::room().wear.unwrap(), [0.0, 1.0, 0.0]);
    // On a floor, dirt grows along X and soot along Z, each to 210.
    let found = wear.sample([0.5, 0.9, 0.1], up).map(|value| (value * 255.0).round());
    assert_eq!(found, [105.0, 21.0, 255.0, 0.0]);
    assert_eq!(wear.sample([0.5; 3], [0.7, 0.7, 0.0])[2], 1.0, "Y wins a tie");
    for (position, normal) in
        [([0.5; 3], [0.0, -1.0, 0.0]), ([1.0; 3], up), ([-0.01; 3], up), ([f32::NAN; 3], up)]
    {
        assert_eq!(wear.sample(position, normal), [0.0; 4]);
    }
}
