//! Shuffles and permutations, by Fisher and Yates's method, from the front.

use super::check::require;
use super::distributions::integers::{Integer, up_to};
use super::source::{Private, Source};
use crate::error::Error;
use core::mem::MaybeUninit;
use core::ops::Range;

const BLOCK: usize = 256;
/// Below this place, one draw serves two places: the product of their ranges is at most 2^32.
const PAIRED: usize = 65535;

/// How many 64-bit draws a shuffle or permutation of this length takes.
pub fn shuffle_draws(length: usize) -> u64 {
    let (length, paired) = (length as u64, length.min(PAIRED) as u64);
    (paired / 2 + (length - paired)).saturating_add(length.saturating_sub(1 << 32))
}

/// Shuffles anything: for i = 1 to `length` − 1 it calls `swap(i, j)`, with a random j from 0 to i.
#[inline]
pub fn shuffle_with(
    source: &mut (impl Source + ?Sized),
    length: usize,
    swap: impl FnMut(usize, usize),
) {
    shuffle_places(source, 1..length, swap);
}

/// The part of a shuffle for these values of i, which start at an odd one. Not part of the stable
/// interface.
#[doc(hidden)]
#[inline]
pub fn shuffle_places(
    source: &mut (impl Source + ?Sized),
    places: Range<usize>,
    mut swap: impl FnMut(usize, usize),
) {
    let Range {
        start: mut i,
        end: length,
    } = places;
    let below = |draw: u64, size: usize| {
        let product = u128::from(draw) * size as u128;
        ((product >> 64) as usize, product as u64)
    };
    let mut room = [MaybeUninit::uninit(); BLOCK];
    while i + 1 < length.min(PAIRED) {
        let draws = &mut room[..BLOCK.min((length.min(PAIRED) - i) / 2)];
        for &draw in source.draws_into(draws, Private) {
            let (j, rest) = below(draw, i + 1);
            swap(i, j);
            swap(i + 1, below(rest, i + 2).0);
            i += 2;
        }
    }
    let narrow = usize::try_from(1u64 << 32).map_or(length, |limit| length.min(limit));
    while i < narrow {
        let draws = &mut room[..BLOCK.min(narrow - i)];
        for &draw in source.draws_into(draws, Private) {
            swap(i, below(draw, i + 1).0);
            i += 1;
        }
    }
    for i in i..length {
        swap(i, up_to(i as u64, || source.next_draw()) as usize);
    }
}

/// Puts a slice in a random order.
///
/// ```
/// use mxg::rand_core::SeedableRng;
///
/// let mut cards = ["ace", "king", "queen"];
/// mxg::sample::shuffle(&mut mxg::Mxg19937Me2::seed_from_u64(1), &mut cards);
/// assert!(cards.contains(&"ace"));
/// ```
pub fn shuffle<T>(source: &mut (impl Source + ?Sized), items: &mut [T]) {
    shuffle_with(source, items.len(), |i, j| items.swap(i, j));
}

/// Fills a slice with what a shuffle of 0, 1, 2, … would give. Its type must hold the last of them.
pub fn permutation<T: Integer>(
    source: &mut (impl Source + ?Sized),
    out: &mut [T],
) -> Result<(), Error> {
    require(
        out.len() as i128 - 1 <= T::GREATEST,
        "the length",
        "small enough for the type of integer",
    )?;
    if let Some(first) = out.first_mut() {
        *first = T::wrap(0);
    }
    shuffle_with(source, out.len(), |i, j| {
        out[i] = out[j];
        out[j] = T::wrap(i as u64);
    });
    Ok(())
}
