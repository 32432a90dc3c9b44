//! The normal distribution within bounds.

use super::prelude::*;
use crate::sample::methods::attempt::{Attempt, Words};

distribution! {
    /// The normal distribution of `loc` and `scale`, given that its value lies from `low` to `high`.
    ///
    /// The bounds are on the scale of the values, and may be infinite. `scale` must be above 0, and
    /// `low` below `high`. A value takes two draws. The method is Robert's: rejection from a normal, a
    /// uniform or an exponential, whichever suits the interval. It stays quick far out in a tail.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Sampler, TruncatedNormal};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = TruncatedNormal::new(0.0, 1.0, 1.0, 3.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    TruncatedNormal: "truncated_normal";
    parameters {
        loc: f64 = FINITE,
        scale: f64 = POSITIVE,
        low: f64 = NUMBER,
        high: f64 = NUMBER,
    }
    require {
        high: low < high => "above low",
    }
    prepared {
        interval: Interval = Interval::new(loc, scale, low, high),
    }
}

/// A value is `origin + step · t`. Unless a normal is proposed, t is the distance from the bound
/// that is nearer to the mean, which keeps its precision far out in a tail.
#[derive(Clone, Copy)]
struct Interval {
    origin: f64,
    step: f64,
    /// That bound, in standard deviations, and mirrored so that it is the lower one.
    near: f64,
    /// The greatest t.
    limit: f64,
    /// The mean of an exponential proposal, or else [`NORMAL`] or [`UNIFORM`].
    mean: f64,
}

const NORMAL: f64 = -1.0;
const UNIFORM: f64 = -2.0;

impl Interval {
    #[inline(always)]
    fn new(loc: f64, scale: f64, low: f64, high: f64) -> Self {
        // In halves, so that no difference overflows.
        let distance = |from: f64, to: f64| (0.5 * to - 0.5 * from) / scale * 2.0;
        let (a, b, width) = (distance(loc, low), distance(loc, high), distance(low, high));
        let mirrored = -a > b;
        let (near, far) = (select(mirrored, -b, a), select(mirrored, -a, b));
        let rate = select(near < 1e100, 0.5 * (near + sqrt(near * near + 4.0)), near);
        let (normal, uniform) = (
            (near < 0.0) & (width >= 2.5),
            (near < 0.0) | (width * rate < 1.0),
        );
        Self {
            origin: select(normal, loc, select(mirrored, high, low)),
            step: select(mirrored, -scale, scale),
            near,
            limit: select(normal, far, width),
            mean: select(normal, NORMAL, select(uniform, UNIFORM, 1.0 / rate)),
        }
    }
}

/// A uniform or exponential proposal is accepted with probability e^−cost: that is, if a further
/// exponential exceeds the cost.
impl Attempt for Interval {
    const NORMAL: bool = true;
    const EXPONENTIALS: bool = true;

    #[inline(always)]
    fn full(self, words: Words) -> f64 {
        let Self {
            near, limit, mean, ..
        } = self;
        let [proposed, judge] = words.exponentials;
        let t = select(
            mean == UNIFORM,
            open_unit(words.first) * limit,
            proposed * mean,
        );
        let flat = select(
            near < 0.0,
            0.5 * (near + t) * (near + t),
            t * (near + 0.5 * t),
        );
        let cost = select(mean == UNIFORM, flat, 0.5 * (t - mean) * (t - mean));
        let (t, accepted) = if mean == NORMAL {
            (words.normal, words.normal >= near)
        } else {
            (t, judge >= cost)
        };
        select(
            accepted & (t <= limit),
            shifted(self.origin, self.step, t),
            f64::NAN,
        )
    }
}

impl Law for TruncatedNormal {
    type Output = f64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        let (draws, interval) = (
            batch.pair(),
            law.map(
                #[inline(always)]
                |law| law.interval,
            ),
        );
        (law, batch.retry(interval, draws)).map(|(law, x)| at_most(at_least(x, law.low), law.high))
    }

    #[inline(always)]
    fn to_f32(self, value: f64) -> f32 {
        float_within(value, self.low, self.high)
    }
}
