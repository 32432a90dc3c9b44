//! The built-in battery, which looks for linearity over GF(2).
//!
//! Test 1 is the rank of a square bit matrix of raw output. It finds any sum of output bits that
//! obeys a linear recurrence shorter than about N/64 values. Tests 2 to 4 measure linear
//! complexity, the length of the shortest such recurrence, which reaches further but must guess the
//! sum. Test 3 tries some random sums, and every sum of two or three bits over fewer values.

use crate::record::{Attempt, Statistic};
use crate::subject::Subject;
use crate::view::Source;
use anyhow::{Context, Result, anyhow};
use mxg::rand_core::{Rng, SeedableRng};
use mxg_gf2::{Poly, minimal_polynomial};

/// The rows of the matrix, unless the user says otherwise.
pub const DEFAULT_SIZE: u32 = 16384;
/// Its matrix takes 2 GiB.
pub const MAX_SIZE: u32 = 131_072;
/// Linear complexity reads this many values for each row of the matrix.
const SAMPLES_PER_ROW: usize = 16;
const RANDOM_SUMS: usize = 32;
const STRIDES: [usize; 5] = [2, 3, 8, 64, 1024];

pub fn run(subject: &Subject, test: u32, attempt: u32, progress: &dyn Fn(f64)) -> Result<Attempt> {
    let size = subject.size.context("the linear battery needs a size")? as usize;
    let mut source = subject.open(test, attempt)?;
    let (bits, samples) = (8 * source.value_bytes(), SAMPLES_PER_ROW * size);
    let mut rng = mxg::Mxg19937Me2::seed_from_u64(attempt.into());
    let sums = [(); RANDOM_SUMS].map(|()| rng.next_u64() >> (64 - bits) | 1);
    let statistics = match test {
        1 => vec![rank(&mut source, size, progress)?],
        2 => vec![complexity(
            "each bit",
            &read(&mut source, samples, 1),
            &Vec::from_iter((0..bits).map(|bit| 1 << bit)),
        )],
        3 => {
            let values = read(&mut source, samples, 1);
            vec![
                complexity("sums of bits", &values, &sums),
                complexity("short sums", &values[..size], &short_sums(bits)),
            ]
        }
        _ => {
            // The lowest bits are where a counter is weakest.
            let masks = [1, 2, 4, 8, 1 << (bits - 1), sums[0], sums[1], sums[2]];
            let at = |stride| {
                complexity(
                    &format!("stride {stride}"),
                    &read(&mut source, samples, stride),
                    &masks,
                )
            };
            STRIDES.map(at).into()
        }
    };
    Ok(Attempt {
        tool: "built in".to_owned(),
        statistics,
        ..Attempt::default()
    })
}

/// The masks of two or three of so many bits.
fn short_sums(bits: usize) -> Vec<u64> {
    // Where k is j, the mask has two bits.
    let below = |i: usize| (0..i).flat_map(move |j| (0..=j).map(move |k| 1 << i | 1 << j | 1 << k));
    (0..bits).flat_map(below).collect()
}

fn rank(source: &mut Source, size: usize, progress: &dyn Fn(f64)) -> Result<Statistic> {
    let mut bytes = vec![0; size / 8];
    let next_row = |row: &mut [u64]| {
        source.fill(&mut bytes);
        row.iter_mut()
            .zip(bytes.as_chunks().0)
            .for_each(|(word, &bytes)| *word = u64::from_le_bytes(bytes));
    };
    let rank = mxg_gf2::rank(size / 64, next_row, progress).map_err(|_| {
        anyhow!(
            "there is no memory for a matrix of {} MiB; use a smaller --size",
            (size / 8 * size) >> 20
        )
    })?;
    Ok(Statistic::one_sided(
        &format!("rank: {} short of full", size - rank),
        shortfall_p(size - rank),
    ))
}

/// The chance that a large random matrix falls at least this far short of full rank.
fn shortfall_p(shortfall: usize) -> f64 {
    let product = |last: i32| (1..=last).map(|i| 1.0 - 0.5f64.powi(i)).product::<f64>();
    let exactly = |d: i32| 0.5f64.powi(d * d) * product(64) / product(d).powi(2);
    (shortfall.min(40) as i32..40)
        .map(exactly)
        .fold(0.0, |sum, p| sum + p)
        .min(1.0)
}

/// Every `stride`th value, until there are `count`.
fn read(source: &mut Source, count: usize, stride: usize) -> Vec<u64> {
    let size = source.value_bytes();
    let mut block = vec![0; 64 * stride * size];
    let mut values = Vec::with_capacity(count);
    while values.len() < count {
        source.fill(&mut block);
        let value = |bytes: &[u8]| {
            bytes[..size]
                .iter()
                .rev()
                .fold(0, |value, &byte| value << 8 | u64::from(byte))
        };
        values.extend(block.chunks(stride * size).map(value));
    }
    values
}

/// The least likely linear complexity among the sums of bits that `masks` pick, with a p-value that
/// allows for their number.
fn complexity(family: &str, values: &[u64], masks: &[u64]) -> Statistic {
    // Each bit's sequence is packed once, so that a sum costs only an XOR of words.
    let (used, words) = (
        masks.iter().fold(0, |used, mask| used | mask),
        values.len().div_ceil(64),
    );
    let packed = |bit: u32| {
        values.chunks(64).map(move |part| {
            part.iter()
                .rev()
                .fold(0, |word, value| word << 1 | value >> bit & 1)
        })
    };
    let planes: Vec<Vec<u64>> = (0..64)
        .map(|bit| {
            packed(bit)
                .take(if used >> bit & 1 == 1 { words } else { 0 })
                .collect()
        })
        .collect();
    let measured = masks.iter().map(|&mask| {
        let mut sum = vec![0; words];
        for bit in (0..64).filter(|bit| mask >> bit & 1 == 1) {
            sum.iter_mut()
                .zip(&planes[bit])
                .for_each(|(sum, word)| *sum ^= word);
        }
        let sequence = Poly::from_words(sum);
        (
            minimal_polynomial(&sequence, values.len())
                .degree()
                .unwrap_or(0),
            mask,
        )
    });
    let p = |&(found, _): &(usize, u64)| complexity_p(found, values.len());
    let worst = measured
        .min_by(|a, b| p(a).total_cmp(&p(b)).then(a.0.cmp(&b.0)))
        .unwrap_or_default();
    let name = format!(
        "{family}: complexity {} of {} for mask {:#x}",
        worst.0,
        values.len(),
        worst.1
    );
    Statistic::one_sided(&name, -(masks.len() as f64 * (-p(&worst)).ln_1p()).exp_m1())
}

/// The chance that a random sequence of this even length has a complexity so far from half of it.
/// Of all such sequences, 2^min(2L − 1, 2·length − 2L) have complexity L.
fn complexity_p(found: usize, length: usize) -> f64 {
    // Ordered by their chances of ½, ¼, ⅛, …, complexities are length/2, one more, one less, two
    // more, …
    let place = if 2 * found > length {
        2 * found - length - 1
    } else {
        length - 2 * found
    };
    0.5f64.powi(place.min(2000) as i32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_p_values_are_those_of_random_bits() {
        for (shortfall, expected) in [(0, 1.0), (1, 0.711_212), (2, 0.133_636), (3, 0.005_285)] {
            assert!((shortfall_p(shortfall) - expected).abs() < 1e-6);
        }
        assert_eq!(shortfall_p(2325), 0.0);
        let complexity = |bits: u64| {
            minimal_polynomial(&Poly::from_words(vec![bits]), 12)
                .degree()
                .unwrap_or(0)
        };
        let all: Vec<f64> = (0..1 << 12)
            .map(|bits| complexity_p(complexity(bits), 12))
            .collect();
        for found in 1..=12 {
            let p = complexity_p(found, 12);
            assert_eq!(
                all.iter().filter(|&&other| other <= p).count() as f64 / 4096.0,
                p,
                "{found}"
            );
        }
    }
}
