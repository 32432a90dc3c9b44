//! Choices of indices.

use crate::float_mode::in_default_mode;
use crate::parts::PART;
use crate::task::{Task, task};
use mxg::Error;
use mxg::sample::internal::{choose_weighted_while, choose_while};
use mxg::sample::{Integers, Sampler, Weighted};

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
) -> Result<(), Error> {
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

/// The task of picking integers below n with replacement, in proportion to their weights if there are
/// any. For a few it is quicker than a [`Call`](crate::Call).
#[inline]
pub fn picks<'a>(
    n: u64,
    weights: Option<&[f64]>,
    out: &'a mut [u64],
) -> Result<impl Task + use<'a>, Error> {
    let (count, range) = (out.len(), Integers::new(0..n.max(1))?);
    let table = |weights| in_default_mode(|| Weighted::for_values("choices", weights, count));
    let table = weights.map(table).transpose()?;
    let draws = count * table.as_ref().map_or(range.draws_per_value(), |_| 1);
    Ok(task(count, draws as u64, move |source, go_on| {
        for part in out.chunks_mut(PART).take_while(|_| go_on()) {
            match &table {
                Some(table) => part.fill_with(|| table.draw(source) as u64),
                None => range.fill(source, part),
            }
        }
        Ok(())
    }))
}
