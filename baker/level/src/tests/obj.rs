//! Wavefront OBJ and MTL.

use grime_format::{Alpha, Role, Wrap};

use super::*;

const OBJ: &str = "\u{feff}# A floor, and an L-shaped wall.\r
mtllib my room.mtl\r
o Floor\r
v 0 0 0 1 0 0\r
v 2 0 0\r
v 2 0 -3 # a comment\r
v 0 0 \\\r
  -3\r
vt 0.25 0.25\r
vn 0 1 0\r
usemtl Old Tiles\r
f 1/1/1 2/1/1 3/1/1 4/1/1\r
l 1 2\r
g Wall\r
usemtl Glass\r
v 2 1 0\r
v 1 1 0\r
v 1 2 0\r
v 0 2 0\r
f -4 -3//1 -2 -1 1 2\r
o Fence-colonly\r
usemtl (null)\r
f 1 2 5\r
";
const MTL: &str = "newmtl Old Tiles
Kd 1 0.5 0
Ns 30
map_Kd -clamp on -s 1 1 1 C:\\art\\old tiles.png
map_Bump -bm 1 tiles_normal.png
newmtl Glass
\tKd 1
\td 0.25
";

fn open(obj: &[u8], mtl: &[u8]) -> Result<Level, LevelError> {
    let png = materials::png([9; 4]);
    load_from(&[
        ("room.OBJ", obj),
        ("my room.mtl", mtl),
        ("old tiles.png", &png),
        ("tiles_normal.png", &png),
    ])
}

#[test]
fn objects_concave_faces_and_materials_are_read() {
    let level = open(OBJ.as_bytes(), MTL.as_bytes()).unwrap();
    assert_eq!((facing_area(&level), &level.warnings), (Vec3::Y * 6.0, &vec![]));
    let wall: Vec<_> =
        level.triangles(true).map(|[a, b, c]| (b - a).cross(c - a).z / 2.0).collect();
    assert!(wall.iter().all(|&area| area > 0.0) && wall.iter().sum::<f32>() == 3.0, "{wall:?}");
    let nodes: Vec<_> = level.nodes.iter().map(|node| (&node.name[..], node.parent)).collect();
    assert_eq!(nodes, [("Floor", None), ("Wall", Some(0)), ("Fence-colonly", None)]);
    assert!(matches!(
        level.batches[2],
        Batch { material: None, declared: Some((Role::Ignored, _)), .. }
    ));
    assert_eq!(
        (level.vertices[0].uv, &level.colors[..2]),
        ([0.25, 0.75], &[[255, 0, 0, 255], [255; 4]][..])
    );

    let [tiles, glass] = [0, 1].map(|index| &level.materials[index].part);
    assert!(Vec3::from(tiles.color).abs_diff_eq(vec3(1.0, 0.214, 0.0), 1e-3));
    assert_eq!(
        (&tiles.name[..], tiles.roughness, tiles.wrap),
        ("Old Tiles", 0.5, [Wrap::Clamp; 2])
    );
    assert!(tiles.image.is_some() && tiles.normal_map.is_some());
    assert_eq!((glass.color, glass.alpha), ([1.0; 3], Alpha::Blend { opacity: 0.25 }));
}

#[test]
fn a_lost_library_only_warns_and_the_names_stay() {
    let level = load_from(&[("room.obj", OBJ.as_bytes())]).unwrap();
    assert!(level.warnings[0].contains("\"my room.mtl\" cannot be read"));
    assert_eq!(level.materials[1].part.name, "Glass");
}

#[test]
fn each_mistake_names_its_line() {
    let cases = [
        ("v 0 0 0\nv 1,5 0 0", "line 2: \"1,5\" is not a number: a decimal needs a point"),
        ("v 0 0", "line 1: it has 2 numbers and needs 3"),
        ("v 0 0 nan", "line 1: \"nan\" is not a number"),
        ("v 0 0 0\n\nf 1 1 2", "line 3: a face uses the vertex \"2\", and there are 1 so far"),
        ("v 0 0 0\nf 1 1 0", "line 2: a face uses the vertex \"0\""),
        ("v 0 0 0", "it has no triangles"),
        ("d\u{86}\x04\0\0\0", "it is not text"),
    ];
    for (text, expected) in cases {
        let message = open(text.as_bytes(), b"").unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn no_cut_or_corrupt_file_panics_and_no_library_fails_a_level() {
    let read = mutations(OBJ.as_bytes()).filter_map(|obj| open(&obj, MTL.as_bytes()).ok());
    assert!(read.map(|level| assert_sound(&level)).count() > 200);
    mutations(MTL.as_bytes()).for_each(|mtl| assert_sound(&open(OBJ.as_bytes(), &mtl).unwrap()));
}
