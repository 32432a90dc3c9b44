//! The methods that every distribution of numbers has.

use super::column::BLOCK_DRAWS;
use super::fill;
use crate::error::Error;
use crate::sample::source::{Borrowed, Source};
use crate::uninit::{as_uninit, assume_init, initialise, try_written, written};
use core::mem::MaybeUninit;

/// Fewer values than this are quicker one by one.
const FEW: usize = 12;

/// The sealed side of [`Sampler`]: draws in, values of type `T` out. Each fill that succeeds writes
/// all of `out`, and returns it as the proof.
pub trait Drive<T>: Copy + Send + Sync {
    /// The parameters alone, without what was prepared from them.
    type Plain: Copy;

    /// The only caller of a user's closure. The compiler therefore inlines that here however large
    /// it is, drops the preparation, and is left with a function that is small enough for a loop.
    fn plain(
        sampler: &impl Fn(usize) -> Result<Self, Error>,
        index: usize,
    ) -> Result<Self::Plain, Error>;
    fn prepared(plain: Self::Plain) -> Self;
    /// How many draws make a value.
    fn width(self) -> usize;
    /// One value, from `width` calls of `draw`.
    fn one(self, draw: impl FnMut() -> u64) -> T;
    /// The same, unless a method would need more than the quick test of its first attempt.
    #[inline(always)]
    fn at_first_try(self, draw: impl FnMut() -> u64) -> Option<T> {
        Some(self.one(draw))
    }
    fn fill_fixed<'a>(self, source: &mut dyn Source, out: &'a mut [MaybeUninit<T>]) -> &'a mut [T];
    /// `sampler` has given a value for every index before.
    fn fill_varying<'a>(
        sampler: &impl Fn(usize) -> Result<Self::Plain, Error>,
        source: &mut dyn Source,
        out: &'a mut [MaybeUninit<T>],
    ) -> Result<&'a mut [T], Error>;

    /// The `f32` for a value, if that is a double.
    #[inline(always)]
    fn round(self, value: f64) -> f32 {
        value as f32
    }
}

/// A distribution of numbers, with checked parameters.
///
/// Every way to ask gives the same values, and leaves the generator at the same position.
pub trait Sampler: Drive<Self::Value> {
    /// What it makes: `f64`, `f32`, an integer or `bool`.
    type Value: Copy + Default + Send;

    /// How many 64-bit draws make one value. To skip values, `advance` by that many for each, or by
    /// twice as many on a generator with 32-bit draws.
    fn draws_per_value(self) -> usize {
        self.width()
    }

    /// One value.
    #[inline]
    fn draw(self, source: &mut (impl Source + ?Sized)) -> Self::Value {
        self.one(|| source.next_draw())
    }

    /// Fills a slice with the values of that many calls of [`Sampler::draw`], several times as
    /// fast.
    #[inline]
    fn fill(self, source: &mut (impl Source + ?Sized), out: &mut [Self::Value]) {
        // SAFETY: a fill writes only values.
        self.fill_uninit(source, unsafe { as_uninit(out) });
    }

    /// [`Sampler::fill`] for memory that need not be initialised.
    #[inline]
    fn fill_uninit<'a>(
        self,
        source: &mut (impl Source + ?Sized),
        out: &'a mut [MaybeUninit<Self::Value>],
    ) -> &'a mut [Self::Value] {
        if out.len() < FEW {
            return initialise(out, |_| self.draw(source));
        }
        written(out, |out| self.fill_fixed(&mut Borrowed(source), out))
    }

    /// Fills a slice with values that each have their own parameters.
    ///
    /// `sampler` is asked at least twice for each index: first for all, so that an error leaves the
    /// generator and the slice as they were. An [`Error::Refused`] gets its index.
    ///
    /// ```
    /// use mxg::rand_core::SeedableRng;
    /// use mxg::sample::{Poisson, Sampler};
    ///
    /// let (image, mut noisy) = ([0.0, 3.5, 1200.0], [0; 3]);
    /// let mut rng = mxg::Mxg19937Me2::seed_from_u64(1);
    /// Poisson::fill_each(&mut rng, &mut noisy, |i| Poisson::new(image[i]))?;
    /// assert_eq!(noisy[0], 0);
    /// # Ok::<(), mxg::Error>(())
    /// ```
    fn fill_each(
        source: &mut (impl Source + ?Sized),
        out: &mut [Self::Value],
        sampler: impl Fn(usize) -> Result<Self, Error>,
    ) -> Result<(), Error> {
        let (few, given) = (out.len() < FEW, &sampler);
        let sampler = &move |i| Self::plain(given, i);
        if few
            || !fill::all(
                source.preferred_backend(),
                0..out.len(),
                #[inline(always)]
                move |i| sampler(i).is_ok(),
            )
        {
            (0..out.len())
                .try_for_each(|i| sampler(i).map(drop).map_err(|error| error.at_index(i)))?;
        }
        if !few {
            // SAFETY: a fill writes only values.
            return Self::fill_varying(sampler, &mut Borrowed(source), unsafe { as_uninit(out) })
                .map(drop);
        }
        for (i, value) in out.iter_mut().enumerate() {
            *value = Self::prepared(sampler(i)?).draw(source);
        }
        Ok(())
    }

    /// [`Sampler::fill`] on the current rayon pool, with the same values on any number of threads.
    #[cfg(feature = "rayon")]
    fn par_fill<K: crate::kind::Kind>(
        self,
        rng: &mut crate::generator::Generator<K>,
        out: &mut [Self::Value],
    ) {
        let draws = self.width() * 8 / rng.params().draw_bytes();
        // A value takes as long as 32 bytes of a plain fill, or longer.
        rng.in_pieces(
            out,
            32 * self.width(),
            |values| values as u128 * draws as u128,
            |rng, piece| self.fill(rng, piece),
        );
    }

    /// The same distribution with each value rounded to an `f32`.
    #[inline]
    fn rounded(self) -> Rounded<Self>
    where
        Self: Sampler<Value = f64>,
    {
        Rounded(self)
    }
}

/// One value, unless a method would need more than the quick test of its first attempt.
#[inline(always)]
pub fn at_first_try<S: Sampler>(sampler: S, draw: impl FnMut() -> u64) -> Option<S::Value> {
    sampler.at_first_try(draw)
}

/// The `f32` form of a distribution, from [`Sampler::rounded`].
///
/// ```
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{Normal, Sampler};
///
/// let mut rng = mxg::Mxg19937Me2::seed_from_u64(1);
/// let double = Normal::STANDARD.draw(&mut rng.clone());
/// assert_eq!(Normal::STANDARD.rounded().draw(&mut rng), double as f32);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(transparent)
)]
pub struct Rounded<S>(S);

impl<S: Drive<f64>> Rounded<S> {
    /// The distribution of the doubles.
    pub fn unrounded(self) -> S {
        self.0
    }

    /// Rounds one of its doubles. Not part of the stable interface.
    #[doc(hidden)]
    #[inline(always)]
    pub fn round_value(self, value: f64) -> f32 {
        self.0.round(value)
    }
}

impl<S: Drive<f64>> Sampler for Rounded<S> {
    type Value = f32;
}

for_rand!([S: Drive<f64>] Rounded<S>);

#[repr(align(64))]
struct Doubles([MaybeUninit<f64>; BLOCK_DRAWS]);

impl<S: Drive<f64>> Drive<f32> for Rounded<S> {
    type Plain = S::Plain;

    #[inline(always)]
    fn plain(
        sampler: &impl Fn(usize) -> Result<Self, Error>,
        index: usize,
    ) -> Result<S::Plain, Error> {
        S::plain(&|i| sampler(i).map(Self::unrounded), index)
    }

    #[inline(always)]
    fn prepared(plain: S::Plain) -> Self {
        Self(S::prepared(plain))
    }

    #[inline(always)]
    fn width(self) -> usize {
        self.0.width()
    }

    #[inline(always)]
    fn one(self, draw: impl FnMut() -> u64) -> f32 {
        self.0.round(self.0.one(draw))
    }

    fn fill_fixed<'a>(
        self,
        source: &mut dyn Source,
        out: &'a mut [MaybeUninit<f32>],
    ) -> &'a mut [f32] {
        let mut room = Doubles([MaybeUninit::uninit(); BLOCK_DRAWS]);
        for out in out.chunks_mut(BLOCK_DRAWS) {
            let doubles = written(&mut room.0[..out.len()], |room| {
                self.0.fill_fixed(source, room)
            });
            fill::convert(
                source.preferred_backend(),
                doubles,
                out,
                #[inline(always)]
                move |_, value| self.0.round(value),
            );
        }
        // SAFETY: the loop converted a value for every element.
        unsafe { assume_init(out) }
    }

    fn fill_varying<'a>(
        sampler: &impl Fn(usize) -> Result<S::Plain, Error>,
        source: &mut dyn Source,
        out: &'a mut [MaybeUninit<f32>],
    ) -> Result<&'a mut [f32], Error> {
        let mut room = Doubles([MaybeUninit::uninit(); BLOCK_DRAWS]);
        for (start, out) in (0..).step_by(BLOCK_DRAWS).zip(out.chunks_mut(BLOCK_DRAWS)) {
            let unrounded = move |i| sampler(start + i);
            let doubles = try_written(&mut room.0[..out.len()], |room| {
                S::fill_varying(&unrounded, source, room)
            })?;
            fill::convert(
                source.preferred_backend(),
                doubles,
                out,
                #[inline(always)]
                move |i, value| {
                    unrounded(i).map_or(value as f32, |plain| S::prepared(plain).round(value))
                },
            );
        }
        // SAFETY: the loop converted a value for every element.
        Ok(unsafe { assume_init(out) })
    }
}
