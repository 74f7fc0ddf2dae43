//! The coat: a lifted copy of the seen surfaces, whose pictures hold the wear and the grunge.

use glam::{UVec2, Vec3};
use grime_geometry::{contains, grown};
use rayon::prelude::*;
use serde_json::json;

use super::coat_maps::{FADE, Painter};
use super::layer::{COLOR, Layer, Map, shows};
use super::lift;
use super::simplify::simplify;
use crate::context::Context;
use crate::encode;
use crate::error::Error;
use crate::face::Face;
use crate::finish::{Detail, Finish};
use crate::grid::{clip, fan};
use crate::image::Image;
use crate::layers::SurfaceLayers;
use crate::mesh::{Mesh, Vertex, area_vector};
use crate::raster::cover;
use crate::unwrap::{Density, Layout, Page, Purpose};

/// The coat holds only what is broad, so it needs far fewer texels than a material.
const DENSITY: Density =
    Density { asked: None, budgets: &[4 << 20, 8 << 20, 16 << 20], most: 96.0, least: 16.0 };

/// Its layers in the order that they are drawn, and its texels a metre.
pub(super) fn coat(
    context: Context,
    layers: &SurfaceLayers,
    faces: Vec<Face>,
    detail: Detail,
) -> Result<(Vec<Layer>, Option<f32>), Error> {
    let Context { room, pictures, options, .. } = context;
    let bounds = room.info.bounds.map(Vec3::from);
    let faces = within(faces, grown(bounds, FADE));
    if faces.is_empty() || (room.wear.is_none() && room.info.layers.grunge.is_none()) {
        return Ok((Vec::new(), None));
    }
    let parts = faces.iter().map(|face| face.part).collect();
    let density = Density { asked: options.texels_per_metre, ..DENSITY };
    let (layout, finishes) = rayon::join(
        || Layout::new(faces, Purpose::Coat, density),
        || Finish::load(room, pictures, parts, detail),
    );
    let layout = &layout?;
    let painter =
        Painter { layout, layers, finishes: finishes?, blending: options.blending, bounds };
    let corners = layout.faces.iter().flat_map(|face| face.positions().map(|it| (it, face.normal)));
    let (height, mut steps) =
        (lift::coat_height(room.info.bounds), lift::mitres(&corners.collect::<Vec<_>>()));
    steps.iter_mut().for_each(|step| *step *= height);

    let (painted, mut layers) = (context.counter("painting the coat", layout), Vec::new());
    for (number, page) in layout.pages.iter().enumerate() {
        let ([shade, tint], meshes) = rayon::join(
            || painter.page(page, &painted),
            || meshes(layout, page, &steps, 0.6 * height),
        );
        let suffix = if number == 0 { String::new() } else { format!("-{number}") };
        let (shade, mut tint) = rayon::join(
            || layer(format!("coat{suffix}"), &shade, &meshes, true),
            || layer(format!("coat-tint{suffix}"), &tint, &meshes, false),
        );
        // Of faces in one plane, a path tracer sees only one.
        for vertex in tint.iter_mut().flat_map(|tint| &mut tint.mesh.vertices) {
            vertex.position += vertex.normal * lift::spread(height);
        }
        layers.extend(shade.into_iter().chain(tint));
    }
    Ok((layers, Some(layout.density)))
}

/// Ground that runs to the horizon is cut off.
fn within(faces: Vec<Face>, bounds @ [low, high]: [Vec3; 2]) -> Vec<Face> {
    let is_inside = |face: &Face| face.positions().iter().all(|&it| contains(bounds, [it; 2]));
    let (mut kept, crossing): (Vec<_>, Vec<_>) = faces.into_iter().partition(is_inside);
    for face in crossing {
        let outline = (0..3).fold(face.corners.to_vec(), |outline, axis| {
            clip(&clip(&outline, |at| at[axis] - low[axis]), |at| high[axis] - at[axis])
        });
        kept.extend(fan(&outline).map(|corners| Face { corners, ..face }));
    }
    kept
}

/// Each chart of a page, lifted by `steps` and simplified.
fn meshes(layout: &Layout, page: &Page, steps: &[Vec3], tolerance: f32) -> Vec<Mesh> {
    let mesh = |&chart: &usize| {
        let chart = &layout.charts[chart];
        let lifted = |&face: &u32| {
            [0, 1, 2].map(|at| {
                let Vertex { position, normal, .. } = layout.faces[face as usize].corners[at];
                Vertex::new(
                    position + steps[3 * face as usize + at],
                    normal,
                    layout.uv(chart, position),
                )
            })
        };
        simplify(Mesh::welded(chart.faces.iter().map(lifted)), tolerance)
    };
    page.charts.par_iter().map(mesh).collect()
}

/// The triangles on which a picture can be seen, if there are any.
fn layer(name: String, image: &Image, meshes: &[Mesh], is_shade: bool) -> Option<Layer> {
    const FAINTEST: u8 = 3;
    let shown = || {
        let all = meshes.iter().flat_map(Mesh::corners);
        let shown = all.filter(|corners| shows(image, corners.map(|corner| corner.uv), FAINTEST));
        if is_shade { Mesh::welded(shown) } else { Mesh::welded(strongest(image, shown.collect())) }
    };
    let (mesh, file) = rayon::join(shown, || encode::png(image));
    // Black metal reflects next to nothing, where an importer does not know unlit materials.
    let surface = json!({ "metallicFactor": u8::from(is_shade), "roughnessFactor": 1 });
    (!mesh.triangles.is_empty()).then(|| Layer {
        glow: None,
        mesh,
        material: json!({ "name": name, "alphaMode": "BLEND", "pbrMetallicRoughness": surface }),
        is_unlit: is_shade,
        maps: vec![Map { slot: COLOR, name, size: image.size, file }],
    })
}

/// Leaves out the many small triangles that together hold next to none of a tint.
fn strongest(tint: &Image, triangles: Vec<[Vertex; 3]>) -> impl Iterator<Item = [Vertex; 3]> {
    const NEXT_TO_NONE: f64 = 0.04;
    /// Square metres of full tint that always show, however much snow lies elsewhere.
    const PLAIN_TO_SEE: f64 = 0.002;
    let held = |corners: &[Vertex; 3]| {
        let (flat, mut sum, mut count) = (corners.map(|it| it.uv * tint.size.as_vec2()), 0, 0_u32);
        cover(flat, 0.75, [UVec2::ZERO, tint.size], |texel, _| {
            (sum, count) = (sum + u64::from(tint.at(texel)[3]), count + 1)
        });
        let area = area_vector(corners.map(|corner| corner.position)).length() / 2.0;
        f64::from(area) * sum as f64 / (255.0 * f64::from(count.max(1)))
    };
    let amounts: Vec<_> = triangles.par_iter().map(held).collect();
    let mut rising = amounts.clone();
    rising.sort_by(f64::total_cmp);
    let mut spare = NEXT_TO_NONE * rising.iter().sum::<f64>();
    let least = rising.into_iter().find(|amount| {
        spare -= amount;
        spare < 0.0 || *amount >= PLAIN_TO_SEE
    });
    triangles.into_iter().zip(amounts).filter(move |it| Some(it.1) >= least).map(|it| it.0)
}
