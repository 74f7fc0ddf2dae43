//! What the renderer remembers of the frame before, for the effects that work over time.

use crate::Settings;
use crate::camera::Eye;

/// The frames over which a still picture is accumulated.
pub(crate) const SAMPLES: u32 = 16;

/// All that must stay the same for one frame to be blended with the next.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Shot {
    pub room: usize,
    pub output: [u32; 2],
    pub settings: Settings,
}

#[derive(Default)]
pub(crate) struct History {
    last: Option<(Shot, Eye)>,
    /// Frames drawn since the eye last moved.
    still: u32,
}

impl History {
    /// Notes a new frame.
    pub fn advance(&mut self, shot: Shot, eye: Eye) {
        let now = Some((shot, eye));
        self.still = if self.last == now { self.still.saturating_add(1) } else { 1 };
        self.last = now;
    }

    pub fn is_settled(&self) -> bool {
        self.still >= SAMPLES
    }
}
