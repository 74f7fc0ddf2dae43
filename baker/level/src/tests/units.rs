//! Scale and the up axis: given, stated in the file, and guessed.

use std::f32::consts::{FRAC_1_SQRT_2, PI, TAU};

use super::*;

const LOW: Vec3 = vec3(-4.0, 0.0, -3.0);
const HIGH: Vec3 = vec3(4.0, 3.0, 3.0);

fn room() -> Shape {
    let mut shape = Shape::default();
    shape.room(LOW, HIGH).block(vec3(0.0, 0.7, 0.0), vec3(2.0, 0.75, 1.0));
    shape
}

/// The room without its ceiling.
fn yard() -> Shape {
    let mut shape = room();
    let is_ceiling =
        |triangle: &&[u32]| triangle.iter().all(|&it| shape.positions[it as usize][1] == HIGH.y);
    shape.indices =
        shape.indices.chunks(3).filter(|it| !is_ceiling(it)).flatten().copied().collect();
    shape
}

/// With an unnamed sky, ground to the horizon, and a cube that was forgotten far away.
fn cluttered(mut shape: Shape) -> Shape {
    shape.sheet([24, 8], |u, v| {
        let ((sin, cos), (up, out)) = (libm::sincosf(TAU * u), libm::sincosf(PI / 2.0 * v));
        vec3(sin * out, up, -cos * out) * 500.0
    });
    shape.quad(vec3(-1000.0, -0.1, 1000.0), Vec3::X * 2000.0, Vec3::NEG_Z * 2000.0);
    shape.block(Vec3::splat(4000.0), Vec3::splat(4002.0)).clone()
}

/// `shape`, written in units of `scale` metres.
fn in_units(shape: &Shape, scale: f64) -> Gltf {
    with(Gltf::of(shape), "/nodes/0/scale", json!([1.0 / scale; 3].to_vec()))
}

fn open(gltf: &Gltf, scale: Option<Scale>, up: Option<Up>) -> Result<Level, LevelError> {
    Level::load_in(Units { scale, up }, Path::new("level.glb"), &mut |_| Ok(gltf.glb()))
}

#[track_caller]
fn assert_is_the_room(level: &Level) {
    let [low, high] = level.nodes[0].bounds.unwrap();
    assert!(low.abs_diff_eq(LOW, 1e-4) && high.abs_diff_eq(HIGH, 1e-4), "{low} to {high}");
}

#[test]
fn units_are_guessed_with_or_without_ceilings_skies_and_strays() {
    for (number, shape) in [room(), yard(), cluttered(room()), cluttered(yard())].iter().enumerate()
    {
        for scale in [0.001, 0.01, 0.0254, 1.0, 100.0] {
            let level = open(&in_units(shape, scale), Some(Scale::Auto), None).unwrap();
            assert_eq!(
                (level.conversion.scale, &level.warnings),
                (scale, &vec![]),
                "shape {number}"
            );
            assert_eq!(level.guess_units().scale, scale);
        }
    }
    let level = open(&in_units(&room(), 10.0), Some(Scale::Auto), None).unwrap();
    assert_is_the_room(&level);
    assert_eq!(
        level.guess_units().to_string(),
        "10 times too small, since its ceilings are 0.3 units high"
    );
}

#[test]
fn a_brush_map_is_told_from_centimetres_by_its_grid() {
    for (half, scale) in [(vec3(384.0, 0.0, 256.0), 0.0254), (vec3(400.0, 0.0, 200.0), 0.01)] {
        let level = load(&Gltf::of(Shape::default().room(-half, half.with_y(256.0)))).unwrap();
        assert_eq!(level.guess_units().scale, scale);
    }
}

#[test]
fn feet_are_told_from_a_high_hall_by_the_doors() {
    let mut hall = Shape::default();
    hall.room(vec3(-12.0, 0.0, -9.0), vec3(12.0, 9.0, 9.0));
    assert_eq!(load(&Gltf::of(&hall)).unwrap().guess_units().scale, 1.0);
    hall.block(vec3(0.0, 6.667, 0.0), vec3(3.0, 9.0, 0.4));
    assert_eq!(load(&Gltf::of(&hall)).unwrap().guess_units().scale, 0.3048);
}

#[test]
fn props_halls_and_towers_in_metres_raise_no_alarm() {
    let mut shapes = [(); 6].map(|()| Shape::default());
    let [crate_, phone, door, bookcase, nave, city] = &mut shapes;
    crate_.block(Vec3::ZERO, vec3(0.6, 0.3, 0.5));
    phone.block(Vec3::ZERO, vec3(0.15, 0.02, 0.07));
    door.block(Vec3::ZERO, vec3(1.0, 2.0, 0.05));
    for shelf in [0.0, 0.3, 0.6, 0.9] {
        bookcase.block(Vec3::Y * shelf, vec3(0.8, shelf + 0.02, 0.3));
    }
    nave.room(vec3(-40.0, 0.0, -6.0), vec3(40.0, 45.0, 6.0));
    city.quad(Vec3::ZERO, Vec3::X * 900.0, Vec3::NEG_Z * 900.0);
    for (at, height) in [(100.0, 90.0), (300.0, 140.0), (500.0, 220.0), (700.0, 60.0)] {
        city.block(vec3(at, 0.0, -at), vec3(at + 40.0, height, 30.0 - at));
    }
    for (number, shape) in shapes.iter().enumerate() {
        assert_eq!(load(&Gltf::of(shape)).unwrap().warnings, [""; 0], "shape {number}");
    }
}

#[test]
fn by_default_the_scale_is_one_and_a_warning_names_the_likely_one() {
    for scale in [0.001, 100.0] {
        let gltf = in_units(&room(), scale);
        let level = load(&gltf).unwrap();
        assert_eq!((level.conversion.scale, level.conversion.likely_scale), (1.0, Some(scale)));
        assert!(level.warnings[0].contains(&format!("`--scale {scale}`")), "{:?}", level.warnings);
        assert!(open(&gltf, Some(Scale::Metres(1.0)), None).unwrap().warnings.is_empty());
    }
}

#[test]
fn the_scale_comes_before_the_limit_of_coordinates() {
    let gltf = with(in_units(&room(), 0.001), "/nodes/0/translation", json!([500_000, 0, 0]));
    assert!(refusal(&gltf).ends_with("so give `--scale 0.001`"), "{}", refusal(&gltf));
    assert_eq!(
        open(&gltf, Some(Scale::Metres(0.001)), None).unwrap().nodes[0].position,
        Vec3::X * 500.0
    );
    assert!(
        open(&gltf, Some(Scale::Metres(-1.0)), None).unwrap_err().to_string().contains("it is -1")
    );
}

#[test]
fn z_up_is_noticed_and_turns_meshes_and_lights() {
    let on_its_side = json!([FRAC_1_SQRT_2, 0, 0, FRAC_1_SQRT_2]);
    for shape in [room(), yard()] {
        let mut gltf = with(in_units(&shape, 0.01), "/nodes/0/rotation", on_its_side.clone());
        gltf.light(
            json!({ "type": "point", "range": 500 }),
            json!({ "translation": [0, 100, 200] }),
        );
        let warnings = load(&gltf).unwrap().warnings.concat();
        assert!(warnings.contains("`--scale 0.01`") && warnings.contains("`--up z`"), "{warnings}");

        let level = open(&gltf, Some(Scale::Auto), Some(Up::Z)).unwrap();
        assert_is_the_room(&level);
        let light = level.nodes[1].light.as_ref().unwrap();
        assert_eq!(
            (light.position, light.distance, &level.warnings),
            ([0.0, 2.0, -1.0], 5.0, &vec![])
        );
        let [a, b, c] = level.corners(level.batches[0].triangles[0]);
        assert!(
            (b - a).cross(c - a).normalize().abs_diff_eq(level.vertices[0].normal.into(), 1e-4)
        );
        assert_eq!(level.conversion.to_file(light.position.into()), vec3(0.0, 100.0, 200.0));
    }
}

#[test]
fn extras_state_the_units_unless_a_number_is_asked_for() {
    let gltf = with(
        in_units(&room(), 0.5),
        "/nodes/0/extras",
        json!({ "grime": { "scale": 0.5, "up": "y" } }),
    );
    assert_is_the_room(&load(&gltf).unwrap());
    assert_is_the_room(&open(&gltf, Some(Scale::Auto), None).unwrap());
    assert_eq!(open(&gltf, Some(Scale::Metres(2.0)), None).unwrap().conversion.scale, 2.0);
    assert!(
        refusal(&with(gltf, "/nodes/0/extras", json!({ "grime_up": "x" })))
            .contains("\"y\" or \"z\"")
    );
}
