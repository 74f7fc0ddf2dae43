//! Packs rectangles into pages, tallest first, under a skyline (Jylänki, "A Thousand Ways to Pack
//! the Bin", 2010).

use std::cmp::Reverse;

use glam::UVec2;

/// Texels along the side of the largest page, which phones can load.
pub(crate) const PAGE: u32 = 4096;

/// Where a rectangle went.
#[derive(Clone, Copy, Default)]
pub(crate) struct Place {
    pub page: usize,
    pub corner: UVec2,
}

/// Gives each rectangle's place, and each page's size, which is a power of two each way. None may
/// be larger than a page. If all
/// sizes are multiples of a number, so are all corners.
pub(crate) fn pack(sizes: &[UVec2]) -> (Vec<Place>, Vec<UVec2>) {
    let mut waiting: Vec<usize> = (0..sizes.len()).collect();
    waiting.sort_by_key(|&at| Reverse((sizes[at].y, sizes[at].x)));
    let (mut places, mut pages) = (vec![Place::default(); sizes.len()], Vec::new());
    while !waiting.is_empty() {
        let area: u64 = waiting.iter().map(|&at| sizes[at].as_u64vec2().element_product()).sum();
        let widest = waiting.iter().map(|&at| sizes[at].x).max().unwrap_or(0);
        let width = ((area / 2).isqrt().min(PAGE.into()) as u32).max(widest).next_power_of_two();
        let (mut skyline, mut used) = (Skyline::new(width), UVec2::ZERO);
        waiting.retain(|&at| {
            let Some(corner) = skyline.add(sizes[at]) else { return true };
            places[at] = Place { page: pages.len(), corner };
            used = used.max(corner + sizes[at]);
            false
        });
        pages.push(used.map(|side| side.next_power_of_two()));
    }
    (places, pages)
}

/// The lower edge of what a page holds, as the points at which it steps.
struct Skyline {
    steps: Vec<UVec2>,
    width: u32,
}

impl Skyline {
    fn new(width: u32) -> Self {
        Self { steps: vec![UVec2::ZERO], width }
    }

    fn add(&mut self, size: UVec2) -> Option<UVec2> {
        let (mut top, mut best) = (PAGE + 1 - size.y, None);
        for (at, step) in self.steps.iter().enumerate() {
            if step.y < top && step.x + size.x <= self.width {
                let under = self.steps[at..].iter().take_while(|it| it.x < step.x + size.x);
                let (rest, count) = under.fold((0, 0), |(y, count), it| (it.y.max(y), count + 1));
                if rest < top {
                    (top, best) = (rest, Some(at..at + count));
                }
            }
        }
        let covered = best?;
        let corner = UVec2::new(self.steps[covered.start].x, top);
        let after = UVec2::new(corner.x + size.x, self.steps[covered.end - 1].y);
        let is_open = after.x < self.steps.get(covered.end).map_or(self.width, |next| next.x);
        self.steps.splice(
            covered,
            [corner + UVec2::Y * size.y].into_iter().chain(is_open.then_some(after)),
        );
        self.steps.dedup_by_key(|step| step.y);
        Some(corner)
    }
}
