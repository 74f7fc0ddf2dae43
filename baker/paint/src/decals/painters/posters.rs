//! Printed paper, pasted up and torn down. The words are everyday ones, and the designs are nobody's.

use super::fixings::STUCK;
use crate::decals::deposit::{DIRT, OLD_DIRT, margin};
use crate::decals::lettering::{small_print, word};
use crate::decals::mottling::{Mottling, in_rectangle, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::scraps::contact_shadow;
use crate::decals::weathering::rectangle;
use crate::kit::*;

const PASTED: Behaviour = Behaviour { opacity: [0.95, 1.0], clumping: 0.7, ..STUCK };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("torn-poster", PASTED, posters),
    Painter::new("sticker-remains", Behaviour { gentle: true, ..PASTED }, stickers),
];

const PULP: Ink = Ink::new(0xc6c2b6, 1.0);
const BLACK: Ink = Ink::new(0x2c2b2d, 0.7);
const CREAM: Ink = Ink::new(0xbfb8a2, 0.8);
/// The ground, the lettering and the picture.
const SCHEMES: [[Ink; 3]; 4] = [
    [Ink::new(0x41617a, 0.7), CREAM, Ink::new(0x25344a, 0.7)],
    [Ink::new(0xab9a58, 0.7), BLACK, Ink::new(0x8f5a30, 0.7)],
    [CREAM, Ink::new(0x963a30, 0.7), BLACK],
    [Ink::new(0x8f3f38, 0.7), CREAM, BLACK],
];
const WORDS: [&str; 7] = ["LIVE", "SALE", "OPEN", "HELLO", "TALES", "MOTOR", "24H"];

/// One printed sheet.
struct Bill {
    frame: Frame,
    half: Vec2,
    /// The radius of its corners.
    rounding: f32,
    scheme: [Ink; 3],
    word: &'static str,
    /// From about -1, little of it left, to 2, whole.
    kept: f32,
}

/// What tears and weathers every sheet on one wall.
struct Weather {
    rips: [Field; 2],
    noises: Mottling,
}

impl Weather {
    fn new(canvas: &Canvas, rng: &mut Rng, cells: f32) -> Self {
        Self {
            rips: [(); 2].map(|()| canvas.angular_noise(rng, cells, 0.42)),
            noises: Mottling::new(canvas, rng),
        }
    }

    /// Pastes a bill up and tears it. Paper tears in two layers, so a white core fringes the print.
    fn paste(&self, canvas: &mut Canvas, rng: &mut Rng, bill: &Bill) {
        let Self { rips: [first, second], noises: Mottling { mottle, crumb, grain } } = self;
        let Bill { frame, half, rounding, scheme: [ground, lettering, picture], kept, .. } = *bill;
        let (title, blend, letters) =
            (headline(canvas, bill), rng.direction(), ValueNoise::new(rng));
        let pull = Frame::new(frame.origin + rng.in_disc(0.5 * half.x), rng.veer(Vec2::Y, 0.14));
        let (disc, pitch) =
            (vec2(rng.within(0.3) * half.x, 0.05 * half.y), (0.07 * half.y).max(0.03));
        canvas.stamp(
            Area::around(frame.origin, length(half) + 0.02),
            shade!(|p, title, first, second, mottle, crumb, grain| {
                let at = frame.local(p);
                let cut = rectangle(at, half, rounding);
                let [rip, split] = turned([first, second], blend.to_array());
                // A hand takes hold of one edge, and pulls off a wedge that narrows as it goes.
                let pulled = pull.local(p) * (1.0 / half.x);
                let wedge = half.x * (pulled.y.abs() - 0.22 * (0.9 - pulled.x)) + 0.035 * rip;
                let held =
                    min(0.07 * (kept + rip - 0.8 * near_edge(cut, 0.12)), wedge) + 0.0015 * crumb;
                let core = held + 0.012 + 0.03 * positive(split + 0.3) + 0.003 * crumb;

                let text = small_print(at, pitch, letters)
                    * p.inside(min(at.y - 0.52 * half.y, cut - 0.12 * half.x));
                let photograph = in_rectangle(at - vec2(0.0, 0.14 * half.y), half * vec2(0.8, 0.3));
                let hills = ramp(-0.02, 0.02, at.y - 0.2 * half.y + 0.04 * half.y * first)
                    * (0.85 + 0.15 * mottle);
                let sky = (0.4 + 0.1 * mottle) * p.inside(length(at - disc) - 0.14 * half.y);
                let image = p.inside(photograph) * max(hills, sky);
                let print = (ground.mix(picture, image).mix(lettering, max(p.inside(title), text)))
                    .mix(
                        PULP,
                        0.12 + 0.07 * mottle
                            + 0.4 * speckle(0.16 + 0.1 * mottle + 0.3 * bump(0.1, split), grain),
                    );
                let paper =
                    (PULP.brightness(0.9 + 0.06 * (grain + crumb)).mix(print, p.inside(held)))
                        .mix(DIRT, 0.12 - 0.1 * mottle + 0.3 * near_edge(cut, 0.03))
                        .lift(0.003 + 0.003 * bump(0.16, split) + 0.0015 * mottle);
                let glue = OLD_DIRT.fade(0.05 + 0.25 * near_edge(cut, 0.02) * (1.0 + 0.5 * crumb));
                let fibres = PULP.fade(
                    0.6 * speckle(0.55 + 6.0 * core + 0.15 * mottle, 0.7 * crumb + 0.4 * grain),
                );
                let depth = min(cut, core);
                (glue.under(fibres).fade(p.inside(cut)))
                    .under(contact_shadow(depth, 0.012))
                    .under(paper.fade(p.inside(depth)))
                    .fade(margin(p))
            }),
        );
    }
}

/// The depths of a word in bold capitals across the top of a bill.
fn headline(canvas: &Canvas, bill: &Bill) -> Field {
    let mut title = canvas.empty_depths();
    let line = Frame::new(
        bill.frame.place(0.0, -0.5 * bill.half.y + 0.2 * bill.rounding),
        bill.frame.heading,
    );
    let half = vec2(0.74 * bill.half.x - 0.15 * bill.rounding, 0.22 * bill.half.y);
    for stroke in word(bill.word, line, half) {
        title.stroke_angular(
            &Path::through(stroke).radius(|_| 0.27 * half.x / bill.word.len() as f32),
            0.01,
        );
    }
    title
}

/// Bills pasted over one another, each torn to show the last.
fn posters(canvas: &mut Canvas, rng: &mut Rng) {
    /// The middle of each, and how far it reaches from there.
    const PLACES: [(Vec2, Vec2); 3] = [
        (vec2(-0.3, -0.12), vec2(0.5, 0.68)),
        (vec2(0.4, 0.1), vec2(0.4, 0.58)),
        (vec2(-0.18, 0.38), vec2(0.32, 0.42)),
    ];
    let (weather, first) = (Weather::new(canvas, rng, 5.0), rng.below(4) as usize);
    for (index, (at, half)) in PLACES.into_iter().enumerate() {
        let bill = Bill {
            frame: Frame::new(at + rng.in_disc(0.05), rng.veer(Vec2::X, 0.008)),
            half: half * (0.75 + 0.25 * canvas.width_scale()),
            rounding: 0.004,
            scheme: SCHEMES[(first + index) % SCHEMES.len()],
            word: WORDS[first + index],
            kept: 0.7 - 0.1 * index as f32 + 2.5 * (canvas.width_scale() - 1.0),
        };
        weather.paste(canvas, rng, &bill);
    }
}

/// Stickers, square and round, that someone has tried to pick off.
fn stickers(canvas: &mut Canvas, rng: &mut Rng) {
    const STICKERS: u32 = 7;
    let weather = Weather::new(canvas, rng, 6.0);
    for (index, at) in rng.spaced(canvas.count(STICKERS), 0.68).into_iter().enumerate() {
        let (size, round) = (rng.range(0.17, 0.33), index % 3 == 1);
        let bill = Bill {
            frame: Frame::new(at, rng.veer(Vec2::X, 0.06)),
            half: vec2(size, if round { size } else { size * rng.range(0.45, 0.9) }),
            rounding: if round { size } else { 0.03 },
            scheme: SCHEMES[index % SCHEMES.len()],
            word: WORDS[index % WORDS.len()],
            kept: rng.range(-0.2, 1.3),
        };
        weather.paste(canvas, rng, &bill);
    }
}
