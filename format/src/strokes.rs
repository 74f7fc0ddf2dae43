//! Strokes: marks that are finer than the wear map, each the space around a line.
//!
//! They are found by place in a spatial hash (Teschner et al., "Optimized Spatial Hashing for
//! Collision Detection of Deformable Objects", 2003).

use bytemuck::{Pod, Zeroable};

use crate::Error;
use crate::error::{ensure, ensure_finite};
use crate::vector::{Vector, round};

const PART: &str = "the strokes";
/// The bits of a way that say where its list starts; the others are its cell's tag.
const START_BITS: u32 = 18;
/// The bits of a record's word that hold the step to its far end; the others are its near end.
const STEP_BITS: u32 = 12;
const LAST: u32 = 1 << 31;
/// A shader reads no more of one list.
const LONGEST_LIST: usize = 32;
/// A cell takes no more strokes.
const MOST_IN_A_CELL: usize = 16;

/// What a stroke leaves on the surfaces that it reaches.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum StrokeKind {
    /// Chips and pale wear along a convex edge.
    Edge,
    /// Dirt along a concave one.
    Crease,
    /// Rust that water has carried from iron.
    Rust,
    /// The grease of hands.
    Hand,
}

/// A line, and how far and how strongly it marks what is around it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Stroke {
    /// What it leaves.
    pub kind: StrokeKind,
    /// In metres, and at most [`Strokes::LONGEST`] apart.
    pub ends: [[f32; 3]; 2],
    /// Metres from the line at which it has faded out; at most 0.5.
    pub reach: f32,
    /// At each end, from 0 to 1, at age 1.
    pub strengths: [f32; 2],
}

/// A room's strokes, as the table that a shader reads. [`near`](Self::near) defines the look-up.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Strokes {
    /// Where cells and coordinates start, in metres.
    pub origin: [f32; 3],
    /// Metres in one step of a coordinate.
    pub unit: f32,
    /// A cell's side, in metres.
    pub cell_size: f32,
    /// How many of `table` are buckets. Zero if there are no strokes.
    pub buckets: u32,
    /// The buckets, and then the lists of records that they point to.
    pub table: Vec<[u32; 4]>,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct StrokeGrid {
    origin: [f32; 3],
    unit: f32,
    cell_size: f32,
    buckets: u32,
}

/// The hash of a cell. Its top bits are the cell's tag, and the others choose its bucket.
#[inline]
fn hash([x, y, z]: [u32; 3]) -> u32 {
    let sum =
        x.wrapping_mul(0x9e37_79b1) ^ y.wrapping_mul(0x85eb_ca77) ^ z.wrapping_mul(0xc2b2_ae3d);
    (sum ^ sum >> 15).wrapping_mul(0x2c1b_3c6d)
}

/// Never zero, which stands for any cell.
#[inline]
fn tag(hash: u32) -> u32 {
    hash >> START_BITS | 1
}

impl Strokes {
    /// The most metres between a stroke's ends.
    pub const LONGEST: f32 = 2.0;
    /// The most entries that `table` may have.
    pub const MAX_ENTRIES: usize = 1 << START_BITS;

    /// Files `strokes` in cells of `cell_size` metres. Where a cell or the table is full the
    /// later ones are left out whole, so no mark ends at a cell's face.
    pub fn new(strokes: &[Stroke], cell_size: f32) -> Self {
        const MARGIN: f32 = 0.6;
        if strokes.is_empty() {
            return Self::default();
        }
        let along = |axis: usize| strokes.iter().flat_map(move |it| it.ends.map(|end| end[axis]));
        // A whole number of cells, so that cells stay where they are when the outermost moves.
        let origin = [0, 1, 2].map(|axis| {
            ((along(axis).fold(f32::MAX, f32::min) - MARGIN) / cell_size).floor() * cell_size
        });
        let extent = (0..3).flat_map(|axis| along(axis).map(move |at| at - origin[axis]));
        let unit = (extent.fold(0.0, f32::max) / ((u32::MAX >> STEP_BITS) - 1) as f32).max(0.001);
        let mut all = Self { origin, unit, cell_size, ..Self::default() };
        let records: Vec<_> = strokes.iter().map(|stroke| all.pack(stroke)).collect();
        all.file(&records, all.admit(&records));
        all
    }

    /// The strokes that may reach a point in the room's coordinates, and perhaps some others.
    #[inline]
    pub fn near(&self, position: [f32; 3]) -> impl Iterator<Item = Stroke> {
        let mut at = self.start(position).unwrap_or(0) as usize;
        let next = move || {
            let record = self.table.get(at).filter(|_| at > 0)?;
            at = if record[3] & LAST == 0 { at + 1 } else { 0 };
            Some(self.unpack(record))
        };
        std::iter::from_fn(next).take(LONGEST_LIST)
    }

    #[inline]
    fn start(&self, position: Vector) -> Option<u32> {
        let hash = hash(self.cell(position));
        let ways = self.table.get((hash >> 4).checked_rem(self.buckets)? as usize)?;
        let fits = |way: &&u32| [0, tag(hash)].contains(&(**way >> START_BITS));
        ways.iter().find(fits).map(|way| way % (1 << START_BITS))
    }

    #[inline]
    fn cell(&self, position: Vector) -> [u32; 3] {
        [0, 1, 2].map(|axis| ((position[axis] - self.origin[axis]) / self.cell_size) as u32)
    }

    fn pack(&self, Stroke { kind, ends, reach, strengths }: &Stroke) -> [u32; 4] {
        const FARTHEST: i64 = (1 << (STEP_BITS - 1)) - 1;
        let [x, y, z] = [0, 1, 2].map(|axis| {
            let [from, to] = ends.map(|end| round((end[axis] - self.origin[axis]) / self.unit));
            let step = to.saturating_sub(from).clamp(-FARTHEST, FARTHEST);
            (from as u32) << STEP_BITS | (step + FARTHEST + 1) as u32
        });
        let [from, to] = strengths.map(|strength| round(strength * 255.0).clamp(0, 255) as u8);
        let reach = round(reach * 500.0).clamp(1, 255) as u8;
        [x, y, z, u32::from_le_bytes([from, to, reach, *kind as u8])]
    }

    #[inline]
    fn unpack(&self, record: &[u32; 4]) -> Stroke {
        use StrokeKind::*;
        let from = [0, 1, 2].map(|axis| (record[axis] >> STEP_BITS) as f32);
        let step = [0, 1, 2].map(|axis| (record[axis] % (1 << STEP_BITS)) as f32 - 2048.0);
        let end =
            |far: f32| [0, 1, 2].map(|a| self.origin[a] + (from[a] + far * step[a]) * self.unit);
        let [first, second, reach, kind] = record[3].to_le_bytes();
        Stroke {
            kind: [Edge, Crease, Rust, Hand][usize::from(kind % 4)],
            ends: [end(0.0), end(1.0)],
            reach: f32::from(reach) / 500.0,
            strengths: [first, second].map(|strength| f32::from(strength) / 255.0),
        }
    }

    /// Calls `visit` with the hash of each cell that a stroke may reach.
    fn cover(&self, Stroke { ends: [a, b], reach, .. }: Stroke, mut visit: impl FnMut(u32)) {
        let corner = |pick: fn(f32, f32) -> f32, by: f32| {
            self.cell([0, 1, 2].map(|axis| pick(a[axis], b[axis]) + by))
        };
        let (low, high) = (corner(f32::min, -reach), corner(f32::max, reach));
        // The span of the line that lies within `reach` of a cell along one axis.
        let span = |[enter, leave]: [f32; 2], axis: usize, cell: u32| {
            let side = self.origin[axis] + cell as f32 * self.cell_size - a[axis];
            let step = b[axis] - a[axis];
            let [p, q] = [side - reach, side + self.cell_size + reach].map(|side| side / step);
            if step == 0.0 { [enter, leave] } else { [enter.max(p.min(q)), leave.min(p.max(q))] }
        };
        for z in low[2]..=high[2] {
            for y in low[1]..=high[1] {
                let row = span(span([0.0, 1.0], 2, z), 1, y);
                let is_reached = |&x: &u32| span(row, 0, x)[0] <= span(row, 0, x)[1];
                (low[0]..=high[0]).filter(is_reached).for_each(|x| visit(hash([x, y, z])));
            }
        }
    }

    /// A cell's hash and a record's number for each that there is room for, sorted.
    fn admit(&self, records: &[[u32; 4]]) -> Vec<(u32, u32)> {
        let mut pairs = Vec::new();
        for (number, record) in (0..).zip(records) {
            self.cover(self.unpack(record), |hash| pairs.push((hash, number)));
        }
        let mut sorted: Vec<_> =
            (0..).zip(&pairs).map(|(at, pair)| u64::from(pair.0) << 32 | at).collect();
        sorted.sort_unstable();
        let mut cell_of = vec![0; pairs.len()];
        for (cell, members) in sorted.chunk_by(|a, b| a >> 32 == b >> 32).enumerate() {
            members.iter().for_each(|&member| cell_of[member as u32 as usize] = cell);
        }

        let (mut counts, mut entries) = (vec![0; pairs.len()], 0);
        let (mut is_admitted, mut rest) = (vec![false; records.len()], &cell_of[..]);
        for own in pairs.chunk_by(|a, b| a.1 == b.1) {
            let cells = rest.split_off(..own.len()).unwrap_or_default();
            let cost = cells.len() + cells.iter().filter(|&&cell| counts[cell] == 0).count();
            let has_room = cells.iter().all(|&cell| counts[cell] < MOST_IN_A_CELL);
            if has_room && entries + cost <= Self::MAX_ENTRIES {
                cells.iter().for_each(|&cell| counts[cell] += 1);
                (entries, is_admitted[own[0].1 as usize]) = (entries + cost, true);
            }
        }
        let sorted = sorted.into_iter().map(|member| pairs[member as u32 as usize]);
        sorted.filter(|pair| is_admitted[pair.1 as usize]).collect()
    }

    /// Cells that share a tag share a list, and so do all past the third in a bucket.
    fn file(&mut self, records: &[[u32; 4]], pairs: Vec<(u32, u32)>) {
        let cells: Vec<_> = pairs.chunk_by(|a, b| a.0 == b.0).collect();
        self.buckets = cells.len() as u32;
        let keyed = |(at, cell): (usize, &&[(u32, u32)])| {
            ((cell[0].0 >> 4) % self.buckets, tag(cell[0].0), at)
        };
        let mut keys: Vec<_> = cells.iter().enumerate().map(keyed).collect();
        keys.sort_unstable();
        self.table = vec![[0; 4]; cells.len()];
        for bucket in keys.chunk_by(|a, b| a.0 == b.0) {
            let mut rest = bucket;
            for way in 0..4 {
                let Some(&(number, tag, _)) = rest.first() else { break };
                let own = rest.partition_point(|key| key.1 == tag);
                let (tag, count) =
                    if way == 3 && own < rest.len() { (0, rest.len()) } else { (tag, own) };
                let start = self.table.len();
                let members =
                    rest.split_off(..count).unwrap_or_default().iter().flat_map(|key| cells[key.2]);
                self.table.extend(members.take(LONGEST_LIST).map(|pair| records[pair.1 as usize]));
                self.table.last_mut().into_iter().for_each(|last| last[3] |= LAST);
                self.table[number as usize][way] = tag << START_BITS | start as u32;
            }
        }
    }

    pub(crate) fn grid(&self) -> Option<StrokeGrid> {
        let Self { origin, unit, cell_size, buckets, .. } = *self;
        (buckets > 0).then_some(StrokeGrid { origin, unit, cell_size, buckets })
    }

    pub(crate) fn assemble(grid: &[StrokeGrid], table: Vec<[u32; 4]>) -> Result<Self, Error> {
        match *grid {
            [] => Ok(Self { table, ..Self::default() }),
            [StrokeGrid { origin, unit, cell_size, buckets }] => {
                Ok(Self { origin, unit, cell_size, buckets, table })
            }
            _ => Err(Error::invalid(PART, "they have more than one grid")),
        }
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        if self.buckets == 0 {
            return ensure(self.table.is_empty(), PART, "they have no grid");
        }
        ensure_finite(self.origin.into_iter().chain([self.unit, self.cell_size]), PART)?;
        ensure(self.unit > 0.0 && self.cell_size > 0.0, PART, "their cells have no size")?;
        let lists = self.buckets as usize..self.table.len();
        let fits = !lists.is_empty() && lists.end <= Self::MAX_ENTRIES;
        ensure(fits, PART, "their table does not fit their grid")?;
        let mut starts =
            self.table[..lists.start].as_flattened().iter().map(|way| way % (1 << START_BITS));
        let is_sound = starts.all(|start| start == 0 || lists.contains(&(start as usize)));
        ensure(
            is_sound && self.table[lists.end - 1][3] & LAST != 0,
            PART,
            "a list runs out of their table",
        )
    }
}
