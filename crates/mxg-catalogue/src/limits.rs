//! NumPy's values for parameters that are not finite.

/// What a parameter must be, unless it is NaN.
#[derive(Clone, Copy)]
enum Sign {
    Any,
    NotNegative,
    Positive,
}

use Sign::{Any, NotNegative, Positive};

/// How a row goes on with a NaN or an infinity. Such an element takes its draws like any other, so
/// its value does not depend on how a call is split.
pub struct Limit {
    /// For each parameter, its sign and the number that stands in for it.
    parameters: &'static [(Sign, f64)],
    /// The value from the parameters and the value of their stand-ins, unless they are refused.
    value: fn(&[f64], f64) -> Option<f64>,
}

impl Limit {
    pub(crate) fn stand_in(&self, parameter: usize) -> f64 {
        self.parameters[parameter].1
    }

    pub(crate) fn value(&self, parameters: &[f64], stood_in: f64) -> Option<f64> {
        let has_sign = |(&x, (sign, _)): (&f64, &(Sign, f64))| match sign {
            Any => true,
            NotNegative => x.is_nan() || x.is_sign_positive(),
            Positive => x.is_nan() || x > 0.0,
        };
        let applies = parameters.iter().any(|x| !x.is_finite())
            && parameters.iter().zip(self.parameters).all(has_sign);
        // The sign of a NaN that arithmetic makes differs between processors.
        let value = applies.then(|| (self.value)(parameters, stood_in))??;
        Some(if value.is_nan() { f64::NAN } else { value })
    }
}

const fn limit(
    parameters: &'static [(Sign, f64)],
    value: fn(&[f64], f64) -> Option<f64>,
) -> Option<Limit> {
    Some(Limit { parameters, value })
}

const PLACE: &[(Sign, f64)] = &[(Any, 0.0), (NotNegative, 1.0)];
const SIZE: (Sign, f64) = (NotNegative, 1.0);
const SHAPE: (Sign, f64) = (Positive, 1.0);

pub(crate) const LOCATED: Option<Limit> = limit(PLACE, |p, x| Some(p[0] + p[1] * x));
pub(crate) const LOG_NORMAL: Option<Limit> = limit(PLACE, |p, x| {
    // An infinite sigma gives 0 or infinity, each half of the time.
    let log = p[0] + p[1] * (1.0 - x);
    Some(if log < 0.0 { 0.0 } else { log })
});
pub(crate) const SCALED: Option<Limit> = limit(&[SIZE], |p, _| Some(p[0]));
pub(crate) const GAMMA: Option<Limit> = limit(&[SIZE, SIZE], |p, _| Some(p[0] * p[1]));
pub(crate) const BETA: Option<Limit> = limit(&[SHAPE, SHAPE], |p, _| Some(p[0] / (p[0] + p[1])));
pub(crate) const CHI_SQUARE: Option<Limit> = limit(&[SHAPE], |p, _| Some(p[0]));
pub(crate) const NONCENTRAL_CHI_SQUARE: Option<Limit> =
    limit(&[SHAPE, SIZE], |p, _| Some(p[0] + p[1]));
pub(crate) const STANDARD_T: Option<Limit> = limit(&[SHAPE], |_, _| Some(f64::NAN));
pub(crate) const FISHER_F: Option<Limit> = limit(&[SHAPE, SHAPE], |_, _| Some(f64::NAN));
pub(crate) const NONCENTRAL_F: Option<Limit> = limit(&[SHAPE, SHAPE, SIZE], |p, _| {
    Some(p[2] + 0.0 * p[0] + 0.0 * p[1])
});
pub(crate) const PARETO: Option<Limit> = limit(&[SHAPE], |p, _| Some(1.0 / p[0]));
pub(crate) const POWER: Option<Limit> = limit(&[SHAPE], |p, _| Some(1.0 + 1.0 / p[0]));
pub(crate) const WEIBULL: Option<Limit> =
    limit(&[SIZE, SIZE], |p, _| Some(p[1] * (1.0 + 1.0 / p[0])));
pub(crate) const WALD: Option<Limit> = limit(&[SHAPE, SHAPE], |p, _| {
    Some(p[0] + 0.0 * p[0] + p[0] / p[1])
});
pub(crate) const ZIPF: Option<Limit> =
    limit(&[(Positive, 2.0)], |p, _| (p[0] > 0.0).then_some(1.0));
pub(crate) const VON_MISES: Option<Limit> =
    limit(&[(Any, 0.0), (NotNegative, 0.0)], |p, uniform| {
        use core::f64::consts::{PI, TAU};
        let centre = p[0]
            - if p[0].abs() > PI {
                TAU.copysign(p[0])
            } else {
                0.0
            };
        Some(match p[1] {
            ..1e-8 => uniform,
            f64::INFINITY => centre,
            _ => f64::NAN,
        })
    });
pub(crate) const TRIANGULAR: Option<Limit> =
    limit(&[(Any, 0.0), (Any, 0.0), (Any, 1.0)], |p, _| {
        let is_falling = p[0] == f64::NEG_INFINITY && !p[1].is_nan() && p[2].is_finite();
        let is_refused = p[0] > p[1] || p[1] > p[2] || p[0] == p[2];
        (!is_refused).then_some(if is_falling { p[0] } else { f64::NAN })
    });
