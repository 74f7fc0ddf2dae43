//! Paper and packaging, dropped and trodden on.

use super::butts::butt;
use super::sweepings::DROPPED;
use crate::decals::deposit::{DIRT, margin, soiled};
use crate::decals::lettering::small_print;
use crate::decals::mottling::{Mottling, blot, in_rectangle, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::scraps::{GRIT, Lumps, contact_shadow, heaps};
use crate::kit::*;

const PRINTED: Behaviour = Behaviour { mirrors: false, ..DROPPED };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("paper-litter", PRINTED, papers),
    Painter::new("street-litter", PRINTED, rubbish),
];

const WHITE: Ink = Ink::new(0xdad9d4, 0.85);
const YELLOWED: Ink = Ink::new(0xbcb6a5, 0.9);
const PRINT: Ink = Ink::new(0x3c3c40, 0.8);
const FOIL: Ink = Ink::new(0xa9acae, 0.3);

/// Something thin and rectangular that has been thrown away.
#[derive(Clone, Copy)]
struct Scrap {
    half: Vec2,
    stock: Ink,
    /// Of its heading, picture or label.
    panel: Ink,
    /// The share of its height that the panel takes.
    panel_share: f32,
    /// How dark its small print is.
    wordy: f32,
    /// From 0, flat, to 1, screwed up.
    crumpled: f32,
}

/// The noises that every scrap is creased and soiled by.
struct Handling {
    folds: Field,
    rips: Field,
    noises: Mottling,
}

impl Handling {
    fn new(canvas: &Canvas, rng: &mut Rng) -> Self {
        let (folds, rips) =
            (canvas.angular_noise(rng, 6.0, 0.32), canvas.angular_noise(rng, 11.0, 0.5));
        Self { folds, rips, noises: Mottling::new(canvas, rng) }
    }

    /// Lays a scrap near `at`, turned any way, often with a corner torn off.
    fn drop(&self, canvas: &mut Canvas, rng: &mut Rng, at: Vec2, scrap: Scrap) {
        const TIDE: Ink = Ink::new(0x86704c, 0.9);
        const LINE_PITCH: f32 = 0.03;
        let Self { folds, rips, noises: Mottling { mottle, crumb, grain } } = self;
        let Scrap { half, stock, panel, panel_share, wordy, crumpled } = scrap;
        let (reach, warp) = (length(half), 0.001 + 0.016 * crumpled);
        let frame = Frame::new(at.clamp_length_max(0.9 - reach - warp), rng.direction());
        let (tear, kept) = (rng.direction(), reach * rng.range(0.2, 0.9));
        let (letters, soil, sign) = (ValueNoise::new(rng), rng.range(0.1, 0.35), rng.sign());
        let stock = stock.brightness(rng.range(0.8, 1.05));
        canvas.stamp(
            Area::around(frame.origin, reach + 0.05 + 2.0 * warp),
            shade!(|p, folds, rips, mottle, crumb, grain| {
                let at = frame.local(p) + vec2(folds, rips) * warp;
                let cut = in_rectangle(at, half);
                let depth = min(cut, kept - at.dot(tear) + 0.018 * rips + 0.002 * crumb);
                let in_panel = p.inside(
                    half.y * (2.0 * panel_share - 0.85) - at.y - 0.1 * ramp(0.01, 0.0, panel_share),
                );
                let paragraphs = ramp(
                    -0.7,
                    -0.5,
                    letters.at(at.x * 3.0, (at.y * (0.5 / LINE_PITCH)).floor() + 40.0),
                );
                let text = wordy * paragraphs * small_print(at, LINE_PITCH, letters);
                let printed = stock.mix(PRINT, text).mix(
                    panel.mix(
                        WHITE,
                        0.7 * small_print(at, 3.0 * LINE_PITCH, letters) * bump(0.8, at.y / half.y),
                    ),
                    in_panel,
                );
                let crease = bump(0.09, folds) + crumpled * bump(0.12, rips - 0.4);
                let damp = sign * mottle - 0.5;
                let sheet = stock
                    .mix(
                        printed,
                        p.inside(cut - 0.16 * half.x * (1.0 - crumpled)) * (0.9 - 0.4 * crease),
                    )
                    .mix(TIDE, ramp(0.0, 0.05, damp) * (0.18 + 0.3 * near_edge(damp, 0.4)))
                    .mix(
                        DIRT,
                        soil * (0.5 * crease
                            + near_edge(depth, 0.05)
                            + speckle(0.3 - 0.15 * sign * mottle, grain)),
                    )
                    .brightness(1.0 - crumpled * 0.3 * ramp(0.8, 0.0, folds.abs()));
                let relief = (0.02 + 0.015 * crumpled) * (min(folds.abs(), 1.6) - 0.6)
                    + 0.012 * crumpled * rips;
                let shadow = 0.012 + 0.025 * saturate(0.4 + 0.5 * folds);
                let body = sheet.lift(0.002 + relief * ramp(-0.04, 0.1, depth));
                contact_shadow(depth, shadow).under(body.fade(p.inside(depth)))
            }),
        );
    }
}

/// Pages from a file, with torn scraps and one or two screwed up.
fn papers(canvas: &mut Canvas, rng: &mut Rng) {
    const PAGE: Scrap = Scrap {
        half: vec2(0.2, 0.28),
        stock: WHITE,
        panel: PRINT,
        panel_share: 0.0,
        wordy: 0.65,
        crumpled: 0.1,
    };
    const PAGES: u32 = 8;
    const SCRAPS: u32 = 9;
    let handling = Handling::new(canvas, rng);
    for at in rng.spaced(canvas.count(SCRAPS), 0.9) {
        let half = vec2(rng.range(0.03, 0.08), rng.range(0.04, 0.1));
        handling.drop(canvas, rng, at, Scrap { half, crumpled: 0.6, ..PAGE });
    }
    for at in rng.spaced(canvas.count(PAGES), 0.72) {
        let (stock, crumpled) =
            (WHITE.mix(YELLOWED, rng.mostly_small(0.0, 1.0)), rng.range(0.1, 0.7));
        let (panel, panel_share) = (PRINT.mix(stock, 0.3), rng.pick(&[0.0, 0.0, 0.03, 0.3]));
        let half =
            PAGE.half * rng.pick(&[vec2(1.1, 1.1), Vec2::ONE, vec2(1.0, 0.5), vec2(0.5, 0.8)]);
        let wordy = rng.pick(&[0.0, 0.3, 0.6, 0.7]);
        handling.drop(canvas, rng, at, Scrap { half, stock, panel, panel_share, wordy, crumpled });
    }
    Lumps { count: 90, largest: 0.012, inks: GRIT }.strew(canvas, rng, &|rng| rng.in_disc(0.9));
}

/// What blows into a gutter: wrappers, a receipt, card, a flattened can, caps and cigarette ends.
fn rubbish(canvas: &mut Canvas, rng: &mut Rng) {
    const DYES: [Ink; 4] = [
        Ink::new(0x784a43, 0.4),
        Ink::new(0x4a5a6c, 0.4),
        Ink::new(0x93865c, 0.4),
        Ink::new(0x566652, 0.4),
    ];
    const CARD: Ink = Ink::new(0x7d7160, 0.95);
    /// Half the size, the stock, the share that is dyed, and how crumpled.
    const KINDS: [(Vec2, Ink, f32, f32); 6] = [
        (vec2(0.16, 0.22), CARD, 0.0, 0.55),
        (vec2(0.1, 0.27), WHITE, 0.0, 0.4),
        (vec2(0.16, 0.21), FOIL, 0.75, 1.0),
        (vec2(0.12, 0.13), WHITE, 0.0, 1.0),
        (vec2(0.06, 0.18), FOIL, 0.8, 0.7),
        (vec2(0.05, 0.07), YELLOWED, 0.4, 0.8),
    ];
    let (handling, place) = (Handling::new(canvas, rng), heaps(rng, 3, 0.9));
    let (silted, Mottling { mottle, crumb, grain }) =
        (blot(canvas, rng, Vec2::splat(0.95)), &handling.noises);
    canvas
        .fill(shade!(|p, silted, mottle, grain| soiled(silted * (0.8 + 0.25 * mottle), grain)
            .fade(margin(p))));
    Lumps { count: 500, largest: 0.022, inks: GRIT }.strew(canvas, rng, &place);
    for index in 0..canvas.count(30) as usize {
        let at = place(rng);
        let (half, stock, panel_share, crumpled) = KINDS[index % KINDS.len()];
        let wordy = if crumpled < 0.5 { 0.45 } else { 0.0 };
        let (half, panel) =
            (half * if index < KINDS.len() { 0.9 } else { rng.range(0.25, 0.65) }, rng.pick(&DYES));
        handling.drop(canvas, rng, at, Scrap { half, stock, panel, panel_share, wordy, crumpled });
    }
    for _ in 0..7 {
        let frame = Frame::new(place(rng).clamp_length_max(0.8), rng.direction());
        butt(canvas, rng, frame, 0.055, crumb);
    }
    for at in rng.spaced(2, 0.6) {
        crown_cap(canvas, at, FOIL.mix(rng.pick(&DYES), 0.6).brightness(0.6), crumb);
    }
    canvas.fill(shade!(|p, silted, mottle, crumb, grain| {
        let splashed =
            speckle(saturate(3.0 * silted) * (0.38 + 0.16 * mottle), 0.7 * (crumb + grain));
        DIRT.brightness(0.8 + 0.2 * grain).fade(0.8 * splashed * margin(p))
    }));
    Lumps { count: 200, largest: 0.03, inks: &[CARD.brightness(0.5), GRIT[0], GRIT[1]] }
        .strew(canvas, rng, &place);
}

fn crown_cap(canvas: &mut Canvas, at: Vec2, paint: Ink, crumb: &Field) {
    const RADIUS: f32 = 0.042;
    canvas.stamp(
        Area::around(at, RADIUS + 0.03),
        shade!(|p, crumb| {
            let offset = p.at() - at;
            let crimp =
                triangle_wave(5.0 * offset.x.abs() / (offset.x.abs() + offset.y.abs() + 1e-6));
            let depth = RADIUS + 0.003 * crimp - length(offset);
            let top = ramp(0.008, 0.016, depth);
            let metal = FOIL.brightness(0.5 + 0.3 * crimp).mix(paint, top * (0.85 + 0.2 * crumb));
            contact_shadow(depth, 0.02).under(metal.lift(0.01 * top).fade(p.inside(depth)))
        }),
    );
}
