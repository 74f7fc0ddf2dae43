//! Steps through a list that wraps round.

/// The item `step` places from `current`, going round at the ends.
pub(super) fn cycle<'a, T: PartialEq>(items: &'a [T], current: &T, step: i32) -> Option<&'a T> {
    let at = items.iter().position(|item| item == current).unwrap_or(0);
    items.get((at as i32 + step).checked_rem_euclid(items.len() as i32)? as usize)
}
