//! Choices without replacement.

use crate::float_mode::in_default_mode;
use crate::task::{Task, task};
use mxg::sample::internal::{choose_weighted_while, choose_while};

/// The task of choosing distinct integers below n, in proportion to their weights if there are any.
#[inline]
pub fn choice(n: u64, weights: Option<&[f64]>, out: &mut [u64]) -> impl Task {
    // A pick takes as long as several values of a fill.
    let effort = weights
        .map_or(0, <[f64]>::len)
        .max(out.len().saturating_mul(16));
    let draws = choice_draws(out.len(), n, weights.is_some());
    task(effort, draws, move |source, go_on| match weights {
        Some(weights) => in_default_mode(|| choose_weighted_while(source, weights, out, go_on)),
        None => choose_while(source, n, out, go_on),
    })
}

/// [`mxg::sample::choose_weighted`], whatever the caller's floating-point mode.
pub fn choose_weighted(
    source: &mut dyn mxg::sample::Source,
    weights: &[f64],
    out: &mut [u64],
) -> Result<(), mxg::Error> {
    in_default_mode(|| mxg::sample::choose_weighted(source, weights, out))
}

/// The draws of a choice of so many among n, without replacement.
pub fn choice_draws(count: usize, n: u64, is_weighted: bool) -> u64 {
    match (count as u64, is_weighted) {
        (0, _) => 0,
        (_, true) => n,
        // A pick from more than 2^32 takes two.
        (count, false) => count + n.saturating_sub(1 << 32).min(count),
    }
}
