//! A game that depends on `grime-runtime` alone, for `install-check.sh`: it loads one baked room.

use grime_runtime::format::Room;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("usage: game FILE.room")?;
    let room = Room::dressing_from_bytes(&std::fs::read(path)?)?;
    assert!(!room.decals.is_empty() && room.wear.is_some());
    println!("{} has {} decals", room.info.name, room.decals.len());
    Ok(())
}
