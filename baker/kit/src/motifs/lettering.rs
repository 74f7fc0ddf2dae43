//! Writing: capitals made of strokes, the rounding of a hand, and print too small to read.

use crate::*;

/// The strokes of a capital, as pairs of digits on a grid 4 across and 6 down.
fn strokes(letter: char) -> &'static str {
    match letter {
        'A' => "062046 1434",
        'E' => "40000646 0333",
        'H' => "0006 4046 0343",
        'I' => "2026",
        'L' => "000646",
        'M' => "0600244046",
        'N' => "06004640",
        'O' => "103041453616050110",
        'P' => "06003041423303",
        'R' => "06003041423303 2346",
        'S' => "413010010213334445361605",
        'T' => "0040 2026",
        'V' => "002640",
        '2' => "01103041420646",
        '3' => "0040224345361605",
        '4' => "300444 3036",
        '7' => "004016",
        _ => "",
    }
}

/// The points of each stroke of a word that reaches `half` from the frame's origin.
pub fn word(text: &str, frame: Frame, half: Vec2) -> Vec<Vec<Vec2>> {
    const PITCH: f32 = 6.2;
    let width = PITCH * (text.len() - 1) as f32 + 4.0;
    let mut all = Vec::new();
    for (index, letter) in text.chars().enumerate() {
        let point = |pair: &[u8]| {
            let [x, y] = [pair[0], pair[1]].map(|digit| f32::from(digit - b'0'));
            let across = (index as f32 * PITCH + x) / width;
            frame.place((2.0 * across - 1.0) * half.x, (y / 3.0 - 1.0) * half.y)
        };
        let points = |stroke: &str| stroke.as_bytes().chunks_exact(2).map(point).collect();
        all.extend(strokes(letter).split_whitespace().map(points));
    }
    all
}

/// Points as a hand would join them: each missed by up to `shake`, and the corners cut twice
/// (Chaikin, "An algorithm for high speed curve generation", 1974).
pub fn freehand(rng: &mut Rng, points: &[Vec2], shake: f32) -> Path {
    let mut points: Vec<_> = points.iter().map(|&at| at + rng.in_disc(shake)).collect();
    for _ in 0..2 {
        let cuts =
            points.windows(2).flat_map(|ends| [0.22, 0.78].map(|t| ends[0].lerp(ends[1], t)));
        points = [points[0]].into_iter().chain(cuts).chain(points.last().copied()).collect();
    }
    Path::through(points)
}

/// How much ink there is in lines of small print, `pitch` apart.
#[inline(always)]
pub fn small_print(at: Vec2, pitch: f32, letters: ValueNoise) -> f32 {
    let at = at * (1.0 / pitch);
    let line = at.y.floor();
    let words = ramp(-1.1, -0.7, letters.at(at.x * 1.3, line * 7.0));
    let strokes = saturate(0.65 + 0.4 * letters.at(at.x * 3.5, at.y * 3.0));
    ramp(0.2, 0.34, distance_to_integer(at.y)) * words * strokes
}
