//! Strokes are found where they reach, and damaged weather is refused.

use grime_format::*;

use crate::assert_refused;
use crate::sample::room;

fn stroke(from: [f32; 3], to: [f32; 3]) -> Stroke {
    Stroke { kind: StrokeKind::Rust, ends: [from, to], reach: 0.1, strengths: [1.0, 0.2] }
}

fn holds(strokes: &Strokes, point: [f32; 3], wanted: &Stroke) -> bool {
    let is_same = |found: &Stroke| {
        let pairs = found.ends.as_flattened().iter().zip(wanted.ends.as_flattened());
        pairs.into_iter().all(|(a, b)| (a - b).abs() < 0.001)
    };
    strokes.near(point).any(|it| {
        is_same(&it) && (it.kind, it.reach, it.strengths) == (wanted.kind, 0.1, [1.0, 0.2])
    })
}

#[test]
fn each_stroke_is_found_all_along_and_out_to_its_reach() {
    let spread = |number: u16, salt: f32| (f32::from(number) * salt).fract();
    let make = |number: u16| {
        let from = [0.618, 0.414, 0.732].map(|salt| 60.0 * spread(number, salt) - 30.0);
        let step = [0.236, 0.646, 0.317].map(|salt| 2.0 * spread(number, salt) - 1.0);
        // Every third lies along an axis.
        stroke(
            from,
            [0, 1, 2].map(|it| {
                from[it] + if number.is_multiple_of(3) && it > 0 { 0.0 } else { step[it] }
            }),
        )
    };
    let all: Vec<_> = (0..500).map(make).collect();
    let strokes = Strokes::new(&all, 0.4);
    for (own, share) in all.iter().flat_map(|own| [0.0, 0.3, 0.77, 1.0].map(|share| (own, share))) {
        for (axis, aside) in (0..3).flat_map(|axis| [(axis, -0.095), (axis, 0.095)]) {
            let mut point =
                [0, 1, 2].map(|it| own.ends[0][it] + (own.ends[1][it] - own.ends[0][it]) * share);
            point[axis] += aside;
            assert!(holds(&strokes, point, own), "{own:?} at {point:?}");
        }
    }
    let strays =
        (0..1000_u16).filter(|&it| strokes.near([f32::from(it), 90.0, 0.0]).next().is_some());
    assert!(strays.count() < 20);
}

#[test]
fn a_stroke_that_one_cell_has_no_room_for_is_in_none() {
    let short =
        (0..16_u8).map(|it| stroke([0.2, 0.2, 0.2], [0.2, 0.21 + 0.002 * f32::from(it), 0.2]));
    let (long, apart) =
        (stroke([0.2; 3], [2.0, 0.2, 0.2]), stroke([2.0, 0.2, 0.2], [3.0, 0.2, 0.2]));
    let strokes = Strokes::new(&short.chain([long, apart]).collect::<Vec<_>>(), 0.4);
    assert_eq!(strokes.near([0.2; 3]).count(), 16);
    assert!(!holds(&strokes, [2.0, 0.2, 0.2], &long) && holds(&strokes, [2.0, 0.2, 0.2], &apart));
}

#[test]
fn damaged_weather_is_refused() {
    let refuses = |reason: &str, damage: fn(&mut Room)| {
        let mut room = room();
        damage(&mut room);
        assert_refused(room.to_bytes(), reason);
    };
    refuses("its age is not 0 to 3", |room| room.weather.age = 3.5);
    refuses("its fineness", |room| room.weather.fineness = 0.0);
    refuses("its erosion", |room| room.weather.erosion.push(4));
    refuses("does not fit its texels", |room| room.wear.as_mut().unwrap().weather.truncate(64));
    refuses("they have no grid", |room| room.weather.strokes.buckets = 0);
    refuses("does not fit their grid", |room| room.weather.strokes.buckets = 999);
    refuses("cells have no size", |room| room.weather.strokes.cell_size = 0.0);
    refuses("runs out of their table", |room| room.weather.strokes.table[0][0] = 999);
    refuses("runs out of their table", |room| room.weather.strokes.table.push([0; 4]));
}
