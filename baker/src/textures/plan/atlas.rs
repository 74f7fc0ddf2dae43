//! Plans the decal atlas.

use grime_format::Atlas;

use super::{Planner, Resolved};
use crate::textures::atlas::{AtlasJob, Part, SlotJob};
use crate::textures::job::{Origin, Work};
use crate::textures::supplied::{ImageFile, NormalFile};
use grime_core::limits;
use grime_input::template::art::TileSpec;
use grime_input::{Color, problem};
use grime_paint::decals::{SHEETS, Tuning};

/// Whether the slots that are not replaced take their picture, and their normal, from a painter.
#[derive(Clone, Copy)]
struct Painted {
    picture: bool,
    normal: bool,
}

impl Planner<'_> {
    pub(super) fn atlas(&mut self) -> Option<Atlas> {
        let settings = &self.template.decals;
        let (grid, tile_size, gutter) = (settings.grid(), settings.tile_size, settings.gutter);
        debug_assert!(grid * tile_size <= limits::IMAGE_SIDE && gutter <= tile_size / 4);
        let recipes: Vec<_> = SHEETS.iter().map(|sheet| sheet.name).collect();
        let normal_recipe = [settings.sheet().normal_name];
        let sheet = self.sheet(&settings.atlas, "/decals/atlas", &recipes);
        let named_normals = settings.normal_atlas.as_ref();
        let normal_sheet =
            named_normals.and_then(|path| self.sheet(path, "/decals/normalAtlas", &normal_recipe));
        let painted = Painted {
            picture: sheet.is_none(),
            normal: if named_normals.is_some() { normal_sheet.is_none() } else { sheet.is_none() },
        };
        let slots =
            (0..grid * grid).map(|slot| self.slot([slot % grid, slot / grid], painted)).collect();
        let normal_sheet =
            normal_sheet.map(|image| NormalFile { image, directx: settings.directx });

        let job = self.add(
            "atlas",
            Work::Atlas(AtlasJob {
                grid,
                sheet_grid: settings.grid_size,
                tile_size,
                gutter,
                sheet,
                normal_sheet,
                slots,
            }),
        );
        let mut atlas = Atlas::default();
        (atlas.color, atlas.normal, atlas.roughness) = (job.ktx2(0)?, job.ktx2(1), job.ktx2(2));
        (atlas.grid_size, atlas.tile_size, atlas.gutter) = (grid, tile_size, gutter);
        Some(atlas)
    }

    /// The user's sheet, unless the path names a recipe.
    fn sheet(&mut self, path: &str, pointer: &str, recipes: &[&'static str]) -> Option<ImageFile> {
        let Resolved::File(image) = self.resolve(path, pointer, recipes)? else { return None };
        let grid = self.template.decals.grid_size;
        if image.size.iter().any(|&side| side < grid) {
            let problem = image.problem(&format!("is too small to hold {grid}×{grid} slots"));
            return self.problem(
                problem.help("set decals.gridSize to the number of slots along its side"),
            );
        }
        Some(image)
    }

    fn slot(&mut self, tile: [u32; 2], painted: Painted) -> SlotJob {
        let (settings, unchanged) = (&self.template.decals, TileSpec::default());
        let (key, spec) =
            settings.replacement(tile).map_or(("", &unchanged), |(key, spec)| (key, spec));
        let pointer = problem::child("/decals/tiles", key);
        let painted = if settings.is_on_sheet(tile) {
            painted
        } else {
            Painted { picture: true, normal: true }
        };
        let repainted = spec.painter.is_some();
        let picture = match self.field(&spec.image, &pointer, "image") {
            Some(image) => Part::Own(image),
            None if repainted || painted.picture => Part::Painted,
            None => Part::Sheet,
        };
        let normal = match self.field(&spec.normal, &pointer, "normal") {
            Some(image) => Part::Own(NormalFile { image, directx: spec.directx }),
            None if spec.image.is_some() || repainted || painted.normal => Part::Painted,
            None => Part::Sheet,
        };
        let needs_painter =
            matches!((&picture, &normal), (Part::Painted, _) | (Part::Sheet, Part::Painted));
        let painter = settings.painter(tile).filter(|_| needs_painter);
        if let Some(painter) = painter.filter(|_| !painted.picture && repainted) {
            self.note(Origin::Recipe(painter.name));
        }
        let tuning = Tuning {
            seed: self.seed(spec.seed),
            color: spec.color.map(Color::linear),
            coverage: spec.coverage.unwrap_or(1.0),
            roughness: spec.roughness,
            relief: spec.relief.unwrap_or(1.0),
        };
        SlotJob { painter, tuning, picture, normal }
    }
}
