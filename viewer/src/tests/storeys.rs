//! Stacking storeys, the alpha rules, and the views that show them.

use glam::Vec4;
use wgpu::BlendState;

use super::rooms::{lamp, plain, two_storeys};
use super::{Harness, eye, only};
use crate::camera::Eye;
use crate::graph::table::{PASSES, Pass, STOREY};
use crate::graph::targets::Target;
use crate::{DebugView, Effect, Error, Settings};

fn down_the_hole() -> Eye {
    eye([0.3, 15.0, 2.0], [0.0, 3.3, 0.0])
}

fn showing(debug: DebugView) -> Settings {
    Settings { debug: Some(debug), ..Settings::default() }
}

#[test]
fn every_pixel_is_wholly_the_upper_storeys_or_the_lowers() {
    let (mut harness, view) = (Harness::with(&two_storeys()), down_the_hole());
    // Fog is measured from the room that is looked at, so it differs between these two pictures.
    let settings = Settings { without: [Effect::Fog].into(), ..Settings::default() };
    harness.try_draw(0, view, &settings).unwrap();
    let lower = harness.read(&harness.renderer.graph.targets[Target::Composite], view);
    let both = harness.light(view, &settings);
    let upper = harness.read(&harness.renderer.graph.targets[Target::Storey], view);
    for ((both, upper), lower) in both.texels.iter().zip(&upper.texels).zip(&lower.texels) {
        assert_eq!(both, if upper.w == 1.0 { upper } else { lower });
    }
    let (hole, floor) = (both.toward([0.0, 3.3, 0.0]), both.toward([2.0, 3.3, 0.0]));
    assert!(hole.x > 1.5 * hole.y && floor.y > 1.5 * floor.x, "{hole} {floor}");
}

#[test]
fn no_light_leaks_between_storeys() {
    let look = |rooms: &[grime_format::Room]| {
        Harness::with(rooms).light(down_the_hole(), &Settings::default())
    };
    let before = look(&two_storeys());
    for (changed, same, other) in
        [(0, [1.3, 3.3, 0.0], [0.0, 3.3, 0.0]), (1, [0.0, 3.3, 0.0], [1.3, 3.3, 0.0])]
    {
        let mut rooms = two_storeys();
        rooms[changed].stage.lights.push(lamp([0.0, 1.5, 0.0], 500.0));
        let after = look(&rooms);
        assert_eq!(after.toward(same), before.toward(same));
        assert_ne!(after.toward(other), before.toward(other));
    }
}

#[test]
fn rooms_of_one_storey_keep_their_own_lights_and_a_lower_one_shows_around_them() {
    let [mut cellar, loft] = two_storeys();
    cellar.info.origin[0] = -4.0;
    let mut annex = plain("annex", [4.0, 3.0, 4.0]);
    (annex.info.building, annex.info.origin) = (loft.info.building.clone(), [5.2, 3.3, 0.0]);
    annex.stage.lights = vec![lamp([0.0, 2.0, 0.0], 20.0)];
    annex.stage.lights[0].color = [0.0, 0.0, 1.0];
    let lit = Harness::with(&[cellar, loft, annex])
        .light(eye([0.0, 40.0, 0.0], [0.0; 3]), &only(&[Effect::Exposure]));
    let brightest = [[-5.5, 0.0, 0.0], [2.0, 3.3, 0.0], [5.0, 3.3, 0.0]]
        .map(|point| lit.toward(point).max_position());
    assert_eq!(brightest, [0, 1, 2]);
}

#[test]
fn debug_views_show_each_alpha_and_tint() {
    let (mut harness, view) = (Harness::with(&two_storeys()), down_the_hole());
    let mut look = |debug| {
        let image = harness.picture(view, &showing(debug));
        [image.toward([0.0, 3.3, 0.0]), image.toward([2.0, 3.3, 0.0]), image.at(0, 0).truncate()]
    };
    assert_eq!(look(DebugView::StoreyAlpha).map(|color| color.x), [0.0, 255.0, 0.0]);
    assert_eq!(look(DebugView::CompositeAlpha).map(|color| color.x), [255.0, 255.0, 0.0]);
    assert_eq!(look(DebugView::Color).map(|color| color.y > 0.0), [false, true, false]);
    let [lower, upper, _] = look(DebugView::Storeys);
    assert_eq!([lower.max_position(), upper.max_position()], [0, 2]);
}

#[test]
fn the_alpha_check_and_the_violations_view_catch_a_broken_effect() {
    const MAGENTA: Vec4 = Vec4::new(255.0, 0.0, 255.0, 255.0);
    const YELLOW: Vec4 = Vec4::new(255.0, 255.0, 0.0, 255.0);
    // Each breaks the rules on the upper storey only, and the second only while the room is bare.
    let broken = Pass { blend: Some(BlendState::PREMULTIPLIED_ALPHA_BLENDING), ..STOREY };
    let glow = Pass {
        name: "glow",
        shader: &[
            "@fragment fn fragment() -> @location(0) vec4f { return vec4f(0.1, 0.1, 0.1, 0.0) * f32(view.storey); }",
        ],
        runs: |settings| !settings.bare,
        ..broken
    };
    let haze = Pass {
        name: "haze",
        shader: &[
            "@fragment fn fragment() -> @location(0) vec4f { return vec4f(0.1) * f32(view.storey); }",
        ],
        runs: |settings| settings.bare,
        ..broken
    };
    let mut passes = PASSES.to_vec();
    let composite = passes.iter().position(|pass| pass.name == "composite").unwrap();
    passes.splice(composite..composite, [glow, haze]);
    let mut harness = Harness::new(&passes);
    harness.load(&two_storeys());

    for (bare, name, violation, flag) in [
        (false, "glow", "added colour where alpha is zero", MAGENTA),
        (true, "haze", "changed alpha", YELLOW),
    ] {
        let settings = Settings { bare, ..showing(DebugView::Violations) };
        assert!(
            harness
                .try_draw(0, down_the_hole(), &settings)
                .unwrap()
                .texels
                .iter()
                .all(|&texel| texel != flag)
        );
        let error = harness.try_draw(1, down_the_hole(), &settings).err().unwrap();
        assert!(matches!(error, Error::Alpha { .. }));
        assert_eq!(
            error.to_string(),
            format!("the effect \"{name}\" {violation} at pixel 0,0 of storey 1 (loft)")
        );
        assert_eq!(harness.draw(1, down_the_hole(), &settings, false).unwrap().at(0, 0), flag);
    }
}
