//! Reads accessors: any component type and stride, normalised or sparse.

use super::document::Document;
use super::json::{Accessor, Sparse, item};
use crate::assembler::MAX_VERTICES;
use crate::error::LevelError;

/// The most elements in an accessor that has no buffer view, and so costs the file nothing.
const MAX_UNSTORED: usize = 1 << 21;

#[derive(Clone, Copy)]
enum Component {
    I8,
    U8,
    I16,
    U16,
    U32,
    F32,
}

/// How the elements of one accessor are stored.
pub(super) struct Layout {
    component: Component,
    /// Components in an element.
    pub width: usize,
    normalized: bool,
    place: String,
}

impl Layout {
    fn new(accessor: &Accessor, width: usize, place: String) -> Result<Self, LevelError> {
        let component = match accessor.component_type {
            5120 => Component::I8,
            5121 => Component::U8,
            5122 => Component::I16,
            5123 => Component::U16,
            5125 => Component::U32,
            5126 => Component::F32,
            _ => return Err(LevelError::damaged(place, "its componentType is unknown")),
        };
        Ok(Self { component, width, normalized: accessor.normalized, place })
    }

    fn component_size(&self) -> usize {
        match self.component {
            Component::I8 | Component::U8 => 1,
            Component::I16 | Component::U16 => 2,
            Component::U32 | Component::F32 => 4,
        }
    }

    /// What a stored number stands for.
    pub(super) fn normalize(&self, number: f64) -> f64 {
        let one = match self.component {
            _ if !self.normalized => return number,
            Component::I8 => 127.0,
            Component::U8 => 255.0,
            Component::I16 => 32_767.0,
            Component::U16 => 65_535.0,
            Component::U32 | Component::F32 => return number,
        };
        (number / one).max(-1.0)
    }

    /// One component of an element. A double holds every type exactly.
    fn number(&self, element: &[u8], component: usize) -> f64 {
        let bytes = &element[component * self.component_size()..];
        self.normalize(match self.component {
            Component::I8 => (bytes[0] as i8).into(),
            Component::U8 => bytes[0].into(),
            Component::I16 => i16::from_le_bytes([bytes[0], bytes[1]]).into(),
            Component::U16 => u16::from_le_bytes([bytes[0], bytes[1]]).into(),
            Component::U32 => u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]).into(),
            Component::F32 => f32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]).into(),
        })
    }
}

impl Document<'_> {
    /// The accessor that `user` names, and its layout. An element must have `width` numbers, or
    /// three in place of four, as a colour without alpha has.
    pub(super) fn accessor(
        &self,
        index: usize,
        width: usize,
        user: &str,
    ) -> Result<(&Accessor, Layout), LevelError> {
        let accessor = item(&self.root.accessors, index, "accessors", user)?;
        let place = format!("accessors[{index}]");
        let shapes = [("SCALAR", 1), ("VEC2", 2), ("VEC3", 3), ("VEC4", 4), ("MAT4", 16)];
        let stored = shapes.iter().find(|shape| shape.0 == accessor.shape).map(|shape| shape.1);
        let Some(stored) = stored.filter(|&stored| stored == width || (stored, width) == (3, 4))
        else {
            let problem =
                format!("{user} needs {width} numbers an element, not {:?}", accessor.shape);
            return Err(LevelError::damaged(place, problem));
        };
        Ok((accessor, Layout::new(accessor, stored, place)?))
    }

    /// The elements that an accessor claims to have, if that is within the limit.
    pub(super) fn count(&self, index: usize, user: &str) -> Result<usize, LevelError> {
        let count = item(&self.root.accessors, index, "accessors", user)?.count;
        if count > MAX_VERTICES {
            let problem = format!("it has {count} elements, and the limit is {MAX_VERTICES}");
            return Err(LevelError::too_large(format!("accessors[{index}]"), problem));
        }
        Ok(count)
    }

    /// Vectors of `N` numbers. A fourth that is not stored is 1.
    pub(super) fn vectors<const N: usize>(
        &self,
        index: usize,
        user: &str,
    ) -> Result<Vec<[f32; N]>, LevelError> {
        self.read(index, user, N, [0.0; N], |layout, element| {
            std::array::from_fn(|i| {
                if i < layout.width { layout.number(element, i) as f32 } else { 1.0 }
            })
        })
    }

    /// Vertex numbers. One that is not a whole number comes out too large for any mesh.
    pub(super) fn indices(&self, index: usize, user: &str) -> Result<Vec<u32>, LevelError> {
        self.read(index, user, 1, 0, whole_number)
    }

    fn read<T: Copy>(
        &self,
        index: usize,
        user: &str,
        width: usize,
        zero: T,
        decode: impl Fn(&Layout, &[u8]) -> T,
    ) -> Result<Vec<T>, LevelError> {
        let (accessor, layout) = self.accessor(index, width, user)?;
        let count = self.count(index, user)?;
        self.spend(count, &layout.place)?;
        let mut values = if accessor.buffer_view.is_some() {
            self.elements(accessor, &layout, count)?.map(|bytes| decode(&layout, bytes)).collect()
        } else if count.saturating_mul(width) <= 4 * MAX_UNSTORED {
            vec![zero; count]
        } else {
            let problem = format!("it has {count} elements and no data, which is past the limit");
            return Err(LevelError::damaged(layout.place, problem));
        };
        if let Some(Sparse { count, indices, values: changed }) = accessor.sparse.as_deref() {
            self.spend(*count.min(&MAX_VERTICES), &layout.place)?;
            let numbers = Layout::new(indices, 1, layout.place.clone())?;
            let positions = self.elements(indices, &numbers, *count)?;
            for (position, element) in positions.zip(self.elements(changed, &layout, *count)?) {
                let value = values.get_mut(whole_number(&numbers, position) as usize);
                *value.ok_or_else(|| {
                    LevelError::damaged(&layout.place, "a sparse index is past its last element")
                })? = decode(&layout, element);
            }
        }
        Ok(values)
    }

    /// The bytes of each of the first `count` elements.
    fn elements<'d>(
        &'d self,
        stored: &Accessor,
        layout: &Layout,
        count: usize,
    ) -> Result<impl Iterator<Item = &'d [u8]> + use<'d>, LevelError> {
        let refuse = |problem: String| LevelError::damaged(&layout.place, problem);
        let view = stored.buffer_view.ok_or_else(|| refuse("it has no bufferView".into()))?;
        let (bytes, stride) = self.view(view, &layout.place)?;
        let bytes = bytes.get(stored.byte_offset..).unwrap_or_default();
        let size = layout.component_size() * layout.width;
        let stride = stride.unwrap_or(size);
        if stride < size {
            return Err(refuse(format!(
                "its byteStride of {stride} is under its elements' {size} bytes"
            )));
        }
        if count > 0 && stride.saturating_mul(count - 1).saturating_add(size) > bytes.len() {
            return Err(refuse(format!(
                "its {count} elements run past the end of its buffer view"
            )));
        }
        Ok((0..count).map(move |element| &bytes[element * stride..][..size]))
    }
}

fn whole_number(layout: &Layout, element: &[u8]) -> u32 {
    let number = layout.number(element, 0);
    if f64::from(number as u32) == number { number as u32 } else { u32::MAX }
}
