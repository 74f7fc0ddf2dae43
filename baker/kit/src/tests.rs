use super::*;

/// Not a multiple of the block width, so that blocks overhang their rows.
const SIZE: usize = 100;
const TEXEL_AREA: f32 = 4.0 / (SIZE * SIZE) as f32;

fn canvas() -> Canvas {
    Canvas::new(SIZE, 1.0)
}

#[test]
fn a_stroke_holds_the_distance_to_its_outline() {
    let mut depths = canvas().empty_depths();
    depths.stroke(&Path::through([vec2(-0.5, 0.01), vec2(0.51, 0.01)]).radius(|_| 0.1), 0.2);
    for (at, depth) in [(vec2(0.01, 0.01), 0.1), (vec2(0.01, 0.21), -0.1), (vec2(0.71, 0.01), -0.1)]
    {
        assert!((depths.at(at) - depth).abs() < 1e-5, "{} at {at}", depths.at(at));
    }
}

#[test]
fn a_line_thinner_than_a_texel_keeps_its_weight() {
    let mut cover = canvas().empty_coverage();
    cover.line(&Path::through([vec2(-0.4, -0.3), vec2(0.4, 0.3)]).radius(|_| 0.002), 1.0);
    let area = cover.texels().iter().sum::<f32>() * TEXEL_AREA;
    assert!((area / 0.004 - 1.0).abs() < 0.1, "{area}");
}

#[test]
fn a_stamp_at_the_right_edge_does_not_wrap_to_the_left() {
    let (mut canvas, area) = (canvas(), Area::around(vec2(0.98, 0.0), 0.02));
    let mut field = canvas.empty_coverage();
    field.add(area, shade!(|_| 1.0));
    canvas.stamp(area, shade!(|_| Ink::new(0xffffff, 1.0)));
    for plane in [field.texels(), &canvas.into_planes()[3]] {
        assert!(plane.chunks(SIZE).all(|row| row[0] == 0.0));
        assert_eq!(plane[SIZE * SIZE / 2 - 1], 1.0);
    }
}

#[test]
fn later_ink_covers_earlier() {
    let mut canvas = canvas();
    canvas.fill(shade!(|_| Ink::new(0xff0000, 1.0).fade(0.5)));
    canvas.fill(shade!(|_| Ink::new(0x0000ff, 0.0).lift(0.2).fade(0.5)));
    for (plane, wanted) in canvas.into_planes().iter().zip([0.25, 0.0, 0.5, 0.75, 0.1, 0.25]) {
        assert!(plane.iter().all(|value| (value - wanted).abs() < 1e-5), "{}", plane[0]);
    }
}

#[test]
fn surroundings_are_half_covered_at_a_straight_edge() {
    let near = canvas().field(shade!(|p| p.x)).blurred_coverage(0.2);
    let [outside, edge, inside] = [-0.4, 0.0, 0.4].map(|x| near.at(vec2(x, 0.0)));
    assert!(
        outside == 0.0 && (edge - 0.5).abs() < 0.06 && inside == 1.0,
        "{outside} {edge} {inside}"
    );
}

#[test]
fn a_trail_runs_one_way_from_its_source_and_thins() {
    let canvas = Canvas::new(100, 1.0);
    let source = canvas.field(shade!(|p| f32::from(p.y.abs() < 0.05)));
    let loss = canvas.field(shade!(|_| 1.0));
    for (trail, way) in [(source.carried_down(&loss), 1.0), (source.carried_up(&loss), -1.0)] {
        assert_eq!(trail.at(vec2(0.0, -0.2 * way)), 0.0);
        // Half a unit on, 1.05 / √e - 0.05 is left.
        assert!((trail.at(vec2(0.0, 0.53 * way)) - 0.587).abs() < 0.01);
    }
}
