//! A factor of a covariance matrix, by Cholesky's method with pivots where it needs them.

use super::math::sqrt;
use super::nearest::Nearest;
use crate::error::{Error, try_vec};
use crate::sample::check::{Refusal, refusal};
use crate::sample::driver::fill::vectorised;
use crate::simd::backend::Backend;
use alloc::vec::Vec;

/// The variables whose parts of a column lie together.
pub(crate) const PANEL: usize = 16;
/// By how much of the standard deviations' product a matrix may miss symmetry or semi-definiteness.
const TOLERANCE: f64 = 1e-8;
/// The same for rounding noise, as a part of the largest variance.
const NOISE: f64 = 1e-7;
/// If less than this part of a variance is left, the variables are not taken in their own order.
const WELL_CONDITIONED: f64 = 1e-9;
const SEMI_DEFINITE: &str = "positive semi-definite";

/// A matrix with a row for each variable, and a column for each normal.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Factor {
    /// Panel after panel, and in each column after column.
    entries: Vec<[f64; PANEL]>,
    columns: usize,
    /// For each panel, the columns up to the last that is not all 0.
    reach: Vec<usize>,
}

impl Factor {
    #[inline]
    fn zeros(rows: usize, columns: usize) -> Result<Self, Error> {
        let panels = rows.div_ceil(PANEL);
        Ok(Self {
            entries: try_vec(panels * columns, [0.0; PANEL])?,
            columns,
            reach: try_vec(panels, 0)?,
        })
    }

    #[inline]
    fn set(&mut self, row: usize, column: usize, value: f64) {
        if value != 0.0 {
            self.entries[row / PANEL * self.columns + column][row % PANEL] = value;
            self.reach[row / PANEL] = self.reach[row / PANEL].max(column + 1);
        }
    }

    #[inline]
    pub(crate) fn columns(&self) -> usize {
        self.columns
    }

    #[inline]
    pub(crate) fn row(&self, row: usize) -> impl Iterator<Item = f64> {
        self.entries[row / PANEL * self.columns..][..self.columns]
            .iter()
            .map(move |column| column[row % PANEL])
    }

    /// The columns of each panel, less those at the end that are all 0.
    #[inline]
    pub(crate) fn panels(&self) -> impl Iterator<Item = &[[f64; PANEL]]> {
        self.entries
            .chunks(self.columns)
            .zip(&self.reach)
            .map(|(panel, &reach)| &panel[..reach])
    }

    #[inline]
    pub(crate) fn of_rows(matrix: &[f64], rows: usize) -> Result<Self, Error> {
        let mut factor = Self::zeros(rows, matrix.len() / rows)?;
        for (row, values) in matrix.chunks(factor.columns).enumerate() {
            values
                .iter()
                .enumerate()
                .for_each(|(column, &value)| factor.set(row, column, value));
        }
        Ok(factor)
    }

    /// Cholesky's factor; or, if noise is all that stands in its way, the root of the nearest matrix.
    #[inline]
    pub(crate) fn of_covariance(
        distribution: &'static str,
        cov: &[f64],
        n: usize,
    ) -> Result<Self, Error> {
        let refused = match Self::cholesky(distribution, cov, n) {
            Err(refused @ Error::Refused(_)) => refused,
            other => return other,
        };
        let variances = || cov.iter().copied().step_by(n + 1);
        let noise = NOISE * variances().fold(0.0, f64::max);
        if let Some(at) = (0..n * n).find(|at| (cov[*at] - cov[at % n * n + at / n]).abs() > noise)
        {
            return Err(refusal(distribution, "cov", "symmetric", cov[at]).at_index(at));
        }
        // No eigenvalue of a matrix within the noise is below this. The test is far quicker than finding them.
        let mut raised = try_vec(n * n, 0.0)?;
        raised.copy_from_slice(cov);
        raised
            .iter_mut()
            .step_by(n + 1)
            .for_each(|x| *x = (*x + 2.0 * n as f64 * noise).min(f64::MAX));
        if Elimination::new(&raised, n)?.in_order() {
            let nearest = Nearest::new(cov, n)?;
            if nearest.added.iter().all(|added| added.abs() <= noise) {
                return Self::of_rows(&nearest.root, n);
            }
        }
        Err(match refused {
            Error::Refused(refusal) => Error::Refused(Refusal {
                rule: SEMI_DEFINITE,
                ..refusal
            }),
            other => other,
        })
    }

    /// Column i belongs to the pivot of variable i. Only the lower triangle of `cov` is used.
    #[inline]
    fn cholesky(distribution: &'static str, cov: &[f64], n: usize) -> Result<Self, Error> {
        let refuse = |rule, i: usize, j: usize| {
            refusal(distribution, "cov", rule, cov[i * n + j]).at_index(i * n + j)
        };
        let deviations: Vec<f64> = (0..n).map(|i| sqrt(cov[i * n + i])).collect();
        let allowed = |i: usize, j: usize| TOLERANCE * deviations[i] * deviations[j];
        for i in 0..n {
            if cov[i * n + i] < 0.0 {
                return Err(refuse(SEMI_DEFINITE, i, i));
            }
            if let Some(j) =
                (0..i).find(|&j| (cov[i * n + j] - cov[j * n + i]).abs() > allowed(i, j))
            {
                return Err(refuse("symmetric", i, j));
            }
        }
        let mut work = Elimination::new(cov, n)?;
        if !work.in_order() {
            drop(work);
            work = Elimination::new(cov, n)?;
            work.by_variance();
        }
        // A constant that was passed over has no covariance with any other variable.
        for j in (0..n).filter(|&j| deviations[j] == 0.0) {
            if let Some(i) = (0..n).find(|&i| cov[i * n + j] != 0.0) {
                return Err(refuse(SEMI_DEFINITE, i, j));
            }
        }
        // What the pivots have not explained must be 0.
        for j in 0..n {
            if work.open[j] {
                work.remainder(j, j);
                if let Some(i) = (j..n).find(|&i| {
                    work.open[i]
                        && (work.column[i].abs() > allowed(i, j) || work.column[i].is_nan())
                }) {
                    return Err(refuse(SEMI_DEFINITE, i, j));
                }
            }
        }
        Ok(work.factor)
    }
}

/// Cholesky's factor of n rows of n finite numbers, row after row, if they have one.
#[inline]
pub fn cholesky(distribution: &'static str, cov: &[f64], n: usize) -> Result<Vec<f64>, Error> {
    let (factor, mut rows) = (
        Factor::cholesky(distribution, cov, n)?,
        try_vec(n * n, 0.0)?,
    );
    for (i, row) in rows.chunks_mut(n).enumerate() {
        row.iter_mut()
            .zip(factor.row(i))
            .for_each(|(to, from)| *to = from);
    }
    Ok(rows)
}

/// A factorisation in progress.
struct Elimination<'a> {
    cov: &'a [f64],
    n: usize,
    factor: Factor,
    pivots: Vec<usize>,
    /// For each variable, whether it has not been a pivot, and what is left of its variance.
    open: Vec<bool>,
    left: Vec<f64>,
    column: Vec<f64>,
}

impl<'a> Elimination<'a> {
    #[inline]
    fn new(cov: &'a [f64], n: usize) -> Result<Self, Error> {
        Ok(Self {
            cov,
            n,
            factor: Factor::zeros(n, n)?,
            pivots: Vec::new(),
            open: try_vec(n, true)?,
            left: (0..n).map(|i| cov[i * n + i]).collect(),
            column: try_vec(n.next_multiple_of(PANEL), 0.0)?,
        })
    }

    /// The part of its variance that is left: 0 for a constant.
    #[inline]
    fn share(&self, i: usize) -> f64 {
        let variance = self.cov[i * self.n + i];
        if variance > 0.0 {
            self.left[i] / variance
        } else {
            0.0
        }
    }

    /// Takes every variable that is not constant, unless one is all but fixed by those before it.
    #[inline]
    fn in_order(&mut self) -> bool {
        (0..self.n).all(|i| {
            let usable = self.share(i) > WELL_CONDITIONED;
            if usable {
                self.eliminate(i, i);
            }
            usable || self.cov[i * self.n + i] == 0.0
        })
    }

    /// Takes the first variable with the greatest share, until only rounding errors are left.
    #[inline]
    fn by_variance(&mut self) {
        let noise = 8.0 * (self.n + 8) as f64 * f64::EPSILON;
        loop {
            let better = |best: (Option<usize>, f64), i| {
                if self.share(i) > best.1 {
                    (Some(i), self.share(i))
                } else {
                    best
                }
            };
            let Some(pivot) = (0..self.n)
                .filter(|&i| self.open[i])
                .fold((None, noise), better)
                .0
            else {
                return;
            };
            self.eliminate(pivot, 0);
        }
    }

    /// Sets `column`, from variable `first` on, to the covariances with j less what the pivots
    /// explain, which is taken away in their order.
    #[inline]
    fn remainder(&mut self, j: usize, first: usize) {
        for i in first..self.n {
            self.column[i] = self.cov[i.max(j) * self.n + i.min(j)];
        }
        let (entries, n) = (&self.factor.entries, self.n);
        let own: Vec<(usize, f64)> = self
            .pivots
            .iter()
            .map(|&k| (k, entries[j / PANEL * n + k][j % PANEL]))
            .collect();
        let parts = self
            .column
            .as_chunks_mut::<PANEL>()
            .0
            .iter_mut()
            .zip(entries.chunks(n))
            .skip(first / PANEL);
        vectorised(
            Backend::preferred(),
            #[inline(always)]
            move || {
                for (part, panel) in parts {
                    let mut sums = *part;
                    for &(k, weight) in &own {
                        for (sum, entry) in sums.iter_mut().zip(panel[k]) {
                            *sum -= entry * weight;
                        }
                    }
                    *part = sums;
                }
            },
        );
    }

    /// No variable before `first` is open, unless it is constant.
    #[inline]
    fn eliminate(&mut self, pivot: usize, first: usize) {
        self.remainder(pivot, first);
        let root = sqrt(self.left[pivot]);
        for i in first..self.n {
            if self.open[i] {
                let entry = if i == pivot {
                    root
                } else {
                    self.column[i] / root
                };
                self.factor.set(i, pivot, entry);
                self.left[i] -= entry * entry;
            }
        }
        self.open[pivot] = false;
        self.pivots.push(pivot);
    }
}
