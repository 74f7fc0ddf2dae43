//! Parses an OBJ file's vertices, faces and names.

use std::collections::BTreeMap;

use glam::Vec3;
use grime_core::math::saturate;

use super::polygon::Triangulator;
use super::text::{fields, for_each_statement};
use crate::assembler::{MAX_NODES, MAX_TRIANGLES, MAX_VERTICES, too_many_triangles};
use crate::error::LevelError;
use crate::level::Node;

/// What exporters write after `usemtl` for no material.
const NO_MATERIAL: [&str; 3] = ["", "(null)", "None"];

/// Indices into the lists of positions, UVs and normals.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Corner {
    pub position: u32,
    pub uv: Option<u32>,
    pub normal: Option<u32>,
}

/// The triangles of one node that have one material.
pub(super) type Run = Vec<[Corner; 3]>;

#[derive(Default)]
pub(super) struct Parsed {
    pub positions: Vec<Vec3>,
    /// For each position, in sRGB.
    pub colors: Vec<[u8; 4]>,
    /// `v` grows down the picture.
    pub uvs: Vec<[f32; 2]>,
    pub normals: Vec<[f32; 3]>,
    pub nodes: Vec<Node>,
    /// The index of each material that is used, by name.
    pub materials: BTreeMap<String, usize>,
    /// What follows each `mtllib`.
    pub libraries: Vec<String>,
    /// By node and material.
    pub runs: BTreeMap<(usize, Option<usize>), Run>,
    pub has_free_form: bool,
    object: Option<usize>,
    material: Option<usize>,
    triangles: usize,
    triangulator: Triangulator,
}

impl Parsed {
    pub(super) fn parse(bytes: &[u8]) -> Result<Self, LevelError> {
        if bytes.iter().take(64).any(|&byte| byte == 0) {
            let problem = "it is not text, so it is no Wavefront OBJ";
            return Err(LevelError::new("the file", problem, "export the level as OBJ or glTF"));
        }
        let mut parsed = Self::default();
        for_each_statement(bytes, |line, keyword, rest| {
            let place = || format!("line {line}");
            parsed
                .statement(keyword, rest)
                .map_err(|problem| LevelError::damaged(place(), problem))?;
            let longest = parsed.positions.len().max(parsed.uvs.len()).max(parsed.normals.len());
            let most_names =
                parsed.nodes.len().max(parsed.materials.len()).max(parsed.libraries.len());
            if parsed.triangles > MAX_TRIANGLES {
                Err(too_many_triangles(place()))
            } else if longest > MAX_VERTICES || most_names > MAX_NODES {
                let problem =
                    format!("the limits are {MAX_VERTICES} vertices and {MAX_NODES} names");
                Err(LevelError::too_large(place(), problem))
            } else {
                Ok(())
            }
        })?;
        Ok(parsed)
    }

    fn statement(&mut self, keyword: &str, rest: &str) -> Result<(), String> {
        match keyword {
            "v" => {
                let ([x, y, z, red, green, blue], count) = numbers(rest, 3)?;
                self.positions.push(Vec3::new(x, y, z));
                let color = if count < 6 { Vec3::ONE } else { Vec3::new(red, green, blue) };
                // Scanners write colours from 0 to 255.
                let color = if color.max_element() > 1.5 { color / 255.0 } else { color };
                self.colors.push(
                    color.extend(1.0).to_array().map(|it| (saturate(it) * 255.0 + 0.5) as u8),
                );
            }
            // These only change the look, and exporters do write `nan` and `-1.#IND` in them.
            "vt" => {
                let ([u, v], _) = numbers(rest, 1).unwrap_or(([0.0; 2], 0));
                self.uvs.push([u, 1.0 - v]);
            }
            "vn" => self.normals.push(numbers(rest, 3).map_or([0.0; 3], |(normal, _)| normal)),
            "f" => self.face(rest)?,
            "o" | "g" => {
                let parent = self.object.filter(|_| keyword == "g");
                self.object = parent.or((keyword == "o").then_some(self.nodes.len()));
                self.nodes.push(Node { name: rest.into(), parent, ..Node::default() });
            }
            "usemtl" if NO_MATERIAL.contains(&rest) => self.material = None,
            "usemtl" => {
                let next = self.materials.len();
                self.material = Some(*self.materials.entry(rest.into()).or_insert(next));
            }
            "mtllib" => self.libraries.push(rest.into()),
            "surf" => self.has_free_form = true,
            _ => {}
        }
        Ok(())
    }

    fn face(&mut self, rest: &str) -> Result<(), String> {
        let corners = fields(rest).take(MAX_TRIANGLES + 3).map(|field| self.corner(field));
        let corners = corners.collect::<Result<Vec<_>, _>>()?;
        let points: Vec<_> =
            corners.iter().map(|it| self.positions[it.position as usize]).collect();
        if self.nodes.is_empty() {
            self.nodes.push(Node::default());
        }
        let triangles = self.triangulator.triangulate(&points);
        self.triangles += triangles.len();
        let run = self.runs.entry((self.nodes.len() - 1, self.material)).or_default();
        run.extend(triangles.into_iter().map(|triangle| triangle.map(|at| corners[at])));
        Ok(())
    }

    /// `position/uv/normal`, each counted from 1, or back from the latest if negative.
    fn corner(&self, field: &str) -> Result<Corner, String> {
        let mut parts = field.split('/');
        let mut index = |count: usize| {
            let number: i64 = parts.next()?.parse().ok()?;
            let index = if number < 0 { count as i64 + number } else { number - 1 };
            (0..count as i64).contains(&index).then_some(index as u32)
        };
        let count = self.positions.len();
        let position = index(count).ok_or_else(|| {
            format!("a face uses the vertex {}, and there are {count} so far", shortened(field))
        })?;
        Ok(Corner { position, uv: index(self.uvs.len()), normal: index(self.normals.len()) })
    }
}

/// The first `N` numbers, filled up with zeros, and how many there were: at least `least`.
fn numbers<const N: usize>(rest: &str, least: usize) -> Result<([f32; N], usize), String> {
    let (mut numbers, mut count) = ([0.0; N], 0);
    for (number, field) in numbers.iter_mut().zip(fields(rest)) {
        *number = field.parse().ok().filter(|it: &f32| it.is_finite()).ok_or_else(|| {
            let hint =
                if field.contains(',') { ": a decimal needs a point, not a comma" } else { "" };
            format!("{} is not a number{hint}", shortened(field))
        })?;
        count += 1;
    }
    if count < least {
        return Err(format!("it has {count} numbers and needs {least}"));
    }
    Ok((numbers, count))
}

fn shortened(field: &str) -> String {
    format!("{:?}", field.chars().take(40).collect::<String>())
}
