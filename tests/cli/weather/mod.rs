//! Age, and the weather that follows a level's shape, on levels whose answers are known.

mod age;
mod dressed;
mod edges;
mod settling;
mod streaks;
mod support;
mod water;
