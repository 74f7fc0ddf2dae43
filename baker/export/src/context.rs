//! What every step of an export works from.

use std::sync::atomic::{AtomicU64, Ordering};

use grime_format::Room;

use crate::error::Error;
use crate::layers::SurfaceLayers;
use crate::options::{Options, Progress};
use crate::pictures::Pictures;
use crate::unwrap::{Chart, Layout};

#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub room: &'a Room,
    pub pictures: Pictures<'a>,
    pub options: Options,
    pub progress: Progress<'a>,
}

impl<'a> Context<'a> {
    pub fn layers(&self, with_detail: bool) -> Result<SurfaceLayers<'a>, Error> {
        let layers = &self.room.info.layers;
        let detail = layers.detail_normal.as_ref().filter(|_| with_detail);
        let grunge = self.pictures.optional(layers.grunge.as_ref().map(|it| &it.texture))?;
        Ok(SurfaceLayers::new(
            self.room,
            grunge,
            self.pictures.optional(detail.map(|it| &it.texture))?,
        ))
    }

    /// What to call with each chart of a layout once it is painted.
    pub fn counter(&self, step: &'static str, layout: &Layout) -> impl Fn(&Chart) + Sync + use<'a> {
        let texels = |chart: &Chart| u64::from(chart.size.element_product());
        let (total, done): (u64, _) = (layout.charts.iter().map(texels).sum(), AtomicU64::new(0));
        let progress = self.progress;
        move |chart| {
            let before = done.fetch_add(texels(chart), Ordering::Relaxed);
            let percent = |texels: u64| texels * 100 / total;
            if percent(before + texels(chart)) > percent(before) {
                progress(step, (before + texels(chart)) as f32 / total as f32);
            }
        }
    }
}
