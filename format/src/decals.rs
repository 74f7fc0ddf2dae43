//! All the decals of a room, as buffers and as a decoded list.

use crate::error::{ensure, ensure_finite};
use crate::{DecalInstance, DecalStyle, DecalVertex, Error, MeshDecal, RoomInfo, Substance};

/// A room's decal buffers. Instances are drawn first, then triangles, each in the order stored.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Decals {
    /// Decals on planes. A decal that an opening splits takes several in a row.
    pub instances: Vec<DecalInstance>,
    /// Corners of the decals that were clipped across a mesh.
    pub vertices: Vec<DecalVertex>,
    /// Counter-clockwise triangles over `vertices`.
    pub indices: Vec<u32>,
    /// Divides `indices` into decals.
    pub mesh_decals: Vec<MeshDecal>,
    /// For each decal in draw order, an index into [`RoomInfo::decal_names`].
    pub names: Vec<u16>,
}

/// One decal, decoded into the geometry that is drawn.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Decal<'a> {
    /// Its name in the template's palette.
    pub name: &'a str,
    /// Slot, flags, rank and opacity.
    pub style: DecalStyle,
    /// The picture's centre, on the surface, in metres.
    pub position: [f32; 3],
    /// The surface's unit normal there.
    pub normal: [f32; 3],
    /// Convex pieces on the surface, counter-clockwise from the front.
    pub polygons: Vec<Vec<DecalVertex>>,
}

impl Decal<'_> {
    /// What the surface under it is made of. Only triangles record that, so it is `Unknown` for
    /// an instance.
    pub fn substance(&self) -> Substance {
        self.polygons.iter().flatten().next().map_or(Substance::Unknown, DecalVertex::substance)
    }
}

impl Decals {
    /// How many decals there are, counting the pieces of one decal once.
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// Whether there are no decals.
    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// The style of each decal, in draw order.
    pub fn styles(&self) -> impl Iterator<Item = DecalStyle> + '_ {
        let corner = |(_, indices): (_, &[u32])| self.vertices.get(*indices.first()? as usize);
        let meshed = self.triangle_groups().filter_map(corner).map(|vertex| vertex.style);
        self.instance_groups().map(|pieces| pieces[0].style).chain(meshed)
    }

    fn instance_groups(&self) -> impl Iterator<Item = &[DecalInstance]> {
        self.instances.chunk_by(|_, next| next.style.has(DecalStyle::CONTINUES))
    }

    fn triangle_groups(&self) -> impl Iterator<Item = (&MeshDecal, &[u32])> {
        self.mesh_decals.iter().scan(&self.indices[..], |rest, decal| {
            Some((decal, rest.split_off(..decal.index_count as usize)?))
        })
    }

    pub(crate) fn decode<'a>(&'a self, names: &'a [String]) -> impl Iterator<Item = Decal<'a>> {
        let flat = self.instance_groups().map(|pieces| {
            let outlines = pieces.iter().map(DecalInstance::outline);
            (pieces[0].position, pieces[0].normal, outlines.filter(|o| !o.is_empty()).collect())
        });
        let meshed = self.triangle_groups().map(|(decal, indices)| {
            let vertex = |&index: &u32| self.vertices.get(index as usize).copied();
            let triangle = |corners: &[u32]| corners.iter().filter_map(vertex).collect();
            (decal.position, decal.normal, indices.chunks(3).map(triangle).collect())
        });
        let labels = self.styles().zip(&self.names);
        flat.chain(meshed).zip(labels).map(|((position, normal, polygons), (style, &name))| Decal {
            name: names.get(usize::from(name)).map_or("", String::as_str),
            style,
            position,
            normal: normal.get(),
            polygons,
        })
    }

    pub(crate) fn check(&self, info: &RoomInfo) -> Result<(), Error> {
        const PART: &str = "the decal data";
        let grid = info.layers.atlas.as_ref().map_or(0, |atlas| atlas.grid_size);
        let flat = self.instances.iter().map(|record| (record.position, record.style));
        let meshed = self.vertices.iter().map(|record| (record.position, record.style));
        for (position, style) in flat.chain(meshed) {
            ensure_finite(position, PART)?;
            ensure(u32::from(style.slot) < grid * grid, PART, "a slot is outside the atlas")?;
            ensure(style.flags & 3 != 3, PART, "a surface kind is unknown")?;
        }
        ensure_finite(self.mesh_decals.iter().flat_map(|decal| decal.position), PART)?;
        let orphan = self.instances.first().is_some_and(|i| i.style.has(DecalStyle::CONTINUES));
        ensure(!orphan, PART, "the first instance continues nothing")?;

        let counts = || self.mesh_decals.iter().map(|decal| u64::from(decal.index_count));
        let whole = counts().all(|count| count > 0 && count.is_multiple_of(3));
        ensure(whole, PART, "a decal's indices are not whole triangles")?;
        let total = counts().sum::<u64>() == self.indices.len() as u64;
        ensure(total, PART, "the decals' index counts do not add up")?;
        let in_range = self.indices.iter().all(|&index| (index as usize) < self.vertices.len());
        ensure(in_range, PART, "an index is past the last vertex")?;

        let decals = self.instance_groups().count() + self.mesh_decals.len();
        ensure(self.names.len() == decals, PART, "there is not one name for each decal")?;
        let named = self.names.iter().all(|&name| usize::from(name) < info.decal_names.len());
        ensure(named, PART, "a name is past the end of the list of names")
    }
}
