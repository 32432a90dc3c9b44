//! Shuffles, and choices with and without weights.

use crate::generator::{Handle, change};
use crate::pointers::{place, room, slice};
use crate::status::{Failure, Status, guarded, required};
use mxg::Error;
use mxg::sample::internal::{initialise, try_vec};
use mxg::sample::{self, Sampler, Weighted};
use mxg_catalogue::{Replay, Shuffle, in_default_mode};
use std::ffi::c_void;

unsafe fn zeros<'a>(out: *mut u64, count: usize) -> Result<&'a mut [u64], Failure> {
    // SAFETY: the caller's pointers keep the header's rules.
    Ok(initialise(unsafe { room(out, count, "out") }?, |_| 0))
}

/// Chooses into a copy, so that a refusal leaves `out` as it was.
pub(crate) unsafe fn chosen(
    out: *mut u64,
    count: usize,
    choose: impl FnOnce(&mut [u64]) -> Result<(), Error>,
) -> Result<(), Failure> {
    // SAFETY: the caller's pointers keep the header's rules.
    let (out, mut picks) = (unsafe { room(out, count, "out") }?, try_vec(count, 0)?);
    choose(&mut picks)?;
    initialise(out, |i| picks[i]);
    Ok(())
}

/// # Safety
/// There must be so many items of this size.
pub(crate) unsafe fn shuffle_bytes(
    source: &mut (impl sample::Source + ?Sized),
    items: *mut c_void,
    count: usize,
    size: usize,
) -> Result<(), Failure> {
    // SAFETY: that is the caller's promise, and `room` refuses NULL.
    let mut shuffle = unsafe {
        let bytes = room(items.cast::<u8>(), count.saturating_mul(size), "items")?;
        let axis = (count, size as isize);
        Shuffle::each_line(bytes.as_mut_ptr().cast(), size, axis, Vec::new())
    };
    shuffle.shuffle(source, &mut || true);
    Ok(())
}

/// A table for weighted choice. Threads may share one.
pub struct Weights(Weighted);

/// Builds the table once. A weight of 0 is never chosen.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_weights_new(
    weights: *const f64,
    count: usize,
    out: *mut *mut Weights,
) -> Status {
    guarded(|| {
        // SAFETY: the caller's pointers keep the header's rules.
        let out = unsafe { place(out) }?;
        // SAFETY: the caller's pointers keep the header's rules.
        let weights = unsafe { slice(weights, count, "weights") }?;
        let table = in_default_mode(|| Weighted::named("weighted", weights))?;
        out.write(Box::into_raw(Box::new(Weights(table))));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_weights_free(table: *mut Weights) {
    if !table.is_null() {
        // SAFETY: the caller's pointers keep the header's rules.
        drop(unsafe { Box::from_raw(table) });
    }
}

/// Indices from 0, in proportion to their weights.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_weighted(
    rng: Option<&mut Handle>,
    out: *mut usize,
    count: usize,
    table: Option<&Weights>,
) -> Status {
    change(rng, |rng| {
        required(table, "table")?
            .0
            // SAFETY: the caller's pointers keep the header's rules.
            .fill_uninit(rng, unsafe { room(out, count, "out") }?);
        Ok(())
    })
}

/// Puts `count` items of `size` bytes in a random order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_shuffle(
    rng: Option<&mut Handle>,
    items: *mut c_void,
    count: usize,
    size: usize,
) -> Status {
    // SAFETY: the caller has the items.
    change(rng, |rng| unsafe { shuffle_bytes(rng, items, count, size) })
}

/// The integers below `count`, in the order that a shuffle would give them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_permutation(
    rng: Option<&mut Handle>,
    out: *mut u64,
    count: usize,
) -> Status {
    change(rng, |rng| {
        // SAFETY: the caller's pointers keep the header's rules.
        Ok(sample::permutation(rng, unsafe { zeros(out, count) }?)?)
    })
}

/// Distinct integers below `n`, in time and memory of the order of `count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_choice(
    rng: Option<&mut Handle>,
    out: *mut u64,
    count: usize,
    n: u64,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    change(rng, |rng| unsafe {
        chosen(out, count, |picks| sample::choose(rng, n, picks))
    })
}

/// Distinct indices from 0, each chosen in proportion to its weight among those that are left.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_fill_weighted_choice(
    rng: Option<&mut Handle>,
    out: *mut u64,
    count: usize,
    weights: *const f64,
    weight_count: usize,
) -> Status {
    // SAFETY: the caller's pointers keep the header's rules.
    change(rng, |rng| unsafe {
        let weights = slice(weights, weight_count, "weights")?;
        chosen(out, count, |picks| {
            mxg_catalogue::choose_weighted(rng, weights, picks)
        })
    })
}

/// Weighted indices from 64-bit draws of any generator, one for each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_transform_weighted(
    draws: *const u64,
    out: *mut usize,
    count: usize,
    table: Option<&Weights>,
) -> Status {
    guarded(|| {
        // SAFETY: the caller's pointers keep the header's rules.
        let (table, draws) = (required(table, "table")?, unsafe {
            slice(draws, count, "draws")
        }?);
        table
            .0
            // SAFETY: the caller's pointers keep the header's rules.
            .fill_uninit(&mut Replay(draws), unsafe { room(out, count, "out") }?);
        Ok(())
    })
}

/// A permutation takes mxg_shuffle_draws() draws in all.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mxg_transform_permutation(
    draws: *const u64,
    out: *mut u64,
    count: usize,
) -> Status {
    guarded(|| {
        // SAFETY: the caller's pointers keep the header's rules.
        let draws = unsafe { slice(draws, mxg_shuffle_draws(count), "draws") }?;
        // SAFETY: the caller's pointers keep the header's rules.
        Ok(sample::permutation(&mut Replay(draws), unsafe {
            zeros(out, count)
        }?)?)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn mxg_shuffle_draws(count: usize) -> usize {
    sample::shuffle_draws(count) as usize
}
