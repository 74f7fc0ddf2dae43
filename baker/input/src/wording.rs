//! Numbers as people read them.

/// Such as `1,768`.
pub fn count(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", count(number / 1000), number % 1000),
    }
}

/// Such as `1 room` or `1,000 rooms`.
pub fn counted(number: usize, noun: &str) -> String {
    format!("{} {noun}{}", count(number as u64), if number == 1 { "" } else { "s" })
}

/// Such as `56.2 KiB`.
pub fn bytes(size: u64) -> String {
    match size.max(1).ilog2() / 10 {
        0 => format!("{size} B"),
        1 => format!("{:.1} KiB", size as f64 / 1024.0),
        _ => format!("{:.1} MiB", size as f64 / f64::from(1 << 20)),
    }
}
