//! Each impossible count, index and value has its own refusal.

use grime_format::{DecalStyle, Room, WearMap};

use crate::frame::{forged, set_word};
use crate::{assert_refused, sample};

#[test]
fn the_reader_checks_contents_though_checksums_are_right() {
    let nan = f32::NAN.to_bits();
    let words = [
        (b"DINS", 0, nan, "decal data is invalid: a number is not finite"),
        (b"DINS", 24, 16, "a slot is outside the atlas"),
        (b"DINS", 24, 3 << 8, "a surface kind is unknown"),
        (
            b"DINS",
            24,
            u32::from(DecalStyle::CONTINUES) << 8,
            "the first instance continues nothing",
        ),
        (b"DINS", 32 + 24, 0, "not one name for each decal"),
        (b"DVTX", 8, nan, "a number is not finite"),
        (b"DVTX", 24, 255, "a slot is outside the atlas"),
        (b"DIDX", 4, 4, "an index is past the last vertex"),
        (b"DMSH", 4, nan, "a number is not finite"),
        (b"DMSH", 16, 0, "not whole triangles"),
        (b"DMSH", 16, 5, "not whole triangles"),
        (b"DMSH", 16, u32::MAX, "index counts do not add up"),
        (b"DNAM", 0, 2, "a name is past the end"),
        (b"WGRD", 0, nan, "wear map is invalid: a number is not finite"),
        (b"WGRD", 12, 0, "its cells have no size"),
        (b"WGRD", 16, 0, "no cells, or too many"),
        (b"WGRD", 16, u32::MAX, "no cells, or too many"),
        (b"WGRD", 20, 2, "its index does not fit its grid"),
        (b"WIDX", 0, 2, "names a tile that is not there"),
        (b"SVTX", 28, nan, "shell is invalid: a number is not finite"),
        (b"SIDX", 0, 3, "shell is invalid: an index is past the last vertex"),
        (b"INFO", 0, 0, "section INFO is invalid"),
        (b"STAG", 0, 0, "section STAG is invalid"),
        (b"SPRT", 0, 0, "section SPRT is invalid"),
    ];
    for (tag, at, value, reason) in words {
        assert_refused(Room::from_bytes(&forged(tag, |body| set_word(body, at, value))), reason);
    }
    let cuts = [
        (b"DINS", 33, "ends in the middle of a record"),
        (b"WTEX", 260, "not whole tiles"),
        (b"SIDX", 8, "its indices are not whole triangles"),
        (b"SIDX", 0, "a part is not a run of its triangles"),
        (b"SIMG", 4, "a part's picture is outside its images"),
    ];
    for (tag, length, reason) in cuts {
        assert_refused(Room::from_bytes(&forged(tag, |body| body.truncate(length))), reason);
    }
    let doubled = forged(b"WGRD", |body| body.extend_from_within(..));
    assert_refused(Room::from_bytes(&doubled), "more than one grid");
}

#[test]
fn the_writer_refuses_what_the_reader_would() {
    type Spoil = fn(&mut Room);
    const NOT_FINITE: &str = "a number is not finite";
    let cases: [(Spoil, &str); 17] = [
        (|room| room.info.origin[1] = f32::INFINITY, NOT_FINITE),
        (|room| room.info.layers.grunge.as_mut().unwrap().tint[2] = f32::NAN, NOT_FINITE),
        (|room| room.info.layers.atlas.as_mut().unwrap().grid_size = 17, "grid is not 1 to 16"),
        (|room| room.info.layers.atlas.as_mut().unwrap().gutter = 8, "gutter fills the whole slot"),
        (|room| room.info.layers.atlas = None, "a slot is outside the atlas"),
        (
            |room| room.wear.as_mut().unwrap().texels = vec![[0; 4]; (WearMap::MAX_TILES + 1) * 64],
            "too many",
        ),
        (|room| room.stage.ambient[0] = f32::NAN, NOT_FINITE),
        (|room| room.stage.materials[2].period = Some([f32::NAN; 2]), NOT_FINITE),
        (
            |room| room.stage.materials[1].normal = Some("../n.ktx2".into()),
            "leaves the output folder",
        ),
        (|room| room.stage.lights[0].decay = f32::NAN, NOT_FINITE),
        (|room| room.stage.cameras.get_mut("top").unwrap().fov = f32::NAN, NOT_FINITE),
        (|room| room.stage.props[0].scale = f32::NAN, NOT_FINITE),
        (|room| room.stage.openings[0].size[0] = f32::NAN, NOT_FINITE),
        (|room| room.stage.zones[0].radius = f32::NAN, NOT_FINITE),
        (|room| room.stage.routes[0][1][2] = f32::NAN, NOT_FINITE),
        (|room| room.shell.parts[0].roughness = f32::NAN, NOT_FINITE),
        (|room| room.shell.parts[0].indices.start = 6, "not a run of its triangles"),
    ];
    for (spoil, reason) in cases {
        let mut room = sample::room();
        spoil(&mut room);
        assert_refused(room.to_bytes(), reason);
    }
}

#[test]
fn a_texture_path_cannot_leave_the_folder() {
    for path in ["../a", "t/../../a", "/etc/a", "C:/a", r"t\\a", "t//a", "./a", "", r"a\u0000"] {
        let bytes = forged(b"INFO", |json| {
            *json = String::from_utf8_lossy(json).replace("t/n.ktx2", path).into_bytes();
        });
        assert_refused(Room::dressing_from_bytes(&bytes), "leaves the output folder");
    }
}
