//! The KTX2 files, against the `ktx2` crate and, byte by byte, against the KTX 2.0 specification.

use serde_json::json;

use crate::project::Project;

/// A file's stem, and its VkFormat, Khronos colour model and transfer function, and block length.
const FILES: [(&str, [usize; 4]); 11] = [
    ("atlas", BC3_SRGB),
    ("atlas-normal", BC5),
    ("atlas-roughness", BC4),
    ("detail-normal", BC5),
    ("grunge", BC4),
    ("floor", BC3_SRGB),
    ("floor-normal", BC5),
    ("wall", BC3_SRGB),
    ("wall-normal", BC5),
    ("ceiling", BC3_SRGB),
    ("ceiling-normal", BC5),
];
const BC3_SRGB: [usize; 4] = [138, 130, 2, 16];
const BC4: [usize; 4] = [139, 131, 1, 8];
const BC5: [usize; 4] = [141, 132, 1, 16];

#[test]
fn the_files_follow_the_specification() {
    let baked = Project::new().bake(json!({ "decals": { "gridSize": 8, "tileSize": 20 } }));
    assert_eq!(
        baked.files.keys().filter(|path| path.starts_with("textures/")).count(),
        2 * FILES.len()
    );
    for (stem, [format, model, transfer, block]) in FILES {
        let file = baked.bytes(&format!("{stem}.ktx2"));
        let word = |at: usize| u32::from_le_bytes(file[at..at + 4].try_into().unwrap()) as usize;
        let (side, layers) = if stem.starts_with("atlas") { (20usize, 64) } else { (64, 0) };
        let levels = side.ilog2() as usize + 1;
        assert_eq!(ktx2::Reader::new(file).unwrap().levels().len(), levels);
        assert_eq!(&file[..12], b"\xabKTX 20\xbb\r\n\x1a\n");
        let header: Vec<_> = (0..9).map(|field| word(12 + 4 * field)).collect();
        assert_eq!(header, [format, 1, side, side, 0, layers, 1, levels, 0], "{stem}");

        // The descriptor follows the level index, and the keys follow that. There is no global data.
        let (descriptor, keys) = (word(48), word(56));
        assert_eq!(
            [descriptor, word(descriptor), keys],
            [80 + 24 * levels, word(52), descriptor + word(52)]
        );
        assert_eq!(file[64..80], [0; 16]);
        let (bt709, straight_alpha) = (1, 0);
        let described =
            [model as u8, bt709, transfer as u8, straight_alpha, 3, 3, 0, 0, block as u8];
        assert_eq!(file[descriptor + 12..][..9], described, "{stem}");
        assert_eq!(word(52), 28 + 2 * block, "one 16-byte sample for each 8 bytes of a block");
        if format == BC3_SRGB[0] {
            assert_eq!(file[descriptor + 31], 0x1f, "the first sample is alpha, which is linear");
        }
        assert_eq!(&file[keys + 4..][..word(keys)], b"KTXwriter\0grime\0");

        // Levels lie smallest first, each aligned to a block, with nothing between or after.
        let mut end = (keys + word(60)).next_multiple_of(block);
        for level in (0..levels).rev() {
            let across = (side >> level).div_ceil(4);
            let length = across * across * block * layers.max(1);
            assert_eq!(
                [0, 8, 16].map(|field| word(80 + 24 * level + field)),
                [end, length, length]
            );
            end += length;
        }
        assert_eq!(end, file.len());
    }
}
