//! The baked files: round trips, every refusal, and damage of every size.

mod damage;
mod frame;
mod manifest;
mod records;
mod refusals;
mod room;
mod sample;
mod texture;
mod weather;

/// Asserts that `result` is an error whose message holds `reason`.
#[track_caller]
fn assert_refused<T>(result: Result<T, grime_format::Error>, reason: &str) {
    match result {
        Ok(_) => panic!("accepted, where {reason:?} was expected"),
        Err(error) => assert!(error.to_string().contains(reason), "{error:?}, not {reason:?}"),
    }
}
