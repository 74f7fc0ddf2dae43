//! The alpha check: a storey's effect must keep alpha, and add no colour where it is zero.

/// Four half floats.
const TEXEL: usize = 8;

/// Compares a storey's texels before and after an effect. Returns the first that is wrong, and how.
pub(crate) fn first_violation(before: &[u8], after: &[u8]) -> Option<(usize, &'static str)> {
    // Without the sign, so that both zeros are alike.
    let magnitudes = |texel: &[u8]| {
        [0, 2, 4, 6].map(|at| u16::from_le_bytes([texel[at], texel[at + 1]]) & 0x7fff)
    };
    let mut pairs = before.chunks_exact(TEXEL).zip(after.chunks_exact(TEXEL)).enumerate();
    pairs.find_map(|(index, (before, after))| match (magnitudes(before), magnitudes(after)) {
        (before, after) if before[3] != after[3] => Some((index, "changed alpha")),
        (before, after) if after[3] == 0 && before != after => {
            Some((index, "added colour where alpha is zero"))
        }
        _ => None,
    })
}
