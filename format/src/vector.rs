//! The little vector maths that decoding needs, so that no maths crate enters the public API.

pub(crate) type Vector = [f32; 3];

pub(crate) fn cross(a: Vector, b: Vector) -> Vector {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/// `v` must not be zero.
pub(crate) fn normalize(v: Vector) -> Vector {
    let length = (v[0] * v[0] + v[1] * v[1] + v[2] * v[2]).sqrt();
    v.map(|c| c / length)
}

/// `x.round() as i64`, without the call into the C library that `round` is on baseline x86-64.
#[inline]
pub(crate) fn round(x: f32) -> i64 {
    (x + 0.5_f32.next_down().copysign(x)) as i64
}

#[cfg(test)]
mod tests {
    #[test]
    fn round_agrees_with_the_standard_library_on_each_side_of_a_half() {
        for half in (-70_000..70_000).map(|whole| whole as f32 + 0.5).chain([8_388_609.0, f32::NAN])
        {
            for x in [half.next_down(), half, half.next_up()] {
                assert_eq!(super::round(x), x.round() as i64, "{x}");
            }
        }
    }
}
