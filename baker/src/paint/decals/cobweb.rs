//! An old web, slung across the picture's top left corner.

use crate::paint::kit::*;

const SILK: Ink = Ink::new(0xc4c1b9, 0.6);
const DUST: Ink = Ink::new(0xa39d90, 1.0);
const CORNER: Vec2 = vec2(-0.96, -0.96);

pub(super) fn corner(canvas: &mut Canvas, rng: &mut Rng) {
    const SPOKES: u32 = 8;
    let (mut silk, mut dust) = (canvas.blank(), canvas.blank());
    let spoke = |index| {
        let share = index as f32 / (SPOKES - 1) as f32;
        let slack = 4.0 * share * (1.0 - share);
        let heading = turn(0.25 * share + rng.within(0.018) * slack);
        Path::bow(
            CORNER,
            CORNER + heading * (1.9 - 0.2 * slack) * rng.range(0.88, 1.0),
            rng.within(0.025) * slack,
        )
    };
    let spokes: Vec<Path> = (0..SPOKES).map(spoke).collect();
    let (rounds, tear) =
        (canvas.count(13), spokes[2 + rng.below(4) as usize].at(rng.range(0.5, 0.7)).0.at);
    for round in 0..rounds {
        let out = lerp(0.1, 0.9, (round as f32 + 0.5) / rounds as f32);
        let ties: Vec<Vec2> =
            spokes.iter().map(|spoke| spoke.at(out + rng.within(0.026)).0.at).collect();
        for tie in ties.windows(2) {
            if length(tie[0].midpoint(tie[1]) - tear) > 0.2 && rng.chance(1.02 - 0.3 * out * out) {
                let thread = Path::bow(
                    tie[0],
                    tie[1],
                    rng.range(0.05, 0.2) * if rng.chance(0.12) { -1.0 } else { 1.0 },
                );
                let (radius, strength) = (rng.mostly_small(0.003, 0.006), rng.range(0.65, 1.0));
                silk.line(&thread.clone().radius(|_| radius), strength);
                if rng.chance(0.5 - 0.4 * out) {
                    dust.smear(&thread.radius(|_| 0.06), |t| 0.5 * t * (1.0 - t) + 0.25);
                }
            } else if rng.chance(0.6) {
                let (heading, reach) = (rng.veer(Vec2::Y, 0.1), rng.range(0.08, 0.25));
                let loose_end = Path::wander(rng, tie[1], heading, reach, 0.2).confined();
                silk.line(&loose_end.radius(|t| 0.005 - 0.003 * t), 0.8);
            }
        }
    }
    for _ in 0..canvas.count(9) {
        let (first, out) = (rng.below(SPOKES - 3) as usize, rng.range(0.15, 0.7));
        let ends = [first, first + 3].map(|spoke| spokes[spoke].at(out + rng.within(0.14)).0.at);
        let stray = Path::bow(ends[0], ends[1], rng.range(0.0, 0.12));
        silk.line(&stray.clone().radius(|_| 0.0025), 0.7);
        dust.smear(&stray.radius(|_| 0.07), |t| 1.8 * t * (1.0 - t));
    }
    for spoke in spokes {
        silk.line(&spoke.radius(|t| 0.0055 - 0.003 * t * t), 0.95);
    }
    dust.dab(CORNER, 1.1, 0.7);
    let (mottle, grain) = (canvas.mottle(rng, 9, 0.75), canvas.grain(rng));
    canvas.coat(shade!(|p, silk, dust, mottle, grain| {
        let slung = ramp(-0.975, -0.93, p.x.min(p.y));
        let sheet = DUST.fade(dust * (0.62 + 0.26 * mottle + 0.1 * grain) * slung);
        sheet.under(
            SILK.mix(DUST, 0.3 + 0.3 * mottle).lift(0.003).fade(silk * (0.95 + 0.08 * grain)),
        )
    }));
}
