//! Finds the things that a level's names and extras speak of.
//!
//! A name on a node without a mesh stands for the meshes beneath it, unless those are named so
//! themselves. A plural stands for each separate thing.

use glam::Vec3;
use grime_level::words::{self, Mention};
use grime_level::{Level, Node};
use grime_place::FIRE;

use super::shapes::{self, Facet, Shape};
use super::vocabulary::{Vocabulary, is_out_of_use};

/// What extras say for no trigger at all.
const NONE: &str = "none";
/// In metres. A larger group called `Forge` is the room, and not the fire.
const LARGEST_THING: f32 = 8.0;

/// One thing that raises a trigger.
pub(super) struct Thing<'a> {
    pub kind: &'a str,
    /// The node that speaks of it.
    pub node: &'a Node,
    pub name: &'a [String],
    pub position: Vec3,
    /// `None` if it is only a point.
    pub shape: Option<Shape>,
}

/// What each node of a level says of itself.
pub(super) struct Names<'a> {
    level: &'a Level,
    nodes: Vec<Entry<'a>>,
    /// For each material.
    is_glass: Vec<bool>,
}

#[derive(Default)]
struct Entry<'a> {
    /// The node whose extras hold for it: itself, or the one that it is a GPU instance of.
    owner: usize,
    words: Vec<String>,
    mentions: Vec<(&'a str, Mention)>,
    /// It or a node above it has the trigger `none`.
    is_silent: bool,
    /// It or a node above it is named as unlit.
    is_unlit: bool,
    children: Vec<usize>,
    /// What names beneath it raise.
    raised_beneath: Vec<&'a str>,
}

impl<'a> Names<'a> {
    pub(super) fn new(level: &'a Level, vocabulary: &Vocabulary<'a>) -> Self {
        let mut nodes: Vec<Entry> = Vec::with_capacity(level.nodes.len());
        for (index, node) in level.nodes.iter().enumerate() {
            let is_instance_of = |&parent: &usize| {
                node.source.is_some() && level.nodes[parent].source == node.source
            };
            let owner = node.parent.filter(is_instance_of).unwrap_or(index);
            let above = node.parent.map(|parent| &nodes[parent]);
            let mut words = words::split(&node.name);
            let mut mentions = vocabulary.mentions(&words);
            if mentions.is_empty() {
                words.extend(words::split(&node.mesh_name));
                mentions = vocabulary.mentions(&words);
            }
            let stated = level.nodes[owner].extras.trigger.as_deref();
            let is_silent =
                stated.map_or(above.is_some_and(|it| it.is_silent), |kind| kind == NONE);
            let is_unlit =
                above.is_some_and(|it| it.is_unlit) || mentions.contains(&(FIRE, Mention::Denied));
            mentions.retain(|&(kind, mention)| {
                !node.is_ignored() && (mention == Mention::Denied || !(is_unlit && kind == FIRE))
            });
            if stated.is_some() || is_silent {
                mentions = stated
                    .filter(|_| !is_silent)
                    .map(|kind| (kind, Mention::One))
                    .into_iter()
                    .collect();
            }
            nodes.push(Entry { owner, words, mentions, is_silent, is_unlit, ..Entry::default() });
            if let Some(parent) = node.parent {
                nodes[parent].children.push(index);
            }
        }
        for (index, node) in level.nodes.iter().enumerate().rev() {
            let Some(parent) = node.parent else { continue };
            let Entry { mentions, raised_beneath, .. } = &nodes[index];
            let own = mentions
                .iter()
                .filter(|it| it.1 != Mention::Denied && node.extras.trigger.is_none());
            let raised: Vec<_> = own.map(|it| it.0).chain(raised_beneath.iter().copied()).collect();
            let beneath = &mut nodes[parent].raised_beneath;
            beneath.extend(raised);
            beneath.sort_unstable();
            beneath.dedup();
        }
        let is_glass =
            |name: &str| words::has_any(&words::split(name), &["glass", "pane", "glazing"]);
        Self {
            level,
            nodes,
            is_glass: level.materials.iter().map(|it| is_glass(&it.part.name)).collect(),
        }
    }

    /// Whether a node's light is left to speak for itself.
    pub(super) fn may_burn(&self, index: usize) -> bool {
        let Entry { is_silent, is_unlit, words, .. } = &self.nodes[index];
        !is_silent
            && !is_unlit
            && !is_out_of_use(FIRE, words)
            && self.level.nodes[index].extras.trigger.is_none()
    }

    /// The things that one node speaks of.
    pub(super) fn things(&self, index: usize) -> Vec<Thing<'_>> {
        let (entry, node) = (&self.nodes[index], &self.level.nodes[index]);
        let is_instanced = entry.children.last().is_some_and(|&it| self.nodes[it].owner == index);
        let is_group = node.bounds.is_none() && node.light.is_none();
        let defers = |kind| {
            is_group && node.extras.trigger.is_none() && entry.raised_beneath.contains(&kind)
        };
        let mut things = Vec::new();
        for &(kind, mention) in &entry.mentions {
            if mention == Mention::Denied || is_instanced || defers(kind) {
                continue;
            }
            let members = if is_group { self.members(index, kind) } else { vec![index] };
            let owner = &self.level.nodes[entry.owner];
            let thing = |(position, shape)| Thing {
                kind,
                node: owner,
                name: &entry.words,
                position,
                shape,
            };
            things.extend(self.places(index, &members, mention).into_iter().map(thing));
        }
        things
    }

    /// The nodes beneath a group, but for those that say they are something else.
    fn members(&self, group: usize, kind: &str) -> Vec<usize> {
        let (mut members, mut waiting) = (Vec::new(), vec![group]);
        while let Some(index) = waiting.pop() {
            let agrees = |&&child: &&usize| {
                self.level.nodes[child].extras.trigger.is_none()
                    && !self.nodes[child].mentions.contains(&(kind, Mention::Denied))
            };
            waiting.extend(self.nodes[index].children.iter().rev().filter(agrees));
            members.push(index);
        }
        members
    }

    fn places(
        &self,
        index: usize,
        members: &[usize],
        mention: Mention,
    ) -> Vec<(Vec3, Option<Shape>)> {
        let (nodes, is_plural) = (&self.level.nodes, mention == Mention::Many);
        let facets = members.iter().flat_map(|&member| self.facets(member));
        let shapes = if is_plural {
            shapes::separate(facets)
        } else {
            Shape::new(facets.collect()).into_iter().collect()
        };
        let is_room = |shape: &Shape| {
            nodes[index].bounds.is_none() && shape.size().max_element() > LARGEST_THING
        };
        if !shapes.is_empty() && (is_plural || !shapes.iter().any(is_room)) {
            return shapes.into_iter().map(|shape| (shape.centre(), Some(shape))).collect();
        }
        let leaves = members
            .iter()
            .filter(|&&it| self.nodes[it].children.is_empty() && !nodes[it].is_ignored());
        let points: Vec<_> = if is_plural { leaves.copied().collect() } else { vec![index] };
        points.into_iter().map(|point| (nodes[point].position, None)).collect()
    }

    fn facets(&self, node: usize) -> impl Iterator<Item = Facet> {
        let batches = self.level.batches_of(node).iter().filter(|batch| !batch.is_ignored());
        batches.flat_map(move |batch| {
            let is_glass = batch.see_through || batch.material.is_some_and(|it| self.is_glass[it]);
            batch
                .triangles
                .iter()
                .map(move |&it| Facet { corners: self.level.corners(it), is_glass })
        })
    }
}
