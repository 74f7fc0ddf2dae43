//! The picture being painted, and the fields that fit it.

use super::ink::Inks;
use super::shader::{LANES, Lanes, RowFormula, Value, run};
use super::{Area, Block, Field, Ink, Rng, each_lane, shade};
use crate::noise::{Cells, Cellular, Fbm};
use grime_core::math::{hash, vectorised};

/// The finest octave of noise has cells at least this many texels wide.
const FINEST_CELL: usize = 3;

/// Ink laid so far, multiplied by its alpha.
pub struct Canvas {
    coverage: f32,
    color: [Field; 3],
    alpha: Field,
    height: Field,
    roughness: Field,
    /// Room for one row of fresh ink.
    wet: Vec<Inks>,
}

impl Canvas {
    /// A clear canvas of `size`² texels, for a painter asked for `coverage` times its usual amount.
    pub fn new(size: usize, coverage: f32) -> Self {
        let clear = || Field::fresh(size);
        let color = [clear(), clear(), clear()];
        let wet = vec![Ink::ZEROS; size.div_ceil(LANES)];
        Self { coverage, wet, color, alpha: clear(), height: clear(), roughness: clear() }
    }

    /// Red, green, blue, alpha, height and roughness, all multiplied by alpha.
    pub fn into_planes(self) -> [Vec<f32>; 6] {
        let [red, green, blue] = self.color;
        [red, green, blue, self.alpha, self.height, self.roughness].map(Field::into_texels)
    }

    fn size(&self) -> usize {
        self.alpha.size()
    }

    /// How many to paint of something that usually numbers `usual`; at least one.
    pub fn count(&self, usual: u32) -> u32 {
        ((usual as f32 * self.coverage + 0.5) as u32).max(1)
    }

    /// How much to widen things by: 1 at the usual coverage, and always between 0 and 2.
    pub fn width_scale(&self) -> f32 {
        2.0 * self.coverage.sqrt() / (1.0 + self.coverage.sqrt())
    }

    /// Lays ink over the whole canvas.
    pub fn fill(&mut self, formula: impl Fn(Block) -> Inks) {
        self.stamp(Area::ALL, formula);
    }

    /// [`Self::fill`], but quicker for a sparse mark: the formula must be clear wherever `marked`
    /// is not positive, and may not be run there.
    pub fn fill_where(&mut self, marked: &Field, formula: impl Fn(Block) -> Inks) {
        lay(self, Area::ALL, Some(marked), &|first, out| run::<Ink>(&formula, first, out));
    }

    /// Lays ink over a part of the canvas.
    pub fn stamp(&mut self, area: Area, formula: impl Fn(Block) -> Inks) {
        lay(self, area, None, &|first, out| run::<Ink>(&formula, first, out));
    }

    /// Multiplies the brightness of the ink laid so far.
    pub fn multiply(&mut self, factors: &Field) {
        for plane in &mut self.color {
            let texels = plane.texels_mut().iter_mut().zip(factors.texels());
            texels.for_each(|(value, factor)| *value *= factor);
        }
    }

    /// A field made by a formula.
    pub fn field(&self, formula: impl Fn(Block) -> Lanes) -> Field {
        Field::shaded(self.size(), formula)
    }

    /// A field of coverage with nothing in it.
    pub fn empty_coverage(&self) -> Field {
        Field::filled(self.size(), 0.0)
    }

    /// A field of depths with no shape in it.
    pub fn empty_depths(&self) -> Field {
        Field::filled(self.size(), -1.0)
    }

    /// Smooth noise with about `cells` features across. All noise has a deviation of 1.
    pub fn smooth_noise(&self, rng: &mut Rng, cells: u32) -> Field {
        self.fbm(Fbm { gain: 0.4, ..Fbm::new(rng.seed(), cells, 3) })
    }

    /// Noise with detail from `cells` features across down to the texel. A `gain` of 0.5 is
    /// cloudy, and one of 0.8 crumbly.
    pub fn fractal_noise(&self, rng: &mut Rng, cells: u32, gain: f32) -> Field {
        self.stretched_noise(rng, [cells; 2], gain)
    }

    /// [`Self::fractal_noise`] drawn out along the axis that has fewer cells.
    pub fn stretched_noise(&self, rng: &mut Rng, cells: [u32; 2], gain: f32) -> Field {
        let room = (self.size() / FINEST_CELL) as u32 / cells[0].max(cells[1]);
        self.fbm(Fbm { seed: rng.seed(), cells, octaves: room.max(1).ilog2() + 1, gain })
    }

    /// The tooth of the stone: noise a few texels wide.
    pub fn fine_noise(&self, rng: &mut Rng) -> Field {
        self.fractal_noise(rng, 96, 0.6)
    }

    /// Grain that is sharp to the last texel, and coarser in some places than in others.
    pub fn sandy_noise(&self, rng: &mut Rng) -> Field {
        let (clumps, key) = (self.fine_noise(rng), rng.seed().bits());
        self.field(shade!(|p, clumps| {
            let bits = hash(p.x.to_bits().wrapping_mul(0x9e37_79b1) ^ p.y.to_bits() ^ key);
            // The difference of two even draws, of which extremes are rare.
            let sand = ((bits >> 16) as i32 - (bits & 0xffff) as i32) as f32 * (1.0 / 65536.0);
            0.55 * clumps + sand * (2.3 + 0.5 * clumps)
        }))
    }

    #[inline(always)]
    fn absorb(&mut self, block: Block, ink: &Inks) {
        if ink.alpha.iter().fold(0, |any, alpha| any | alpha.to_bits()) == 0 {
            return;
        }
        let held = each_lane(|i| if block.holds(i) { 1.0 } else { 0.0 });
        let shows = each_lane(|i| 1.0 - ink.alpha[i] * held[i]);
        for (plane, top) in self.color.iter_mut().zip(&ink.color) {
            blend(plane.lanes_mut(block), top, &held, &shows);
        }
        blend(self.alpha.lanes_mut(block), &ink.alpha, &held, &shows);
        blend(self.height.lanes_mut(block), &ink.height, &held, &shows);
        blend(self.roughness.lanes_mut(block), &ink.roughness, &held, &shows);
    }

    fn fbm(&self, noise: Fbm) -> Field {
        let mut field = Field::recycled(self.size());
        noise.fill(self.size(), 0, field.texels_mut());
        field
    }

    /// About `count`² cells, whose walls are bent by up to `warp`. Distances are in cells.
    pub fn cells(&self, rng: &mut Rng, count: u32, warp: f32) -> Cells<Field> {
        let [sideways, upward] = [(); 2].map(|()| self.fbm(Fbm::new(rng.seed(), count, 2)));
        self.warped_cells(Cellular::new(rng.seed(), count), [sideways, upward], warp)
    }

    /// The cells of `lattice`, each texel displaced by `warp` times two noises.
    pub(crate) fn warped_cells(
        &self,
        lattice: Cellular,
        [sideways, upward]: [Field; 2],
        warp: f32,
    ) -> Cells<Field> {
        let u = self.field(shade!(|p, sideways| (p.x + sideways * warp) * 0.5 + 0.5));
        let v = self.field(shade!(|p, upward| (p.y + upward * warp) * 0.5 + 0.5));
        drop((sideways, upward));
        let [mut nearest, mut second, mut edge, mut id] = [self.size(); 4].map(Field::recycled);
        let out = Cells {
            nearest: nearest.texels_mut(),
            second: second.texels_mut(),
            edge: edge.texels_mut(),
            id: id.texels_mut(),
        };
        lattice.fill(u.texels(), v.texels(), out);
        Cells { nearest, second, edge, id }
    }
}

vectorised! {
    fn lay(canvas: &mut Canvas, area: Area, marked: Option<&Field>, formula: RowFormula<'_, Inks>) {
        let mut wet = std::mem::take(&mut canvas.wet);
        area.visit_rows(canvas.size(), #[inline(always)] |row, blocks| {
            let mut start = 0;
            while start < blocks {
                let mut end = start;
                while end < blocks && is_marked(marked, row.onward(end)) {
                    end += 1;
                }
                if end > start {
                    formula(row.onward(start), &mut wet[start..end]);
                    for (block, ink) in wet[start..end].iter().enumerate() {
                        canvas.absorb(row.onward(start + block), ink);
                    }
                }
                start = end + 1;
            }
        });
        canvas.wet = wet;
    }
}

#[inline(always)]
fn is_marked(marked: Option<&Field>, block: Block) -> bool {
    let Some(marked) = marked else { return true };
    marked.lanes(block).iter().fold(false, |any, &value| any | (value > 0.0))
}

#[inline(always)]
fn blend(below: &mut Lanes, top: &Lanes, held: &Lanes, shows: &Lanes) {
    let old = *below;
    *below = each_lane(
        #[inline(always)]
        |i| top[i] * held[i] + old[i] * shows[i],
    );
}
