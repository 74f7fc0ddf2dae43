//! Glass, cracked in its frame or in pieces on the ground.

use super::sweepings::DROPPED;
use crate::decals::deposit::margin;
use crate::decals::inks::SHADOW;
use crate::decals::mottling::{Mottling, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::scraps::{Lumps, Splinter, heaps};
use crate::kit::*;

use grime_format::Substance::Glass;

const STAR: Behaviour = Behaviour { gentle: true, ..Behaviour::CRACK }.only_on(&[Glass]);

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("broken-glass", DROPPED, pane),
    Painter::new("broken-bottle", DROPPED, bottle),
    Painter::new("cracked-glass", STAR, star),
];

const GLINT: Ink = Ink::new(0xdde6e4, 0.1);
const DUST: Ink = Ink::new(0x9b978c, 0.8);

/// A kind of glass.
struct Glassware {
    face: Ink,
    /// Its colour seen through a broken edge.
    edge: Ink,
    opacity: f32,
    /// How much its pieces arch.
    curve: f32,
}

impl Glassware {
    /// Splinters of it, from glitter up to a few of about `largest` radius.
    fn shatter(&self, canvas: &mut Canvas, rng: &mut Rng, largest: f32, noises: &Mottling) {
        let place = heaps(rng, 2, 0.88);
        Lumps { count: 420, largest: 0.008, inks: &[GLINT, self.edge, self.edge] }
            .strew(canvas, rng, &place);
        for (count, share) in [(100, 0.16), (22, 0.42), (8, 1.0)] {
            for _ in 0..canvas.count(count) {
                let radius = largest * share * rng.range(0.4, 1.0);
                let at = (place(rng) + rng.in_disc(radius)).clamp_length_max(0.93 - radius);
                let piece = Splinter::new(rng, at, radius);
                self.lay(canvas, rng, piece, noises);
            }
        }
    }

    fn lay(&self, canvas: &mut Canvas, rng: &mut Rng, piece: Splinter, noises: &Mottling) {
        let Mottling { mottle, crumb, grain } = noises;
        let bevels = [(); 4].map(|()| 1.0 / rng.mostly_small(0.005, 0.02));
        let (sheen, band) = (rng.mostly_small(0.02, 0.4), rng.within(0.3) * piece.radius);
        let (per_band, arch) = (rng.range(0.5, 3.0) / piece.radius, self.curve / piece.radius);
        canvas.stamp(
            piece.area(0.02),
            shade!(|p, mottle, crumb, grain| {
                let ([a, b, c, d], depth) = (piece.depths(p), piece.depth(p));
                let across = piece.frame.local(p).y - band;
                let gleam = sheen * (0.12 + 0.88 * bump(1.0, across * per_band + 0.15 * mottle));
                let bright = ramp(1.2, 0.6, min(a * bevels[0], c * bevels[2]));
                let dark = ramp(1.2, 0.6, min(b * bevels[1], d * bevels[3]));
                let body = (self.face.fade(self.opacity + 0.04 * mottle))
                    .under(GLINT.fade(gleam))
                    .under(DUST.fade(0.3 * speckle(0.3 + 0.12 * mottle, grain)))
                    .under(self.edge.brightness(0.4).fade(0.8 * dark))
                    .under(
                        self.edge.mix(GLINT, 0.3 + 0.3 * crumb + 0.3 * mottle).fade(0.9 * bright),
                    )
                    .lift(0.004 - arch * across * across);
                SHADOW.fade(0.3 * near_edge(depth, -0.015)).mix(body, p.inside(depth))
            }),
        );
    }
}

/// A window's pane.
fn pane(canvas: &mut Canvas, rng: &mut Rng) {
    const WINDOW: Glassware = Glassware {
        face: Ink::new(0x6c7674, 0.08),
        edge: Ink::new(0x819c96, 0.2),
        opacity: 0.25,
        curve: 0.0,
    };
    let noises = Mottling::new(canvas, rng);
    WINDOW.shatter(canvas, rng, 0.36, &noises);
}

/// A green bottle, whose neck has survived.
fn bottle(canvas: &mut Canvas, rng: &mut Rng) {
    const GREEN: Glassware = Glassware {
        face: Ink::new(0x22361f, 0.08),
        edge: Ink::new(0x4f7043, 0.2),
        opacity: 0.62,
        curve: 0.2,
    };
    let noises = Mottling::new(canvas, rng);
    GREEN.shatter(canvas, rng, 0.24, &noises);
    let (neck, breaks) =
        (Frame::new(rng.in_disc(0.35), rng.direction()), canvas.angular_noise(rng, 12.0, 0.3));
    let Mottling { mottle, crumb, grain } = &noises;
    canvas.stamp(
        neck.area(0.36, 0.24),
        shade!(|p, breaks, mottle, crumb, grain| {
            let at = neck.local(p);
            let lip = 0.012 * (bump(0.025, at.x - 0.31) + bump(0.035, at.x - 0.25));
            let radius = 0.058 + 0.1 * smoothstep(0.1, -0.3, at.x) + lip;
            let broken = at.x + 0.26 + 0.045 * breaks;
            let depth = min(min(radius - at.y.abs(), 0.335 - at.x), broken);
            let round = positive(1.0 - at.y * at.y / (radius * radius)).sqrt();
            let gleam = bump(0.22, at.y / radius - 0.35) * (0.25 + 0.15 * mottle + 0.1 * crumb);
            let glass =
                (GREEN.face.brightness(0.4).mix(GREEN.edge, 0.3 * round * round + 0.04 * mottle))
                    .mix(GLINT, gleam + near_edge(broken, 0.02) * (0.5 + 0.2 * crumb))
                    .mix(DUST, 0.35 * speckle(0.35 + 0.15 * mottle, grain))
                    .lift(0.35 * radius * round);
            SHADOW
                .fade(0.5 * near_edge(depth, -0.04))
                .under(glass.fade(p.inside(depth) * (1.0 - 0.25 * round)))
        }),
    );
}

/// A stone's strike: a crushed white heart, long rays, and short arcs from one ray to the next.
fn star(canvas: &mut Canvas, rng: &mut Rng) {
    const RAYS: u32 = 30;
    const ARCS_PER_RAY: u32 = 10;
    let (heart, count) = (rng.in_disc(0.12), canvas.count(RAYS));
    let ray = |index: u32| {
        let heading = turn((index as f32 + rng.within(1.2)) / count as f32);
        let reach = if index.is_multiple_of(5) { 0.86 } else { rng.range(0.15, 0.75) };
        (Path::bow(heart, heart + heading * reach, rng.within(0.05)).kinked(rng, 0.09), reach)
    };
    let rays: Vec<_> = (0..count).map(ray).collect();
    let (mut cracks, mut flashes) = (canvas.empty_coverage(), canvas.empty_coverage());
    for (index, (ray, reach)) in rays.iter().enumerate() {
        let (next, next_reach) = &rays[(index + 1) % rays.len()];
        for _ in 0..ARCS_PER_RAY {
            let out = rng.mostly_small(0.05, 0.8 * reach.min(*next_reach));
            let to = next.at((out * rng.range(0.85, 1.15) / next_reach).min(1.0)).0.at;
            let arc = Path::through([ray.at(out / reach).0.at, to]);
            cracks.line(&arc.radius(|_| rng.range(0.001, 0.003)), rng.range(0.5, 1.0));
        }
        cracks.line(&ray.clone().radius(|t| 0.0034 * (1.05 - t)), 1.0);
        flashes.line(
            &ray.clone().radius(|t| rng.mostly_small(0.0, 0.018) * (1.0 - t)),
            rng.range(0.2, 0.5),
        );
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let facets = canvas.angular_noise(rng, 24.0, 0.6);
    canvas.fill(shade!(|p, cracks, flashes, facets, mottle, crumb, grain| {
        let out = p.distance(heart) + 0.015 * facets;
        let crushed = near_edge(out, 0.24) * (1.1 + 0.3 * crumb + 0.25 * grain);
        let white = max(cracks * (0.9 + 0.2 * (crumb + mottle)), flashes) + crushed;
        let glass = GLINT.brightness(0.85 + 0.14 * crumb).lift(-0.001).fade(white);
        let shaded = SHADOW.fade(0.6 * cracks * ramp(0.2, 0.9, facets));
        glass
            .under(shaded)
            .under(SHADOW.lift(-0.006).fade(0.75 * p.inside(0.028 - out + 0.008 * crumb)))
            .fade(margin(p))
    }));
}
