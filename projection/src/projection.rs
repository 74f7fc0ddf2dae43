//! Projects a decal onto triangles and clips them to its picture.

use glam::{Vec2, Vec3};
use grime_format::{DecalInstance, DecalStyle, DecalVertex, Direction, Role, Substance};

use crate::triangle::Triangle;

/// The cosine of the steepest tilt that takes the decal. Stretch is at most its inverse, 1.67.
const STEEPEST: f32 = 0.6;
/// A steeper one takes it only with a gentler face of its plane, so that a twisted quad is not split.
const STEEP: f32 = 0.69;
/// Metres by which separate triangles may miss each other and still be one surface.
const SEAM: f32 = 0.015;
/// A surface with more planes under one decal is curved, and has no diagonals to show.
const PLANES: usize = 12;

#[derive(Clone, Copy)]
struct Corner {
    position: Vec3,
    normal: Vec3,
}

#[derive(Clone, Copy)]
struct Plane {
    point: Vec3,
    normal: Vec3,
}

impl Plane {
    fn is(&self, other: &Self) -> bool {
        let (between, twist) = (other.point - self.point, self.normal.distance(other.normal));
        twist < 0.14 && between.dot(self.normal).abs() < SEAM + twist * between.length()
    }
}

pub struct Projection<'a> {
    decal: &'a DecalInstance,
    substance: Substance,
    role: Role,
    centre: Vec3,
    normal: Vec3,
    /// Unit vectors in which `u` grows and `v` shrinks.
    axes: [Vec3; 2],
    half: Vec2,
    /// Three for each triangle.
    corners: Vec<DecalVertex>,
    /// The first few planes that took the decal.
    planes: Vec<Plane>,
    /// The corners of triangles that take it only if one of those planes is theirs. Otherwise a
    /// mark could end at the diagonal of a flat face.
    doubtful: Vec<(Plane, [DecalVertex; 3])>,
    outline: Vec<Corner>,
    scratch: Vec<Corner>,
}

impl<'a> Projection<'a> {
    /// `substance` and `role` are those of the surface under the decal.
    pub fn new(decal: &'a DecalInstance, substance: Substance, role: Role) -> Self {
        let [right, up] = decal.normal.frame().map(Vec3::from);
        let (sin, cos) = libm::sincosf(f32::from(decal.angle) * (std::f32::consts::TAU / 65536.0));
        let flip = if decal.style.has(DecalStyle::MIRRORED) { -1.0 } else { 1.0 };
        Self {
            decal,
            substance,
            role,
            centre: decal.position.into(),
            normal: decal.normal.get().into(),
            axes: [(right * cos + up * sin) * flip, up * cos - right * sin],
            half: Vec2::from(decal.half_size.map(f32::from)) / 1000.0,
            corners: Vec::new(),
            planes: Vec::new(),
            doubtful: Vec::new(),
            outline: Vec::new(),
            scratch: Vec::new(),
        }
    }

    /// How far a curved surface may fall away from the picture's plane, in metres.
    fn depth(&self) -> f32 {
        self.half.max_element()
    }

    /// The box around all that the decal can reach.
    pub fn bounds(&self) -> [Vec3; 2] {
        let reach = self.axes[0].abs() * self.half.x
            + self.axes[1].abs() * self.half.y
            + self.normal.abs() * self.depth();
        [self.centre - reach, self.centre + reach]
    }

    /// Adds the part of `triangle` under the picture. `joined` says that it shares a sheet with the
    /// decal's centre.
    pub fn add(&mut self, triangle: &Triangle, normals: [Direction; 3], joined: bool) {
        if triangle.normal.dot(self.normal) < STEEPEST {
            return;
        }
        self.outline.clear();
        let corner =
            |i: usize| Corner { position: triangle.corners[i], normal: normals[i].get().into() };
        self.outline.extend((0..3).map(corner));
        for (axis, limit) in
            [(self.axes[0], self.half.x), (self.axes[1], self.half.y), (self.normal, self.depth())]
        {
            self.cut(axis, limit);
            self.cut(-axis, limit);
        }
        if self.outline.len() < 3 {
            return;
        }
        let plane = Plane { point: self.outline[0].position, normal: triangle.normal };
        let continues = triangle.normal.dot(self.normal) >= STEEP
            && self.continues_surface(triangle.normal, joined);
        if continues && self.planes.len() < PLANES && !self.planes.iter().any(|it| it.is(&plane)) {
            self.planes.push(plane);
        }
        let first = self.vertex(&self.outline[0]);
        for pair in self.outline[1..].windows(2) {
            let triangle = [first, self.vertex(&pair[0]), self.vertex(&pair[1])];
            if continues {
                self.corners.extend(triangle);
            } else {
                self.doubtful.push((plane, triangle));
            }
        }
    }

    /// Whether the outline is the surface that the decal lies on, and not a shelf over it or a
    /// wall behind it.
    ///
    /// A chord of a circle is square to the sum of the normals at its ends. A bend or a bump
    /// departs from that by an amount that grows with the chord, while a parallel layer departs
    /// by its whole distance however near it is.
    fn continues_surface(&self, normal: Vec3, joined: bool) -> bool {
        let sum: Vec3 = self.outline.iter().map(|corner| corner.position - self.centre).sum();
        let chord = sum / self.outline.len() as f32;
        let departure = 0.5 * chord.dot(self.normal + normal).abs();
        let roughness = if joined { 0.4 } else { 0.0 };
        departure <= SEAM + chord.length() * (roughness + 0.6 * self.normal.distance(normal))
    }

    /// Keeps what is within `limit` of the centre along `axis` (Sutherland and Hodgman, 1974).
    fn cut(&mut self, axis: Vec3, limit: f32) {
        let centre = self.centre;
        let margin = |corner: &Corner| limit - (corner.position - centre).dot(axis);
        if self.outline.iter().all(|corner| margin(corner) >= 0.0) {
            return;
        }
        self.scratch.clear();
        for (from, to) in self.outline.iter().zip(self.outline.iter().cycle().skip(1)) {
            if margin(from) >= 0.0 {
                self.scratch.push(*from);
            }
            if margin(from) * margin(to) < 0.0 {
                // Always from the inside out, so both triangles on an edge find the same bits.
                let (inner, outer) = if margin(from) > 0.0 { (from, to) } else { (to, from) };
                let t = margin(inner) / (margin(inner) - margin(outer));
                self.scratch.push(Corner {
                    position: inner.position + (outer.position - inner.position) * t,
                    normal: inner.normal + (outer.normal - inner.normal) * t,
                });
            }
        }
        std::mem::swap(&mut self.outline, &mut self.scratch);
    }

    fn vertex(&self, corner: &Corner) -> DecalVertex {
        let at =
            Vec2::from(self.axes.map(|axis| (corner.position - self.centre).dot(axis))) / self.half;
        let mut vertex = DecalVertex {
            position: corner.position.into(),
            normal: Direction::new(corner.normal.into()),
            tangent: Direction::new(self.axes[0].reject_from(corner.normal).into()),
            uv: DecalVertex::pack_uv([0.5 + 0.5 * at.x, 0.5 - 0.5 * at.y]),
            style: self.decal.style,
            tint: self.decal.tint,
            reserved: 0,
        };
        vertex.set_receiver(self.substance, self.role);
        vertex
    }

    /// The vertices and indices of the triangles, with equal corners shared.
    pub fn finish(mut self) -> (Vec<DecalVertex>, Vec<u32>) {
        self.doubtful.retain(|(plane, _)| self.planes.iter().any(|taken| taken.is(plane)));
        self.corners.extend(self.doubtful.iter().flat_map(|(_, triangle)| triangle));
        let key = |v: &DecalVertex| (v.position.map(f32::to_bits), v.normal.0);
        let mut vertices = self.corners.clone();
        vertices.sort_by_key(key);
        vertices.dedup_by_key(|vertex| key(vertex));
        let index = |corner| vertices.partition_point(|vertex| key(vertex) < key(corner)) as u32;
        let indices = self.corners.iter().map(index).collect();
        (vertices, indices)
    }
}
