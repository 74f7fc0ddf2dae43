//! Chooses a quality level from frame times.

use std::time::Duration;

use grime_common::quality::{NO_CEILING_DECALS, NOTHING};

/// Frames after a change before the next.
const COOLDOWN: usize = 60;
/// The median of this many frames is judged, so that a hitch costs no quality.
const WINDOW: usize = 31;
/// Quality comes back when frames take less than this.
const HEADROOM: Duration = Duration::from_millis(10);

/// Drops one quality level when frames run over budget, and takes one back when they are under
/// 10 ms (or 60% of a budget shorter than a 60 Hz frame), with 60 frames between changes.
///
/// It has no clock: the host passes in each frame's time.
///
/// ```
/// use std::time::Duration;
///
/// let mut scaler = grime_runtime::Scaler::new(Duration::from_micros(16_667), 0);
/// for _ in 0..60 {
///     scaler.update(Duration::from_millis(25));
/// }
/// assert_eq!(scaler.level(), 7);
/// ```
#[derive(Debug, Clone)]
pub struct Scaler {
    budget: Duration,
    host_levels: u8,
    level: u8,
    recent: [Duration; WINDOW],
    frames_at_level: usize,
}

impl Scaler {
    /// Starts at level 0. `host_levels` is how many of the levels 1 to 6 the host gives a meaning;
    /// the rest of those are skipped.
    pub fn new(budget: Duration, host_levels: u8) -> Self {
        let host_levels = host_levels.min(NO_CEILING_DECALS - 1);
        Self { budget, host_levels, level: 0, recent: [Duration::ZERO; WINDOW], frames_at_level: 0 }
    }

    /// The current level, for [`Runtime::set_quality`](crate::Runtime::set_quality).
    pub fn level(&self) -> u8 {
        self.level
    }

    /// Records a frame and returns the level for the next. Leave the wait for the display out of
    /// `frame_time`, or frames never seem quick.
    pub fn update(&mut self, frame_time: Duration) -> u8 {
        self.recent.rotate_left(1);
        self.recent[WINDOW - 1] = frame_time;
        self.frames_at_level = COOLDOWN.min(self.frames_at_level + 1);
        if self.frames_at_level == COOLDOWN {
            let next = self.next_level();
            if next != self.level {
                (self.level, self.frames_at_level) = (next, 0);
            }
        }
        self.level
    }

    fn next_level(&self) -> u8 {
        let mut recent = self.recent;
        let typical = *recent.select_nth_unstable(WINDOW / 2).1;
        let used = |level: &u8| *level <= self.host_levels || *level >= NO_CEILING_DECALS;
        let step = if typical > self.budget {
            (self.level + 1..=NOTHING).find(used)
        } else if typical < HEADROOM.min(self.budget / 5 * 3) {
            (0..self.level).rfind(used)
        } else {
            None
        };
        step.unwrap_or(self.level)
    }
}
