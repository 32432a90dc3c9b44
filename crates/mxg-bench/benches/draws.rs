//! Fills and single draws, beside the peers. Every case takes 16 KiB of draws.
//!
//! With the argument `interleaved`, the cases take turns instead of running under criterion. That
//! keeps their ratios steady on a shared machine, whose speed drifts from second to second.
//! The short fills then run only if `short` is given too.

use criterion::{Criterion, Throughput};
use mxg::rand_core::{Rng, SeedableRng};
use mxg::{AnyMxg, Generator, Kind, Mxg19937_32, Mxg19937_64, Mxg19937Me, Mxg19937Me2, Value};
use mxg_bench::{Block, Xoshiro8};
use rand_core_06::{RngCore as _, SeedableRng as _};
use std::hint::black_box;

const WORDS: usize = 2048;
type Cases = Vec<(String, Box<dyn FnMut()>)>;

fn fill<T: Copy + Default + 'static, const N: usize>(
    cases: &mut Cases,
    name: &str,
    mut fill: impl FnMut(&mut [T]) + 'static,
) {
    let mut block = Block([T::default(); N]);
    cases.push((
        name.to_owned(),
        Box::new(move || fill(black_box(&mut block.0))),
    ));
}

fn ours<T: Value + Default + 'static, const N: usize>(
    cases: &mut Cases,
    name: &str,
    mut rng: Generator<impl Kind>,
) {
    fill::<T, N>(cases, name, move |out| rng.fill_slice(out));
}

/// A peer gets both its ways to fill, since either may be the faster.
fn peer(cases: &mut Cases, name: &str, mut rng: impl Rng + SeedableRng + 'static) {
    let mut copy = rng.fork();
    fill::<u8, { 8 * WORDS }>(cases, &format!("{name} bytes"), move |out| {
        copy.fill_bytes(out)
    });
    fill::<u64, WORDS>(cases, &format!("{name} loop"), move |out| {
        each(&mut rng, out)
    });
}

#[inline(never)]
fn each(rng: &mut impl Rng, out: &mut [u64]) {
    out.fill_with(|| rng.next_u64());
}

/// Each case takes the same draws, so 32-bit values fill half the bytes.
fn family(cases: &mut Cases, rng: Generator<impl Kind>) {
    let name = rng.params().to_string();
    ours::<u64, WORDS>(cases, &name, rng.clone());
    ours::<u64, WORDS>(
        cases,
        &format!("{name} by name"),
        AnyMxg::new(rng.params(), 1).unwrap(),
    );
    ours::<f64, WORDS>(cases, &format!("{name} f64"), rng.clone());
    if rng.params().draw_bits() == 64 {
        ours::<u32, WORDS>(cases, &format!("{name} u32"), rng.clone());
        ours::<f32, WORDS>(cases, &format!("{name} f32"), rng);
    }
}

fn fills(cases: &mut Cases) {
    family(cases, Mxg19937Me2::seed_from_u64(1));
    family(cases, Mxg19937Me::seed_from_u64(1));
    family(cases, Mxg19937_64::seed_from_u64(1));
    family(cases, Mxg19937_32::seed_from_u64(1));
    let mut lanes = Xoshiro8::new(1, mxg::Backend::from_env().unwrap());
    fill::<u64, WORDS>(cases, "xoshiro256++ 8 lanes", move |out| lanes.fill(out));
    peer(
        cases,
        "xoshiro256++",
        rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1),
    );
    peer(cases, "Pcg64", rand_pcg::Pcg64::seed_from_u64(1));
    peer(cases, "Pcg64Mcg", rand_pcg::Pcg64Mcg::seed_from_u64(1));
    peer(cases, "Mt64", rand_mt::Mt64::new(1));
    peer(cases, "StdRng", rand::rngs::StdRng::seed_from_u64(1));
    let mut sfmt = sfmt::SFMT::seed_from_u64(1);
    fill::<u64, WORDS>(cases, "sfmt loop", move |out| {
        out.fill_with(|| sfmt.next_u64())
    });
    fill::<u8, { 8 * WORDS }>(cases, "memset", move |out| out.fill(black_box(1)));
}

fn sum<R: 'static>(
    cases: &mut Cases,
    name: &str,
    mut rng: R,
    next: impl Fn(&mut R) -> u64 + Copy + 'static,
) {
    #[inline(never)]
    fn run<R>(rng: &mut R, next: impl Fn(&mut R) -> u64) -> u64 {
        (0..black_box(WORDS)).fold(0, |sum, _| sum.wrapping_add(next(rng)))
    }
    cases.push((
        name.to_owned(),
        Box::new(move || _ = black_box(run(&mut rng, next))),
    ));
}

fn singles(cases: &mut Cases) {
    sum(
        cases,
        "mxg19937-me2",
        Mxg19937Me2::seed_from_u64(1),
        Rng::next_u64,
    );
    sum(
        cases,
        "mxg19937-me2 by name",
        AnyMxg::new(Mxg19937Me2::PARAMS, 1).unwrap(),
        Rng::next_u64,
    );
    sum(
        cases,
        "mxg19937-me",
        Mxg19937Me::seed_from_u64(1),
        Rng::next_u64,
    );
    sum(
        cases,
        "mxg19937-64",
        Mxg19937_64::seed_from_u64(1),
        Rng::next_u64,
    );
    sum(
        cases,
        "mxg19937-64 by name",
        AnyMxg::new(Mxg19937_64::PARAMS, 1).unwrap(),
        Rng::next_u64,
    );
    sum(
        cases,
        "mxg19937-32",
        Mxg19937_32::seed_from_u64(1),
        Rng::next_u64,
    );
    sum(
        cases,
        "xoshiro256++",
        rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1),
        Rng::next_u64,
    );
    sum(
        cases,
        "Pcg64",
        rand_pcg::Pcg64::seed_from_u64(1),
        Rng::next_u64,
    );
    sum(cases, "Mt64", rand_mt::Mt64::new(1), Rng::next_u64);
    sum(
        cases,
        "StdRng",
        rand::rngs::StdRng::seed_from_u64(1),
        Rng::next_u64,
    );
    sum(cases, "sfmt", sfmt::SFMT::seed_from_u64(1), |rng| {
        rng.next_u64()
    });
}

fn short<T: Copy + Default + 'static>(
    cases: &mut Cases,
    name: &str,
    length: usize,
    one: impl Fn(&mut Mxg19937_64, &mut [T]) + 'static,
) {
    #[inline(never)]
    fn run<T>(
        rng: &mut Mxg19937_64,
        out: &mut [T],
        length: usize,
        one: impl Fn(&mut Mxg19937_64, &mut [T]),
    ) {
        out.chunks_exact_mut(length)
            .for_each(|out| one(rng, black_box(out)));
    }
    let mut rng = Mxg19937_64::seed_from_u64(1);
    fill::<T, WORDS>(cases, &format!("{length} {name}"), move |out| {
        run(&mut rng, out, length, &one)
    });
}

fn short_fills(cases: &mut Cases) {
    for length in [1, 2, 3, 4, 5, 8, 17, 33, 64] {
        short::<u64>(cases, "u64 filled", length, |rng, out| rng.fill_slice(out));
        short::<u64>(cases, "u64 drawn", length, |rng, out| {
            out.fill_with(|| rng.next_u64())
        });
        short::<f64>(cases, "f64 filled", length, |rng, out| rng.fill_slice(out));
        short::<f64>(cases, "f64 drawn", length, |rng, out| {
            out.fill_with(|| rng.next_f64())
        });
    }
}

/// Prints the time of each 64 bits.
fn interleaved(group: &str, cases: Cases) {
    let (names, mut works): (Vec<_>, Vec<_>) = cases.into_iter().unzip();
    let work = format!("{group}, {}", mxg::Backend::from_env().unwrap());
    for (name, seconds) in names.iter().zip(mxg_bench::by_turns(&mut works, 1500, 16)) {
        mxg_bench::record("raw", &work, name, seconds / WORDS as f64);
    }
}

fn main() {
    let by_turns = std::env::args().any(|argument| argument == "interleaved");
    let mut criterion = Criterion::default().configure_from_args();
    for (name, add) in [
        ("fill", fills as fn(&mut Cases)),
        ("next_u64", singles),
        ("short", short_fills),
    ] {
        let mut cases = Cases::new();
        add(&mut cases);
        if by_turns {
            if name != "short" || std::env::args().any(|argument| argument == name) {
                interleaved(name, cases);
            }
            continue;
        }
        let mut group = criterion.benchmark_group(name);
        group.throughput(Throughput::BytesDecimal(8 * WORDS as u64));
        for (name, mut work) in cases {
            group.bench_function(name, |b| b.iter(&mut work));
        }
    }
    criterion.final_summary();
}
