//! Reads one primitive into triangles, in its mesh's coordinates.

use glam::{DMat4, Vec2};
use grime_format::ShellVertex;

use super::deform;
use super::document::Document;
use super::draco::Unpacked;
use super::json::Primitive;
use super::texture::UvMap;
use crate::assembler::{Geometry, encode_color};
use crate::error::LevelError;

const TRIANGLES: u32 = 4;
const STRIP: u32 = 5;
const FAN: u32 = 6;

/// How a node holds its mesh at rest.
#[derive(Clone, Copy)]
pub(super) struct Pose<'a> {
    /// Of the morph targets.
    pub weights: &'a [f32],
    /// From the mesh's coordinates to the scene's, for each joint. Empty if it has no skin.
    pub joints: &'a [DMat4],
}

/// The triangles that a primitive's accessors claim. Points, lines and a primitive without
/// positions have none.
pub(super) fn claimed_triangles(
    document: &Document,
    primitive: &Primitive,
    place: &str,
) -> Result<usize, LevelError> {
    let Some(&positions) = primitive.attributes.get("POSITION") else { return Ok(0) };
    let corners = || document.count(primitive.indices.unwrap_or(positions), place);
    match primitive.mode.unwrap_or(TRIANGLES) {
        0..TRIANGLES => Ok(0),
        TRIANGLES => Ok(corners()?.div_ceil(3)),
        STRIP | FAN => Ok(corners()?.saturating_sub(2)),
        _ => Err(LevelError::damaged(place, "its mode is unknown")),
    }
}

/// A primitive's attributes, wherever they are stored.
struct Source<'a> {
    document: &'a Document<'a>,
    primitive: &'a Primitive,
    draco: Option<Unpacked<'a>>,
    place: &'a str,
}

impl Source<'_> {
    /// `None` if it has no such attribute. If `count` is given, there must be that many.
    fn attribute<const N: usize>(
        &self,
        name: &str,
        count: Option<usize>,
    ) -> Result<Option<Vec<[f32; N]>>, LevelError> {
        let Some(&index) = self.primitive.attributes.get(name) else { return Ok(None) };
        let (accessor, layout) = self.document.accessor(index, N, self.place)?;
        match self.draco.as_ref().filter(|draco| draco.has(name)) {
            Some(draco) => {
                let vectors = draco.vectors(name, &layout, self.place)?;
                self.check_length(vectors.len(), count).map(|()| Some(vectors))
            }
            None => {
                self.check_length(accessor.count, count)?;
                self.document.vectors(index, self.place).map(Some)
            }
        }
    }

    fn check_length(&self, length: usize, expected: Option<usize>) -> Result<(), LevelError> {
        if expected.is_some_and(|expected| expected != length) {
            return Err(LevelError::damaged(self.place, "its attributes differ in length"));
        }
        Ok(())
    }

    fn vertices(&self, uv_map: Option<UvMap>) -> Result<Vec<ShellVertex>, LevelError> {
        let positions = self.attribute("POSITION", None)?.unwrap_or_default();
        let count = Some(positions.len());
        let at_rest = |position| ShellVertex { position, ..ShellVertex::default() };
        let mut vertices: Vec<_> = positions.into_iter().map(at_rest).collect();
        for (vertex, normal) in
            vertices.iter_mut().zip(self.attribute("NORMAL", count)?.unwrap_or_default())
        {
            vertex.normal = normal;
        }
        if let Some(UvMap { set, transform }) = uv_map {
            let uvs = self.attribute(&format!("TEXCOORD_{set}"), count)?.unwrap_or_default();
            for (vertex, uv) in vertices.iter_mut().zip(uvs) {
                let uv = transform.transform_point2(Vec2::from(uv));
                vertex.uv = if uv.is_finite() { uv.into() } else { [0.0; 2] };
            }
        }
        Ok(vertices)
    }

    fn triangles(&self, vertices: usize) -> Result<Vec<[u32; 3]>, LevelError> {
        let order = match (&self.draco, self.primitive.indices) {
            (Some(draco), _) => return Ok(draco.triangles()),
            (None, Some(accessor)) => self.document.indices(accessor, self.place)?,
            (None, None) => (0..vertices as u32).collect(),
        };
        let runs = order.windows(3);
        Ok(match (self.primitive.mode, order.as_chunks()) {
            (Some(STRIP), _) => {
                runs.enumerate().map(|(i, run)| [run[0], run[1 + i % 2], run[2 - i % 2]]).collect()
            }
            (Some(FAN), _) => runs.map(|run| [run[1], run[2], order[0]]).collect(),
            (_, (triangles, [])) => triangles.to_vec(),
            _ => {
                let problem = format!("its {} corners are not whole triangles", order.len());
                return Err(LevelError::damaged(self.place, problem));
            }
        })
    }

    fn skin(&self, vertices: &mut [ShellVertex], joints: &[DMat4]) -> Result<(), LevelError> {
        let (count, mut sets) = (Some(vertices.len()), Vec::new());
        while let Some(numbers) = self.attribute(&format!("JOINTS_{}", sets.len()), count)?
            && let Some(weights) = self.attribute(&format!("WEIGHTS_{}", sets.len()), count)?
            && sets.len() < deform::MAX_INFLUENCE_SETS
        {
            sets.push([numbers, weights]);
        }
        deform::skin(vertices, &sets, joints);
        Ok(())
    }
}

/// With a skin, the result is in the scene's coordinates.
pub(super) fn read(
    document: &Document,
    primitive: &Primitive,
    uv_map: Option<UvMap>,
    pose: Pose,
    place: &str,
) -> Result<Geometry, LevelError> {
    let claimed = claimed_triangles(document, primitive, place)?;
    if claimed == 0 {
        return Ok(Geometry::default());
    }
    let draco = Unpacked::new(document, primitive, claimed, place)?;
    let source = Source { document, primitive, draco, place };
    let mut vertices = source.vertices(uv_map)?;
    let triangles = source.triangles(vertices.len())?;
    if let Some(index) = triangles.as_flattened().iter().find(|&&it| it as usize >= vertices.len())
    {
        let problem = format!("it uses vertex {index}, and has {}", vertices.len());
        return Err(LevelError::damaged(place, problem));
    }
    for (target, &weight) in primitive.targets.iter().zip(pose.weights) {
        deform::morph(document, &mut vertices, target, weight, place)?;
    }
    if !pose.joints.is_empty() {
        source.skin(&mut vertices, pose.joints)?;
    }
    // Colour only changes the look, so one that cannot be read is left white.
    let colors = source.attribute("COLOR_0", Some(vertices.len())).ok().flatten();
    let colors = colors.into_iter().flatten().map(encode_color).collect();
    Ok(Geometry { vertices, colors, triangles }.compacted())
}
