//! What all cracks share: a dark gap, flakes lost from its lips, and dirt gathered round it.

use crate::*;

const GAP: Ink = Ink::new(0x191714, 1.0);
const SILT: Ink = Ink::new(0x575044, 1.0);
const DIRT: Ink = Ink::new(0x332e27, 0.95);
/// Stone that has not yet weathered.
pub const FRESH_STONE: Ink = Ink::new(0x9a958a, 0.9);

/// Taken from the radius of a crack or a cut, so that its tips close completely.
pub const PINCH: f32 = 0.002;
/// How far outside a crack its depth is needed.
const REACH: f32 = 0.02;

/// Cracks being gathered, to be painted together.
pub struct Fracture {
    gap: Field,
    flakes: Field,
    width_scale: f32,
}

/// The side cracks that leave a crack.
pub struct Branches {
    pub count: u32,
    /// About how long each is.
    pub reach: f32,
    /// How many times more they fork.
    pub forks: u32,
}

/// A width that is greatest midway and closes at both ends.
pub fn spindle(along: f32) -> f32 {
    (4.0 * along * (1.0 - along)).sqrt()
}

/// A width that is greatest at the start and closes at the end.
pub fn taper(along: f32) -> f32 {
    (1.0 - along) * 0.6 + (1.0 - along).sqrt() * 0.4
}

impl Fracture {
    pub fn new(canvas: &Canvas) -> Self {
        Self {
            gap: canvas.empty_depths(),
            flakes: canvas.empty_depths(),
            width_scale: canvas.width_scale(),
        }
    }

    /// Opens a crack along a path, up to about `radius` wide on each side.
    pub fn open(
        &mut self,
        rng: &mut Rng,
        path: Path,
        radius: f32,
        profile: fn(f32) -> f32,
    ) -> Path {
        const UNEVENNESS: [f32; 2] = [0.55, 1.1];
        let radius = radius * self.width_scale;
        let path = path.confined().radius(|t| {
            (radius + PINCH) * profile(t) * rng.range(UNEVENNESS[0], UNEVENNESS[1]) - PINCH
        });
        self.gap.stroke_angular(&round_grains(rng, &path), REACH);
        self.flake_lips(rng, &path);
        self.split_slivers(rng, &path);
        path
    }

    /// Adds hairlines that leave a crack, and either join it again or die out.
    fn split_slivers(&mut self, rng: &mut Rng, crack: &Path) {
        const SLIVERS_PER_UNIT: f32 = 2.6;
        const NARROWEST: f32 = 0.003;
        for (from, to) in crack.segments() {
            let span = to.at - from.at;
            if rng.chance(length(span) * SLIVERS_PER_UNIT) && from.radius > NARROWEST {
                let aside = span.normalize_or_zero().perp() * rng.sign();
                let apex = from.at + span * 0.45 + aside * (from.radius + rng.range(0.015, 0.04));
                let end = if rng.chance(0.55) { to.at } else { apex * 2.0 - from.at + span * 0.2 };
                let radius = 0.001 + 0.12 * from.radius.min(0.025);
                let sliver = Path::through([from.at, apex, end]).confined();
                let sliver = sliver.radius(|t| radius - 0.003 * t * t);
                self.gap.stroke_angular(&round_grains(rng, &sliver), 0.008);
            }
        }
    }

    fn flake_lips(&mut self, rng: &mut Rng, crack: &Path) {
        const FLAKES_PER_UNIT: f32 = 6.0;
        /// A crack of a smaller radius keeps its lips.
        const NARROWEST: f32 = 0.002;
        /// No flake reaches further out on either axis.
        const CONFINES: f32 = 0.93;
        for (from, to) in crack.segments() {
            let span = to.at - from.at;
            if rng.chance(length(span) * FLAKES_PER_UNIT) && from.radius > NARROWEST {
                let side = span.normalize_or_zero().perp() * rng.sign();
                let usual_size = (from.radius * 1.2 + 0.012).min(0.06);
                let size = usual_size * rng.mostly_small(0.6, 1.8);
                let centre = from.at + side * (from.radius + size * 0.15);
                if centre.abs().max_element() + size < CONFINES {
                    self.flake(rng, centre, size);
                }
            }
        }
    }

    /// Takes a shallow flake off the surface.
    pub fn flake(&mut self, rng: &mut Rng, centre: Vec2, radius: f32) {
        self.flakes.shard(&Shard::new(rng, centre, radius), 0.01);
    }

    /// Breaks a piece right out, leaving a hole as deep as the cracks.
    pub fn knock_out(&mut self, rng: &mut Rng, centre: Vec2, radius: f32) {
        self.gap.shard(&Shard::new(rng, centre, radius), REACH);
    }

    /// Opens a kinked crack that narrows from `from` to nothing at `to`.
    pub fn run(&mut self, rng: &mut Rng, from: Vec2, to: Vec2, radius: f32) -> Path {
        const WILDNESS: f32 = 0.25;
        let path = Path::through([from, to]).kinked(rng, WILDNESS);
        self.open(rng, path, radius, taper)
    }

    /// Sends out side cracks, to left and right in turn.
    pub fn branch(&mut self, rng: &mut Rng, parent: &Path, branches: Branches) {
        /// Turns away from the parent's course.
        const SPLAY: [f32; 2] = [0.09, 0.17];
        const RADIUS: [f32; 2] = [0.0052, 0.014];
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
    pub fn blurred_coverage(&self, reach: f32) -> Field {
        self.gap.blurred_coverage(reach)
    }

    /// Paints the cracks, showing `beneath` where their lips have flaked.
    pub fn paint(self, canvas: &mut Canvas, rng: &mut Rng, beneath: Ink) {
        const DIRT_REACH: f32 = 0.07;
        const FLAKE_OPACITY: f32 = 0.5;
        let near = self.blurred_coverage(DIRT_REACH);
        let Self { gap, flakes, .. } = self;
        let mottle = canvas.fractal_noise(rng, 8, 0.8);
        let grain = canvas.sandy_noise(rng);
        let marked =
            canvas.field(shade!(|_, gap, flakes, near| max(near, max(gap, flakes) + REACH)));
        canvas.fill_where(
            &marked,
            shade!(|p, gap, flakes, near, mottle, grain| {
                let damage = saturate(near * 3.0).sqrt() * ramp(1.0, 0.5, p.edge_falloff() * 1.4);
                let gap = gap + damage * (0.0009 * grain + (0.0008 + 0.008 * near) * mottle);
                let soaked = positive(0.1 - 0.13 * mottle + 0.07 * grain);
                let dirt = DIRT.fade(damage * soaked + ramp(-0.012, 0.0, gap) * (0.1 + soaked));

                let lip =
                    (gap + damage * 0.006 * (mottle - 0.5)).max(flakes + 0.002 * (grain + mottle));
                let flaked = beneath
                    .brightness(0.8 + 0.13 * grain + 0.14 * mottle)
                    .mix(DIRT, 0.5 * ramp(0.008, 0.0, lip) - 0.25 * mottle)
                    .lift(-0.6 * lip.min(0.02))
                    .fade((FLAKE_OPACITY + 0.06 * grain) * p.inside(lip));

                // Silt chokes some stretches, and a wide crack shows its broken walls.
                let choked = 0.2 * ramp(0.2, 1.6, mottle);
                let wall = ramp(0.018, 0.0, gap)
                    * ramp(0.12, 0.35, near)
                    * (0.4 + 0.3 * mottle + 0.15 * grain);
                let groove = GAP
                    .mix(SILT, choked + wall + 0.06 * grain)
                    .lift(0.001 * mottle - 0.005 - 0.7 * gap.min(0.02))
                    .fade(p.inside(gap) * (0.92 + 0.05 * grain));
                dirt.under(flaked).under(groove)
            }),
        );
    }
}

/// The same crack, turned aside by every grain in its way. Its sides have parted in one direction,
/// so it is narrow wherever it runs that way.
fn round_grains(rng: &mut Rng, crack: &Path) -> Path {
    const GRAIN: f32 = 0.024;
    const SWERVE: f32 = 0.3;
    let course = (crack.at(1.0).0.at - crack.at(0.0).0.at).normalize_or(Vec2::X);
    let mut knots = vec![(crack.at(0.0).0.at, crack.at(0.0).0.radius)];
    for (from, to) in crack.segments() {
        let span = to.at - from.at;
        let steps = (length(span) / (GRAIN + from.radius * 0.6)) as u32 + 1;
        let parted = 0.4 + 0.6 * span.normalize_or_zero().dot(course).abs();
        let mut aside = 0.0;
        for step in 1..=steps {
            let share =
                (step as f32 - rng.range(0.0, 0.5) * f32::from(step < steps)) / steps as f32;
            aside = (0.6 * aside + rng.within(SWERVE) / steps as f32) * f32::from(step < steps);
            let radius = lerp(from.radius, to.radius, share) + PINCH;
            let radius = radius * parted * rng.range(0.6, 1.25) - PINCH;
            knots.push((from.at + span * share + span.perp() * aside, radius));
        }
    }
    let mut radii = knots.iter().map(|knot| knot.1);
    Path::through(knots.iter().map(|knot| knot.0)).radius(|_| radii.next().unwrap_or_default())
}
