//! The distributions whose parameters and values are numbers, behind one table of functions.

use crate::float_mode::in_default_mode;
use crate::out::{Given, Out, Wide};
use crate::row::{Row, ValueType};
use core::mem::MaybeUninit;
use mxg::sample::internal::{Formal, Parametric, all_hold, convert};
use mxg::sample::{Sampler, Source};
use mxg::{Backend, Error};

/// Room for any of those distributions. It holds no pointer and owns nothing.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Storage([MaybeUninit<u64>; 23]);

impl Storage {
    /// Room with nothing in it.
    pub const EMPTY: Self = Self([MaybeUninit::uninit(); 23]);

    /// # Safety
    /// `prepare::<S>` must have succeeded on it.
    #[inline(always)]
    unsafe fn get<S: Copy>(&self) -> S {
        // SAFETY: that wrote an `S` here.
        unsafe { self.0.as_ptr().cast::<S>().read() }
    }
}

/// The functions that take a `Storage` need one that this table's `prepare` has filled.
pub(crate) struct Numbers {
    pub(crate) name: &'static str,
    pub(crate) parameters: &'static [Formal],
    pub(crate) joint_rules: &'static [(&'static str, &'static str)],
    pub(crate) value_type: ValueType,
    pub(crate) draws_in_words: &'static str,
    pub(crate) prepare: fn(&[u64], &mut Storage) -> Result<usize, Error>,
    one: unsafe fn(&Storage, &[u64]) -> u64,
    round: unsafe fn(&Storage, f64) -> f32,
    fill: unsafe fn(&Storage, &mut dyn Source, Out<'_>),
    pub(crate) all_hold: fn(Backend, &[&[u64]]) -> bool,
    pub(crate) fill_columns: fn(&mut dyn Source, &[&[u64]], Out<'_>),
}

impl Numbers {
    pub(crate) const fn of<S: Parametric<Made = V> + Sampler<Value = V>, V: Value>() -> Self {
        Self {
            name: S::NAME,
            parameters: S::PARAMETERS,
            joint_rules: S::JOINT_RULES,
            value_type: V::TYPE,
            draws_in_words: S::DRAWS_IN_WORDS,
            prepare: prepare::<S>,
            // SAFETY: that is the contract of these three fields.
            one: |storage, draws| unsafe { storage.get::<S>() }.draw(&mut Given(draws)).word(),
            // SAFETY: likewise.
            round: |storage, value| V::round(unsafe { storage.get::<S>() }, value),
            // SAFETY: likewise.
            fill: |storage, source, out| V::fill(unsafe { storage.get::<S>() }, source, out),
            all_hold: all_hold::<S>,
            fill_columns: V::fill_columns::<S>,
        }
    }
}

/// Returns the draws of a value.
fn prepare<S: Parametric + Sampler>(words: &[u64], storage: &mut Storage) -> Result<usize, Error> {
    const { assert!(size_of::<S>() <= size_of::<Storage>() && align_of::<S>() <= align_of::<Storage>()) };
    let mut words = Given(words);
    let sampler = S::try_from_words(|| words.next_draw())?;
    // SAFETY: it fits.
    unsafe { storage.0.as_mut_ptr().cast::<S>().write(sampler) };
    Ok(sampler.draws_per_value())
}

/// What depends on the type of the values. Each fill takes an `Out` that has passed its check.
pub(crate) trait Value: Copy {
    const TYPE: ValueType;

    fn word(self) -> u64;
    fn fill<S: Sampler<Value = Self>>(sampler: S, source: &mut dyn Source, out: Out<'_>);
    fn fill_columns<S: Parametric<Made = Self> + Sampler<Value = Self>>(
        source: &mut dyn Source,
        columns: &[&[u64]],
        out: Out<'_>,
    );

    fn round<S: Sampler<Value = Self>>(_: S, value: f64) -> f32 {
        value as f32
    }
}

impl Value for f64 {
    const TYPE: ValueType = ValueType::Real;

    #[inline(always)]
    fn word(self) -> u64 {
        self.to_bits()
    }

    #[inline]
    fn fill<S: Sampler<Value = Self>>(sampler: S, source: &mut dyn Source, out: Out<'_>) {
        match out {
            Out::Words(out) => _ = sampler.fill_uninit(source, Self::slots(out)),
            Out::Floats(out) => _ = sampler.rounded().fill_uninit(source, out),
            Out::Bytes(_) => unreachable!(),
        }
    }

    fn fill_columns<S: Parametric<Made = Self> + Sampler<Value = Self>>(
        source: &mut dyn Source,
        columns: &[&[u64]],
        out: Out<'_>,
    ) {
        let mut room = [MaybeUninit::uninit(); crate::Columns::MOST];
        let (doubles, floats) = match out {
            Out::Words(out) => (Self::slots(out), None),
            Out::Floats(out) => (&mut room[..out.len()], Some(out)),
            Out::Bytes(_) => unreachable!(),
        };
        S::fill_columns(source, columns, doubles);
        if let Some(floats) = floats {
            convert(source.preferred_backend(), doubles, floats, |i, double| {
                let mut words = columns
                    .iter()
                    .map(|column| column.get(i).copied().unwrap_or_default());
                // SAFETY: the fill wrote every double.
                <Self as Value>::round(S::from_words(|| words.next().unwrap_or_default()), unsafe {
                    double.assume_init()
                })
            });
        }
    }

    #[inline(always)]
    fn round<S: Sampler<Value = Self>>(sampler: S, value: f64) -> f32 {
        sampler.rounded().round_value(value)
    }
}

macro_rules! plain_value {
    ($($value:ty: $kind:ident, $out:pat => $slots:expr;)+) => {$(
        impl Value for $value {
            const TYPE: ValueType = ValueType::$kind;

            #[inline(always)]
            fn word(self) -> u64 {
                self as u64
            }

            #[inline]
            fn fill<S: Sampler<Value = Self>>(sampler: S, source: &mut dyn Source, out: Out<'_>) {
                let $out = out else { unreachable!() };
                sampler.fill_uninit(source, $slots);
            }

            fn fill_columns<S: Parametric<Made = Self>>(source: &mut dyn Source, columns: &[&[u64]], out: Out<'_>) {
                let $out = out else { unreachable!() };
                S::fill_columns(source, columns, $slots);
            }
        }
    )+};
}

plain_value! {
    u64: Integer, Out::Words(out) => out;
    i64: Integer, Out::Words(out) => Self::slots(out);
    bool: Bool, Out::Bytes(out) => out;
}

/// A distribution of numbers, checked and prepared, in memory that the caller provides.
#[derive(Clone, Copy)]
pub struct Prepared<'a> {
    numbers: &'static Numbers,
    storage: &'a Storage,
    draws: usize,
}

impl Row {
    /// Prepares the distribution from a word for each parameter: the bits of a double, or an
    /// integer.
    #[inline]
    pub fn prepare<'a>(
        &'static self,
        words: &[u64],
        storage: &'a mut Storage,
    ) -> Result<Prepared<'a>, Error> {
        let numbers = self.counted(words)?;
        let draws = in_default_mode(|| (numbers.prepare)(words, storage))?;
        Ok(Prepared {
            numbers,
            storage,
            draws,
        })
    }

    /// Prepares the distribution, and gives the word of one value.
    #[inline]
    pub fn one(&'static self, words: &[u64], source: &mut impl Source) -> Result<u64, Error> {
        let numbers = self.counted(words)?;
        in_default_mode(|| {
            let (mut storage, mut draws) = (Storage::EMPTY, [0; Prepared::MOST_DRAWS]);
            let count = (numbers.prepare)(words, &mut storage)?;
            draws[..count].fill_with(|| source.next_draw());
            // SAFETY: it was just prepared.
            Ok(unsafe { (numbers.one)(&storage, &draws) })
        })
    }

    /// A prepared distribution again, from its storage and its number of draws.
    ///
    /// # Safety
    /// The storage must be a copy of one that [`Row::prepare`] filled for this row.
    #[inline]
    pub unsafe fn resume<'a>(
        &'static self,
        storage: &'a Storage,
        draws: usize,
    ) -> Result<Prepared<'a>, Error> {
        Ok(Prepared {
            numbers: self.numbers()?,
            storage,
            draws,
        })
    }

    #[inline]
    fn counted(&self, words: &[u64]) -> Result<&Numbers, Error> {
        let numbers = self.numbers()?;
        crate::argument::check_count(self, numbers.parameters.len() == words.len(), words.len())
            .map(|()| numbers)
    }
}

impl Prepared<'_> {
    /// The draws of a value, at most.
    pub const MOST_DRAWS: usize = 8;

    /// The draws of a value.
    #[inline]
    pub fn draws(self) -> usize {
        self.draws
    }

    /// The word of the value of these draws. A truth value is 0 or 1.
    #[inline]
    pub fn one(self, draws: &[u64]) -> u64 {
        // SAFETY: this table prepared the storage.
        in_default_mode(|| unsafe { (self.numbers.one)(self.storage, draws) })
    }

    /// The same for a real value, rounded.
    #[inline]
    pub fn one_float(self, draws: &[u64]) -> f32 {
        // SAFETY: this table prepared the storage.
        in_default_mode(|| unsafe {
            (self.numbers.round)(
                self.storage,
                f64::from_bits((self.numbers.one)(self.storage, draws)),
            )
        })
    }

    /// Writes all of `out`, if that is of a type that the values have.
    #[inline]
    pub fn fill(self, source: &mut dyn Source, out: Out<'_>) -> Result<(), Error> {
        out.check(self.numbers.value_type)?;
        // SAFETY: this table prepared the storage.
        in_default_mode(|| unsafe { (self.numbers.fill)(self.storage, source, out) });
        Ok(())
    }
}
