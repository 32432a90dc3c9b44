//! Half a noncentral chi-square variate, from four draws.
//!
//! With one degree of freedom or more, one of them is a shifted normal, squared. With fewer, it is
//! a gamma variate whose shape has a Poisson count added.

use super::count::Count;
use super::families::Events;
use super::gamma::{self, Shape};
use super::math::{at_least, exp, select, sqrt};
use crate::sample::batch::{Batch, Each, Same};

#[derive(Clone, Copy)]
pub(crate) struct Noncentral {
    is_mixture: bool,
    shape: Shape,
    root: f64,
    count: Count<Events>,
}

impl Noncentral {
    #[inline(always)]
    pub(crate) fn new(df: f64, nonc: f64) -> Self {
        // Beside a `nonc` of 10^18, less than one degree of freedom is lost in rounding.
        let is_mixture = (df < 1.0) & (nonc < 1e18);
        Self {
            is_mixture,
            shape: Shape::half(select(is_mixture, df, df - 1.0)),
            root: sqrt(nonc),
            count: Count::new(Events {
                mean: select(is_mixture, 0.5 * nonc, 0.0),
            }),
        }
    }

    /// (x, (a, ln u)), for the variate x·u^(1/a). Only a mixture can have a u below 1.
    #[inline(always)]
    pub(crate) fn variate<B: Batch>(
        law: impl Each<Item = Self>,
        batch: &mut B,
    ) -> (B::Column<f64>, B::Column<(f64, f64)>) {
        let first = batch.pair();
        let normal = batch.ziggurat::<true>(first.0);
        let square = (law, normal).map(|(law, z)| 0.5 * (z + law.root) * (z + law.root));
        if !batch.any(law.map(|law| law.is_mixture)) {
            let rest = gamma::standard(law.map(|law| law.shape), batch);
            return (
                batch.keep(
                    (rest, square).map(|(rest, square)| at_least(rest + square, f64::MIN_POSITIVE)),
                ),
                batch.keep(Same((1.0, 0.0))),
            );
        }
        let (count, draws) = (batch.count(law.map(|law| law.count), first), batch.pair());
        let shape = batch
            .keep((law, count).map(|(law, count)| law.shape.value + count as i64 as f64))
            .map(Shape::new);
        let raised = gamma::raised(shape, draws, batch);
        let log = batch.keep((shape, draws).map(|(shape, draws)| shape.log_lowering(draws)));
        let x = (law, (shape, raised, log), square).map(|(law, (shape, raised, log), square)| {
            select(
                law.is_mixture,
                raised,
                at_least(raised * exp(log / shape.value) + square, f64::MIN_POSITIVE),
            )
        });
        let lowering = (law, shape, log).map(|(law, shape, log)| {
            (
                select(law.is_mixture, shape.value, 1.0),
                select(law.is_mixture, log, 0.0),
            )
        });
        (batch.keep(x), batch.keep(lowering))
    }
}
