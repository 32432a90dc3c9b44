//! Seeding, jumps, streams and the parallel fills.

use mxg::Mxg19937Me2;
use mxg::rand_core::SeedableRng;
use mxg::sample::{Gamma, Normal, Sampler};
use mxg_bench::{by_turns, record};
use std::cell::RefCell;
use std::hint::black_box;

type Cases<'a> = Vec<(&'static str, Box<dyn FnMut() + 'a>)>;

fn time(work: &str, cases: Cases<'_>, rounds: usize, values: usize) {
    let (names, mut works): (Vec<_>, Vec<_>) = cases.into_iter().unzip();
    for (name, seconds) in names.iter().zip(by_turns(&mut works, rounds, 1)) {
        record("jumps", work, name, seconds / values as f64);
    }
}

fn main() {
    let rng = &Mxg19937Me2::seed_from_u64(1);
    let mut jumped = rng.clone();
    let stream = |k| Box::new(move || _ = black_box(rng.stream(black_box(k))));
    // A new thread has kept no polynomial, so this includes all set-up.
    let first = |k| Box::new(move || _ = std::thread::scope(|scope| scope.spawn(stream(k)).join()));
    let jumps: Cases<'_> = vec![
        (
            "seeding",
            Box::new(|| _ = black_box(Mxg19937Me2::seed_from_u64(black_box(1)))),
        ),
        ("`jump()`", Box::new(|| jumped.jump())),
        ("`stream(3)`", stream(3)),
        (
            "`stream(2^20 − 1)`, the slowest below 2^20",
            stream((1 << 20) - 1),
        ),
        ("`stream(2^64 − 1)`", stream(u64::MAX)),
        ("a thread's first `stream(3)`", first(3)),
        ("a thread's first `stream(2^64 − 1)`", first(u64::MAX)),
    ];
    time("jumps", jumps, 200, 1);

    const VALUES: usize = 1 << 25;
    let shared = &RefCell::new((rng.clone(), vec![1.0; VALUES]));
    let fill = |work: fn(&mut Mxg19937Me2, &mut [f64])| {
        Box::new(move || {
            let (rng, out) = &mut *shared.borrow_mut();
            work(rng, out);
        })
    };
    let fills: Cases<'_> = vec![
        ("uniforms, one core", fill(|rng, out| rng.fill_slice(out))),
        ("uniforms, all cores", fill(|rng, out| rng.par_fill(out))),
        (
            "normals, one core",
            fill(|rng, out| Normal::STANDARD.fill(rng, out)),
        ),
        (
            "normals, all cores",
            fill(|rng, out| Normal::STANDARD.par_fill(rng, out)),
        ),
        (
            "gamma(2.5), one core",
            fill(|rng, out| Gamma::new(2.5, 1.0).unwrap().fill(rng, out)),
        ),
        (
            "gamma(2.5), all cores",
            fill(|rng, out| Gamma::new(2.5, 1.0).unwrap().par_fill(rng, out)),
        ),
    ];
    time("256 MiB", fills, 30, VALUES);
}
