//! The distributions that have an array as a parameter, or vectors as values.

use crate::argument::Argument;
use crate::numbers::Value;
use crate::out::{Out, Wide};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use mxg::Error;
use mxg::sample::internal::{initialise, refusal, try_vec};
use mxg::sample::{Categorical, MultivariateNormal, Sampler, Source, VectorSampler, Weighted};

/// The components that are made at one time, so that they stay in the cache.
const PIECE: usize = 1 << 13;

pub(crate) trait Table: Send + Sync {
    /// The components of a value, and its draws.
    fn shape(&self) -> (usize, usize);
    /// `out` has passed its check, and holds one value or more.
    fn fill(&self, source: &mut dyn Source, out: Out<'_>) -> Result<(), Error>;
}

pub(crate) type Built<'a> = Result<Box<dyn Table + 'a>, Error>;
/// It gets an argument for each parameter, of the right type and shape, and the number of values.
pub(crate) type Build = for<'a> fn(&[Argument<'a>], usize) -> Built<'a>;

/// A table whose values are real numbers.
pub(crate) fn reals<'a, T: Send + Sync + 'static>(table: Result<T, Error>) -> Built<'a>
where
    for<'t> &'t T: Sampler<Value = f64>,
{
    struct Reals<T>(T);

    impl<T: Send + Sync> Table for Reals<T>
    where
        for<'t> &'t T: Sampler<Value = f64>,
    {
        fn shape(&self) -> (usize, usize) {
            (1, (&self.0).draws_per_value())
        }

        fn fill(&self, source: &mut dyn Source, out: Out<'_>) -> Result<(), Error> {
            f64::fill(&self.0, source, out);
            Ok(())
        }
    }

    Ok(Box::new(Reals(table?)))
}

impl Table for Weighted {
    fn shape(&self) -> (usize, usize) {
        (1, 1)
    }

    fn fill(&self, source: &mut dyn Source, out: Out<'_>) -> Result<(), Error> {
        let Out::Words(out) = out else { unreachable!() };
        if usize::BITS == 64
            // SAFETY: where a `usize` has 64 bits it is laid out as a `u64`.
            && let ([], indices, []) = unsafe { out.align_to_mut() }
        {
            self.fill_uninit(source, indices);
        } else {
            initialise(out, |_| self.draw(source) as u64);
        }
        Ok(())
    }
}

/// Writes vectors of this length, a piece at a time.
fn in_pieces<T: Wide>(
    length: usize,
    out: Out<'_>,
    mut fill: impl FnMut(usize, &mut [T]) -> Result<(), Error>,
) -> Result<(), Error> {
    let piece = length * (PIECE / length).max(256.min(64 * PIECE / length)).max(1);
    match out {
        Out::Words(out) => (0..)
            .step_by(piece)
            .zip(T::slots(out).chunks_mut(piece))
            .try_for_each(|(start, out)| fill(start, initialise(out, |_| T::default()))),
        Out::Floats(out) => {
            let mut room = try_vec(piece.min(out.len()), T::default())?;
            (0..)
                .step_by(piece)
                .zip(out.chunks_mut(piece))
                .try_for_each(|(start, out)| {
                    fill(start, &mut room[..out.len()])?;
                    initialise(out, |i| f64::from_bits(room[i].bits()) as f32);
                    Ok(())
                })
        }
        Out::Bytes(_) => unreachable!(),
    }
}

/// A distribution of vectors.
pub(crate) fn vectors<'a, S: VectorSampler<Value: Wide> + Send + Sync + 'a>(
    sampler: Result<S, Error>,
) -> Built<'a> {
    struct Vectors<S>(S);

    impl<S: VectorSampler<Value: Wide> + Send + Sync> Table for Vectors<S> {
        fn shape(&self) -> (usize, usize) {
            (self.0.length(), self.0.draws_per_vector())
        }

        fn fill(&self, source: &mut dyn Source, out: Out<'_>) -> Result<(), Error> {
            in_pieces(self.0.length(), out, |_, out| self.0.fill(source, out))
        }
    }

    Ok(Box::new(Vectors(sampler?)))
}

pub(crate) fn categorical<'a>(p: &Argument<'a>) -> Built<'a> {
    /// Weights that have been accepted, and the length of a row.
    struct Weights<'a>(Cow<'a, [f64]>, usize);

    impl Table for Weights<'_> {
        fn shape(&self) -> (usize, usize) {
            (self.0.len() / self.1, self.0.len() / self.1)
        }

        fn fill(&self, source: &mut dyn Source, out: Out<'_>) -> Result<(), Error> {
            let rows = Categorical::accepted(&self.0, self.1);
            in_pieces(rows.length(), out, |_, out| rows.fill(source, out))
        }
    }

    let weights = p.to_reals()?;
    Categorical::new(&weights, p.width)?;
    Ok(Box::new(Weights(weights, p.width)))
}

/// With several rows of means, a value is a vector for each of them.
pub(crate) fn multivariate_normal<'a>(
    arguments: &[Argument<'a>],
    new: fn(&[f64], &[f64]) -> Result<MultivariateNormal, Error>,
) -> Built<'a> {
    struct Around<'a>(MultivariateNormal, Cow<'a, [f64]>);

    impl Table for Around<'_> {
        fn shape(&self) -> (usize, usize) {
            (
                self.1.len(),
                self.1.len() / self.0.length() * self.0.draws_per_vector(),
            )
        }

        fn fill(&self, source: &mut dyn Source, out: Out<'_>) -> Result<(), Error> {
            in_pieces(self.0.length(), out, |start, mut out: &mut [f64]| {
                let mut means = &self.1[start % self.1.len()..];
                while let Some(part) = out
                    .split_off_mut(..means.len().min(out.len()))
                    .filter(|part| !part.is_empty())
                {
                    self.0.fill_around(source, &means[..part.len()], part)?;
                    means = &self.1;
                }
                Ok(())
            })
        }
    }

    let (means, dimension, matrix) = (arguments[0].to_reals()?, arguments[0].width, &arguments[1]);
    let sampler = new(&means[..dimension.min(means.len())], &matrix.to_reals()?);
    if means.len() <= dimension {
        return vectors(sampler);
    }
    if let Some(index) = means.iter().position(|mean| !mean.is_finite()) {
        return Err(refusal(
            "multivariate_normal",
            "mean",
            "a finite number",
            means[index],
        )
        .at_index(index));
    }
    Ok(Box::new(Around(sampler?, means)))
}
