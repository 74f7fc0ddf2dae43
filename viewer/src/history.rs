//! What the renderer remembers of the frame before, for the effects that work over time.

use glam::Vec2;

use crate::camera::Eye;
use crate::{Effect, Settings};

/// The frames over which a still picture is accumulated.
pub(crate) const SAMPLES: u32 = 16;
/// The least share that a new frame has while anything moves.
const LEAST_FRESH: f32 = 0.1;

/// All that must stay the same for one frame to be blended with the next.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Shot {
    pub room: usize,
    pub output: [u32; 2],
    pub settings: Settings,
}

/// How a frame follows on from those before it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Sample {
    /// Chooses its jitter and its noise.
    pub index: u32,
    /// Its share of the picture.
    pub fresh: f32,
    pub last_eye: Eye,
    /// Whether the eye or the time differs from the frame before.
    pub moved: bool,
}

impl Sample {
    /// A frame with none before it.
    pub fn first(eye: Eye) -> Self {
        Self { index: 0, fresh: 1.0, last_eye: eye, moved: false }
    }

    /// In pixels. Sobol's sequence covers a pixel evenly after 2, 4, 8 and 16 frames.
    pub fn jitter(self) -> Vec2 {
        let set = (0..SAMPLES.ilog2()).filter(|bit| self.index >> bit & 1 == 1);
        let sixteenths =
            set.fold([0, 0], |[x, y], bit| [x ^ 8 >> bit, y ^ [8, 12, 10, 15][bit as usize]]);
        (Vec2::from(sixteenths.map(|part: u8| f32::from(part) / 16.0)) + 0.5).fract() - 0.5
    }
}

#[derive(Default)]
pub(crate) struct History {
    last: Option<(Shot, Eye, f32, Sample)>,
}

impl History {
    /// Notes a new frame.
    pub fn advance(&mut self, shot: Shot, eye: Eye, time: f32) -> Sample {
        let accumulates = shot.settings.runs(Effect::Taa);
        let sample = match self.last.take().filter(|last| last.0 == shot) {
            Some((_, last_eye, last_time, last)) if accumulates => {
                let moved = (last_eye, last_time) != (eye, time);
                let least = if moved { LEAST_FRESH } else { 1.0 / SAMPLES as f32 };
                let fresh = (last.fresh / (1.0 + last.fresh)).max(least);
                Sample { index: (last.index + 1) % SAMPLES, fresh, last_eye, moved }
            }
            Some((_, last_eye, ..)) => Sample::first(last_eye),
            None => Sample::first(eye),
        };
        self.last = Some((shot, eye, time, sample));
        sample
    }
}
