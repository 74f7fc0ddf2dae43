//! Dust, and covers.

use glam::{Vec3, vec3};
use grime_format::Room;
use grime_testing::Shape;
use serde_json::{Value, json};

use super::support::*;

/// The yard with a roof over its east half, a crate, and a route from south to north through each half.
fn half_roofed(cover: Value) -> Room {
    let (mut stone, mut crate_) = (yard(), Shape::default());
    stone.block(vec3(0.0, 2.6, -4.0), vec3(6.0, 2.8, 7.5));
    crate_.block(vec3(-2.5, 0.0, 5.5), vec3(-1.5, 0.8, 6.5));
    let mut level = level(&[("Stone", &stone), ("Wooden crate", &crate_)]);
    add_doors(&mut level, &[vec3(-5.0, 0.0, 2.0), vec3(5.0, 0.0, 2.0)]);
    let zones = json!([{ "trigger": "high-traffic", "radius": 1 }]);
    baked(&level, &[("/zones", zones), ("/shaderLayers/weather/cover", cover)])
}

fn floor(room: &Room, x: f32, z: f32) -> Reading {
    along(room, [vec3(x - 1.0, 0.0, z), vec3(x + 1.0, 0.0, z)], Vec3::Y)
}

#[test]
fn dust_settles_on_what_is_sheltered_faces_up_and_is_not_trodden() {
    let room = half_roofed(Value::Null);
    assert!(floor(&room, 3.0, -1.5).dust > 0.04);
    assert!(floor(&room, 3.0, -3.9).dust > 2.0 * floor(&room, 3.0, -1.5).dust);
    let wall = along(&room, [vec3(2.0, 1.0, -4.0), vec3(4.0, 1.0, -4.0)], Vec3::Z);
    assert_eq!([floor(&room, -3.0, -1.5).dust, floor(&room, 3.0, 2.0).dust, wall.dust], [0.0; 3]);
    assert_eq!((floor(&room, -3.0, -1.5).cover, room.weather.cover), (0.0, None));
}

#[test]
fn snow_lies_in_the_open_drifts_against_walls_and_is_trodden_from_routes() {
    let room = half_roofed(json!({ "kind": "snow", "amount": 0.7 }));
    let open = floor(&room, -3.5, -1.5).cover;
    assert!(open > 0.5, "{open}");
    assert!(floor(&room, -3.5, -3.85).cover > open + 0.1);
    assert!(floor(&room, -3.5, 2.0).cover < 0.6 * open);
    assert_eq!(floor(&room, 3.0, -1.5).cover, 0.0);
    assert!(
        along(&room, [vec3(-2.3, 0.8, 6.0), vec3(-1.7, 0.8, 6.0)], Vec3::Y).cover > 0.5,
        "the crate"
    );
}

#[test]
fn sand_blows_in_under_a_roof() {
    let room = half_roofed(json!("sand"));
    let [open, roofed] = [-3.5, 3.0].map(|x| floor(&room, x, -1.5).cover);
    assert!(roofed > 0.15 && roofed < 0.6 * open);
    let [red, _, blue] = room.weather.cover.unwrap().color;
    assert!(red > 2.0 * blue);
}
