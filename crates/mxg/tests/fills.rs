//! Kernels and fills against the slow reference and against single calls.

mod common;

use common::reference::Reference;
use common::*;
use mxg::rand_core::Rng;
use mxg::{AnyMxg, Backend, Output, Params, Seed, Value};
use proptest::prelude::*;
use std::fmt::Debug;

fn assert_matches_reference(params: Params, output: Output, seed: u64) {
    let mut words = vec![0u32; params.seed_words()];
    named("mxg521-32", seed).fill_slice(&mut words);
    let expected = Reference::new(params, output, &words).draws(6 * params.words() + 3 * BLOCK);
    let rng = AnyMxg::new(params, Seed::Expanded(&words))
        .unwrap()
        .with_output(output);
    let size = params.draw_bits() as usize / 8;
    let bytes: Vec<u8> = expected
        .iter()
        .flat_map(|draw| draw.to_le_bytes()[..size].to_vec())
        .collect();
    for backend in Backend::available() {
        assert!(
            draws(&mut on(&rng, backend), expected.len()) == expected,
            "{params} {output} {backend}"
        );
        let mut filled = vec![0; bytes.len()];
        on(&rng, backend).fill_bytes(&mut filled);
        assert!(filled == bytes, "{params} {output} {backend}");
        let mut doubles = vec![0.0; bytes.len() / 8];
        on(&rng, backend).fill_slice(&mut doubles);
        let unit = |word: &[u8; 8]| (u64::from_le_bytes(*word) >> 11) as f64 / 2f64.powi(53);
        assert!(
            doubles.into_iter().eq(bytes.as_chunks().0.iter().map(unit)),
            "{params} {output} {backend}"
        );
    }
}

#[test]
fn named_generators_match_the_reference() {
    for &params in Params::all() {
        OUTPUTS
            .into_iter()
            .for_each(|output| assert_matches_reference(params, output, 5));
    }
}

/// Fills `length` values at `offset` in a guarded buffer, and compares with single calls.
fn assert_fill<T>(
    rng: &mut AnyMxg,
    offset: usize,
    length: usize,
    guard: T,
    single: impl Fn(&mut AnyMxg, &mut [T]),
) where
    T: Value + PartialEq + Debug,
{
    let (mut twin, mut expected) = (rng.clone(), vec![guard; offset + length + 64]);
    let mut filled = expected.clone();
    single(&mut twin, &mut expected[offset..][..length]);
    rng.fill_slice(&mut filled[offset..][..length]);
    assert!(filled == expected, "{rng:?}, {length} at {offset}");
    assert_eq!(
        draws(rng, 2),
        draws(&mut twin, 2),
        "{rng:?}, {length} at {offset}"
    );
}

fn assert_fill_of_kind(rng: &mut AnyMxg, kind: usize, offset: usize, length: usize) {
    match kind {
        0 => assert_fill(rng, offset, length, 0xa5u8, |rng, out| {
            for bytes in out.chunks_mut(rng.params().draw_bits() as usize / 8) {
                bytes.copy_from_slice(&draw(rng).to_le_bytes()[..bytes.len()]);
            }
        }),
        1 => assert_fill(rng, offset, length, 7, |rng, out| {
            out.fill_with(|| rng.next_u32())
        }),
        2 => assert_fill(rng, offset, length, 7, |rng, out| {
            out.fill_with(|| rng.next_u64())
        }),
        3 => assert_fill(rng, offset, length, 7, |rng, out| {
            out.fill_with(|| rng.next_u128())
        }),
        4 => assert_fill(rng, offset, length, 7.0, |rng, out| {
            out.fill_with(|| rng.next_f32())
        }),
        _ => assert_fill(rng, offset, length, 7.0, |rng, out| {
            out.fill_with(|| rng.next_f64())
        }),
    }
}

#[test]
fn every_length_up_to_three_blocks_equals_single_calls() {
    for name in [
        "mxg19937-64",
        "mxg19937-32",
        "mxg521-128",
        "mxg19937-me",
        "mxg19937-me2",
    ] {
        for backend in Backend::available() {
            let mut rng = on(&named(name, 1), backend);
            for (kind, size) in [1, 4, 8, 16, 4, 8].into_iter().enumerate() {
                for length in 0..=3 * 4 * BLOCK / size {
                    assert_fill_of_kind(&mut rng, kind, length / 3 % (64 / size), length);
                }
            }
        }
    }
}

#[test]
fn every_alignment_equals_single_calls() {
    for rng in every_generator(2) {
        for backend in Backend::available() {
            let mut rng = on(&rng, backend);
            (0..64).for_each(|offset| assert_fill_of_kind(&mut rng, 0, offset, 3000 + offset));
            (0..8).for_each(|offset| assert_fill_of_kind(&mut rng, 5, offset, 400 + offset));
        }
    }
}

#[test]
fn wider_calls_are_built_from_draws() {
    for rng in every_generator(3) {
        let (mut rng, d) = (rng.clone(), draws(&mut rng.clone(), 7));
        let wide = |low: u64, high: u64| u128::from(high) << 64 | u128::from(low);
        let expected = match rng.params().draw_bits() {
            32 => (
                d[0] as u32,
                d[2] << 32 | d[1],
                wide(d[4] << 32 | d[3], d[6] << 32 | d[5]),
            ),
            _ => ((d[0] >> 32) as u32, d[1], wide(d[2], d[3])),
        };
        assert_eq!((rng.next_u32(), rng.next_u64(), rng.next_u128()), expected);
        assert_eq!(
            rng.clone().next_f32(),
            (rng.next_u32() >> 8) as f32 / 16_777_216.0
        );
    }
}

/// A generator whose next plain word is `word`.
fn about_to_give(word: u64) -> AnyMxg {
    let params: Params = "mxg19937-64".parse().unwrap();
    let mut words = vec![0; params.seed_words()];
    let newest = 2 * (params.words() - 1);
    (words[1], words[newest], words[newest + 1]) = (1, word as u32, (word >> 32) as u32);
    let mut rng = AnyMxg::new(params, Seed::Expanded(&words))
        .unwrap()
        .with_output(Output::Plain);
    rng.advance(-1);
    rng
}

#[test]
fn floats_stay_below_one() {
    for backend in Backend::available() {
        let ones = on(&about_to_give(u64::MAX), backend);
        assert_eq!(ones.clone().next_u64(), u64::MAX);
        assert_eq!(ones.clone().next_f64(), 1.0 - 2f64.powi(-53));
        assert_eq!(ones.clone().next_f32(), 1.0 - 2f32.powi(-24));
        let mut floats = [0.0f32; 200];
        ones.clone().fill_slice(&mut floats);
        assert_eq!(floats[0], 1.0 - 2f32.powi(-24));
    }
}

/// The kernels convert Weyl output themselves, so the word is chosen to give each edge there.
#[test]
fn kernels_convert_the_edges_of_the_unit_interval_exactly() {
    for target in [0, 1 << 11, (1 << 63) - 1, 1 << 63, u64::MAX] {
        let weyl = about_to_give(0).with_output(Output::Weyl).next_u64();
        let rng = about_to_give(u64::wrapping_sub(target, weyl)).with_output(Output::Weyl);
        for backend in Backend::available() {
            let mut doubles = [7.0f64; 200];
            on(&rng, backend).fill_slice(&mut doubles);
            assert_eq!(
                doubles[0].to_bits(),
                ((target >> 11) as f64 / 2f64.powi(53)).to_bits()
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn own_parameters_match_the_reference(params in any_params(), mode in 0..3usize, seed: u64) {
        assert_matches_reference(params, OUTPUTS[mode], seed);
    }

    #[test]
    fn mixed_fills_equal_single_calls(params in any_params(), calls in prop::collection::vec((0..6usize, 0..16usize, 0..700usize), 12)) {
        for backend in Backend::available() {
            let mut rng = on(&AnyMxg::new(params, 1).unwrap(), backend);
            for &(kind, offset, length) in &calls {
                assert_fill_of_kind(&mut rng, kind, offset, length);
            }
        }
    }
}

/// A cursor within the last draw once let a fill step past the end of the buffer.
#[test]
fn no_cursor_leads_out_of_the_buffer() {
    for name in ["mxg19937-me2", "mxg521-32", "mxg521-128"] {
        for cursor in (2030..2060).chain([usize::MAX]) {
            let mut rng = common::named(name, 1);
            rng.set_cursor(cursor);
            for length in [1, 100] {
                rng.fill_bytes(&mut vec![0; length]);
                assert!(rng.buffer().1 <= rng.buffer().0.len(), "{name} {cursor}");
            }
        }
    }
}
