//! Users' own images, as planes.

use std::fmt;
use std::path::Path;
use std::sync::{Arc, LazyLock};

use grime_core::limits;
use grime_core::math::srgb_to_linear;
use grime_input::Problem;
use grime_texture::picture::{self, FORMATS, Picture};
use grime_texture::{Edge, Plane, normals};

const WHITE: f32 = u16::MAX as f32;

static LINEAR: LazyLock<Vec<f32>> = LazyLock::new(|| {
    (0..=u16::MAX).map(|value| srgb_to_linear(f32::from(value) / WHITE)).collect()
});

/// An image file whose header is sound. It is decoded only if its texture has to be made.
#[derive(Clone)]
pub(super) struct ImageFile {
    /// As the user wrote it.
    pub path: String,
    /// The field that names it.
    pointer: String,
    bytes: Arc<Vec<u8>>,
    pub hash: blake3::Hash,
    pub size: [u32; 2],
}

/// Shows the content alone, because a job's key is made from this.
impl fmt::Debug for ImageFile {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}", self.hash)
    }
}

impl ImageFile {
    /// Reads the file that the field at `pointer` names.
    pub fn open(root: &Path, path: &str, pointer: &str) -> Result<Self, Problem> {
        Self::open_if_known(root, path, pointer)
            .map_err(|problem| Problem { is_warning: false, ..problem })
    }

    /// The same, but a file of a kind that grime does not read is only a warning.
    pub fn open_if_known(root: &Path, path: &str, pointer: &str) -> Result<Self, Problem> {
        let file = root.join(path);
        let unreadable = |error: std::io::Error| {
            Problem::error(pointer, format!("cannot read the image `{path}`: {error}"))
                .help(format!("give the path of a {FORMATS} file, relative to the project"))
        };
        let metadata = file.metadata().map_err(unreadable)?;
        if !metadata.is_file() {
            return Err(unreadable(std::io::Error::other("it is not a file")));
        }
        if metadata.len() > limits::ASSET_BYTES {
            let message =
                format!("`{path}` is over the limit of {} MiB", limits::ASSET_BYTES >> 20);
            return Err(Problem::error(pointer, message).help("scale the image down"));
        }
        let bytes = Arc::new(std::fs::read(&file).map_err(unreadable)?);
        let (path, pointer, hash) = (path.into(), pointer.into(), blake3::hash(&bytes));
        let mut source = Self { path, pointer, bytes, hash, size: [0; 2] };
        source.size = picture::size(&source.bytes).map_err(|error| {
            let is_warning =
                matches!(error, picture::Error::UnknownFormat | picture::Error::Unsupported(_));
            Problem { is_warning, ..source.unusable(&error) }
        })?;
        Ok(source)
    }

    /// A problem that reads "`path` problem".
    pub fn problem(&self, problem: &str) -> Problem {
        Problem::error(&self.pointer, format!("`{}` {problem}", self.path))
    }

    fn unusable(&self, error: &picture::Error) -> Problem {
        self.problem(&error.to_string()).help(error.help())
    }

    /// The picture, the way up that an image viewer shows it.
    pub fn picture(&self) -> Result<Picture, Problem> {
        picture::decode(&self.bytes).map_err(|error| self.unusable(&error))
    }

    /// The same, ready to be cut into planes.
    pub fn decode(&self) -> Result<DecodedImage, Problem> {
        let texels = self.picture()?;
        let is_grey = texels.texels().all(|[red, green, blue, _]| red == green && green == blue);
        Ok(DecodedImage { texels, is_grey })
    }
}

/// A decoded image.
pub(super) struct DecodedImage {
    texels: Picture,
    is_grey: bool,
}

/// A rectangle of a picture.
#[derive(Clone, Copy)]
pub(super) struct Region<'a> {
    picture: &'a DecodedImage,
    corner: [usize; 2],
    pub size: [usize; 2],
}

impl DecodedImage {
    pub fn full_region(&self) -> Region<'_> {
        self.cell([0, 0], 1, [0, 1])
    }

    /// One cell of a grid, less a gutter that is `gutter[0]` in `gutter[1]` of its side.
    pub fn cell(&self, tile: [u32; 2], grid: u32, gutter: [u32; 2]) -> Region<'_> {
        let sides = self.texels.size();
        let [(left, width), (top, height)] = [0, 1].map(|axis| {
            let [start, end] = [0, 1].map(|next| (tile[axis] + next) * sides[axis] / grid);
            let margin = (end - start) * gutter[0] / gutter[1];
            ((start + margin) as usize, (end - start - 2 * margin) as usize)
        });
        Region { picture: self, corner: [left, top], size: [width, height] }
    }
}

impl Region<'_> {
    fn plane(&self, value: impl Fn(&[u16; 4]) -> f32) -> Plane {
        let texels = &self.picture.texels;
        let mut values = Vec::with_capacity(self.size[0] * self.size[1]);
        for y in (self.corner[1]..).take(self.size[1]) {
            let start = y * texels.size()[0] as usize + self.corner[0];
            values.extend((start..start + self.size[0]).map(|at| value(&texels.texel(at))));
        }
        Plane::new(self.size, values)
    }

    /// Linear RGB, times `tint`.
    pub fn color(&self, tint: [f32; 3]) -> [Plane; 3] {
        let table = (!self.picture.texels.is_linear()).then(|| &*LINEAR);
        let linear =
            |word: u16| table.map_or(f32::from(word) / WHITE, |table| table[usize::from(word)]);
        [0, 1, 2].map(|channel| self.plane(|texel| linear(texel[channel]) * tint[channel]))
    }

    pub fn alpha(&self) -> Plane {
        self.plane(|texel| f32::from(texel[3]) / WHITE)
    }

    /// Brightness as it is stored, over white where the image is clear.
    pub fn grey(&self) -> Plane {
        self.plane(|texel| {
            let [red, green, blue, alpha] = texel.map(|value| f32::from(value) / WHITE);
            1.0 - (1.0 - (0.2126 * red + 0.7152 * green + 0.0722 * blue)) * alpha
        })
    }

    /// Unit normals with +Y up. A grey image cannot be a normal map, so it is read as heights.
    pub fn normals(&self, directx: bool, edge: Edge) -> [Plane; 3] {
        /// From black to white, as a fraction of the width.
        const HEIGHT_RANGE: f32 = 1.0 / 64.0;
        if self.picture.is_grey {
            return normals::from_height(&self.grey(), self.size[0] as f32 * HEIGHT_RANGE, edge);
        }
        // Z is worked out, as the runtime does, so that maps with two channels are right too.
        let vector = |texel: &[u16; 4]| {
            let [x, y] = [0, 1].map(|axis| f32::from(texel[axis]) / WHITE * 2.0 - 1.0);
            let unit = [x, if directx { -y } else { y }, (1.0 - x * x - y * y).max(0.0).sqrt()];
            if texel[3] == 0 { [0.0, 0.0, 1.0] } else { unit }
        };
        [0, 1, 2].map(|axis| self.plane(|texel| vector(texel)[axis]))
    }
}

/// A user's normal map.
#[derive(Debug, Clone)]
pub(super) struct NormalFile {
    pub image: ImageFile,
    /// Its green points down.
    pub directx: bool,
}

impl NormalFile {
    /// The whole image, as normals.
    pub fn decode(&self, edge: Edge) -> Result<[Plane; 3], Problem> {
        Ok(self.image.decode()?.full_region().normals(self.directx, edge))
    }
}
