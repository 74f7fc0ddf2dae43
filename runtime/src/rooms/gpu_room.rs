//! A room on the GPU, and its three draw calls.

use bytemuck::bytes_of;
use grime_common::culling::View;
use grime_common::quality::Quality;
use grime_common::summary::Summary;
use grime_common::uniform::RoomUniform;
use grime_common::wear::WearTexture;
use grime_format::DecalStyle;
use wgpu::BufferUsages;

use super::baked::{BakedDecals, Geometry};
use super::parsed::ParsedRoom;
use super::played::PlayedDecals;
use crate::bindings::{Views, WEAR_FORMATS};
use crate::context::Context;
use crate::resources::{create_buffer, create_texture, view};
use crate::textures::Textures;
use crate::transfer::Transfers;
use crate::{DecalPipeline, RoomStats};

pub(crate) struct GpuRoom {
    pub(super) summary: Summary,
    baked: BakedDecals,
    /// Of all but the marks added during play.
    baked_bytes: u64,
    decals_on: bool,
    /// It is shown at age 0, with none of its baked decals.
    is_new: bool,
    uniform: wgpu::Buffer,
    written: Option<RoomUniform>,
    wear: [wgpu::TextureView; 2],
    bound: Option<(Views, wgpu::BindGroup)>,
    pub stats: RoomStats,
}

impl GpuRoom {
    /// Makes the room's buffers and textures, and the transfers that will fill them.
    pub(super) fn new(
        context: &Context,
        parsed: ParsedRoom,
        geometry: Geometry,
    ) -> (Self, Transfers) {
        let Context { device, bindings, .. } = context;
        let ParsedRoom { summary, wear } = parsed;
        let maps: usize = wear.iter().flatten().map(|map| map.bytes.len()).sum();
        let mut transfers = Transfers::default();
        let room = Self {
            summary,
            baked_bytes: (maps + geometry.bytes() + size_of::<RoomUniform>()) as u64,
            baked: BakedDecals::new(device, geometry, &mut transfers),
            decals_on: false,
            is_new: false,
            uniform: create_buffer(
                device,
                "grime room",
                BufferUsages::UNIFORM,
                size_of::<RoomUniform>(),
            ),
            written: None,
            wear: match wear {
                Some([lookup, tiles]) => [(lookup, WEAR_FORMATS[0]), (tiles, WEAR_FORMATS[1])]
                    .map(|(map, format)| wear_texture(device, map, format, &mut transfers)),
                None => bindings.blanks.wear.clone(),
            },
            bound: None,
            stats: RoomStats::default(),
        };
        (room, transfers)
    }

    /// Brings bind group, uniform and counts up to date, writing only what changed.
    pub(super) fn refresh(
        &mut self,
        context: &Context,
        textures: &Textures,
        quality: Quality,
        played: &PlayedDecals,
    ) {
        let Context { device, queue, bindings, .. } = context;
        let (summary, on) = (&self.summary, quality.layers());
        let residents = textures.of(&summary.info.layers);
        let shared = std::array::from_fn(|kind| {
            residents[kind].map_or(&bindings.blanks.shared[kind], |texture| &texture.view).clone()
        });
        let views = Views { wear: self.wear.clone(), shared };
        if self.bound.as_ref().is_none_or(|(bound, _)| *bound != views) {
            let group = bindings.group(device, &self.uniform, &views);
            self.bound = Some((views, group));
        }

        let contents = residents.map(|texture| Some(&texture?.content));
        let uniform = summary.uniform(quality, context.anisotropy, contents);
        self.is_new = quality.age == 0.0;
        if self.written.replace(uniform) != Some(uniform) {
            queue.write_buffer(&self.uniform, 0, bytes_of(&uniform));
        }
        self.decals_on = on.decals;
        self.count(played);
    }

    /// Returns the bytes that it wrote.
    pub(super) fn cull(&mut self, context: &Context, views: &[View], played: &PlayedDecals) -> u64 {
        let written = self.baked.cull(&context.queue, views, self.summary.info.origin);
        written.inspect(|_| self.count(played)).unwrap_or(0)
    }

    /// Counts the decals that the vertex stage will let through.
    fn count(&mut self, played: &PlayedDecals) {
        let Some(uniform) = &self.written else { return };
        let drawn = |style: &DecalStyle| {
            let max_rank = uniform.max_rank[style.surface() as usize];
            self.decals_on && u32::from(style.rank) <= max_rank && uniform.has_picture(style.slot)
        };
        let baked = self.summary.styles.iter().enumerate().filter(|_| !self.is_new);
        let baked = baked.filter_map(|(number, &style)| self.baked.shows(number).then_some(style));
        let decals = baked.chain(played.pool().styles()).filter(drawn).count() as u32;
        let of_baked = if self.is_new { 0 } else { self.baked.draw_calls() };
        let draw_calls = if decals > 0 { of_baked + played.draw_calls() } else { 0 };
        self.stats = RoomStats { draw_calls, decals, bytes: self.baked_bytes + played.bytes() };
    }

    pub(crate) fn info(&self) -> &grime_format::RoomInfo {
        &self.summary.info
    }

    pub(crate) fn bind_group(&self) -> Option<&wgpu::BindGroup> {
        self.bound.as_ref().map(|(_, group)| group)
    }

    pub(super) fn draw(
        &self,
        pass: &mut wgpu::RenderPass<'_>,
        pipeline: &DecalPipeline,
        played: &PlayedDecals,
    ) {
        if self.stats.draw_calls == 0 {
            return;
        }
        pass.set_bind_group(pipeline.group, self.bind_group(), &[]);
        if !self.is_new {
            self.baked.draw(pass, pipeline);
        }
        played.draw(pass, pipeline);
    }
}

fn wear_texture(
    device: &wgpu::Device,
    map: WearTexture,
    format: wgpu::TextureFormat,
    transfers: &mut Transfers,
) -> wgpu::TextureView {
    let (size, flat) =
        ([map.size[0] as u32, map.size[1] as u32, 1], wgpu::TextureViewDimension::D2);
    let texture = create_texture(device, "grime wear", format, size, 1, flat);
    transfers.mip(&texture, 0, map.bytes);
    view(&texture, flat)
}
