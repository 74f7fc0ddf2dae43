//! Finds boxes by place or along a ray, in a bounding volume hierarchy from `obvhs`. A box is its
//! lowest and highest corner, and is known by its position in the list that it came from.

use glam::Vec3;
use obvhs::aabb::Aabb;
use obvhs::bvh2::Bvh2;
use obvhs::ploc::{PlocBuilder, PlocSearchDistance, SortPrecision};
use obvhs::ray::{Ray, RayHit};

use crate::{Patch, grown};

pub struct Bvh(Bvh2);

fn aabb([low, high]: [Vec3; 2]) -> Aabb {
    Aabb::new(low.into(), high.into())
}

impl Bvh {
    pub fn new(boxes: impl IntoIterator<Item = [Vec3; 2]>) -> Self {
        let boxes: Vec<Aabb> = boxes.into_iter().map(aabb).collect();
        let items = (0..boxes.len() as u32).collect();
        let mut builder = PlocBuilder::with_capacity(boxes.len());
        Self(builder.build(PlocSearchDistance::Minimum, &boxes, items, SortPrecision::U64, 0))
    }

    /// A flat triangle's box has no thickness, and rays along it would slip by, so each is padded.
    pub fn of_patches<'a>(patches: impl IntoIterator<Item = &'a Patch>) -> Self {
        Self::new(patches.into_iter().map(|patch| grown(patch.bounds(), 1e-3)))
    }

    /// Whether any item's box touches `bounds`.
    pub fn touches_any(&self, bounds: [Vec3; 2]) -> bool {
        let mut found = false;
        self.0.aabb_traverse(aabb(bounds), |_, _| {
            found = true;
            false
        });
        found
    }

    /// Some item along a ray, which is quicker to find than the first.
    pub fn any_hit(
        &self,
        origin: Vec3,
        direction: Vec3,
        reach: f32,
        hit: impl Fn(usize) -> Option<f32>,
    ) -> Option<usize> {
        let (ray, mut latest) = (Ray::new(origin.into(), direction.into(), 0.0, reach), 0);
        let missed = self.0.ray_traverse_miss(ray, |_, leaf| {
            latest = self.0.primitive_indices[leaf] as usize;
            hit(latest).unwrap_or(f32::INFINITY)
        });
        (!missed).then_some(latest)
    }

    /// Calls `visit` with each item whose box touches `bounds`, in an order that means nothing.
    pub fn visit(&self, bounds: [Vec3; 2], mut visit: impl FnMut(usize)) {
        self.0.aabb_traverse(aabb(bounds), |tree, leaf| {
            let leaf = &tree.nodes[leaf as usize];
            let items =
                &tree.primitive_indices[leaf.first_index as usize..][..leaf.prim_count as usize];
            items.iter().for_each(|&item| visit(item as usize));
            true
        });
    }

    /// The items whose boxes touch `bounds`, in the order of the list.
    pub fn touching(&self, bounds: [Vec3; 2]) -> Vec<usize> {
        let mut items = Vec::with_capacity(32);
        self.visit(bounds, |item| items.push(item));
        items.sort_unstable();
        items
    }

    /// The first item along a ray, and its distance. `hit` says how far along it an item is.
    pub fn first_hit(
        &self,
        origin: Vec3,
        direction: Vec3,
        reach: f32,
        hit: impl Fn(usize) -> Option<f32>,
    ) -> Option<(usize, f32)> {
        let item = |leaf: usize| self.0.primitive_indices[leaf] as usize;
        let ray = Ray::new(origin.into(), direction.into(), 0.0, reach);
        let mut first = RayHit::none();
        let found = self
            .0
            .ray_traverse(ray, &mut first, |_, leaf| hit(item(leaf)).unwrap_or(f32::INFINITY));
        found.then(|| (item(first.primitive_id as usize), first.t))
    }
}
