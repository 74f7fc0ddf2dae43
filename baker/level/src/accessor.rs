//! Reads accessors: any component type and stride, normalised or sparse.

use gltf::json::accessor::{ComponentType, sparse::Sparse};
use gltf::json::validation::Checked::Valid;
use gltf::json::{Accessor, Index};

use super::document::{Document, item, tail};
use super::error::LevelError;
use super::level::MAX_VERTICES;

/// How the elements of one accessor are stored.
struct Layout {
    component: ComponentType,
    /// Components in an element.
    width: usize,
    normalized: bool,
    place: String,
}

impl Layout {
    /// `count` elements from the start of `bytes`, each of `width` components.
    fn elements<'a>(
        &self,
        bytes: &'a [u8],
        stride: Option<usize>,
        count: usize,
    ) -> Result<impl Iterator<Item = &'a [u8]> + use<'a>, LevelError> {
        let size = self.component.size() * self.width;
        let stride = stride.unwrap_or(size);
        if stride < size {
            return Err(LevelError::damaged(
                &self.place,
                format!("its byteStride of {stride} is under its elements' {size} bytes"),
            ));
        }
        if count > 0 && stride.saturating_mul(count - 1).saturating_add(size) > bytes.len() {
            return Err(LevelError::damaged(
                &self.place,
                format!("its {count} elements run past the end of its buffer view"),
            ));
        }
        Ok((0..count).map(move |element| &bytes[element * stride..][..size]))
    }

    /// One component of an element. A double holds every type exactly.
    fn number(&self, element: &[u8], component: usize) -> f64 {
        let bytes = &element[component * self.component.size()..];
        let (value, one): (f64, f64) = match self.component {
            ComponentType::I8 => ((bytes[0] as i8).into(), 127.0),
            ComponentType::U8 => (bytes[0].into(), 255.0),
            ComponentType::I16 => (i16::from_le_bytes([bytes[0], bytes[1]]).into(), 32_767.0),
            ComponentType::U16 => (u16::from_le_bytes([bytes[0], bytes[1]]).into(), 65_535.0),
            ComponentType::U32 => {
                return u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]).into();
            }
            ComponentType::F32 => {
                return f32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]).into();
            }
        };
        if self.normalized { (value / one).max(-1.0) } else { value }
    }
}

impl Document {
    /// Vectors of `N` numbers.
    pub(crate) fn vectors<const N: usize>(
        &self,
        index: Index<Accessor>,
        user: &str,
    ) -> Result<Vec<[f32; N]>, LevelError> {
        self.read(index, user, N, [0.0; N], |layout, element| {
            std::array::from_fn(|i| layout.number(element, i) as f32)
        })
    }

    /// Vertex numbers. One that is not a whole number comes out too large for any mesh.
    pub(crate) fn indices(
        &self,
        index: Index<Accessor>,
        user: &str,
    ) -> Result<Vec<u32>, LevelError> {
        self.read(index, user, 1, 0, whole_number)
    }

    fn read<T: Copy>(
        &self,
        index: Index<Accessor>,
        user: &str,
        width: usize,
        zero: T,
        decode: impl Fn(&Layout, &[u8]) -> T,
    ) -> Result<Vec<T>, LevelError> {
        let accessor = item(&self.root.accessors, index, "accessors", user)?;
        let place = format!("accessors[{index}]");
        let (Valid(component), Valid(shape)) = (accessor.component_type, accessor.type_) else {
            return Err(LevelError::damaged(place, "its type or componentType is unknown"));
        };
        if shape.multiplicity() != width {
            return Err(LevelError::damaged(
                place,
                format!("{user} needs {width} numbers an element, not {}", shape.multiplicity()),
            ));
        }
        if accessor.count.0 > MAX_VERTICES as u64 {
            let problem =
                format!("it has {} elements, and the limit is {MAX_VERTICES}", accessor.count.0);
            return Err(LevelError::new(place, problem, "bake a simpler mesh"));
        }
        let count = accessor.count.0 as usize;
        let layout =
            Layout { component: component.0, width, normalized: accessor.normalized, place };
        let mut values = match accessor.buffer_view {
            Some(view) => {
                let (bytes, stride) = self.view(view, &layout.place)?;
                let bytes = tail(bytes, accessor.byte_offset.map_or(0, |offset| offset.0));
                layout
                    .elements(bytes, stride, count)?
                    .map(|element| decode(&layout, element))
                    .collect()
            }
            None => vec![zero; count],
        };
        if let Some(sparse) = &accessor.sparse {
            for (position, element) in self.replacements(sparse, &layout)? {
                let outside = || {
                    LevelError::damaged(&layout.place, "a sparse index is past its last element")
                };
                *values.get_mut(position as usize).ok_or_else(outside)? = decode(&layout, element);
            }
        }
        Ok(values)
    }

    fn replacements(
        &self,
        sparse: &Sparse,
        layout: &Layout,
    ) -> Result<Vec<(u32, &[u8])>, LevelError> {
        let Valid(component) = sparse.indices.component_type else {
            return Err(LevelError::damaged(&layout.place, "its sparse componentType is unknown"));
        };
        let count = usize::try_from(sparse.count.0).unwrap_or(usize::MAX);
        let numbers = Layout {
            component: component.0,
            width: 1,
            normalized: false,
            place: layout.place.clone(),
        };
        let positions = tail(
            self.view(sparse.indices.buffer_view, &layout.place)?.0,
            sparse.indices.byte_offset.0,
        );
        let values = tail(
            self.view(sparse.values.buffer_view, &layout.place)?.0,
            sparse.values.byte_offset.0,
        );
        let positions = numbers
            .elements(positions, None, count)?
            .map(|element| whole_number(&numbers, element));
        Ok(positions.zip(layout.elements(values, None, count)?).collect())
    }
}

fn whole_number(layout: &Layout, element: &[u8]) -> u32 {
    let number = layout.number(element, 0);
    if f64::from(number as u32) == number { number as u32 } else { u32::MAX }
}
