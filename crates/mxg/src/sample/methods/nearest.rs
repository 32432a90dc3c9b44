//! The semi-definite matrix that is nearest to a symmetric one, by its eigenvectors.
//!
//! Householder's reflections make the matrix tridiagonal, and the QR algorithm with Wilkinson's shift
//! makes it diagonal. Every long loop adds a multiple of one row to another, so it has no sum whose
//! order could depend on the width of a vector.

use super::math::sqrt;
use crate::error::{Error, try_vec};
use crate::sample::driver::fill::vectorised;
use crate::simd::backend::Backend;
use alloc::vec::Vec;

/// What is left of a matrix when its negative eigenvalues are set to 0. Matrices lie row after row.
#[derive(Clone, Debug)]
pub struct Nearest {
    /// The symmetric square root of what is left.
    pub root: Vec<f64>,
    /// What had to be added to the mean of the matrix and its transpose.
    pub added: Vec<f64>,
    /// The least eigenvalue of that mean.
    pub least: f64,
    /// Its greatest eigenvalue.
    pub greatest: f64,
}

impl Nearest {
    /// The matrix has n rows of n finite numbers.
    pub fn new(matrix: &[f64], n: usize) -> Result<Self, Error> {
        // A power of 4 brings the largest entry near 1, so that no square overflows.
        let largest = matrix.iter().fold(0.0, |top: f64, x| top.max(x.abs()));
        let unit = f64::from_bits(sqrt(largest).max(1e-150).to_bits() >> 52 << 52);
        let mut mean = try_vec(n * n, 0.0)?;
        for (at, entry) in mean.iter_mut().enumerate() {
            let scaled = |at: usize| matrix[at] / unit / unit;
            *entry = 0.5 * (scaled(at) + scaled(at % n * n + at / n));
        }
        let mut axes = try_vec(n * n, 0.0)?;
        axes.iter_mut().step_by(n + 1).for_each(|one| *one = 1.0);
        let (mut values, mut beside) = tridiagonal(&mut mean, &mut axes, n);
        diagonalise(&mut values, &mut beside, &mut axes);

        let (mut root, mut added) = (mean, try_vec(n * n, 0.0)?);
        root.fill(0.0);
        for (axis, &value) in axes.chunks(n).zip(&values) {
            match value > 0.0 {
                true => add_outer(&mut root, sqrt(value) * unit, axis, axis, 0),
                false => add_outer(&mut added, -value * unit * unit, axis, axis, 0),
            }
        }
        let end = |pick: fn(f64, f64) -> f64| values.iter().copied().fold(values[0], pick);
        Ok(Self {
            root,
            added,
            least: end(f64::min) * unit * unit,
            greatest: end(f64::max) * unit * unit,
        })
    }
}

/// Adds weight·left[i]·right to row i, from column `first` on.
fn add_outer(rows: &mut [f64], weight: f64, left: &[f64], right: &[f64], first: usize) {
    let rows = rows.chunks_exact_mut(first + right.len()).zip(left);
    vectorised(
        Backend::preferred(),
        #[inline(always)]
        move || {
            for (row, left) in rows {
                let factor = weight * left;
                (row[first..].iter_mut().zip(right)).for_each(|(x, y)| *x += factor * y);
            }
        },
    );
}

/// Sets `sum` to that of weights[i] times row i, from column `first` on.
fn combine(rows: &[f64], weights: &[f64], first: usize, sum: &mut [f64]) {
    sum.fill(0.0);
    let rows = rows.chunks_exact(first + sum.len()).zip(weights);
    vectorised(
        Backend::preferred(),
        #[inline(always)]
        move || {
            for (row, weight) in rows {
                (sum.iter_mut().zip(&row[first..])).for_each(|(x, y)| *x += weight * y);
            }
        },
    );
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).fold(0.0, |sum, (a, b)| sum + a * b)
}

/// Entries below this are taken for 0. The largest entry of the matrix is about 1.
const NEGLIGIBLE: f64 = 1e-17;

/// The diagonal, and the entries beside it. The rows of `axes` get the same reflections.
fn tridiagonal(matrix: &mut [f64], axes: &mut [f64], n: usize) -> (Vec<f64>, Vec<f64>) {
    let (mut beside, mut sum) = (Vec::with_capacity(n), alloc::vec![0.0; n]);
    for first in 1..n {
        let (done, rest) = matrix.split_at_mut(first * n);
        let normal = &mut done[(first - 1) * n + first..];
        let tail = dot(&normal[1..], &normal[1..]);
        if tail <= NEGLIGIBLE * NEGLIGIBLE {
            beside.push(normal[0]);
            continue;
        }
        let length = sqrt(normal[0] * normal[0] + tail).copysign(normal[0]);
        beside.push(-length);
        normal[0] += length;
        let weight = 1.0 / (length * normal[0]);

        let image = &mut sum[first..];
        combine(rest, normal, first, image);
        let along = 0.5 * weight * dot(image, normal);
        (image.iter_mut().zip(&*normal)).for_each(|(x, y)| *x -= along * y);
        add_outer(rest, -weight, normal, image, first);
        add_outer(rest, -weight, image, normal, first);

        combine(&axes[first * n..], normal, 0, &mut sum);
        add_outer(&mut axes[first * n..], -weight, normal, &sum, 0);
    }
    (matrix.iter().copied().step_by(n + 1).collect(), beside)
}

/// Turns the diagonal into the eigenvalues, and the rows of `axes` into their vectors.
fn diagonalise(diagonal: &mut [f64], beside: &mut [f64], axes: &mut [f64]) {
    let (n, mut last) = (diagonal.len(), diagonal.len() - 1);
    while last > 0 {
        let is_cut = |i: usize| {
            beside[i].abs()
                <= NEGLIGIBLE + f64::EPSILON * (diagonal[i].abs() + diagonal[i + 1].abs())
        };
        let first = (0..last).rfind(|&i| is_cut(i)).map_or(0, |i| i + 1);
        if first == last {
            last -= 1;
            continue;
        }
        let (half, link) = (
            0.5 * (diagonal[last - 1] - diagonal[last]),
            beside[last - 1],
        );
        let shift =
            diagonal[last] - link * link / (half + sqrt(half * half + link * link).copysign(half));
        // Each rotation moves the entry that sticks out, `bulge`, one row down.
        let (mut lead, mut bulge) = (diagonal[first] - shift, beside[first]);
        for i in first..last {
            let length = sqrt(lead * lead + bulge * bulge);
            let (c, s) = if length > 1e-140 {
                (lead / length, bulge / length)
            } else {
                (1.0, 0.0)
            };
            if i > first {
                beside[i - 1] = c * lead + s * bulge;
            }
            let (a, b, e) = (diagonal[i], diagonal[i + 1], beside[i]);
            let moved = s * (s * (b - a) + 2.0 * c * e);
            (diagonal[i], diagonal[i + 1]) = (a + moved, b - moved);
            beside[i] = c * s * (b - a) + (c * c - s * s) * e;
            if i + 1 < last {
                (lead, bulge) = (beside[i], s * beside[i + 1]);
                beside[i + 1] *= c;
            }
            let (upper, lower) = axes[i * n..][..2 * n].split_at_mut(n);
            vectorised(
                Backend::preferred(),
                #[inline(always)]
                move || {
                    for (x, y) in upper.iter_mut().zip(lower) {
                        (*x, *y) = (c * *x + s * *y, c * *y - s * *x);
                    }
                },
            );
        }
    }
}
