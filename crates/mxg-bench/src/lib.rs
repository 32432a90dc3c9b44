//! What the benchmarks need beyond published crates: timers, a buffer and a vectorised peer.

mod xoshiro;

pub use xoshiro::Xoshiro8;

use std::time::{Duration, Instant};

/// The best time of a call, over at least three batches and 20 ms. For tables too long for
/// criterion.
pub fn best_seconds(mut work: impl FnMut()) -> f64 {
    let (start, mut best, mut batch) = (Instant::now(), f64::INFINITY, 1);
    for round in 0.. {
        if round >= 3 && start.elapsed() > Duration::from_millis(20) {
            break;
        }
        let batch_start = Instant::now();
        (0..batch).for_each(|_| work());
        let seconds = batch_start.elapsed().as_secs_f64();
        best = best.min(seconds / f64::from(batch));
        batch *= if seconds < 1e-3 { 2 } else { 1 };
    }
    best
}

/// An array that starts on a cache line.
#[repr(C, align(64))]
pub struct Block<T, const N: usize>(pub [T; N]);

/// Times the cases by turns, which keeps their ratios steady on a shared machine, and returns the
/// best seconds of each. A turn is `batch` calls, after one to warm the caches.
pub fn by_turns(cases: &mut [impl FnMut()], rounds: usize, batch: u32) -> Vec<f64> {
    let mut best = vec![f64::INFINITY; cases.len()];
    for _ in 0..rounds {
        for (work, best) in cases.iter_mut().zip(&mut best) {
            work();
            let start = Instant::now();
            (0..batch).for_each(|_| work());
            *best = best.min(start.elapsed().as_secs_f64() / f64::from(batch));
        }
    }
    best
}

/// Prints a line of `results/speed.ndjson`.
pub fn record(group: &str, work: &str, who: &str, seconds: f64) {
    println!(
        r#"{{"group": "{group}", "work": "{work}", "who": "{who}", "ns": {:.4}}}"#,
        1e9 * seconds
    );
}
