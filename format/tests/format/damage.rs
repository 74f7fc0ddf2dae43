//! A damaged room gives an error, and never a panic.

use grime_format::Room;

use crate::frame::{join, sample_sections};
use crate::sample;

fn is_refused(bytes: &[u8]) -> bool {
    Room::from_bytes(bytes).is_err() && Room::dressing_from_bytes(bytes).is_err()
}

#[test]
fn a_cut_at_any_length_is_refused() {
    let bytes = sample::room().to_bytes().unwrap();
    for length in 0..bytes.len() {
        assert!(is_refused(&bytes[..length]), "cut to {length}");
    }
}

#[test]
fn a_change_to_any_byte_is_refused() {
    let mut bytes = sample::room().to_bytes().unwrap();
    for at in 0..bytes.len() {
        for flip in (0..8).map(|bit| 1 << bit).chain([0xff]) {
            bytes[at] ^= flip;
            assert!(is_refused(&bytes), "byte {at} ^ {flip}");
            bytes[at] ^= flip;
        }
    }
}

/// Whatever the reader lets through must be safe to decode, sample and write again.
fn is_accepted_and_usable(bytes: &[u8]) -> bool {
    let Ok(room) = Room::from_bytes(bytes) else { return false };
    assert_eq!(room.decoded_decals().count(), room.decals.len());
    if let Some(wear) = &room.wear {
        assert!(
            wear.sample([0.5; 3], [0.0, 1.0, 0.0]).iter().all(|value| (0.0..=1.0).contains(value))
        );
    }
    assert_eq!(Room::from_bytes(&room.to_bytes().unwrap()).unwrap(), room);
    true
}

#[test]
fn damage_under_right_checksums_is_refused_or_harmless() {
    let good = sample_sections();
    let mut verdicts = [0; 2];
    for (number, (_, body)) in good.iter().enumerate() {
        for at in 0..body.len() {
            let changed =
                [0, b'9', 0x7f, 0xff].map(|byte| [&body[..at], &[byte], &body[at + 1..]].concat());
            for body in changed.into_iter().chain([body[..at].to_vec()]) {
                let mut sections = good.clone();
                sections[number].1 = body;
                verdicts[usize::from(is_accepted_and_usable(&join(&sections)))] += 1;
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > 1000), "{verdicts:?}");
}
