//! The buffer views of a file that is being read, unpacked as they are needed and within limits.

use std::cell::{Cell, OnceCell};

use grime_core::limits;

use super::container::Container;
use super::json::{Root, item};
use super::meshopt::{self, Packed};
use crate::assembler::MAX_VERTICES;
use crate::error::LevelError;

/// Primitives that share their accessors each read all of them; this bounds the time that takes.
const MAX_DECODED: usize = 48 * MAX_VERTICES;

pub(super) struct Document<'a> {
    pub root: &'a Root,
    container: &'a Container,
    /// For each buffer view.
    unpacked: Vec<OnceCell<Result<Vec<u8>, LevelError>>>,
    unpacked_bytes: Cell<usize>,
    /// Elements of accessors that have been read.
    decoded: Cell<usize>,
}

impl<'a> Document<'a> {
    pub(super) fn new(container: &'a Container) -> Self {
        let root = &container.root;
        let unpacked = vec![OnceCell::new(); root.buffer_views.len()];
        Self { root, container, unpacked, unpacked_bytes: Cell::new(0), decoded: Cell::new(0) }
    }

    /// The bytes of a buffer view, and its stride if it has one.
    pub(super) fn view(
        &self,
        index: usize,
        user: &str,
    ) -> Result<(&[u8], Option<usize>), LevelError> {
        let view = item(&self.root.buffer_views, index, "bufferViews", user)?;
        let place = format!("bufferViews[{index}]");
        let bytes = match meshopt::find(&view.extensions) {
            Some(extension) => {
                let unpack = || self.unpack(&Packed::parse(extension, &place)?, &place);
                self.unpacked[index].get_or_init(unpack).as_deref().map_err(Clone::clone)?
            }
            None => self.container.bytes(view, &place)?,
        };
        // Some exporters write 0 for tightly packed.
        Ok((bytes, view.byte_stride.filter(|&stride| stride > 0)))
    }

    fn unpack(&self, packed: &Packed, place: &str) -> Result<Vec<u8>, LevelError> {
        let total = self.unpacked_bytes.get().saturating_add(packed.size());
        if total as u64 > limits::ASSET_BYTES {
            let limit = limits::ASSET_BYTES >> 20;
            let problem =
                format!("with it the buffers unpack to more than the limit of {limit} MiB");
            return Err(LevelError::too_large(place, problem));
        }
        self.unpacked_bytes.set(total);
        packed.unpack(self.container.bytes(&packed.source, place)?, place)
    }

    /// Counts `elements` that are about to be decoded.
    pub(super) fn spend(&self, elements: usize, place: &str) -> Result<(), LevelError> {
        self.decoded.set(self.decoded.get().saturating_add(elements));
        if self.decoded.get() > MAX_DECODED {
            let problem = format!("with it the meshes read more than {MAX_DECODED} elements");
            return Err(LevelError::too_large(place, problem));
        }
        Ok(())
    }
}
