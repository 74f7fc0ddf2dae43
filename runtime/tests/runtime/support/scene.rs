//! What the test host draws.

use glam::camera::rh::{proj::directx, view};
use glam::{Mat4, Vec2, Vec3, Vec4};
use grime_runtime::format::{Direction, Role, ShellVertex, Substance, Texture};

/// What goes to the first colour target. `host.wgsl` has the same numbers.
#[derive(Clone, Copy)]
pub enum Show {
    Color = 0,
    Roughness = 1,
    Wear = 2,
    /// Diffuse and specular from a light straight in front, under fog.
    Lit = 3,
}

#[derive(Clone)]
pub struct Scene<'a> {
    /// The picture's side, in pixels.
    pub side: u32,
    pub view: Mat4,
    /// Half the width of an orthographic view, in metres; `None` for perspective.
    pub reach: Option<f32>,
    pub walls: Vec<ShellVertex>,
    /// Linear RGB and roughness.
    pub base: Vec4,
    /// Colour and normal maps that repeat each metre and replace `base`.
    pub material: Option<[&'a Texture; 2]>,
    pub period: Vec2,
    pub show: Show,
    /// What `grime_dress_as` is told; `None` calls `grime_dress`.
    pub dress_as: Option<(Substance, Role)>,
    pub rooms: Vec<&'a str>,
}

/// Right and up on a surface, as seen from its front.
pub fn frame(normal: Vec3) -> [Vec3; 2] {
    Direction::new(normal.into()).frame().map(Vec3::from)
}

impl Scene<'_> {
    /// Looks squarely at `2 * reach` metres of a black wall.
    pub fn facing(centre: Vec3, normal: Vec3, reach: f32) -> Self {
        let scene = Self {
            side: 32,
            view: view::look_at_mat4(centre + normal * 5.0, centre, frame(normal)[1]),
            reach: Some(reach),
            walls: Vec::new(),
            base: Vec4::new(0.0, 0.0, 0.0, 0.8),
            material: None,
            period: Vec2::ZERO,
            show: Show::Color,
            dress_as: None,
            rooms: vec![super::ROOM],
        };
        scene.wall(centre, normal, reach * 2.0)
    }

    /// Two metres of the wall through the origin that faces +Z.
    pub fn front() -> Self {
        Self::facing(Vec3::ZERO, Vec3::Z, 1.0)
    }

    pub fn seen_from(self, eye: Vec3, target: Vec3) -> Self {
        Self { view: view::look_at_mat4(eye, target, Vec3::Y), reach: None, ..self }
    }

    pub fn on(self, grey: f32) -> Self {
        Self { base: Vec3::splat(grey).extend(self.base.w), ..self }
    }

    pub fn showing(self, show: Show) -> Self {
        Self { show, ..self }
    }

    pub fn made_of(self, substance: Substance, role: Role) -> Self {
        Self { dress_as: Some((substance, role)), ..self }
    }

    pub fn sized(self, side: u32) -> Self {
        Self { side, ..self }
    }

    /// Adds a square with UVs in metres.
    pub fn wall(mut self, centre: Vec3, normal: Vec3, half_side: f32) -> Self {
        let [right, up] = frame(normal);
        let corners = [(-1., -1.), (1., -1.), (1., 1.), (-1., -1.), (1., 1.), (-1., 1.)];
        self.walls.extend(corners.map(|(x, y): (f32, f32)| {
            let position = centre + (right * x + up * y) * half_side;
            let uv = [position.dot(right), -position.dot(up)];
            ShellVertex { position: position.into(), normal: normal.into(), uv }
        }));
        self
    }

    pub fn world_to_clip(&self, reversed: bool) -> Mat4 {
        let [near, far] = if reversed { [2000.0, 0.1] } else { [0.1, 2000.0] };
        let projection = match self.reach {
            Some(reach) => directx::orthographic(-reach, reach, -reach, reach, near, far),
            None => directx::perspective(0.8, 1.0, near, far),
        };
        projection * self.view
    }

    /// `Host` in `host.wgsl`.
    pub(super) fn uniform(&self, reversed: bool) -> [Vec4; 7] {
        let Mat4 { x_axis, y_axis, z_axis, w_axis } = self.world_to_clip(reversed);
        let textured = f32::from(self.material.is_some());
        let rest = self.period.extend(textured).extend(f32::from(self.show as u8));
        let dress_as = self.dress_as.map_or(Vec4::NEG_ONE, |(substance, role)| {
            Vec4::new(f32::from(substance as u8), f32::from(role as u8), 0.0, 0.0)
        });
        [x_axis, y_axis, z_axis, w_axis, self.base, rest, dress_as]
    }
}
