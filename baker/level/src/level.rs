//! A level in memory, whatever file it came from.

use std::ops::Range;

use glam::{DMat4, Vec3};
use grime_format::{Light, Role, ShellPart, ShellVertex};

use super::extras::Extras;
use super::units::setting::Conversion;

/// A level may repeat one mistake on thousands of nodes.
const MAX_WARNINGS: usize = 20;

/// A role that the file itself gives, and why, as in "its name ends in -colonly".
pub type Declared = Option<(Role, &'static str)>;

/// The lowest and the highest corner of a box.
pub type Bounds = [Vec3; 2];

/// The scene that an engine would show, flattened. In metres, with Y up.
#[derive(Debug, Default)]
pub struct Level {
    /// A normal is zero where the file gives none.
    pub vertices: Vec<ShellVertex>,
    /// Empty if all are white; or else each vertex's sRGB colour and linear alpha.
    pub colors: Vec<[u8; 4]>,
    /// In the order of their nodes. The ignored ones are here too, where they could be read.
    pub batches: Vec<Batch>,
    /// In the file's order.
    pub materials: Vec<Material>,
    /// The PNG and JPEG files that `materials` refer to, end to end.
    pub images: Vec<u8>,
    /// A parent comes before its children.
    pub nodes: Vec<Node>,
    /// What the scene itself says to grime.
    pub extras: Extras,
    /// The name that it had when `grime dress` first dressed it, and so its seed.
    pub dressed_as: Option<String>,
    /// How the file's coordinates became these.
    pub conversion: Conversion,
    /// What could not be read, or is probably not what was meant.
    pub warnings: Vec<String>,
}

/// One use of one primitive.
#[derive(Debug)]
pub struct Batch {
    /// Counter-clockwise from the front, and none degenerate.
    pub triangles: Vec<[u32; 3]>,
    /// The run of the level's vertices that it alone uses.
    pub vertices: Range<usize>,
    pub node: usize,
    /// Its number among the primitives of a glTF mesh.
    pub primitive: usize,
    pub material: Option<usize>,
    /// By its node or its material.
    pub declared: Declared,
    /// The extras of its node, or of one above, ask for no decals or wear.
    pub clean: bool,
    /// It is glass, water or a cut-out, by its material or the alpha of its vertices.
    pub see_through: bool,
}

/// A material of the file.
#[derive(Debug, Clone, Default)]
pub struct Material {
    /// How it is drawn, and its name: a part with no triangles yet.
    pub part: ShellPart,
    /// The names of its colour texture and image, and the image's path without its extension.
    pub texture_names: Vec<String>,
    pub declared: Declared,
    /// It transmits light, or its alpha is used and is not 1 all over.
    pub see_through: bool,
}

/// A node of the scene, or one GPU instance, which is a child of the node that lists it.
#[derive(Debug, Clone, Default)]
pub struct Node {
    pub name: String,
    /// Empty if it has no mesh, or that has no name.
    pub mesh_name: String,
    /// Its index among a glTF file's nodes.
    pub source: Option<usize>,
    pub parent: Option<usize>,
    pub position: Vec3,
    /// From its own coordinates to those of the file.
    pub transform: DMat4,
    /// The box around its own mesh, but for what is ignored.
    pub bounds: Option<Bounds>,
    /// Likewise around its own mesh and all beneath it.
    pub tree_bounds: Option<Bounds>,
    /// `None` also if the node is hidden.
    pub light: Option<Light>,
    pub is_camera: bool,
    /// Its own, and then its mesh's.
    pub extras: Extras,
    pub declared: Declared,
}

impl Batch {
    pub fn is_ignored(&self) -> bool {
        is_ignored(self.declared)
    }
}

impl Node {
    pub fn is_ignored(&self) -> bool {
        is_ignored(self.declared)
    }

    /// How a message names it.
    pub fn place(&self) -> String {
        match (self.source, &self.name[..]) {
            (Some(index), "") => format!("nodes[{index}]"),
            (Some(index), name) => format!("nodes[{index}] ({name})"),
            (None, "") => "the mesh".into(),
            (None, name) => format!("the object {name}"),
        }
    }
}

pub(crate) fn is_ignored(declared: Declared) -> bool {
    matches!(declared, Some((Role::Ignored, _)))
}

pub fn union(a: Bounds, b: Bounds) -> Bounds {
    [a[0].min(b[0]), a[1].max(b[1])]
}

impl Level {
    /// The corners of the triangles that stand still and are to stay clean, or of those that stand
    /// still and take decals.
    pub fn triangles(&self, clean: bool) -> impl Iterator<Item = [Vec3; 3]> {
        let still = self.batches.iter().filter(|batch| batch.declared.is_none());
        let batches = still.filter(move |batch| (batch.clean || batch.see_through) == clean);
        batches.flat_map(|batch| &batch.triangles).map(|&triangle| self.corners(triangle))
    }

    pub fn corners(&self, triangle: [u32; 3]) -> [Vec3; 3] {
        triangle.map(|index| self.vertices[index as usize].position.into())
    }

    /// The batches of one node's own mesh.
    pub fn batches_of(&self, node: usize) -> &[Batch] {
        let start = self.batches.partition_point(|batch| batch.node < node);
        let rest = &self.batches[start..];
        &rest[..rest.partition_point(|batch| batch.node == node)]
    }

    pub(crate) fn warn(&mut self, warning: String) {
        if self.warnings.len() < MAX_WARNINGS && !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// Also drops the batches that this leaves empty.
    pub(crate) fn drop_degenerate_triangles(&mut self) {
        let mut batches = std::mem::take(&mut self.batches);
        batches.retain_mut(|batch| {
            batch.triangles.retain(|&triangle| {
                let [a, b, c] = self.corners(triangle);
                (b - a).cross(c - a).try_normalize().is_some()
            });
            !batch.triangles.is_empty()
        });
        self.batches = batches;
    }

    pub(crate) fn measure_nodes(&mut self) {
        let grown = |a: Option<Bounds>, b: Option<Bounds>| a.into_iter().chain(b).reduce(union);
        for batch in self.batches.iter().filter(|batch| !batch.is_ignored()) {
            let vertices = self.vertices[batch.vertices.clone()].iter();
            let bounds = vertices.map(|vertex| [Vec3::from(vertex.position); 2]).reduce(union);
            let node = &mut self.nodes[batch.node];
            node.bounds = grown(node.bounds, bounds);
            node.tree_bounds = node.bounds;
        }
        for index in (0..self.nodes.len()).rev() {
            if let Node { parent: Some(parent), tree_bounds, .. } = self.nodes[index] {
                self.nodes[parent].tree_bounds = grown(self.nodes[parent].tree_bounds, tree_bounds);
            }
        }
    }
}
