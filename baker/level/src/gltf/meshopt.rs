//! Unpacks a buffer view of `EXT_meshopt_compression` or `KHR_meshopt_compression`.

use meshoptimizer_rs::{Workspace, codec};
use serde::Deserialize;
use serde_json::Value;

use super::json::View;
use crate::error::LevelError;

/// The second only adds a filter and a version of the bitstream.
pub(super) const NAMES: [&str; 2] = ["EXT_meshopt_compression", "KHR_meshopt_compression"];

/// Where a view's compressed bytes are, and what they stand for.
#[derive(Deserialize)]
pub(super) struct Packed {
    #[serde(flatten)]
    pub source: View,
    count: usize,
    mode: String,
    filter: Option<String>,
}

/// The extension's object among the `extensions` of a view or a buffer.
pub(super) fn find(extensions: &Value) -> Option<&Value> {
    NAMES.iter().find_map(|name| extensions.get(name))
}

impl Packed {
    pub(super) fn parse(extension: &Value, place: &str) -> Result<Self, LevelError> {
        Self::deserialize(extension).map_err(|error| LevelError::damaged(place, error))
    }

    /// The bytes that it claims to hold.
    pub(super) fn size(&self) -> usize {
        self.count.saturating_mul(self.source.byte_stride.unwrap_or(0))
    }

    /// The decoder refuses a `source` that is too short for the count before it takes any memory.
    pub(super) fn unpack(&self, source: &[u8], place: &str) -> Result<Vec<u8>, LevelError> {
        let (count, stride) = (self.count, self.source.byte_stride.unwrap_or(0));
        let unknown = |what| LevelError::damaged(place, format!("its meshopt {what} is unknown"));
        let broken = |error| {
            LevelError::damaged(place, format!("its meshopt data cannot be unpacked ({error})"))
        };
        let decode = match &self.mode[..] {
            "ATTRIBUTES" => codec::decode_vertex_buffer,
            "TRIANGLES" => codec::decode_index_buffer,
            "INDICES" => codec::decode_index_sequence,
            _ => return Err(unknown("mode")),
        };
        let workspace = &mut Workspace::default();
        let mut bytes = decode(count, stride, source, workspace).map_err(broken)?;
        let filter = match self.filter.as_deref() {
            None | Some("NONE") => return Ok(bytes),
            Some("OCTAHEDRAL") => codec::decode_filter_oct,
            Some("QUATERNION") => codec::decode_filter_quat,
            Some("EXPONENTIAL") => codec::decode_filter_exp,
            Some("COLOR") => codec::decode_filter_color,
            Some(_) => return Err(unknown("filter")),
        };
        filter(&mut bytes, count, stride, workspace).map_err(broken)?;
        Ok(bytes)
    }
}
