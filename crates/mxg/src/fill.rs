//! Bulk fills: how each type of value is cut from the byte stream.

use crate::engine::Engine;
use crate::generator::Generator;
use crate::kernel::lanes::Format;
use crate::kind::Kind;
use crate::ring::Line;
use crate::simd::portable::{unit_f32, unit_f64};
use crate::uninit::{as_uninit, assume_init, copy};
use core::mem::MaybeUninit;

/// Fills of at most this many bytes are copied from the buffer in line.
const SMALL: usize = 512;

/// A type that [`Generator::fill_slice`] writes: `u8`, `u32`, `u64`, `u128`, `f32` or `f64`.
///
/// ```
/// fn sample<T: mxg::Value + Default>(rng: &mut mxg::Mxg) -> [T; 8] {
///     let mut values = [T::default(); 8];
///     rng.fill_slice(&mut values);
///     values
/// }
/// ```
pub trait Value: FromStream {}

impl<T: FromStream> Value for T {}

/// The sealed side of [`Value`]. Every bit pattern of an implementor is a value.
pub trait FromStream: Copy + Send {
    /// Whether a value is its bytes in the stream.
    const INTEGER: bool;
    /// The value in these little-endian bytes.
    fn from_stream(bytes: &[u8]) -> Self;
}

macro_rules! from_stream {
    ($($value:ty: $integer:literal, $word:ty, $convert:expr;)+) => {$(
        impl FromStream for $value {
            const INTEGER: bool = $integer;

            #[inline(always)]
            fn from_stream(bytes: &[u8]) -> Self {
                $convert(<$word>::from_le_bytes(bytes.as_chunks().0[0]))
            }
        }
    )+};
}

from_stream! {
    u8: true, u8, u8::from;
    u32: true, u32, u32::from;
    u64: true, u64, u64::from;
    u128: true, u128, u128::from;
    f32: false, u32, unit_f32;
    f64: false, u64, unit_f64;
}

impl<K: Kind> Generator<K> {
    /// Fills a slice with the values of that many single calls, and ends at the same position.
    ///
    /// A slice of `u8` is filled as by `fill_bytes`. Floats lie in [0, 1).
    #[inline(always)]
    pub fn fill_slice<T: Value>(&mut self, out: &mut [T]) {
        // SAFETY: a fill writes only values.
        self.fill_uninit(unsafe { as_uninit(out) });
    }

    /// [`Generator::fill_slice`] for memory that need not be initialised.
    #[inline(always)]
    pub fn fill_uninit<'a, T: Value>(&mut self, out: &'a mut [MaybeUninit<T>]) -> &'a mut [T] {
        let draw = self.params().draw_bytes();
        let (engine, ring) = (&mut self.engine, self.ring.lines());
        match (size_of::<T>(), draw) {
            (1, 4) => fill_bytes::<T, 4>(engine, ring, out),
            (1, _) => fill_bytes::<T, 8>(engine, ring, out),
            (4, 4) => fill_values::<T, 4>(engine, ring, out),
            (4 | 8, _) => fill_values::<T, 8>(engine, ring, out),
            _ => fill_values::<T, 16>(engine, ring, out),
        }
        // SAFETY: each of those writes all of it.
        unsafe { assume_init(out) }
    }
}

#[inline(always)]
fn fill_bytes<T: FromStream, const DRAW: usize>(
    engine: &mut Engine,
    ring: &mut [Line],
    out: &mut [MaybeUninit<T>],
) {
    let out = bytes_of(out);
    match engine.take(out.len().next_multiple_of(DRAW)) {
        Some(bytes) => copy(&bytes[..out.len()], out),
        None => engine.fill(ring, out),
    }
}

/// Each value is the top of `STRIDE` bytes of the stream.
#[inline(always)]
fn fill_values<T: FromStream, const STRIDE: usize>(
    engine: &mut Engine,
    ring: &mut [Line],
    out: &mut [MaybeUninit<T>],
) {
    if out.len() < if T::INTEGER { 4 } else { 8 } {
        for value in out {
            value.write(top::<T, STRIDE>(&engine.draw(ring)));
        }
    } else if out.len() <= SMALL / STRIDE
        && let Some(bytes) = engine.take(out.len() * STRIDE)
    {
        convert_few::<T, STRIDE>(bytes.as_chunks().0, out);
    } else {
        fill_many::<T, STRIDE>(engine, ring, out);
    }
}

#[inline(always)]
fn top<T: FromStream, const STRIDE: usize>(bytes: &[u8; STRIDE]) -> T {
    T::from_stream(&bytes[STRIDE.saturating_sub(size_of::<T>())..])
}

#[inline(always)]
fn convert<T: FromStream, const STRIDE: usize>(
    stream: &[[u8; STRIDE]],
    out: &mut [MaybeUninit<T>],
) {
    for (value, bytes) in out.iter_mut().zip(stream) {
        value.write(top(bytes));
    }
}

/// Converts four values or more. Integers go in fixed runs, the last of which overlaps the one
/// before: that is faster than a call of `memcpy`.
#[inline(always)]
fn convert_few<T: FromStream, const STRIDE: usize>(
    stream: &[[u8; STRIDE]],
    out: &mut [MaybeUninit<T>],
) {
    if !T::INTEGER {
        return convert(stream, out);
    }
    let last = out.len() - 4;
    let stream = &stream[..out.len()];
    let mut start = 0;
    loop {
        convert(&stream[start..][..4], &mut out[start..][..4]);
        if start == last {
            break;
        }
        start = last.min(start + 4);
    }
}

#[inline(never)]
fn fill_many<T: FromStream, const STRIDE: usize>(
    engine: &mut Engine,
    ring: &mut [Line],
    mut out: &mut [MaybeUninit<T>],
) {
    if T::INTEGER && size_of::<T>() == STRIDE {
        engine.fill(ring, bytes_of(out));
        return to_native(out);
    }
    let format = match (T::INTEGER, size_of::<T>(), STRIDE) {
        (false, 8, _) => Some(Format::Doubles),
        (true, 4, 8) => Some(Format::Halves),
        (false, 4, 8) => Some(Format::Floats),
        _ => None,
    };
    while !out.is_empty() {
        let written = format.map_or(0, |format| {
            engine.fill_directly(ring, format, bytes_of(out))
        });
        let mut done = written / size_of::<T>();
        if done == 0 {
            if engine.buffered() < STRIDE {
                engine.refill_keeping_rest(ring);
            }
            done = out.len().min(engine.buffered() / STRIDE);
            let bytes = engine.take(done * STRIDE).unwrap_or_default();
            convert::<T, STRIDE>(bytes.as_chunks().0, out);
        }
        out = &mut out[done..];
    }
}

fn to_native<T: FromStream>(little_endian: &mut [MaybeUninit<T>]) {
    if cfg!(target_endian = "big") {
        bytes_of(little_endian)
            .chunks_mut(size_of::<T>())
            .for_each(<[_]>::reverse);
    }
}

#[inline(always)]
fn bytes_of<T: FromStream>(values: &mut [MaybeUninit<T>]) -> &mut [MaybeUninit<u8>] {
    // SAFETY: both types take any bytes, and these are the same ones.
    unsafe { core::slice::from_raw_parts_mut(values.as_mut_ptr().cast(), size_of_val(values)) }
}
