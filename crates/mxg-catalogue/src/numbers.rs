//! The distributions whose parameters and values are numbers, behind one table of functions.

use crate::out::{Out, Replay, Wide};
use crate::parameter::{DrawCount, ValueType};
use core::mem::MaybeUninit;
use mxg::sample::internal::{Formal, Parametric, all_hold, at_first_try, convert, written};
use mxg::sample::{Sampler, Source};
use mxg::{Backend, Error};

/// The elements of a fill from columns, at most.
pub(crate) const BLOCK: usize = 1024;

/// Memory for any of those distributions. It holds no pointer and owns nothing.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Storage([MaybeUninit<u64>; 23]);

impl Storage {
    /// With nothing in it.
    pub const EMPTY: Self = Self([MaybeUninit::uninit(); 23]);

    /// # Safety
    /// `prepare::<S>` must have succeeded on it.
    #[inline(always)]
    unsafe fn get<S: Copy>(&self) -> S {
        // SAFETY: that wrote an `S` here.
        unsafe { self.0.as_ptr().cast::<S>().read() }
    }
}

/// The draws of a value, at most.
pub const MOST_DRAWS: usize = 8;

/// The functions that take a `Storage` need one that this table's `prepare` has filled. Those that
/// take a pointer need the draws of a value there.
pub(crate) struct Numbers {
    pub(crate) name: &'static str,
    pub(crate) parameters: &'static [Formal],
    pub(crate) joint_rules: &'static [(&'static str, &'static str)],
    pub(crate) value_type: ValueType,
    pub(crate) draws: DrawCount,
    pub(crate) prepare: fn(&[u64], &mut Storage) -> Result<usize, Error>,
    pub(crate) one: unsafe fn(&Storage, *const u64) -> u64,
    pub(crate) at_first_try: unsafe fn(&Storage, *const u64) -> Option<u64>,
    /// The same without a `Storage`. It also takes a word for each parameter.
    pub(crate) at_once: unsafe fn(*const u64, *const u64) -> Option<u64>,
    pub(crate) round: unsafe fn(&Storage, f64) -> f32,
    pub(crate) fill: unsafe fn(&Storage, &mut dyn Source, Out<'_>),
    pub(crate) all_hold: fn(Backend, &[&[u64]]) -> bool,
    pub(crate) fill_columns: fn(&mut dyn Source, &[&[u64]], Out<'_>),
}

/// Draws that lie at an address.
struct At(*const u64);

impl At {
    /// # Safety
    /// There must be one more.
    #[inline(always)]
    unsafe fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(1);
        // SAFETY: that is the caller's promise.
        unsafe { self.0.sub(1).read() }
    }
}

impl Numbers {
    pub(crate) const fn of<S: Parametric<Made = V> + Sampler<Value = V>, V: Value>() -> Self {
        Self {
            name: S::NAME,
            parameters: S::PARAMETERS,
            joint_rules: S::JOINT_RULES,
            value_type: V::TYPE,
            draws: match S::DRAWS {
                Some(count) => DrawCount::Fixed(count),
                None => DrawCount::ByRange,
            },
            prepare: prepare::<S>,
            // SAFETY: the table's contract gives this storage, and these draws.
            one: |storage, draws| unsafe {
                let sampler = storage.get::<S>();
                sampler
                    .draw(&mut Replay(core::slice::from_raw_parts(
                        draws,
                        sampler.draws_per_value(),
                    )))
                    .word()
            },
            // SAFETY: the table's contract gives this storage, and these draws.
            at_first_try: |storage, draws| unsafe {
                let mut draws = At(draws);
                at_first_try(storage.get::<S>(), || draws.next()).map(V::word)
            },
            // SAFETY: the table's contract gives these words, and these draws.
            at_once: |words, draws| unsafe {
                let (mut words, mut draws) = (At(words), At(draws));
                let sampler = S::try_from_words(|| words.next()).ok()?;
                at_first_try(sampler, || draws.next()).map(V::word)
            },
            // SAFETY: the table's contract gives this storage.
            round: |storage, value| V::round(unsafe { storage.get::<S>() }, value),
            // SAFETY: the table's contract gives this storage.
            fill: |storage, source, out| V::fill(unsafe { storage.get::<S>() }, source, out),
            all_hold: all_hold::<S>,
            fill_columns: V::fill_columns::<S>,
        }
    }
}

/// Returns the draws of a value.
fn prepare<S: Parametric + Sampler>(words: &[u64], storage: &mut Storage) -> Result<usize, Error> {
    const { assert!(size_of::<S>() <= size_of::<Storage>() && align_of::<S>() <= align_of::<Storage>()) };
    let mut words = Replay(words);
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
        let mut room = [MaybeUninit::uninit(); BLOCK];
        let (doubles, floats) = match out {
            Out::Words(out) => (Self::slots(out), None),
            Out::Floats(out) => (&mut room[..out.len()], Some(out)),
            Out::Bytes(_) => unreachable!(),
        };
        let doubles = written(doubles, |doubles| S::fill_columns(source, columns, doubles));
        if let Some(floats) = floats {
            convert(
                source.preferred_backend(),
                doubles,
                floats,
                #[inline(always)]
                move |i, double| {
                    let mut words = columns
                        .iter()
                        .map(|column| column.get(i).copied().unwrap_or_default());
                    <Self as Value>::round(
                        S::from_words(|| words.next().unwrap_or_default()),
                        double,
                    )
                },
            );
        }
    }

    #[inline(always)]
    fn round<S: Sampler<Value = Self>>(sampler: S, value: f64) -> f32 {
        sampler.rounded().round_value(value)
    }
}

macro_rules! integer_value {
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

integer_value! {
    u64: Integer, Out::Words(out) => out;
    i64: Integer, Out::Words(out) => Self::slots(out);
    bool: Bool, Out::Bytes(out) => out;
}
