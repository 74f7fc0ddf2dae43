//! Reads a `.room` file, as it is and with its checksums made right, and uses what is accepted.

#![no_main]

use grime_format::Room;

/// Offsets in the header, and in an entry of the section table that follows it.
const LENGTH: usize = 12;
const SECTIONS: usize = 16;
const TABLE_CHECKSUM: usize = 20;
const TABLE: usize = 24;
const ENTRY_OFFSET: usize = 4;
const ENTRY_LENGTH: usize = 8;
const ENTRY_CHECKSUM: usize = 12;
const ENTRY: usize = 16;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = Room::dressing_from_bytes(bytes);
    let mut sealed = bytes.to_vec();
    seal(&mut sealed);
    if let Ok(room) = Room::from_bytes(&sealed) {
        for decal in room.decoded_decals() {
            room.wear.as_ref().map(|wear| wear.sample(decal.position, decal.normal));
        }
        assert_eq!(Room::from_bytes(&room.to_bytes().unwrap()).as_ref(), Ok(&room));
        grime::fuzz::baked_room(&room);
    }
});

/// Without this, nearly every mutation would stop at a checksum.
fn seal(bytes: &mut [u8]) -> Option<()> {
    set(bytes, LENGTH, bytes.len() as u32)?;
    let end = TABLE + get(bytes, SECTIONS)? * ENTRY;
    for entry in (TABLE..end).step_by(ENTRY) {
        let (offset, length) = (get(bytes, entry + ENTRY_OFFSET)?, get(bytes, entry + ENTRY_LENGTH)?);
        let body = bytes.get(offset..offset + length).unwrap_or_default();
        set(bytes, entry + ENTRY_CHECKSUM, crc32fast::hash(body))?;
    }
    set(bytes, TABLE_CHECKSUM, crc32fast::hash(bytes.get(TABLE..end)?))
}

fn get(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize)
}

fn set(bytes: &mut [u8], at: usize, value: u32) -> Option<()> {
    *bytes.get_mut(at..)?.first_chunk_mut()? = value.to_le_bytes();
    Some(())
}
