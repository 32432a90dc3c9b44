//! The von Mises distribution.

use super::prelude::*;
use crate::sample::methods::attempt::{Attempt, Words};
use core::f64::consts::{FRAC_PI_2, PI, TAU};

distribution! {
    /// The von Mises distribution of angles in [−π, π], with a density in proportion to
    /// e^(kappa · cos(x − mu)).
    ///
    /// Both parameters must be finite, and `kappa` not negative. A value takes two draws. The method is
    /// rejection from a uniform or a normal, in half angles, so that no `kappa` is too large.
    ///
    /// ```
    /// use mxg::Mxg19937Me2;
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Sampler, VonMises};
    ///
    /// let mut rng = Mxg19937Me2::seed_from_u64(42);
    /// let sampler = VonMises::new(0.0, 4.0)?;
    /// let mut values = [0.0; 100];
    /// sampler.fill(&mut rng.clone(), &mut values);
    /// assert_eq!(sampler.draw(&mut rng), values[0]);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    VonMises: "vonmises";
    parameters {
        mu: f64 = FINITE,
        kappa: f64 = NOT_NEGATIVE,
    }
    prepared {
        centre: f64 = wrapped(mu),
        method: Angle = Angle { kappa, sigma: select(kappa < 0.4, 0.0, FRAC_PI_2 / sqrt(kappa)) },
    }
}

/// The same angle in [−π, π].
#[inline(always)]
fn wrapped(angle: f64) -> f64 {
    let turns = floor_positive(angle.abs() / TAU + 0.5).copysign(angle);
    select(
        angle.abs() <= PI,
        angle,
        at_most(at_least(angle - turns * TAU, -PI), PI),
    )
}

/// An angle x has the density e^(−2κ·sin²(x/2)). Up to π that is at most e^(−2κ·x²/π²), a normal
/// curve with this `sigma`. It is 0 where a uniform is the better proposal.
#[derive(Clone, Copy)]
struct Angle {
    kappa: f64,
    sigma: f64,
}

impl Attempt for Angle {
    const NORMAL: bool = true;

    #[inline(always)]
    fn full(self, words: Words) -> f64 {
        let z = select(self.sigma > 0.0, words.normal, 0.0);
        let x = select(
            self.sigma > 0.0,
            self.sigma * z,
            TAU * (open_unit(words.first) - 0.5),
        );
        let sine = sin(0.5 * x);
        let under = open_unit(words.second) < exp(0.5 * z * z - 2.0 * (self.kappa * sine * sine));
        select((x.abs() <= PI) & under, x, f64::NAN)
    }
}

impl Law for VonMises {
    type Output = f64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        let draws = batch.pair();
        (law, batch.retry(law.map(|law| law.method), draws)).map(|(law, angle)| {
            let x = law.centre + angle;
            select(x > PI, x - TAU, select(x < -PI, x + TAU, x))
        })
    }

    #[inline(always)]
    fn to_f32(self, value: f64) -> f32 {
        float_within(value, -PI, PI)
    }
}
