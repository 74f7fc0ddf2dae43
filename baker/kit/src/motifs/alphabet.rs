//! A small stencil alphabet, drawn here for markings and labels.

use crate::*;

/// A letter, where a stencil's upright bridge crosses it, and its strokes. Each pair of digits is a
/// point on a grid 4 wide and 8 tall, and a comma lifts the pen.
const GLYPHS: &[(char, f32, &str)] = &[
    ('A', 2.0, "08 02 10 30 42 48,05 45"),
    ('B', 1.3, "04 00 30 41 43 34 04 08 38 47 45 34"),
    ('C', 2.0, "42 41 30 10 01 07 18 38 47 46"),
    ('D', 1.3, "00 30 41 47 38 08 00"),
    ('E', 1.3, "40 00 08 48,04 34"),
    ('G', 1.6, "41 30 10 01 07 18 38 47 44 34"),
    ('K', 1.3, "00 08,40 14 48,04 14"),
    ('L', 1.3, "00 08 48"),
    ('N', NONE, "08 00,00 48,48 40"),
    ('O', 2.0, "10 30 41 47 38 18 07 01 10"),
    ('P', 1.3, "08 00 30 41 44 35 05"),
    ('R', 1.3, "08 00 30 41 43 34 04,24 48"),
    ('S', 2.0, "41 30 10 01 03 14 34 45 47 38 18 07"),
    ('T', NONE, "00 40,20 28"),
    ('Y', NONE, "00 24 40,24 28"),
    ('0', 2.0, "10 30 41 47 38 18 07 01 10"),
    ('2', 2.0, "01 10 30 41 43 06 08 48"),
    ('3', 2.0, "01 10 30 41 43 34 45 47 38 18 07,24 34"),
    ('4', 1.7, "30 06,06 46,30 38"),
    ('5', 2.0, "40 00 03 33 44 47 38 18 07"),
    ('6', 2.0, "41 30 10 01 07 18 38 47 45 34 04"),
    ('7', NONE, "00 40 41 18"),
    ('8', 2.0, "14 03 01 10 30 41 43 34 14 05 07 18 38 47 45 34"),
    ('9', 2.0, "07 18 38 47 41 30 10 01 03 14 44"),
    ('-', NONE, "14 34"),
];
const NONE: f32 = -9.0;
/// From one letter to the next, on the grid.
const ADVANCE: f32 = 6.5;
/// How far outside a letter its depth is needed.
const REACH: f32 = 0.05;

/// The points of a stroke on the grid, with an arc in place of each corner that it cuts.
fn rounded(stroke: &str) -> Vec<Vec2> {
    const RADIUS: f32 = 1.7;
    /// How far a quarter circle's points are from the corner along each side, in radii.
    const ARC: [(f32, f32); 4] = [(1.0, 0.0), (0.5, 0.134), (0.134, 0.5), (0.0, 1.0)];
    let point = |pair: &str| Vec2::from([0, 1].map(|axis| f32::from(pair.as_bytes()[axis] - b'0')));
    let straight: Vec<_> = stroke.split(' ').map(point).collect();
    let mut points = vec![straight[0]];
    for (&from, &to) in straight.iter().zip(&straight[1..]) {
        if (to - from).abs() == Vec2::ONE {
            let corner = if from.x % 4.0 == 0.0 { vec2(from.x, to.y) } else { vec2(to.x, from.y) };
            points.pop();
            points.extend(
                ARC.map(|(a, b)| corner + ((from - corner) * a + (to - corner) * b) * RADIUS),
            );
        } else {
            points.push(to);
        }
    }
    points.dedup();
    points
}

/// A line of capitals and digits.
#[derive(Clone, Copy)]
pub struct Lettering {
    /// Its middle, and the way it reads.
    pub frame: Frame,
    /// The whole line's width and height.
    pub size: Vec2,
    /// Whether bridges break the letters.
    pub stencil: bool,
}

impl Lettering {
    /// Joins `text` to a field of depths. What the alphabet lacks is left as a space.
    pub fn write(self, depth: &mut Field, text: &str) {
        let columns = text.len() as f32 * ADVANCE - (ADVANCE - 4.0);
        let unit = self.size / vec2(columns + 1.6, 9.4);
        let radius = 0.8 * unit.min_element();
        let gap = if self.stencil { 0.3 * radius } else { -1.0 };
        for (place, letter) in text.chars().enumerate() {
            let Some(&(_, bridge, strokes)) = GLYPHS.iter().find(|glyph| glyph.0 == letter) else {
                continue;
            };
            let corner = vec2(place as f32 * ADVANCE - 0.5 * columns, -4.0);

            let bridge = (corner.x + bridge) * unit.x;
            for stroke in strokes.split(',') {
                let points: Vec<_> =
                    rounded(stroke).iter().map(|&at| (corner + at) * unit).collect();
                for ends in points.windows(2) {
                    self.bar(depth, [ends[0], ends[1]], radius, [bridge, gap], &points);
                }
            }
        }
    }

    /// One straight piece of a stroke. Its ends are square unless it is or meets a slant.
    fn bar(self, depth: &mut Field, ends: [Vec2; 2], radius: f32, cut: [f32; 2], stroke: &[Vec2]) {
        let slants = |a: Vec2, b: Vec2| a.x != b.x && a.y != b.y;
        let [round_start, round_end] = ends.map(|end| {
            stroke.windows(2).any(|pair| pair.contains(&end) && slants(pair[0], pair[1]))
        });
        let ([from, to], [bridge, gap]) = (ends.map(|at| self.frame.place(at.x, at.y)), cut);
        let (bar, half) =
            (Frame::new(from.midpoint(to), (to - from).normalize()), 0.5 * length(to - from));
        depth.raise(
            bar.area(half, radius * 1.5 + REACH),
            shade!(|p| {
                let at = bar.local(p);
                let beyond = vec2(positive(at.x.abs() - half), at.y.abs());
                let round = if at.x < 0.0 { round_start } else { round_end };
                let out = if round { length(beyond) } else { max(beyond.x, beyond.y) };
                min(radius - out, (self.frame.local(p).x - bridge).abs() - gap)
            }),
        );
    }
}
