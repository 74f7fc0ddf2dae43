//! What all cracks share: a dark gap, flakes lost from its lips, and dirt gathered round it.

use crate::paint::kit::*;

const GAP: Ink = Ink::new(0x16130f, 1.0);
const LEDGE: Ink = Ink::new(0x4b463e, 1.0);
const DIRT: Ink = Ink::new(0x231e18, 0.95);
/// Stone that has not yet weathered.
pub(super) const FRESH_STONE: Ink = Ink::new(0x9a958a, 0.9);

/// How far outside a crack its depth is needed.
const REACH: f32 = 0.03;
/// Flakes to a unit of length.
const FLAKES: f32 = 7.0;

/// Cracks being gathered, to be painted together.
pub(super) struct Fracture {
    pub gap: Field,
    pub flakes: Field,
    bulk: f32,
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
        Self { gap: canvas.void(), flakes: canvas.void(), bulk: canvas.bulk() }
    }

    /// Opens a crack along a path, up to about `radius` wide on each side.
    pub(super) fn open(
        &mut self,
        rng: &mut Rng,
        path: Path,
        radius: f32,
        profile: fn(f32) -> f32,
    ) -> Path {
        let radius = radius * self.bulk;
        let path =
            path.confined().radius(|t| (radius + 0.002) * profile(t) * rng.range(0.6, 1.3) - 0.002);
        self.gap.cleave(&path, REACH);
        for (from, to) in path.pieces() {
            if rng.chance(length(to.at - from.at) * FLAKES) && from.radius > 0.002 {
                let side = (to.at - from.at).normalize_or_zero().perp() * rng.sign();
                let size = (from.radius * 1.2 + 0.012).min(0.06) * rng.range(0.6, 1.7);
                let centre = from.at + side * (from.radius + size * 0.15);
                if centre.abs().max_element() + size < 0.93 {
                    self.flakes.shard(&Shard::new(rng, centre, size), 0.01);
                }
            }
        }
        path
    }

    /// Opens a kinked crack that narrows from `from` to nothing at `to`.
    pub(super) fn run(&mut self, rng: &mut Rng, from: Vec2, to: Vec2, radius: f32) -> Path {
        let path = Path::through([from, to]).kinked(rng, 0.25);
        self.open(rng, path, radius, taper)
    }

    /// Sends out side cracks about `reach` long, which fork `generations` times more.
    pub(super) fn branch(
        &mut self,
        rng: &mut Rng,
        parent: &Path,
        count: u32,
        reach: f32,
        generations: u32,
    ) {
        let mut side = rng.sign();
        for index in 0..count {
            let share = lerp(0.12, 0.8, (index as f32 + rng.unit()) / count as f32);
            let (knot, heading) = parent.at(share);
            let course = (parent.at((share + 0.2).min(1.0)).0.at - knot.at).normalize_or(heading);
            let span =
                course.rotate(turn(side * rng.range(0.09, 0.17))) * reach * rng.range(0.6, 1.2);
            let radius = (knot.radius / self.bulk * 0.7).clamp(0.0068, 0.018);
            let child = self.run(rng, knot.at, knot.at + span, radius);
            if generations > 0 {
                self.branch(rng, &child, 2, reach * 0.45, generations - 1);
            }
            side = -side;
        }
    }

    /// Paints the cracks, showing `beneath` where their lips have flaked.
    pub(super) fn paint(self, canvas: &mut Canvas, rng: &mut Rng, beneath: Ink) {
        let Self { gap, flakes, .. } = self;
        let near = gap.surroundings(0.08);
        let (mottle, grain) = (canvas.mottle(rng, 10, 0.7), canvas.grain(rng));
        canvas.coat(shade!(|p, gap, flakes, near, mottle, grain| {
            let weight = saturate(near * 3.0).sqrt() * ramp(1.0, 0.5, p.fence() * 1.4);
            let gap = gap + weight * (0.001 * grain + 0.0012 * mottle);
            let dirt = DIRT.fade(weight * (0.33 - 0.1 * mottle + 0.05 * grain));
            let lip = (gap + weight * (0.005 + 0.006 * mottle)).max(flakes + 0.0015 * grain);
            let flaked =
                beneath.shade(0.9 + 0.08 * grain + 0.1 * mottle).lift(-0.5 * lip.min(0.02));
            // Only a wide crack shows its broken walls.
            let wall = ramp(0.2, 0.5, near) * ramp(0.026, 0.012, gap + 0.012 * mottle);
            let floor = GAP.mix(LEDGE, wall * (0.7 + 0.25 * grain) + 0.03 * grain);
            dirt.under(flaked.fade((0.52 + 0.06 * grain) * p.inside(lip)))
                .under(floor.lift(-0.008 - gap.min(0.035)).fade(p.inside(gap)))
        }));
    }
}
