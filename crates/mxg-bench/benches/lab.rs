//! The lab on one core, and how a proof of primitivity grows with p.

use mxg::Mxg19937_64;
use mxg::rand_core::{Rng, SeedableRng};
use mxg_bench::{best_seconds, record};
use mxg_gf2::{Modulus, Poly, minimal_polynomial};
use mxg_lab::{Model, Search, Space, primitivity};
use std::hint::black_box;
use std::time::Instant;

fn show<T>(what: &str, share: f64, mut work: impl FnMut() -> T) {
    record(
        "lab",
        what,
        "mxg",
        share * best_seconds(|| _ = black_box(work())),
    );
}

fn at_19937() {
    let f = Mxg19937_64::PARAMS.characteristic_polynomial();
    let mut rng = Mxg19937_64::seed_from_u64(1).with_output(mxg::Output::Plain);
    let sequence = Poly::from_bits((0..2 * 19937).map(|_| rng.next_u64() & 1 == 1));
    show("product of polynomials", 1.0, || &f * &f);
    show("minimal polynomial", 1.0, || {
        minimal_polynomial(&sequence, 2 * 19937)
    });
    show("proof of primitivity", 1.0, || primitivity(&f));

    let model = Model::from(Mxg19937_64::PARAMS);
    // That measures the part twice: untempered and tempered.
    show("dimension gap of a 32-bit part", 0.5, || {
        model.top_part_gaps()
    });

    let (search, start, sample) = (
        Search::new(&Space::new(64, 19937)).unwrap(),
        Instant::now(),
        3000,
    );
    (0..sample).for_each(|i| _ = black_box(search.test(i * (search.candidates() / sample))));
    let seconds = start.elapsed().as_secs_f64() / sample as f64;
    record("lab", "average candidate in a search", "mxg", seconds);
}

/// The cost does not depend on whether the polynomial is irreducible, so a random one serves.
fn growth() {
    let mut rng = Mxg19937_64::seed_from_u64(1);
    for p in [
        521, 1279, 2281, 4423, 9689, 19937, 44497, 86243, 132_049, 216_091,
    ] {
        let f = Poly::from_bits((0..=p).map(|i| i == p || rng.next_u64() & 1 == 1));
        let modulus = Modulus::new(f).unwrap();
        let composition = best_seconds(|| _ = black_box(modulus.frobenius(p)));
        // All p squarings cost the same, so a few hundred are timed.
        let mut power = modulus.frobenius(32);
        let squaring = best_seconds(|| (0..100).for_each(|_| power = modulus.square(&power)))
            * p as f64
            / 100.0;
        record("growth", &p.to_string(), "by composition", composition);
        record("growth", &p.to_string(), "by squaring", squaring);
    }
}

fn main() {
    rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .build_global()
        .unwrap();
    at_19937();
    if !std::env::args().any(|argument| argument == "short") {
        growth();
    }
}
