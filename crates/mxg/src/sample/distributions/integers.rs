//! Uniform integers.

use super::prelude::*;
use core::marker::PhantomData;
use core::ops::{Bound, RangeBounds};

/// A primitive integer of up to 64 bits, signed or not.
pub trait Integer: Primitive {}

impl<T: Primitive> Integer for T {}

/// The sealed side of [`Integer`].
pub trait Primitive: Copy + Default + Send + Sync {
    const LEAST: i128;
    const GREATEST: i128;
    fn widen(self) -> i128;
    /// The low bits.
    fn wrap(bits: u64) -> Self;
}

macro_rules! primitive {
    ($($integer:ty),+) => {$(
        impl Primitive for $integer {
            const LEAST: i128 = <$integer>::MIN as i128;
            const GREATEST: i128 = <$integer>::MAX as i128;

            #[inline(always)]
            fn widen(self) -> i128 {
                self as i128
            }
            #[inline(always)]
            fn wrap(bits: u64) -> Self {
                bits as Self
            }
        }
    )+};
}

primitive!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

/// Integers from a range, each as likely as the others to within 2^-32 of its probability.
///
/// A range of up to 2^32 integers takes one draw for a value, and a wider one two. The draws, read
/// as a fraction, are multiplied by the size of the range. The values do not depend on the type.
///
/// ```
/// use mxg::rand_core::SeedableRng;
/// use mxg::sample::{Integers, Sampler};
///
/// let die: u8 = Integers::new(1..=6)?.draw(&mut mxg::Mxg19937Me2::seed_from_u64(1));
/// assert!((1..=6).contains(&die));
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integers<T> {
    low: u64,
    /// The greatest value less the least.
    span: u64,
    kind: PhantomData<T>,
}

const ORDER: &str = "above low, or equal to it if it is included";

impl<T: Integer> Integers<T> {
    /// From a range such as `0..10`, `-5..=5` or `..`, which must not be empty.
    #[inline]
    pub fn new(range: impl RangeBounds<T>) -> Result<Self, Error> {
        // Shifted so that the least value is 0, every type compares as a `u64`.
        let rank = |value: &T| (value.widen() - T::LEAST) as u64;
        let (low, low_past) = match range.start_bound() {
            Bound::Included(value) => (rank(value), false),
            Bound::Excluded(value) => rank(value).overflowing_add(1),
            Bound::Unbounded => (0, false),
        };
        let (high, high_past) = match range.end_bound() {
            Bound::Included(value) => (rank(value), false),
            Bound::Excluded(value) => (rank(value).wrapping_sub(1), rank(value) == 0),
            Bound::Unbounded => ((T::GREATEST - T::LEAST) as u64, false),
        };
        require((low <= high) & !low_past & !high_past, "high", ORDER)?;
        Ok(Self {
            low: low.wrapping_add(T::LEAST as u64),
            span: high - low,
            kind: PhantomData,
        })
    }

    /// The least value.
    #[inline]
    pub fn least(&self) -> T {
        self.above_low(0)
    }

    /// The greatest value.
    #[inline]
    pub fn greatest(&self) -> T {
        self.above_low(self.span)
    }

    #[inline(always)]
    fn above_low(self, offset: u64) -> T {
        T::wrap(self.low.wrapping_add(offset))
    }
}

/// ⌊draw·(span + 1)/2^64⌋, from products of 32 bits, which every vector unit has.
#[inline(always)]
fn narrow(draw: u64, span: u32) -> u64 {
    let times_size = |half: u64| half * u64::from(span) + half;
    (times_size(draw >> 32) + (times_size(draw & 0xffff_ffff) >> 32)) >> 32
}

/// ⌊(high·2^64 + low)·(span + 1)/2^128⌋.
#[inline(always)]
fn wide(high: u64, low: u64, span: u64) -> u64 {
    let times_size = |half: u64| u128::from(half) * u128::from(span) + u128::from(half);
    ((times_size(high) + (times_size(low) >> 64)) >> 64) as u64
}

/// The same from products of 32 bits.
#[inline(always)]
fn wide_by_halves(high: u64, low: u64, span: u64) -> u64 {
    const HALF: u64 = 0xffff_ffff;
    // Long multiplication, from the lowest digit on. The digit itself comes in as the 1 of span +
    // 1.
    let mut upper = 0;
    for digit in [low & HALF, low >> 32, high & HALF, high >> 32] {
        let lowest = digit * (span & HALF) + digit + (upper & HALF);
        upper = digit * (span >> 32) + (upper >> 32) + (lowest >> 32);
    }
    upper
}

#[cold]
#[inline]
fn carried(high: u64, low: u64, span: u64) -> u64 {
    wide(high, low, span)
}

/// An integer from 0 to `span`.
#[inline(always)]
pub(crate) fn up_to(span: u64, mut draw: impl FnMut() -> u64) -> u64 {
    match span >> 32 {
        0 => ((u128::from(draw()) * u128::from(span + 1)) >> 64) as u64,
        // The second draw can matter only by a carry, which is rare for these.
        1..0x100_0000 => {
            let (high, low) = (draw(), draw());
            let product = u128::from(high) * u128::from(span + 1);
            if product as u64 <= !span {
                (product >> 64) as u64
            } else {
                carried(high, low, span)
            }
        }
        _ => wide(draw(), draw(), span),
    }
}

impl<T: Integer> Sampler for Integers<T> {
    type Value = T;
}

for_rand!([T: Integer] Integers<T>);

/// A range whose values each take one draw, or else two.
#[derive(Clone, Copy)]
struct Fixed<T, const TWO: bool>(Integers<T>);

impl<T: Integer, const TWO: bool> Law for Fixed<T, TWO> {
    type Output = T;
    const DRAWS: usize = 1 + TWO as usize;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = T> {
        let high = batch.draw();
        let low = if TWO { batch.draw() } else { high };
        (law, high, low).map(|(Self(range), high, low)| {
            range.above_low(match (TWO, B::WIDE) {
                (false, _) => narrow(high, range.span as u32),
                (true, false) => wide(high, low, range.span),
                (true, true) => wide_by_halves(high, low, range.span),
            })
        })
    }
}

/// A range of 2^k integers, for k from 1 to 32. A shift is quicker than the products.
#[derive(Clone, Copy)]
struct TopBits<T>(Integers<T>);

impl<T: Integer> Law for TopBits<T> {
    type Output = T;
    const DRAWS: usize = 1;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = T> {
        (law, batch.draw())
            .map(|(Self(range), draw)| range.above_low(draw >> range.span.leading_zeros()))
    }
}

impl<T: Integer> Drive<T> for Integers<T> {
    type Plain = fill::Words;

    #[inline]
    fn plain(
        sampler: &impl Fn(usize) -> Result<Self, Error>,
        index: usize,
    ) -> Result<fill::Words, Error> {
        sampler(index).map(fill::words_of)
    }

    #[inline(always)]
    fn prepared(plain: fill::Words) -> Self {
        fill::law_of(plain)
    }

    #[inline(always)]
    fn width(self) -> usize {
        1 + usize::from(self.span >> 32 != 0)
    }

    #[inline(always)]
    fn one(self, draw: impl FnMut() -> u64) -> T {
        self.above_low(up_to(self.span, draw))
    }

    fn fill_fixed<'a>(self, source: &mut dyn Source, out: &'a mut [MaybeUninit<T>]) -> &'a mut [T] {
        match self.width() {
            1 if self.span > 0 && (self.span + 1).is_power_of_two() => {
                fill::fixed(TopBits(self), source, out)
            }
            1 => fill::fixed(Fixed::<T, false>(self), source, out),
            _ => fill::fixed(Fixed::<T, true>(self), source, out),
        }
    }

    fn fill_varying<'a>(
        sampler: &impl Fn(usize) -> Result<fill::Words, Error>,
        source: &mut dyn Source,
        out: &'a mut [MaybeUninit<T>],
    ) -> Result<&'a mut [T], Error> {
        fill::each::<Self>(sampler, source, out)
    }
}

/// The words are the least and the greatest value.
impl<T: Integer> Parametric for Integers<T> {
    type Made = T;
    const NAME: &'static str = "integers";
    const DRAWS: Option<usize> = None;
    const PARAMETERS: &'static [Formal] = &[
        Formal {
            name: "low",
            word_type: WordType::Whole,
            rule: "an integer",
        },
        Formal {
            name: "high",
            word_type: WordType::Whole,
            rule: "an integer",
        },
    ];
    const JOINT_RULES: &'static [(&'static str, &'static str)] = &[("high", ORDER)];

    #[inline]
    fn try_from_words(mut next: impl FnMut() -> u64) -> Result<Self, Error> {
        let (low, high) = (T::wrap(next()), T::wrap(next()));
        Self::new(low..=high)
            .map_err(|_| refusal(Self::NAME, "high", ORDER, Number::Whole(high.widen())))
    }

    #[inline(always)]
    fn hold(mut next: impl FnMut() -> u64) -> bool {
        let mut rank = || next().wrapping_sub(T::LEAST as u64);
        rank() <= rank()
    }

    #[inline(always)]
    fn from_words(mut next: impl FnMut() -> u64) -> Self {
        let low = next();
        Self {
            low,
            span: next().wrapping_sub(low),
            kind: PhantomData,
        }
    }

    #[inline(always)]
    fn to_words(self, mut put: impl FnMut(u64)) {
        put(self.low);
        put(self.low.wrapping_add(self.span));
    }

    fn fill_columns<'a>(
        source: &mut dyn Source,
        columns: &[&[u64]],
        out: &'a mut [MaybeUninit<T>],
    ) -> &'a mut [T] {
        let (low, high) = (&columns[0][..out.len()], &columns[1][..out.len()]);
        let (backend, is_narrow) = (source.preferred_backend(), move |i: usize| {
            high[i].wrapping_sub(low[i]) >> 32 == 0
        });
        if fill::all(backend, 0..out.len(), is_narrow) {
            fill::columns::<Self, _>(source, columns, out, Fixed::<T, false>)
        } else if fill::all(backend, 0..out.len(), move |i| !is_narrow(i)) {
            fill::columns::<Self, _>(source, columns, out, Fixed::<T, true>)
        } else {
            crate::uninit::initialise(out, |i| {
                let range = Self {
                    low: low[i],
                    span: high[i].wrapping_sub(low[i]),
                    kind: PhantomData,
                };
                range.one(|| source.next_draw())
            })
        }
    }
}

#[cfg(feature = "serde")]
#[derive(serde::Serialize, serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Bounds<T> {
    least: T,
    greatest: T,
}

#[cfg(feature = "serde")]
impl<T: Integer + serde::Serialize> serde::Serialize for Integers<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Bounds {
            least: self.least(),
            greatest: self.greatest(),
        }
        .serialize(serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de, T: Integer + serde::Deserialize<'de>> serde::Deserialize<'de> for Integers<T> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Bounds::<T> { least, greatest } = Bounds::deserialize(deserializer)?;
        Self::new(least..=greatest).map_err(serde::de::Error::custom)
    }
}
