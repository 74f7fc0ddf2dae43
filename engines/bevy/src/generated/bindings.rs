// Generated from the runtime's WGSL by `make adapters`. Do not edit.

/// The room's uniform, the matrix from the scene's space to the baked one, and a material's look.
pub type Words = [UVec4; 209];

pub const GRIME_LOOKUP: Sampling = Sampling::Bilinear;
pub const GRIME_WEAR_TILES: Sampling = Sampling::Bilinear;
pub const GRIME_DETAIL: Sampling = Sampling::Repeat;
pub const GRIME_GRUNGE: Sampling = Sampling::Repeat;
pub const GRIME_ATLAS_COLOR: Sampling = Sampling::Clamp;
pub const GRIME_ATLAS_NORMAL: Sampling = Sampling::Clamp;
pub const GRIME_ATLAS_ROUGHNESS: Sampling = Sampling::Clamp;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct RoomImages {
    pub grime_lookup: Handle<Image>,
    pub grime_wear_tiles: Handle<Image>,
    pub grime_detail: Handle<Image>,
    pub grime_grunge: Handle<Image>,
    pub grime_atlas_color: Handle<Image>,
    pub grime_atlas_normal: Handle<Image>,
    pub grime_atlas_roughness: Handle<Image>,
}

#[derive(Asset, AsBindGroup, Clone, Debug, TypePath)]
pub struct SurfaceBindings {
    #[uniform(100)]
    pub words: Words,
    #[texture(101, dimension = "2d", sample_type = "u_int", visibility(fragment))]
    grime_lookup: Handle<Image>,
    #[texture(102, dimension = "2d", sample_type = "float", visibility(fragment))]
    #[sampler(103, visibility(fragment))]
    grime_wear_tiles: Handle<Image>,
    #[texture(104, dimension = "2d", sample_type = "float", visibility(fragment))]
    #[sampler(105, visibility(fragment))]
    grime_detail: Handle<Image>,
    #[texture(106, dimension = "2d", sample_type = "float", visibility(fragment))]
    #[sampler(107, visibility(fragment))]
    grime_grunge: Handle<Image>,
}

impl SurfaceBindings {
    pub fn new(words: &Words, look: UVec4, images: &RoomImages) -> Self {
        Self {
            words: with_look(*words, look),
            grime_lookup: images.grime_lookup.clone(),
            grime_wear_tiles: images.grime_wear_tiles.clone(),
            grime_detail: images.grime_detail.clone(),
            grime_grunge: images.grime_grunge.clone(),
        }
    }
}

#[derive(Asset, AsBindGroup, Clone, Debug, TypePath)]
pub struct DecalBindings {
    #[uniform(100)]
    pub words: Words,
    #[texture(101, dimension = "2d", sample_type = "u_int", visibility(fragment))]
    grime_lookup: Handle<Image>,
    #[texture(102, dimension = "2d", sample_type = "float", visibility(fragment))]
    #[sampler(103, visibility(fragment))]
    grime_wear_tiles: Handle<Image>,
    #[texture(104, dimension = "2d", sample_type = "float", visibility(fragment))]
    #[sampler(105, visibility(fragment))]
    grime_detail: Handle<Image>,
    #[texture(106, dimension = "2d", sample_type = "float", visibility(fragment))]
    #[sampler(107, visibility(fragment))]
    grime_grunge: Handle<Image>,
    #[texture(108, dimension = "2d_array", sample_type = "float", visibility(fragment))]
    #[sampler(109, visibility(fragment))]
    grime_atlas_color: Handle<Image>,
    #[texture(110, dimension = "2d_array", sample_type = "float", visibility(fragment))]
    #[sampler(111, visibility(fragment))]
    grime_atlas_normal: Handle<Image>,
    #[texture(112, dimension = "2d_array", sample_type = "float", visibility(fragment))]
    #[sampler(113, visibility(fragment))]
    grime_atlas_roughness: Handle<Image>,
}

impl DecalBindings {
    pub fn new(words: &Words, look: UVec4, images: &RoomImages) -> Self {
        Self {
            words: with_look(*words, look),
            grime_lookup: images.grime_lookup.clone(),
            grime_wear_tiles: images.grime_wear_tiles.clone(),
            grime_detail: images.grime_detail.clone(),
            grime_grunge: images.grime_grunge.clone(),
            grime_atlas_color: images.grime_atlas_color.clone(),
            grime_atlas_normal: images.grime_atlas_normal.clone(),
            grime_atlas_roughness: images.grime_atlas_roughness.clone(),
        }
    }
}
