//! What all cracks share: a dark gap, flakes lost from its lips, and dirt gathered round it.

use crate::kit::*;

const GAP: Ink = Ink::new(0x16130f, 1.0);
const LEDGE: Ink = Ink::new(0x4b463e, 1.0);
const DIRT: Ink = Ink::new(0x231e18, 0.95);
/// Stone that has not yet weathered.
pub(super) const FRESH_STONE: Ink = Ink::new(0x9a958a, 0.9);

/// Taken from the radius of a crack or a cut, so that its tips close completely.
pub(super) const PINCH: f32 = 0.002;
/// How far outside a crack its depth is needed.
const REACH: f32 = 0.03;

/// Cracks being gathered, to be painted together.
pub(super) struct Fracture {
    gap: Field,
    flakes: Field,
    width_scale: f32,
}

/// The side cracks that leave a crack.
pub(super) struct Branches {
    pub count: u32,
    /// About how long each is.
    pub reach: f32,
    /// How many times more they fork.
    pub forks: u32,
}

/// A width that is greatest midway and closes at both ends.
pub(super) fn spindle(along: f32) -> f32 {
    (4.0 * along * (1.0 - along)).sqrt()
}

/// A width that is greatest at the start and closes at the end.
pub(super) fn taper(along: f32) -> f32 {
    (1.0 - along) * 0.6 + (1.0 - along).sqrt() * 0.4
}

impl Fracture {
    pub(super) fn new(canvas: &Canvas) -> Self {
        Self {
            gap: canvas.empty_depths(),
            flakes: canvas.empty_depths(),
            width_scale: canvas.width_scale(),
        }
    }

    /// Opens a crack along a path, up to about `radius` wide on each side.
    pub(super) fn open(
        &mut self,
        rng: &mut Rng,
        path: Path,
        radius: f32,
        profile: fn(f32) -> f32,
    ) -> Path {
        const UNEVENNESS: [f32; 2] = [0.6, 1.3];
        let radius = radius * self.width_scale;
        let path = path.confined().radius(|t| {
            (radius + PINCH) * profile(t) * rng.range(UNEVENNESS[0], UNEVENNESS[1]) - PINCH
        });
        self.gap.stroke_angular(&path, REACH);
        self.flake_lips(rng, &path);
        path
    }

    fn flake_lips(&mut self, rng: &mut Rng, crack: &Path) {
        const FLAKES_PER_UNIT: f32 = 7.0;
        /// A crack of a smaller radius keeps its lips.
        const NARROWEST: f32 = 0.002;
        /// No flake reaches further out on either axis.
        const CONFINES: f32 = 0.93;
        for (from, to) in crack.segments() {
            let span = to.at - from.at;
            if rng.chance(length(span) * FLAKES_PER_UNIT) && from.radius > NARROWEST {
                let side = span.normalize_or_zero().perp() * rng.sign();
                let usual_size = (from.radius * 1.2 + 0.012).min(0.06);
                let size = usual_size * rng.range(0.6, 1.7);
                let centre = from.at + side * (from.radius + size * 0.15);
                if centre.abs().max_element() + size < CONFINES {
                    self.flake(rng, centre, size);
                }
            }
        }
    }

    /// Takes a shallow flake off the surface.
    pub(super) fn flake(&mut self, rng: &mut Rng, centre: Vec2, radius: f32) {
        self.flakes.shard(&Shard::new(rng, centre, radius), 0.01);
    }

    /// Breaks a piece right out, leaving a hole as deep as the cracks.
    pub(super) fn knock_out(&mut self, rng: &mut Rng, centre: Vec2, radius: f32) {
        self.gap.shard(&Shard::new(rng, centre, radius), REACH);
    }

    /// Opens a kinked crack that narrows from `from` to nothing at `to`.
    pub(super) fn run(&mut self, rng: &mut Rng, from: Vec2, to: Vec2, radius: f32) -> Path {
        const WILDNESS: f32 = 0.25;
        let path = Path::through([from, to]).kinked(rng, WILDNESS);
        self.open(rng, path, radius, taper)
    }

    /// Sends out side cracks, to left and right in turn.
    pub(super) fn branch(&mut self, rng: &mut Rng, parent: &Path, branches: Branches) {
        /// Turns away from the parent's course.
        const SPLAY: [f32; 2] = [0.09, 0.17];
        const RADIUS: [f32; 2] = [0.0068, 0.018];
        /// A fork's reach as a share of its parent's.
        const SHORTENING: f32 = 0.45;
        let Branches { count, reach, forks } = branches;
        let mut side = rng.sign();
        for index in 0..count {
            let share = lerp(0.12, 0.8, (index as f32 + rng.unit()) / count as f32);
            let (knot, heading) = parent.at(share);
            let (ahead, _) = parent.at((share + 0.2).min(1.0));
            let course = (ahead.at - knot.at).normalize_or(heading);
            let splay = turn(side * rng.range(SPLAY[0], SPLAY[1]));
            let span = course.rotate(splay) * reach * rng.range(0.6, 1.2);
            let radius = (knot.radius / self.width_scale * 0.7).clamp(RADIUS[0], RADIUS[1]);
            let child = self.run(rng, knot.at, knot.at + span, radius);
            if forks > 0 {
                let twigs = Branches { count: 2, reach: reach * SHORTENING, forks: forks - 1 };
                self.branch(rng, &child, twigs);
            }
            side = -side;
        }
    }

    /// The share of each texel's surroundings, to about `reach`, that has cracked open.
    pub(super) fn blurred_coverage(&self, reach: f32) -> Field {
        self.gap.blurred_coverage(reach)
    }

    /// Paints the cracks, showing `beneath` where their lips have flaked.
    pub(super) fn paint(self, canvas: &mut Canvas, rng: &mut Rng, beneath: Ink) {
        const DIRT_REACH: f32 = 0.08;
        const DIRT_OPACITY: f32 = 0.33;
        const FLAKE_OPACITY: f32 = 0.52;
        let near = self.blurred_coverage(DIRT_REACH);
        let Self { gap, flakes, .. } = self;
        let mottle = canvas.fractal_noise(rng, 10, 0.7);
        let grain = canvas.fine_noise(rng);
        canvas.fill(shade!(|p, gap, flakes, near, mottle, grain| {
            let damage = saturate(near * 3.0).sqrt() * ramp(1.0, 0.5, p.edge_falloff() * 1.4);
            let gap = gap + damage * (0.001 * grain + 0.0012 * mottle);
            let dirt = DIRT.fade(damage * (DIRT_OPACITY - 0.1 * mottle + 0.05 * grain));

            let lip = (gap + damage * (0.005 + 0.006 * mottle)).max(flakes + 0.0015 * grain);
            let flaked = beneath
                .brightness(0.9 + 0.08 * grain + 0.1 * mottle)
                .lift(-0.5 * lip.min(0.02))
                .fade((FLAKE_OPACITY + 0.06 * grain) * p.inside(lip));

            // Only a wide crack shows its broken walls.
            let wall = ramp(0.2, 0.5, near) * ramp(0.026, 0.012, gap + 0.012 * mottle);
            let groove = GAP
                .mix(LEDGE, wall * (0.7 + 0.25 * grain) + 0.03 * grain)
                .lift(-0.008 - gap.min(0.035))
                .fade(p.inside(gap));
            dirt.under(flaked).under(groove)
        }));
    }
}
