//! Densities that are constant or linear between given edges.

use super::prelude::*;
use super::uniform::Span;
use super::weighted::Weighted;

/// Intervals, of which one draw chooses one by its mass. The next gives a place within it.
#[derive(Clone, Debug, PartialEq)]
pub struct Piecewise<const LINEAR: bool> {
    edges: Vec<f64>,
    weights: Vec<f64>,
    masses: Weighted,
    has_gaps: bool,
}

/// A histogram: `weights[i]` is the mass of the interval from `edges[i]` to `edges[i + 1]`, which is
/// excluded.
///
/// A value takes two draws. The methods are those of [`Sampler`], which a reference implements.
///
/// ```
/// use mxg::Mxg19937Me2;
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{PiecewiseConstant, Sampler};
///
/// let mut rng = Mxg19937Me2::seed_from_u64(42);
/// let x = PiecewiseConstant::new(&[0.0, 1.0, 3.0], &[0.0, 1.0])?.draw(&mut rng);
/// assert!((1.0..3.0).contains(&x));
/// # Ok::<(), mxg::Error>(())
/// ```
pub type PiecewiseConstant = Piecewise<false>;

/// A density that is in proportion to `weights[i]` at `edges[i]`, and linear in between.
///
/// A value takes two draws. The methods are those of [`Sampler`], which a reference implements.
///
/// ```
/// use mxg::Mxg19937Me2;
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{PiecewiseLinear, Sampler};
///
/// let mut rng = Mxg19937Me2::seed_from_u64(42);
/// let x = PiecewiseLinear::new(&[0.0, 1.0, 3.0], &[0.0, 1.0, 0.0])?.draw(&mut rng);
/// assert!((0.0..3.0).contains(&x));
/// # Ok::<(), mxg::Error>(())
/// ```
pub type PiecewiseLinear = Piecewise<true>;

impl<const LINEAR: bool> Piecewise<LINEAR> {
    /// There must be two edges or more, finite and increasing. The weights must be finite and not
    /// negative, with one above 0.
    pub fn new(edges: &[f64], weights: &[f64]) -> Result<Self, Error> {
        let (name, rule) = match LINEAR {
            true => ("piecewise_linear", "that of edges"),
            false => ("piecewise_constant", "that of edges, less 1"),
        };
        if edges.len() < 2 {
            return Err(refusal(
                name,
                "the length of edges",
                "2 or more",
                edges.len(),
            ));
        }
        if weights.len() != edges.len() - usize::from(!LINEAR) {
            return Err(refusal(name, "the length of weights", rule, weights.len()));
        }
        FINITE.check_all(name, "edges", edges)?;
        if let Some(i) = (1..edges.len()).find(|&i| edges[i] <= edges[i - 1]) {
            return Err(refusal(name, "edges", "increasing", edges[i]).at_index(i));
        }
        check_weights(name, "weights", weights)?;
        let masses = if LINEAR {
            // Scaled so that neither a mass nor their sum overflows.
            let top = weights
                .iter()
                .fold(f64::MIN_POSITIVE, |top, &weight| top.max(weight));
            let part = if edges[edges.len() - 1] - edges[0] < 1e300 {
                1.0
            } else {
                0.125
            };
            let mass = |i: usize| {
                (weights[i - 1] / top + weights[i] / top) * (part * edges[i] - part * edges[i - 1])
            };
            Weighted::named(name, &try_collect((1..edges.len()).map(mass))?)
        } else {
            Weighted::named(name, weights)
        }?;
        Ok(Self {
            edges: try_collect(edges.iter().copied())?,
            weights: try_collect(weights.iter().copied())?,
            masses,
            has_gaps: weights.contains(&0.0),
        })
    }

    /// The parameter `edges`.
    pub fn edges(&self) -> &[f64] {
        &self.edges
    }

    /// The parameter `weights`.
    pub fn weights(&self) -> &[f64] {
        &self.weights
    }

    /// Whether x lies in an interval that has a mass. None has its upper end.
    #[inline(always)]
    fn can_give(&self, x: f64) -> bool {
        let has_mass = || {
            let i = self.edges.partition_point(|&edge| edge <= x) - 1;
            self.weights[i] > 0.0 || LINEAR && self.weights[i + 1] > 0.0
        };
        (self.edges[0]..self.edges[self.edges.len() - 1]).contains(&x)
            && (!self.has_gaps || has_mass())
    }

    /// Where in interval i a draw lands, as a part of its width.
    #[inline(always)]
    fn part(&self, i: usize, draw: u64) -> f64 {
        if !LINEAR {
            return unit_f64(draw);
        }
        let (u, top) = (
            open_unit(draw),
            at_least(self.weights[i], self.weights[i + 1]),
        );
        let (left, right) = (self.weights[i] / top, self.weights[i + 1] / top);
        u * (left + right) / (left + sqrt(left * left * (1.0 - u) + right * right * u))
    }
}

impl<const LINEAR: bool> Law for &Piecewise<LINEAR> {
    type Output = f64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = f64> {
        (law, batch.draw(), batch.draw()).map(|(law, first, second)| {
            let i = law.masses.one(|| first);
            Span::new(law.edges[i], law.edges[i + 1]).at(law.part(i, second))
        })
    }

    #[inline(always)]
    fn to_f32(self, value: f64) -> f32 {
        float_where(value, |x| self.can_give(x))
    }
}

sampler!(&PiecewiseConstant);
sampler!(&PiecewiseLinear);
stored!(PiecewiseConstant, |this| { edges: Vec<f64> = this.edges.clone(), weights: Vec<f64> = this.weights.clone(), } => Self::new(&edges, &weights));
stored!(PiecewiseLinear, |this| { edges: Vec<f64> = this.edges.clone(), weights: Vec<f64> = this.weights.clone(), } => Self::new(&edges, &weights));
