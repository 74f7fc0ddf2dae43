//! Chooses a density that fits, and lays charts out at it.

use glam::{UVec2, Vec2, Vec3};
use grime_geometry::bounds_of;

use super::chart::Chart;
use super::pack::{PAGE, pack};
use super::segment;
use crate::error::Error;
use crate::face::Face;
use crate::grid::Grid;

/// The most texels of all charts together: four full pages.
const MOST_TEXELS: u64 = 4 * (PAGE * PAGE) as u64;
/// The widest gutter, in texels.
const WIDEST_GUTTER: u32 = 16;

/// What charts are for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    /// A faint layer that depends only on place. Small faces may share texels, and any level fits.
    Coat,
    /// Everything that a surface shows. No faces share texels.
    Baked,
}

/// How many texels there are to a metre.
#[derive(Clone, Copy)]
pub(crate) struct Density {
    /// The user's choice, which the rest yields to.
    pub asked: Option<f32>,
    /// Otherwise it is the highest, up to `most`, that fills the first of these many texels.
    pub budgets: &'static [u64],
    pub most: f32,
    /// Under this, the next budget is taken.
    pub least: f32,
}

pub(crate) struct Layout {
    /// The faces that were given, cut up where one was larger than a page.
    pub faces: Vec<Face>,
    pub charts: Vec<Chart>,
    pub pages: Vec<Page>,
    /// Texels a metre.
    pub density: f32,
}

pub(crate) struct Page {
    pub size: UVec2,
    /// That of its faces.
    pub group: u32,
    pub charts: Vec<usize>,
}

impl Purpose {
    /// A chart's texels with its gutter. A gutter of 2ⁿ texels keeps neighbours out of mip n + 1,
    /// so it grows with the chart, which is then seen from further. Baked charts are whole blocks
    /// of a JPEG and of the first three mips.
    fn size(self, extent: Vec2, density: f32) -> UVec2 {
        let (narrowest, step) = if self == Self::Coat { (2, 4) } else { (4, 8) };
        let inner = (extent * density).min(Vec2::splat(1e8)).ceil().as_uvec2();
        let gutter = (inner.y / 16).clamp(narrowest, WIDEST_GUTTER);
        (inner + 2 * gutter).map(|side| side.next_multiple_of(step))
    }
}

impl Layout {
    pub fn new(faces: Vec<Face>, purpose: Purpose, wanted: Density) -> Result<Self, Error> {
        let area = faces.iter().map(|face| f64::from(face.area())).sum::<f64>().max(1e-9);
        let filling = |texels: u64| (texels as f64 / area).sqrt() as f32;
        let highest = filling(wanted.budgets[0]).clamp(1.5 * wanted.least, wanted.most);
        let ceiling = wanted.asked.unwrap_or(highest).min(filling(MOST_TEXELS));
        let longest = (PAGE - 4 * WIDEST_GUTTER) as f32 / ceiling;
        let faces = cut_to(faces, longest);
        let (mut segments, mut charts) =
            (segment::grow(&faces, purpose == Purpose::Baked), Vec::new());
        if purpose == Purpose::Coat {
            segments = segment::pool(&faces, segments);
        }
        segments.into_iter().for_each(|it| Chart::add(&faces, it, longest, &mut charts));

        let fitting = |texels: u64| rounded(densest(&charts, purpose, texels / 16 * 15, ceiling));
        let (budget, density) = match wanted.asked {
            Some(asked) => {
                (MOST_TEXELS, densest(&charts, purpose, MOST_TEXELS, ceiling).min(asked))
            }
            None => {
                let mut options = wanted.budgets.iter().map(|&budget| (budget, fitting(budget)));
                let enough = options.clone().find(|&(_, density)| density >= wanted.least);
                enough.or(options.next_back()).expect("there is a budget")
            }
        };
        let needed = wanted.asked.or((purpose == Purpose::Baked).then_some(wanted.least));
        if let Some(asked) = needed.filter(|&needed| density < needed) {
            let fits = Some(fitting(MOST_TEXELS / 8 * 7))
                .filter(|&it| total(&charts, purpose, it) <= MOST_TEXELS);
            return Err(Error::TooManyTexels { area: area as f32, asked, fits });
        }
        let mut layout = Self { faces, charts, pages: Vec::new(), density };
        layout.pack(purpose);
        // A page that is a little too full doubles in size, which a little less density avoids.
        for _ in 0..4 {
            let is_over = |page: &Page| u64::from(page.size.element_product()) > budget;
            let spills = layout.pages.iter().any(is_over)
                || (purpose == Purpose::Coat && layout.pages.len() > 1);
            if wanted.asked.is_none() && spills {
                layout.density = rounded(0.95 * layout.density);
                layout.pack(purpose);
            }
        }
        Ok(layout)
    }

    fn pack(&mut self, purpose: Purpose) {
        self.pages.clear();
        for chart in &mut self.charts {
            (chart.density, chart.size) = (self.density, purpose.size(chart.extent, self.density));
        }
        let group_of = |chart: &Chart| self.faces[chart.faces[0] as usize].group;
        self.charts.sort_by_key(group_of);
        for charts in self.charts.chunk_by_mut(|a, b| group_of(a) == group_of(b)) {
            let (places, sizes) = pack(&charts.iter().map(|chart| chart.size).collect::<Vec<_>>());
            for (chart, place) in charts.iter_mut().zip(places) {
                chart.place = place;
                chart.place.page += self.pages.len();
            }
            let page = |size| Page { size, group: group_of(&charts[0]), charts: Vec::new() };
            self.pages.extend(sizes.into_iter().map(page));
        }
        for (number, chart) in self.charts.iter().enumerate() {
            self.pages[chart.place.page].charts.push(number);
        }
    }

    /// Where a point of one of a chart's faces is on its page, from 0 to 1.
    pub fn uv(&self, chart: &Chart, point: Vec3) -> Vec2 {
        (chart.project(point) + chart.place.corner.as_vec2())
            / self.pages[chart.place.page].size.as_vec2()
    }
}

fn total(charts: &[Chart], purpose: Purpose, density: f32) -> u64 {
    charts.iter().map(|it| purpose.size(it.extent, density).as_u64vec2().element_product()).sum()
}

/// The highest density up to `ceiling` at which the charts have no more than `texels`.
fn densest(charts: &[Chart], purpose: Purpose, texels: u64, ceiling: f32) -> f32 {
    let total = |density: f32| total(charts, purpose, density);
    let halve = |[low, high]: [f32; 2], _| match low.midpoint(high) {
        middle if total(middle) <= texels => [middle, high],
        middle => [low, middle],
    };
    if total(ceiling) <= texels {
        ceiling
    } else {
        (0..12).fold([ceiling / 64.0, ceiling], halve)[0]
    }
}

/// Down to a whole number, unless it is under one.
fn rounded(density: f32) -> f32 {
    if density < 1.0 { density } else { density.floor() }
}

/// Cuts all faces along the same planes, which leaves no cracks, if any is over `longest` metres.
fn cut_to(faces: Vec<Face>, longest: f32) -> Vec<Face> {
    let is_long = |face: &Face| {
        let [a, b, c] = face.positions();
        a.distance(b).max(b.distance(c)).max(c.distance(a)) > longest
    };
    let bounds = bounds_of(faces.iter().flat_map(Face::positions));
    let Some(bounds) = bounds.filter(|_| faces.iter().any(is_long)) else { return faces };
    let (grid, mut pieces) = (Grid::new(bounds, longest / 3f32.sqrt()), Vec::new());
    for face in faces {
        grid.cut(face.corners, &mut |_, corners| pieces.push(Face { corners, ..face }));
    }
    pieces
}
