//! A second reader and writer of the container, from `docs/format.md`. It lets tests forge files
//! whose checksums are right.

use grime_format::Room;

use crate::{assert_refused, sample};

pub const HEADER: usize = 24;
pub const ENTRY: usize = 16;

pub type Sections = Vec<([u8; 4], Vec<u8>)>;

pub fn word(bytes: &[u8], at: usize) -> usize {
    u32::from_le_bytes(bytes[at..at + 4].try_into().unwrap()) as usize
}

pub fn set_word(bytes: &mut [u8], at: usize, value: u32) {
    bytes[at..at + 4].copy_from_slice(&value.to_le_bytes());
}

pub fn split(bytes: &[u8]) -> Sections {
    let section = |entry: &[u8]| {
        (entry[..4].try_into().unwrap(), bytes[word(entry, 4)..][..word(entry, 8)].to_vec())
    };
    bytes[HEADER..].chunks(ENTRY).take(word(bytes, 16)).map(section).collect()
}

pub fn join(sections: &Sections) -> Vec<u8> {
    let mut bytes = b"GRIMROOM\x01\0\0\0".to_vec();
    bytes.resize(HEADER + sections.len() * ENTRY, 0);
    for (number, (tag, body)) in sections.iter().enumerate() {
        let offset = bytes.len().next_multiple_of(16);
        let entry =
            [u32::from_le_bytes(*tag), offset as u32, body.len() as u32, crc32fast::hash(body)];
        for (field, value) in entry.into_iter().enumerate() {
            set_word(&mut bytes, HEADER + number * ENTRY + field * 4, value);
        }
        bytes.resize(offset, 0);
        bytes.extend(body);
    }
    set_word(&mut bytes, 16, sections.len() as u32);
    seal(bytes)
}

/// Makes the header's length and the table's checksum right.
pub fn seal(mut bytes: Vec<u8>) -> Vec<u8> {
    let (length, table) =
        (bytes.len(), crc32fast::hash(&bytes[HEADER..][..word(&bytes, 16) * ENTRY]));
    set_word(&mut bytes, 12, length as u32);
    set_word(&mut bytes, 20, table);
    bytes
}

pub fn sample_sections() -> Sections {
    split(&sample::room().to_bytes().unwrap())
}

/// The sample room with one section changed.
pub fn forged(tag: &[u8; 4], change: impl FnOnce(&mut Vec<u8>)) -> Vec<u8> {
    let mut sections = sample_sections();
    change(&mut sections.iter_mut().find(|section| section.0 == *tag).unwrap().1);
    join(&sections)
}

#[test]
fn the_writer_lays_a_file_out_as_documented() {
    let (bytes, sections) = (sample::room().to_bytes().unwrap(), sample_sections());
    assert_eq!(join(&sections), bytes);
    let listed = Room::sections(&bytes).unwrap();
    let tags: Vec<_> = listed.iter().map(|section| section.tag.as_str()).collect();
    assert_eq!(
        tags.join(" "),
        "INFO DINS DVTX DIDX DMSH DNAM WGRD WIDX WTEX WSKY WTHR KGRD KTAB STAG SVTX SIDX SPRT SIMG"
    );
    for (section, (_, body)) in listed.iter().zip(sections) {
        assert_eq!(bytes[section.offset..][..section.length], body);
    }
}

#[test]
fn unknown_sections_and_fields_are_skipped_and_order_is_free() {
    let mut sections = split(&forged(b"INFO", |json| drop(json.splice(1..1, *b"\"new\":[1],"))));
    sections.insert(3, (*b"NEW\xff", vec![7; 21]));
    sections.push((*b"NONE", Vec::new()));
    sections.reverse();
    assert_eq!(Room::from_bytes(&join(&sections)).unwrap(), sample::room());
}

#[test]
fn a_wrong_frame_is_refused_though_its_checksums_are_right() {
    let good = sample::room().to_bytes().unwrap();
    let changed = |at, value| {
        let mut bytes = good.clone();
        set_word(&mut bytes, at, value);
        bytes
    };
    let read = |bytes: Vec<u8>| Room::from_bytes(&bytes);
    assert_refused(read(changed(0, 0)), "not a .room file");
    assert_refused(read(changed(8, 2)), "format version 2");
    assert_refused(read(changed(12, 7)), "should have 7");
    assert_refused(read(changed(16, u32::MAX)), "table is invalid: it runs past the end");
    assert_refused(read(changed(20, 0)), "table does not match its checksum");
    assert_refused(read(seal(changed(HEADER + 12, 0))), "INFO does not match its checksum");
    assert_refused(read(seal(changed(HEADER + 4, u32::MAX))), "does not follow the section before");
    assert_refused(
        read(seal(changed(HEADER + 8, u32::MAX))),
        "INFO is invalid: it runs past the end",
    );
    assert_refused(read(changed(word(&good, HEADER + 4) - 4, 1)), "padding before it is not zero");
    assert_refused(read(seal([&good[..], &[0]].concat())), "bytes follow the last section");

    let mut sections = sample_sections();
    assert_refused(read(join(&sections[1..].to_vec())), "INFO is invalid: it is missing");
    sections.push(sections[1].clone());
    assert_refused(read(join(&sections)), "a tag is used twice");
}

#[test]
fn no_field_of_the_table_can_take_another_value() {
    let good = sample::room().to_bytes().unwrap();
    for entry in (0..word(&good, 16)).map(|number| HEADER + number * ENTRY) {
        for at in [entry + 4, entry + 8, entry + 12] {
            let was = word(&good, at) as u32;
            for value in [0, was.wrapping_sub(16), was ^ 1, was.wrapping_add(16), 1 << 31, u32::MAX]
            {
                let mut bytes = good.clone();
                set_word(&mut bytes, at, value);
                assert!(value == was || Room::from_bytes(&seal(bytes)).is_err(), "{value} at {at}");
            }
        }
    }
}
