//! Draws the pictures that `make engines` compares with the viewer's.

use std::fs::{self, File};

use bevy_grime::GrimePlugin;
use serde_json::Value;

use crate::game::{Game, difference, plain_folder};

const SIZE: [u32; 2] = [640, 360];

fn draw(room: &str, decode: bool) {
    let folder = plain_folder();
    let described: Value =
        serde_json::from_slice(&fs::read(folder.join(format!("rooms/{room}.json"))).unwrap())
            .unwrap();
    let mut game = Game::new(
        &folder.join("out"),
        room,
        SIZE,
        GrimePlugin { decode, ..GrimePlugin::default() },
    );
    let pictures = |game: &mut Game, state: &str| -> Vec<u8> {
        let from = |(name, camera): (&String, &Value)| {
            let point = |key: &str| serde_json::from_value(camera[key].clone()).unwrap();
            game.look(point("position"), point("target"), camera["fov"].as_f64().unwrap() as f32);
            let pixels = game.draw();
            let file =
                File::create(folder.join(format!("bevy.{room}.{name}.{state}.png"))).unwrap();
            let mut encoder = png::Encoder::new(file, SIZE[0], SIZE[1]);
            encoder.set_color(png::ColorType::Rgba);
            encoder.write_header().unwrap().write_image_data(&pixels).unwrap();
            pixels
        };
        described["cameras"].as_object().unwrap().iter().flat_map(from).collect()
    };
    let bare = pictures(&mut game, "bare");
    game.dress(room);
    assert!(difference(&bare, &pictures(&mut game, "dressed")) > 3.0);
}

#[test]
fn a_level_is_dressed_without_bc() {
    draw("plain", true);
}

#[test]
fn an_aged_box_is_dressed_with_bc() {
    draw("aged", false);
}
