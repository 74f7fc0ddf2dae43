//! The shapes that stand-ins are modelled from.

use std::f32::consts::TAU;

use bytemuck::{Pod, Zeroable};
use glam::{Affine3A, Quat, Vec2, Vec3, Vec4, vec2, vec3};

use crate::geometry::hashed;

/// A corner of anything solid that the viewer draws.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Vertex {
    pub position: [f32; 3],
    pub normal: [f32; 3],
    pub uv: [f32; 2],
    /// The square root of a multiplier for the material's colour, and a multiplier for its alpha.
    pub color: [u8; 4],
}

impl Vertex {
    pub const LAYOUT: wgpu::VertexBufferLayout<'static> = wgpu::VertexBufferLayout {
        array_stride: size_of::<Self>() as u64,
        step_mode: wgpu::VertexStepMode::Vertex,
        attributes: &wgpu::vertex_attr_array![0 => Float32x3, 1 => Float32x3, 2 => Float32x2, 3 => Unorm8x4],
    };
}

/// What a stand-in is made of.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum PropMaterial {
    /// The room's own floor material.
    Floor,
    /// The room's own wall material.
    Wall,
    Stone,
    Wood,
    Metal,
    /// Cloth, wax and the like.
    Matte,
    /// Paint, plastic and upholstery, which take less dirt than stone.
    Coated,
    Water,
    /// Gives off its colour.
    Glow,
    /// Where the cutaway slices through a wall. It takes no dirt.
    Section,
}

impl PropMaterial {
    pub const ALL: [Self; 10] = {
        use PropMaterial::*;
        [Floor, Wall, Stone, Wood, Metal, Matte, Coated, Water, Glow, Section]
    };
}

/// A material and a linear colour.
pub(crate) type Paint = (PropMaterial, Vec3);

/// A piece is drawn while the eye is in front of both planes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Visibility(pub [Vec4; 2]);

impl Visibility {
    pub const ALWAYS: Self = Self([Vec4::W; 2]);

    /// For what is fixed to a surface, and must go when that is culled.
    pub fn with_surface(point: Vec3, normal: Vec3) -> Self {
        Self([normal.extend(-normal.dot(point)), Vec4::W])
    }

    pub fn includes(self, eye: Vec3) -> bool {
        self.0.iter().all(|plane| plane.dot(eye.extend(1.0)) > 0.0)
    }
}

/// Triangles that are drawn together.
#[derive(Debug)]
pub(crate) struct Piece {
    pub material: PropMaterial,
    pub visibility: Visibility,
    pub casts_shadow: bool,
    pub indices: Vec<u32>,
}

/// A flame: the place of its root, and its height in metres.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Flame {
    pub shape: Vec4,
    pub visibility: Visibility,
}

/// Collects shapes, which are given in the coordinates of the model being built.
#[derive(Debug)]
pub(crate) struct MeshBuilder {
    pub vertices: Vec<Vertex>,
    pub pieces: Vec<Piece>,
    pub flames: Vec<Flame>,
    place: Affine3A,
    visibility: Visibility,
    casts_shadow: bool,
    paint: Paint,
    /// Varies the brightness and grain of each shape of a model.
    shapes: u32,
}

impl MeshBuilder {
    pub fn new() -> Self {
        Self {
            vertices: Vec::new(),
            pieces: Vec::new(),
            flames: Vec::new(),
            place: Affine3A::IDENTITY,
            visibility: Visibility::ALWAYS,
            casts_shadow: false,
            paint: (PropMaterial::Stone, Vec3::ONE),
            shapes: 0,
        }
    }

    /// Starts a model that casts no shadow.
    pub fn begin(&mut self, place: Affine3A, visibility: Visibility) {
        (self.place, self.visibility, self.casts_shadow) = (place, visibility, false);
        self.shapes =
            (place.translation.dot(glam::vec3a(731.0, 317.0, 593.0)) as i32).cast_unsigned();
    }

    /// Whether the shapes that follow cast shadows.
    pub fn cast_shadows(&mut self, casts: bool) {
        self.casts_shadow = casts;
    }

    pub fn paint(&mut self, paint: Paint) -> &mut Self {
        self.paint = paint;
        self
    }

    /// The next number from 0 to 1 in the model's own sequence.
    pub fn random(&mut self) -> f32 {
        self.shapes = self.shapes.wrapping_add(1);
        hashed(self.shapes)
    }

    /// From the model's coordinates to the room's.
    pub fn placed(&self, point: Vec3) -> Vec3 {
        self.place.transform_point3(point)
    }

    pub fn flame(&mut self, root: Vec3, height: f32) {
        let height = self.place.transform_vector3(Vec3::Y * height).length();
        self.flames
            .push(Flame { shape: self.placed(root).extend(height), visibility: self.visibility });
    }

    /// A flat four-sided face that looks along `normal`, mapped as the room's shell is.
    pub fn face(&mut self, corners: [Vec3; 4], normal: Vec3) {
        self.shaded_face(corners, normal, [self.paint.1; 4]);
    }

    /// A face with a colour for each corner.
    pub fn shaded_face(&mut self, corners: [Vec3; 4], normal: Vec3, colors: [Vec3; 4]) {
        let facing = self.place.transform_vector3(normal);
        let [right, up] = grime_format::Direction::new(facing.into()).frame().map(Vec3::from);
        let corners = [0, 1, 2, 3].map(|corner| {
            let at = self.placed(corners[corner]);
            self.vertex(corners[corner], normal, vec2(at.dot(right), -at.dot(up)), colors[corner])
        });
        self.quad(corners);
    }

    /// A box with sharp edges, whose top has a paint of its own.
    pub fn slab(&mut self, low: Vec3, high: Vec3, top: Paint) {
        let sides = self.paint;
        let (center, half) = (low.midpoint(high), (high - low).abs() / 2.0);
        for axis in 0..3 {
            let [u, v] = [1, 2].map(|next| Vec3::AXES[(axis + next) % 3] * half);
            for normal in [Vec3::AXES[axis], -Vec3::AXES[axis]] {
                let corners = [-u - v, u - v, u + v, v - u].map(|c| center + normal * half + c);
                self.paint(if normal == Vec3::Y { top } else { sides }).face(corners, normal);
            }
        }
        self.paint = sides;
    }

    /// A box with worn edges, from the middle of its base.
    pub fn block(&mut self, base: Vec3, size: Vec3) {
        self.turned_block(base + Vec3::Y * size.y / 2.0, size, Quat::IDENTITY);
    }

    /// A box with worn edges, about its centre. Grain runs along its longest side.
    pub fn turned_block(&mut self, center: Vec3, size: Vec3, turn: Quat) {
        let half = size.abs() / 2.0;
        let bevel = (half.min_element() * 0.3).min(if self.paint.0 == PropMaterial::Stone {
            0.022
        } else {
            0.007
        });
        let (color, grain) = self.variation();
        let sign = |corner: usize| {
            Vec3::from_array([0, 1, 2].map(|axis| (corner >> axis & 1) as f32 * 2.0 - 1.0))
        };
        // Each of the eight corners has a vertex on each of its three faces.
        let corners: [[u32; 3]; 8] = std::array::from_fn(|corner| {
            [0, 1, 2].map(|axis| {
                let normal = Vec3::AXES[axis] * sign(corner);
                let at = sign(corner) * (half - bevel) + normal * bevel;
                let along = half.max_position();
                let across = at[(along + 1) % 3] + at[(along + 2) % 3];
                let uv = if axis == along {
                    vec2(at[(along + 1) % 3], across)
                } else {
                    vec2(at[along], across)
                };
                self.vertex(center + turn * at, turn * normal, uv + grain, color)
            })
        });
        corners.iter().for_each(|&corner| self.triangle(corner));
        for axis in 0..3 {
            let (u, v) = ((axis + 1) % 3, (axis + 2) % 3);
            let ring = [0, 1 << u, 1 << u | 1 << v, 1 << v];
            self.quad(ring.map(|corner| corners[corner][axis]));
            self.quad(ring.map(|corner| corners[corner | 1 << axis][axis]));
            for near in ring {
                let far = near | 1 << axis;
                self.quad([corners[near][u], corners[near][v], corners[far][v], corners[far][u]]);
            }
        }
    }

    /// Spins an outline of radius and height about the upright through `base`. The outline runs up
    /// the outside.
    pub fn lathe(&mut self, base: Vec3, outline: &[[f32; 2]]) {
        self.turned_lathe(base, outline, Quat::IDENTITY);
    }

    fn turned_lathe(&mut self, base: Vec3, outline: &[[f32; 2]], turn: Quat) {
        const SMOOTH_COSINE: f32 = 0.75;
        let widest = outline.iter().map(|point| point[0]).fold(0.0, f32::max);
        let sides = (6.0 + widest * 44.0).min(32.0) as usize;
        let (color, grain) = self.variation();
        let step = |pair: &[[f32; 2]]| Vec2::from(pair[1]) - Vec2::from(pair[0]);
        let normals: Vec<_> =
            outline.windows(2).map(|pair| -step(pair).perp().normalize_or(Vec2::Y)).collect();
        let mut travelled = outline[0][1];
        for (band, pair) in outline.windows(2).enumerate() {
            let lengths = [travelled, travelled + step(pair).length()];
            travelled = lengths[1];
            let rings = [band.wrapping_sub(1), band + 1].map(|neighbour| {
                let end = usize::from(neighbour == band + 1);
                let smooth =
                    normals.get(neighbour).filter(|other| other.dot(normals[band]) > SMOOTH_COSINE);
                let normal = normals[band] + smooth.copied().unwrap_or_default();
                let around = (0..=sides).map(|side| {
                    let angle = TAU * side as f32 / sides as f32;
                    let spin =
                        |[out, up]: [f32; 2]| vec3(-out * angle.sin(), up, -out * angle.cos());
                    let uv = match self.paint.0 {
                        _ if normal.x == 0.0 => vec2(spin(pair[end]).x, spin(pair[end]).z),
                        PropMaterial::Wood => vec2(lengths[end], angle * widest) + grain,
                        _ => vec2(angle * widest + grain.x, -lengths[end]),
                    };
                    self.vertex(
                        base + turn * spin(pair[end]),
                        turn * spin(normal.into()),
                        uv,
                        color,
                    )
                });
                around.collect::<Vec<_>>()
            });
            let [low, high] = &rings;
            (0..sides)
                .for_each(|side| self.quad([low[side], low[side + 1], high[side + 1], high[side]]));
        }
    }

    /// A round bar between two points.
    pub fn rod(&mut self, from: Vec3, to: Vec3, radius: f32) {
        let length = from.distance(to);
        let turn = Quat::from_rotation_arc(Vec3::Y, (to - from).normalize_or(Vec3::Y));
        self.turned_lathe(
            from,
            &[[0.0, 0.0], [radius, 0.0], [radius, length], [0.0, length]],
            turn,
        );
    }

    /// A band about `axis`, of a thickness and a breadth.
    pub fn hoop(&mut self, center: Vec3, axis: Vec3, radius: f32, [thickness, breadth]: [f32; 2]) {
        let (inner, y) = (radius - thickness, breadth / 2.0);
        let outline = [[inner, -y], [radius, -y], [radius, y], [inner, y], [inner, -y]];
        self.turned_lathe(center, &outline, Quat::from_rotation_arc(Vec3::Y, axis));
    }

    /// The next shape's colour, and where on the material it is cut from.
    fn variation(&mut self) -> (Vec3, Vec2) {
        let varied =
            matches!(self.paint.0, PropMaterial::Stone | PropMaterial::Wood | PropMaterial::Glow);
        let brightness = if varied { 1.0 - 0.35 * self.random() } else { 1.0 };
        (self.paint.1 * brightness, vec2(self.random(), self.random()) * 4.0)
    }

    fn vertex(&mut self, position: Vec3, normal: Vec3, uv: Vec2, color: Vec3) -> u32 {
        self.vertices.push(Vertex {
            position: self.placed(position).into(),
            normal: self.place.transform_vector3(normal).normalize_or(Vec3::Y).into(),
            uv: uv.into(),
            color: color
                .extend(1.0)
                .to_array()
                .map(|channel| (channel.sqrt() * 255.0).round() as u8),
        });
        self.vertices.len() as u32 - 1
    }

    fn quad(&mut self, [a, b, c, d]: [u32; 4]) {
        self.triangle([a, b, c]);
        self.triangle([a, c, d]);
    }

    /// Adds a triangle, wound to face the way that its normals do.
    fn triangle(&mut self, mut corners: [u32; 3]) {
        let vertices = corners.map(|corner| self.vertices[corner as usize]);
        let [a, b, c] = vertices.map(|vertex| Vec3::from(vertex.position));
        if (b - a).cross(c - a).dot(vertices.iter().map(|vertex| Vec3::from(vertex.normal)).sum())
            < 0.0
        {
            corners.reverse();
        }
        let (material, visibility, casts_shadow) =
            (self.paint.0, self.visibility, self.casts_shadow);
        let alike = |piece: &&mut Piece| {
            (piece.material, piece.visibility, piece.casts_shadow)
                == (material, visibility, casts_shadow)
        };
        match self.pieces.iter_mut().rev().take(PropMaterial::ALL.len() * 8).find(alike) {
            Some(piece) => piece.indices.extend(corners),
            None => self.pieces.push(Piece {
                material,
                visibility,
                casts_shadow,
                indices: corners.into(),
            }),
        }
    }
}
