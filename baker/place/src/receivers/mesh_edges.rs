//! Finds a mesh's edges. Levels are built of parts that abut and pass through each other, so
//! shared corners only suggest a convex edge, which rays then test, and creases are found by
//! cutting each triangle's neighbours just above its plane.

use glam::Vec3;
use grime_core::math::Seed;
use grime_format::Substance;
use grime_geometry::{Bvh, Patch, grown};
use rayon::prelude::*;

use super::Receiver;
use super::edge::{Edge, chain};

/// The cosines of the gentlest bend that is an edge: between any faces, and into a bevel.
const SHARP: f32 = 0.57;
const BEVEL: f32 = 0.94;
/// Metres across the widest bevel.
const BEVEL_WIDTH: f32 = 0.06;
/// The cosine of the gentlest bend that is a crease.
const CREASE: f32 = 0.75;
/// Metres of an edge that one pair of rays answers for.
const TESTED: f32 = 0.5;

pub(super) struct EdgeFinder<'a> {
    /// Those that take marks come first.
    pub triangles: &'a [Patch],
    pub kinds: &'a [Receiver],
    pub receiving: usize,
    pub index: &'a Bvh,
    /// Metres. Anything smaller is texture, and not shape.
    pub finest: f32,
}

/// The ends of a triangle's side, counter-clockwise.
fn side(patch: &Patch, number: usize) -> [Vec3; 2] {
    [patch.corners[number], patch.corners[(number + 1) % 3]]
}

/// Metres from a triangle's side to the corner across from it.
fn depth(patch: &Patch, [from, to]: [Vec3; 2]) -> f32 {
    2.0 * patch.area() / from.distance(to)
}

impl EdgeFinder<'_> {
    pub(super) fn find(&self) -> Vec<Edge> {
        let tidy = |edges: Vec<Edge>| {
            let mut chains = chain(&edges, 0.16 * self.finest);
            chains.retain(|edge| edge.length() >= self.finest || edge.is_iron);
            chains
        };
        let (convex, creases) = rayon::join(|| tidy(self.convex()), || tidy(self.creases()));
        [convex, creases].concat()
    }

    fn convex(&self) -> Vec<Edge> {
        let corner = |point: Vec3| {
            let steps = (point * 2048.0).round().as_ivec3().to_array();
            let seed = steps.iter().fold(Seed::new(0), |seed, &step| seed.with(step as u64));
            u64::from(seed.bits()) << 32 | u64::from(seed.low_bits())
        };
        let keys = |(at, patch): (usize, &Patch)| {
            let corners = patch.corners.map(corner);
            [0, 1, 2]
                .map(|it| (corners[it].wrapping_add(corners[(it + 1) % 3]), (3 * at + it) as u32))
        };
        let receiving = self.triangles[..self.receiving].par_iter().enumerate();
        let mut sides: Vec<_> = receiving.flat_map_iter(keys).collect();
        sides.par_sort_unstable();
        let of_meeting = |meeting: &[(u64, u32)]| {
            /// More triangles on one side are copies.
            const MOST: usize = 6;
            let meeting = &meeting[..meeting.len().min(MOST)];
            let edges = meeting.iter().filter_map(|own| Some((own.1, self.bend(own.1, meeting)?)));
            let parts =
                edges.flat_map(|(own, edge)| edge.parts(TESTED).map(move |part| (own, part)));
            let open = parts
                .filter(|(own, part)| self.stands_out(&self.triangles[*own as usize / 3], part));
            open.collect::<Vec<_>>()
        };
        let mut found: Vec<_> =
            sides.par_chunk_by(|a, b| a.0 == b.0).flat_map_iter(of_meeting).collect();
        found.par_sort_by_key(|&(own, _)| own);
        found.into_iter().map(|(_, edge)| edge).collect()
    }

    /// The convex edge that one side of a triangle may be, if the wider face there is its own.
    fn bend(&self, own: u32, meeting: &[(u64, u32)]) -> Option<Edge> {
        let triangle = |number: u32| &self.triangles[number as usize / 3];
        let (patch, substance) = (triangle(own), self.kinds[own as usize / 3].substance);
        let ends = side(patch, own as usize % 3);
        let width = depth(patch, ends);
        let is_soft = matches!(substance, Substance::Fabric | Substance::Ground);
        if is_soft || width < 0.4 * self.finest || ends[0].distance(ends[1]) < 0.3 * self.finest {
            return None;
        }
        let outward = (ends[1] - ends[0]).cross(patch.normal).normalize_or_zero();
        let mut edge = Edge {
            ends,
            is_convex: true,
            normals: [patch.normal, outward],
            size: width,
            is_iron: false,
        };
        let others = meeting.iter().map(|it| it.1).filter(|&other| other != own);
        let alike = |other: &u32| triangle(*other).normal.dot(patch.normal);
        let Some(other) = others.max_by(|a, b| alike(a).total_cmp(&alike(b))) else {
            return Some(edge);
        };
        let (beyond, cosine) = (triangle(other), alike(&other));
        let narrow = depth(beyond, ends);
        let is_bevel = cosine < BEVEL && narrow < BEVEL_WIDTH && width > 2.5 * narrow;
        let is_wider = (width, own) > (narrow, other);
        edge.normals[1] = if cosine > -0.9 { beyond.normal } else { outward };
        edge.size = width.min(2.0 * narrow + self.finest);
        (is_wider && (is_bevel || cosine < SHARP) && edge.normals[1].dot(outward) > 0.0)
            .then_some(edge)
    }

    /// Whether nothing carries on from a face past its edge, or rises there.
    fn stands_out(&self, patch: &Patch, edge: &Edge) -> bool {
        let (step, normal) = (0.4 * self.finest, patch.normal);
        let outward = (edge.ends[1] - edge.ends[0]).cross(normal).normalize_or_zero();
        let hits = |origin: Vec3, direction: Vec3, reach: f32, least_alike: f32| {
            let hit = |face: usize| {
                let other = &self.triangles[face];
                other
                    .intersect(origin, direction)
                    .filter(|_| other.normal.dot(normal) >= least_alike)
            };
            self.index.any_hit(origin, direction, reach, hit).is_some()
        };
        let over = edge.at(0.47) + normal * step;
        !hits(over + outward * step, -normal, 1.6 * step, 0.95)
            && !hits(over - outward * step, outward, 3.0 * step, -1.0)
    }

    fn creases(&self) -> Vec<Edge> {
        let is_host = |patch: &Patch| {
            (patch.face as usize) < self.receiving && patch.area() > 4.0 * self.finest * self.finest
        };
        let of_host = |host: &Patch| {
            let mut found = Vec::new();
            self.index.visit(grown(host.bounds(), 0.4 * self.finest), |face| {
                let other = &self.triangles[face];
                let cosine = other.normal.dot(host.normal);
                // Each crease is found once, from the larger side.
                let is_own =
                    || !is_host(other) || (host.area(), host.face) > (other.area(), other.face);
                if cosine < CREASE && cosine > -0.9 && is_own() {
                    found.extend(self.crease(host, other).map(|edge| (face, edge)));
                }
            });
            found.sort_by_key(|&(face, _)| face);
            found.into_iter().map(|(_, edge)| edge)
        };
        let hosts = self.triangles[..self.receiving].par_iter().filter(|it| is_host(it));
        hosts.flat_map_iter(of_host).collect()
    }

    /// Where `other` rises from `host`.
    fn crease(&self, host: &Patch, other: &Patch) -> Option<Edge> {
        let lift = 0.32 * self.finest;
        let heights = other.corners.map(|it| (it - host.corners[0]).dot(host.normal) - lift);
        let [is_host_iron, is_other_iron] =
            [host, other].map(|it| self.kinds[it.face as usize].substance == Substance::Metal);
        let (rise, is_iron) =
            (Vec3::from(heights).max_element() + lift, is_host_iron != is_other_iron);
        if rise < self.finest && !is_iron {
            return None;
        }
        let mut crossings = (0..3).filter_map(|at| {
            let ([from, to], below, above) = (side(other, at), heights[at], heights[(at + 1) % 3]);
            ((below < 0.0) != (above < 0.0))
                .then(|| from.lerp(to, below / (below - above)) - host.normal * lift)
        });
        let mut ends = [crossings.next()?, crossings.next()?];
        if (ends[1] - ends[0]).dot(host.normal.cross(other.normal)) < 0.0 {
            ends.reverse();
        }
        // What counts is the part that has the host in front of it.
        let front =
            other.normal.reject_from_normalized(host.normal).normalize_or_zero() * (1.2 * lift);
        let mut span = [0.0_f32, 1.0];
        for [from, to] in (0..3).map(|at| side(host, at)) {
            let inward = host.normal.cross(to - from);
            match ends.map(|end| (end + front - from).dot(inward)) {
                [a, b] if a < 0.0 && b < 0.0 => return None,
                [a, b] if a < 0.0 => span[0] = span[0].max(a / (a - b)),
                [a, b] if b < 0.0 => span[1] = span[1].min(a / (a - b)),
                _ => {}
            }
        }
        let ends = span.map(|share| ends[0].lerp(ends[1], share));
        let normals =
            if is_host_iron { [other.normal, host.normal] } else { [host.normal, other.normal] };
        (span[0] < span[1] && ends[0] != ends[1]).then_some(Edge {
            ends,
            is_convex: false,
            normals,
            size: rise,
            is_iron,
        })
    }
}
