//! The packed fields, on inputs whose answers are known on paper.

use grime_format::{
    DecalInstance, DecalStyle, DecalVertex, Direction, MeshDecal, Role, ShellVertex, Substance,
    Surface, Tint,
};

use crate::sample;

#[test]
fn records_have_their_documented_bytes() {
    let record = DecalInstance { angle: 0x1234, normal: Direction([1, -2]), ..sample::instance() };
    let position = [1f32, 2.0, 3.0].map(f32::to_le_bytes).concat();
    let rest = [1, 0, 254, 255, 232, 3, 244, 1, 0, 0, 255, 255, 9, 1, 7, 200, 0x34, 0x12, 255, 255];
    assert_eq!(bytemuck::bytes_of(&record), [&position[..], &rest].concat());
    assert_eq!(
        [size_of::<DecalVertex>(), size_of::<MeshDecal>(), size_of::<ShellVertex>()],
        [32, 20, 32]
    );
}

#[test]
fn a_vertex_keeps_its_receiver_in_its_last_two_bytes() {
    let mut vertex = sample::instance().outline()[0];
    assert_eq!((vertex.substance(), vertex.role()), (Substance::Unknown, Role::Structure));
    vertex.set_receiver(Substance::Fabric, Role::Furnishing);
    assert_eq!(bytemuck::bytes_of(&vertex)[30..], [8, 1]);
    for (&substance, &role) in Substance::ALL.iter().zip(Role::ALL.iter().cycle()) {
        vertex.set_receiver(substance, role);
        assert_eq!((vertex.substance(), vertex.role()), (substance, role));
    }
    vertex.reserved = u16::MAX;
    assert_eq!((vertex.substance(), vertex.role()), (Substance::Unknown, Role::Structure));
}

#[test]
fn directions_keep_the_axes_exactly_and_all_else_closely() {
    let steps = || (-6..=6).map(|step| step as f32);
    let vectors = steps().flat_map(|x| steps().flat_map(move |y| steps().map(move |z| [x, y, z])));
    for vector in vectors.filter(|vector| *vector != [0.0; 3]) {
        let length = vector.iter().map(|c| c * c).sum::<f32>().sqrt();
        let within = if vector.iter().any(|c| c.abs() == length) { 0.0 } else { 1e-4 };
        let found = Direction::new(vector).get();
        assert!(
            (0..3).all(|axis| (found[axis] - vector[axis] / length).abs() <= within),
            "{vector:?}"
        );
    }
    assert_eq!(Direction::new([0.0; 3]).get(), [0.0, 0.0, 1.0]);
}

#[test]
fn frames_are_upright_on_walls_and_point_east_on_the_level() {
    let frame = |normal| Direction::new(normal).frame();
    assert_eq!(frame([0.0, 0.0, 1.0]), [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]);
    assert_eq!(frame([1.0, 0.0, 0.0]), [[0.0, 0.0, -1.0], [0.0, 1.0, 0.0]]);
    assert_eq!(frame([0.0, 1.0, 0.0]), [[1.0, 0.0, 0.0], [0.0, 0.0, -1.0]]);
    assert_eq!(frame([0.0, -1.0, 0.0]), [[1.0, 0.0, 0.0], [0.0, 0.0, 1.0]]);
}

#[test]
fn a_ramp_of_45_degrees_is_a_floor() {
    let half = std::f32::consts::FRAC_1_SQRT_2;
    let kinds = [half, 0.7, -0.7, -half].map(|y| Surface::facing([half, y, 0.0]));
    assert_eq!(kinds, [Surface::Floor, Surface::Wall, Surface::Wall, Surface::Ceiling]);
}

#[test]
fn tints_and_angles_pack_and_wrap() {
    assert_eq!(Tint::new([1.0, 0.0, 0.0]), Tint(31));
    assert_eq!(Tint::new([-1.0, 7.0, 0.0]).get(), [0.0, 1.0, 0.0]);
    let quarter = std::f32::consts::FRAC_PI_2;
    assert_eq!(
        [quarter, -quarter, 5.0 * quarter].map(DecalInstance::pack_angle),
        [16384, 49152, 16384]
    );
}

#[test]
fn an_outline_is_turned_mirrored_and_clipped() {
    // Millimetres from the centre, then the UV in hundredths.
    let corners = |record: DecalInstance| -> Vec<_> {
        let corner = |DecalVertex { position: [x, y, _], uv: [u, v], .. }| {
            let (u, v) = (f32::from(u) / 655.35, f32::from(v) / 655.35);
            [(x - 1.0) * 1000.0, (y - 2.0) * 1000.0, u, v].map(|value| value.round() as i32)
        };
        record.outline().into_iter().map(corner).collect()
    };
    let mut record = sample::instance();
    assert_eq!(
        corners(record),
        [[-1000, -500, 0, 100], [1000, -500, 100, 100], [1000, 500, 100, 0], [-1000, 500, 0, 0]]
    );
    assert_eq!(corners(DecalInstance { angle: 1 << 14, ..record })[0], [500, -1000, 0, 100]);
    assert_eq!(
        corners(DecalInstance { clip: [0, 0, 51, 255], ..record })[1],
        [-600, -500, 20, 100]
    );
    assert!(corners(DecalInstance { clip: [200, 0, 100, 255], ..record }).is_empty());
    record.style.flags |= DecalStyle::MIRRORED;
    assert_eq!(corners(record)[0], [-1000, -500, 100, 100]);
    assert_eq!(record.outline()[0].tangent.get(), [-1.0, 0.0, 0.0]);
}
