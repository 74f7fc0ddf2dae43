//! A window's surface, kept in step with its size and made anew if it is lost.

use std::sync::Arc;

use wgpu::{CurrentSurfaceTexture, TextureFormat};
use winit::window::Window;

use crate::Error;
use crate::gpu::Gpu;

pub(super) struct Screen {
    /// That of the views that are drawn to. The picture is already encoded, so it is never sRGB.
    pub format: TextureFormat,
    /// `None` once it is lost.
    surface: Option<wgpu::Surface<'static>>,
    config: wgpu::SurfaceConfiguration,
    is_configured: bool,
    instance: wgpu::Instance,
    window: Arc<Window>,
}

fn failed(error: impl ToString) -> Error {
    Error::Window(error.to_string())
}

/// The format for a surface that has these, if one will do. It is viewed without its sRGB suffix.
fn choose(formats: &[TextureFormat], has_view_formats: bool) -> Option<TextureFormat> {
    let is_plain =
        |it: &&TextureFormat| matches!(it, TextureFormat::Bgra8Unorm | TextureFormat::Rgba8Unorm);
    let viewable = || formats.iter().find(|it| has_view_formats && it.has_srgb_suffix());
    let deeper = || formats.iter().find(|&&it| it == TextureFormat::Rgb10a2Unorm);
    formats.iter().find(is_plain).or_else(viewable).or_else(deeper).copied()
}

impl Screen {
    /// Also opens the best adapter that can draw to the window.
    pub fn open(instance: wgpu::Instance, window: Arc<Window>) -> Result<(Self, Gpu), Error> {
        let surface = instance.create_surface(window.clone()).map_err(failed)?;
        let gpu = Gpu::open(&instance, Some(&surface))?;
        let unfit = || failed("the adapter cannot draw to it");
        let mut config = surface.get_default_config(&gpu.adapter, 0, 0).ok_or_else(unfit)?;
        let flags = gpu.adapter.get_downlevel_capabilities().flags;
        let has_view_formats = flags.contains(wgpu::DownlevelFlags::SURFACE_VIEW_FORMATS);
        config.format = choose(&surface.get_capabilities(&gpu.adapter).formats, has_view_formats)
            .ok_or_else(unfit)?;
        let format = config.format.remove_srgb_suffix();
        config.view_formats = [format].into_iter().filter(|&it| it != config.format).collect();
        config.present_mode = wgpu::PresentMode::AutoVsync;
        Ok((
            Self { format, surface: Some(surface), config, is_configured: false, instance, window },
            gpu,
        ))
    }

    /// What to draw to; `None` if there is nothing for now.
    pub fn next_frame(&mut self, gpu: &Gpu) -> Result<Option<wgpu::SurfaceTexture>, Error> {
        let size = self.window.inner_size();
        if size.width == 0 || size.height == 0 {
            return Ok(None);
        }
        let surface = match &mut self.surface {
            Some(surface) => surface,
            lost => lost.insert(self.instance.create_surface(self.window.clone()).map_err(failed)?),
        };
        if !self.is_configured
            || (size.width, size.height) != (self.config.width, self.config.height)
        {
            (self.config.width, self.config.height) = (size.width, size.height);
            surface.configure(&gpu.device, &self.config);
        }
        let found = gpu.without_panic(|| surface.get_current_texture())?;
        self.is_configured = matches!(found, CurrentSurfaceTexture::Success(_));
        Ok(match found {
            CurrentSurfaceTexture::Success(frame) | CurrentSurfaceTexture::Suboptimal(frame) => {
                Some(frame)
            }
            CurrentSurfaceTexture::Lost => {
                self.surface = None;
                None
            }
            _ => None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::TextureFormat::*;
    use super::choose;

    #[test]
    fn an_srgb_surface_is_taken_only_where_it_can_be_viewed_as_plain() {
        assert_eq!(choose(&[Bgra8UnormSrgb, Rgba16Float, Bgra8Unorm], false), Some(Bgra8Unorm));
        assert_eq!(choose(&[Rgba16Float, Rgba8UnormSrgb], true), Some(Rgba8UnormSrgb));
        assert_eq!(choose(&[Rgba16Float, Rgba8UnormSrgb], false), None);
    }
}
