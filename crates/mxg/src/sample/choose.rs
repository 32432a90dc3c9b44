//! Choice without replacement.

use super::check::{check_weights, refusal, require};
use super::distributions::exponential::Exponential;
use super::distributions::integers::{Integer, Integers, up_to};
use super::driver::sampler::Sampler;
use super::source::Source;
use crate::error::{Error, try_vec};
use alloc::vec::Vec;
use core::mem::replace;

/// Fills a slice with distinct integers below `n`, in a random order.
///
/// Time and memory are in proportion to the slice, however large `n` is. Value i is that at a
/// random place from i to n − 1 of the list 0, 1, 2, …, and is then exchanged with the one at place
/// i. So it takes the draws of [`Integers`] for that range, and a longer choice starts with the
/// shorter one.
///
/// ```
/// use mxg::rand_core::SeedableRng;
///
/// let mut picked = [0; 6];
/// mxg::sample::choose(&mut mxg::Mxg19937Me2::seed_from_u64(1), 1 << 60, &mut picked)?;
/// # Ok::<(), mxg::Error>(())
/// ```
pub fn choose(source: &mut (impl Source + ?Sized), n: u64, out: &mut [u64]) -> Result<(), Error> {
    choose_while(source, n, out, &mut || true)
}

/// [`choose`], which asks every few milliseconds whether to go on. If not, `out` means nothing.
#[inline]
pub fn choose_while(
    source: &mut (impl Source + ?Sized),
    n: u64,
    out: &mut [u64],
    go_on: &mut dyn FnMut() -> bool,
) -> Result<(), Error> {
    require(
        out.len() as u64 <= n,
        "the size",
        "at most the population, for a choice without replacement",
    )?;
    if n <= 1 << 32 {
        choose_as::<u32>(source, n, out, go_on)
    } else {
        choose_as::<u64>(source, n, out, go_on)
    }
}

/// The tables hold `T`, which must fit every place. Their size decides the speed of a long choice.
#[inline]
fn choose_as<T: Integer + Into<u64>>(
    source: &mut (impl Source + ?Sized),
    n: u64,
    out: &mut [u64],
    go_on: &mut dyn FnMut() -> bool,
) -> Result<(), Error> {
    let count = out.len();
    // The places up to `near` have their values in a list; those of the others that moved, in a
    // hash table.
    let near = if n / 4 <= count as u64 {
        n as usize
    } else {
        count
    };
    let slots = if near as u64 == n {
        0
    } else {
        (2 * count).next_power_of_two()
    };
    let (mut list, mut moved) = (
        table(near, |place| T::wrap(place as u64), go_on)?,
        table(slots, |_| (T::default(), T::default()), go_on)?,
    );

    for (start, part) in (0..).step_by(PART).zip(out.chunks_mut(PART)) {
        if !go_on() || list.len() < near || moved.len() < slots {
            break;
        }
        if size_of::<T>() == 4 {
            Integers::fill_each(source, part, |i| Integers::new((start + i) as u64..n))?;
        } else {
            for (place, i) in part.iter_mut().zip(start as u64..) {
                *place = i + up_to(n - 1 - i, || source.next_draw());
            }
        }
        exchange(part, start, &mut list, &mut moved);
    }
    Ok(())
}

/// Turns the places of the values from `start` on into those values. Inlined, it runs out of registers.
#[inline(never)]
fn exchange<T: Integer + Into<u64>>(
    places: &mut [u64],
    start: usize,
    list: &mut [T],
    moved: &mut [(T, T)],
) {
    for (value, i) in places.iter_mut().zip(start..) {
        let (place, front) = (*value, list[i]);
        let held = match place < list.len() as u64 {
            true => &mut list[place as usize],
            false => entry(moved, place),
        };
        *value = replace(held, front).into();
    }
}

const PART: usize = 1 << 16;

/// It is short if the work was not to go on.
#[inline]
fn table<T>(
    entries: usize,
    value: impl Fn(usize) -> T,
    go_on: &mut dyn FnMut() -> bool,
) -> Result<Vec<T>, Error> {
    let mut table = Vec::new();
    table
        .try_reserve_exact(entries)
        .map_err(|_| Error::Memory { entries })?;
    while table.len() < entries && go_on() {
        table.extend((table.len()..entries.min(table.len() + PART)).map(&value));
    }
    Ok(table)
}

/// Fills a slice with distinct indices, each chosen in proportion to its weight among those that
/// are left.
///
/// It takes one draw for each weight, unless the slice is empty. Index i gets the time e/weight for
/// a standard exponential e, and the earliest times are chosen, in order. A weight of 0 is never
/// chosen. Memory is 16 bytes for each index of the slice, and as much again.
///
/// ```
/// use mxg::rand_core::SeedableRng;
///
/// let (mut rng, mut picked) = (mxg::Mxg19937Me2::seed_from_u64(1), [0; 2]);
/// mxg::sample::choose_weighted(&mut rng, &[1.0, 1e-320, 0.0], &mut picked)?;
/// assert_eq!(picked, [0, 1]);
/// # Ok::<(), mxg::Error>(())
/// ```
pub fn choose_weighted(
    source: &mut (impl Source + ?Sized),
    weights: &[f64],
    out: &mut [u64],
) -> Result<(), Error> {
    choose_weighted_while(source, weights, out, &mut || true)
}

/// [`choose_weighted`], which asks now and then whether to go on. If not, `out` means nothing.
#[inline]
pub fn choose_weighted_while(
    source: &mut (impl Source + ?Sized),
    weights: &[f64],
    out: &mut [u64],
    go_on: &mut dyn FnMut() -> bool,
) -> Result<(), Error> {
    const NAME: &str = "weighted_choice";
    check_weights(NAME, "weights", weights)?;
    let (count, possible) = (
        out.len(),
        weights.iter().filter(|&&weight| weight > 0.0).count(),
    );
    if count > possible {
        return Err(refusal(
            NAME,
            "size",
            "at most the number of weights above 0",
            count,
        ));
    }
    if count == 0 {
        return Ok(());
    }
    // The list is cut back to the earliest whenever it is full.
    let (mut earliest, mut kept) = (try_vec((2 * count + 32).min(possible + 1), (0, 0))?, 0);
    let (mut latest, mut waits) = (u64::MAX, [0.0; 512]);
    for (start, weights) in (0u64..)
        .step_by(waits.len())
        .zip(weights.chunks(waits.len()))
    {
        if start.is_multiple_of(PART as u64) && !go_on() {
            return Ok(());
        }
        let waits = &mut waits[..weights.len()];
        Exponential::STANDARD.fill(source, waits);
        for (index, (&wait, &weight)) in (start..).zip(waits.iter().zip(weights)) {
            if weight == 0.0 {
                continue;
            }
            let time = rank(wait, weight);
            if time < latest {
                earliest[kept] = (time, index);
                kept += 1;
                if kept == earliest.len() {
                    (latest, kept) = (earliest.select_nth_unstable(count - 1).1.0, count);
                }
            }
        }
    }
    earliest[..kept].select_nth_unstable(count - 1);
    sort_while(&mut earliest[..count], go_on);
    for (out, &(_, index)) in out.iter_mut().zip(&earliest) {
        *out = index;
    }
    Ok(())
}

/// Sorts a long list in halves, so that it can stop between them.
fn sort_while(times: &mut [(u64, u64)], go_on: &mut dyn FnMut() -> bool) {
    if times.len() <= 16 * PART {
        times.sort_unstable();
    } else if go_on() {
        let (early, _, late) = times.select_nth_unstable(times.len() / 2);
        sort_while(early, go_on);
        sort_while(late, go_on);
    }
}

/// The bits of wait/weight as a double with a wider exponent, which neither overflows nor
/// underflows. They are in the order of the quotients.
#[inline]
fn rank(wait: f64, weight: f64) -> u64 {
    const SHIFT: u64 = 512 << 52;
    let (time, large) = (wait / weight, f64::from_bits(1f64.to_bits() + SHIFT));
    if time.is_normal() {
        time.to_bits() + SHIFT
    } else if time.is_infinite() {
        (wait / (weight * large)).to_bits() + 2 * SHIFT
    } else {
        (wait * large / weight).to_bits()
    }
}

/// The value at a place, which is not 0. Places are random, so they are their own hashes.
#[inline]
fn entry<T: Integer + Into<u64>>(table: &mut [(T, T)], place: u64) -> &mut T {
    let mask = table.len() - 1;
    let mut slot = place as usize & mask;
    while table[slot].0.into() != place && table[slot].0.into() != 0 {
        slot = (slot + 1) & mask;
    }
    if table[slot].0.into() == 0 {
        table[slot] = (T::wrap(place), T::wrap(place));
    }
    &mut table[slot].1
}
