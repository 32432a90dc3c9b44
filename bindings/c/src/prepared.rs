//! What the C++ header builds its single values on.

use crate::arguments::{Buffer, row};
use crate::pointers::{place, room, slice};
use crate::status::{Status, guarded};
use mxg::sample::Weighted;
use mxg::sample::internal::{initialise, layer_factors};
use mxg_catalogue::{
    Factor, MOST_DRAWS, Prepared, Replay, State, in_default_mode, rounds_to_nearest,
};
use std::ffi::{c_int, c_void};
use std::hint::black_box;
use std::mem::MaybeUninit;

/// A distribution of numbers, prepared. It owns nothing, and may be copied.
#[repr(C)]
pub struct Plain {
    which: c_int,
    draws: u32,
    opaque: [MaybeUninit<u64>; 31],
}

const _: () = assert!(size_of::<State>() <= size_of::<[u64; 31]>());

impl Plain {
    /// # Safety
    /// `mxg_prepare` must have filled it, and there must be the draws of a value.
    #[inline(always)]
    unsafe fn with<T: Default>(
        &self,
        draws: *const u64,
        work: impl FnOnce(Prepared<'_>, &[u64]) -> T,
    ) -> T {
        let count = self.draws as usize;
        // SAFETY: that wrote this row's storage.
        let prepared =
            row(self.which).and_then(|row| unsafe { row.resume(&*self.opaque.as_ptr().cast()) });
        // SAFETY: the caller has so many draws.
        prepared.map_or(T::default(), |prepared| {
            // SAFETY: the caller's pointers keep the header's rules.
            work(prepared, unsafe {
                std::slice::from_raw_parts(draws, count)
            })
        })
    }
}

/// The rest serves mxg.hpp. A word is the bits of a double, or an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_prepare(
    which: c_int,
    words: *const u64,
    count: usize,
    out: *mut Plain,
) -> Status {
    // SAFETY: the caller's pointers are valid. The storage fits, and need not be initialised.
    guarded(|| unsafe {
        let out = place(out)?.as_mut_ptr();
        let mut state = State::empty();
        let prepared = row(which)?.prepare(slice(words, count, "words")?, &mut state)?;
        (*out).draws = prepared.draws() as u32;
        (&raw mut (*out).opaque).cast::<State>().write(state);
        (*out).which = which;
        Ok(())
    })
}

/// The word of one value, or its float. These check nothing: no pointer may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_prepared_word(prepared: &Plain, draws: *const u64) -> u64 {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { prepared.with(draws, |prepared, draws| prepared.one(draws)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_prepared_float(prepared: &Plain, draws: *const u64) -> f32 {
    // SAFETY: the caller's pointers keep the header's rules.
    unsafe { prepared.with(draws, |prepared, draws| prepared.one_float(draws)) }
}

/// Prepares a distribution, and turns draws into `length` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_transform_words(
    which: c_int,
    words: *const u64,
    count: usize,
    draws: *const u64,
    element: c_int,
    out: *mut c_void,
    length: usize,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    guarded(|| unsafe {
        let row = row(which)?;
        let mut state = State::empty();
        let prepared = row.prepare(slice(words, count, "words")?, &mut state)?;
        let draws = slice(draws, length.saturating_mul(prepared.draws()), "draws")?;
        Ok(prepared.fill(&mut Replay(draws), Buffer(element, out, length).out(row)?)?)
    })
}

/// For the R package: the word of one value, from the first of eight draws. It returns how many it took,
/// or 0 if the value needs another function.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_at_once(
    which: c_int,
    words: *const u64,
    count: usize,
    draws: *const u64,
    out: &mut u64,
) -> usize {
    // SAFETY: the caller has the words and the draws.
    let (words, draws) = unsafe {
        (
            std::slice::from_raw_parts(words, count),
            &*draws.cast::<[u64; MOST_DRAWS]>(),
        )
    };
    let mut rest = Replay(draws);
    let value = row(which)
        .ok()
        .and_then(|row| row.at_once(words, &mut rest));
    *out = value.unwrap_or_default();
    MOST_DRAWS - rest.0.len()
}

/// The Poisson count of two draws. The mean must be one that is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_poisson_of(first: u64, second: u64, lam: f64) -> u64 {
    let count = move || {
        mxg::sample::Poisson::new(black_box(lam))
            .map(|law| mxg::sample::Sampler::draw(law, &mut Replay(&[first, second])))
    };
    in_default_mode(|| count().unwrap_or_default())
}

/// The standard normal value of a draw.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_normal_of(draw: u64) -> f64 {
    #[cold]
    fn guarded(draw: u64) -> f64 {
        in_default_mode(|| normal(black_box(draw)))
    }
    #[inline(always)]
    fn normal(draw: u64) -> f64 {
        mxg::sample::Sampler::draw(mxg::sample::Normal::STANDARD, &mut Replay(&[draw]))
    }
    if rounds_to_nearest() {
        normal(draw)
    } else {
        guarded(draw)
    }
}

/// The running sums of a few weights, in the units of the weighted table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_running_sums(
    weights: *const f64,
    count: usize,
    out: *mut u64,
) -> Status {
    guarded(|| {
        let (weights, out) =
            // SAFETY: the caller's pointers keep the header's rules.
            unsafe { (slice(weights, count, "weights")?, room(out, count, "out")?) };
        in_default_mode(|| Weighted::running_sums("weighted", weights, initialise(out, |_| 0)))?;
        Ok(())
    })
}

/// 1/x, whatever the caller's floating-point mode.
#[unsafe(no_mangle)]
pub extern "C" fn mxg_reciprocal(x: f64) -> f64 {
    mxg_catalogue::reciprocal(x)
}

/// The bits of the ziggurats' factor for each slot: NaN where there is no layer.
#[unsafe(no_mangle)]
pub static MXG_NORMAL_FACTORS: [u64; 1024] = *layer_factors(true);

#[unsafe(no_mangle)]
pub static MXG_EXPONENTIAL_FACTORS: [u64; 1024] = *layer_factors(false);

/// A factor of any matrix of n rows, for a front end that goes on with one that is no covariance.
/// It sets the n rows of `factor`. `ends` gets the least and the greatest eigenvalue, or zeros if the
/// matrix is a covariance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_factor(
    matrix: *const f64,
    n: usize,
    factor: *mut f64,
    ends: *mut f64,
) -> Status {
    // SAFETY: the caller has both matrices, and room for two ends.
    guarded(|| unsafe {
        let (rows, found) =
            match mxg_catalogue::factor(slice(matrix, n.saturating_mul(n), "matrix")?, n, true)? {
                Factor::Cholesky(rows) => (rows, [0.0; 2]),
                Factor::Nearest(nearest, _) => (nearest.root, [nearest.least, nearest.greatest]),
            };
        initialise(room(factor, rows.len(), "factor")?, |i| rows[i]);
        initialise(room(ends, 2, "ends")?, |i| found[i]);
        Ok(())
    })
}
