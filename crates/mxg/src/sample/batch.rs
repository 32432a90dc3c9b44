//! What a distribution is written against: its formula is a function of a [`Batch`].
//!
//! A batch is one value or a block of them. So the formula stands once, and single values, fills
//! and parameters for each element cannot differ. Its closures are plain arithmetic without
//! branches, which the compiler vectorises for each instruction set.

use super::driver::lane::Lane;
use super::methods::attempt::Attempt;
use super::methods::count::{Count, Family};
use super::methods::inversion::Terms;
use super::source::Source;
use crate::error::Error;
use core::mem::MaybeUninit;

/// Something that each value of a batch has: a parameter, a draw or a variate.
pub trait Each: Copy {
    type Item: Copy;
    /// Whether all values have the same.
    const SAME: bool;

    fn at(self, lane: Lane) -> Self::Item;

    /// A function of it, which is computed wherever it is used.
    #[inline(always)]
    fn map<T: Copy, F: Fn(Self::Item) -> T + Copy>(self, function: F) -> Mapped<Self, F> {
        Mapped(self, function)
    }
}

/// The same for every value.
#[derive(Clone, Copy)]
pub struct Same<T>(pub T);

impl<T: Copy> Each for Same<T> {
    type Item = T;
    const SAME: bool = true;

    #[inline(always)]
    fn at(self, _: Lane) -> T {
        self.0
    }
}

#[derive(Clone, Copy)]
pub struct Mapped<E, F>(pub E, pub F);

impl<E: Each, T: Copy, F: Fn(E::Item) -> T + Copy> Each for Mapped<E, F> {
    type Item = T;
    const SAME: bool = E::SAME;

    #[inline(always)]
    fn at(self, lane: Lane) -> T {
        self.1(self.0.at(lane))
    }
}

macro_rules! tuples {
    ($(($($part:ident $index:tt),+))+) => {$(
        impl<$($part: Each),+> Each for ($($part,)+) {
            type Item = ($($part::Item,)+);
            const SAME: bool = $($part::SAME)&+;

            #[inline(always)]
            fn at(self, lane: Lane) -> Self::Item {
                ($(self.$index.at(lane),)+)
            }
        }
    )+};
}

tuples!((A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3));

/// The two draws of a method that may try again.
pub type Pair<B> = (<B as Batch>::Draw, <B as Batch>::Draw);

/// The draws of one value or of a block, and the methods that turn them into variates.
pub trait Batch {
    /// Whether the loops run on vectors of 256 bits or more.
    const WIDE: bool;
    type Draw: Each<Item = u64>;
    /// Results that are stored. `T` must consist of 64-bit numbers, and be a single one in a formula
    /// of fewer than three draws.
    type Column<T: Copy>: Each<Item = T>;

    /// The next draw of each value.
    fn draw(&mut self) -> Self::Draw;
    /// Computes something once, for several uses or for a choice between two formulas.
    fn keep<E: Each>(&mut self, each: E) -> Self::Column<E::Item>;
    fn any(&self, condition: impl Each<Item = bool>) -> bool;
    /// What `each` has, if all values have the same `key`, which must decide it.
    fn common<E: Each>(&self, key: impl Each<Item = f64>, each: E) -> Option<E::Item>;
    /// A standard normal, or else a standard exponential.
    fn ziggurat<const NORMAL: bool>(&mut self, draw: Self::Draw) -> Self::Column<f64>;
    /// The first value that the method accepts.
    fn retry<A: Attempt>(
        &mut self,
        method: impl Each<Item = A>,
        draws: Pair<Self>,
    ) -> Self::Column<f64>;
    fn count<F: Family>(
        &mut self,
        count: impl Each<Item = Count<F>>,
        draws: Pair<Self>,
    ) -> Self::Column<u64>;
    /// The inversion of the draw where the terms are small, and `others` elsewhere.
    fn invert<T: Terms>(
        &mut self,
        terms: impl Each<Item = T>,
        draw: Self::Draw,
        others: Self::Column<u64>,
    ) -> Self::Column<u64>;
    /// Element i·`stride` for value i.
    fn read<T: Copy>(&mut self, from: &[T], stride: usize) -> Self::Column<T>;
    /// Sets element i·`stride` for value i.
    fn write<E: Each>(&self, each: E, to: &mut [E::Item], stride: usize);

    #[inline(always)]
    fn pair(&mut self) -> Pair<Self> {
        (self.draw(), self.draw())
    }

    /// A standard normal from the next draw.
    #[inline(always)]
    fn normal(&mut self) -> Self::Column<f64> {
        let draw = self.draw();
        self.ziggurat::<true>(draw)
    }

    /// A standard exponential from the next draw. It can be 0.
    #[inline(always)]
    fn exponential(&mut self) -> Self::Column<f64> {
        let draw = self.draw();
        self.ziggurat::<false>(draw)
    }
}

/// A distribution of numbers, as a formula.
pub trait Law: Copy + Send + Sync {
    type Output: Copy + Default + Send;
    /// How often the formula takes a draw.
    const DRAWS: usize;

    /// It must be inlined, since that is what gives it the instruction set.
    fn formula<B: Batch>(
        law: impl Each<Item = Self>,
        batch: &mut B,
    ) -> impl Each<Item = Self::Output>;

    /// The `f32` for a value, if that is a double.
    #[inline(always)]
    fn to_f32(self, value: f64) -> f32 {
        value as f32
    }
}

/// How a parameter is held in 64 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordType {
    /// The bits of a double.
    Real,
    /// An integer.
    Whole,
}

pub trait Word: Copy {
    const TYPE: WordType;
    fn from_word(word: u64) -> Self;
    fn to_word(self) -> u64;
}

impl Word for f64 {
    const TYPE: WordType = WordType::Real;

    #[inline(always)]
    fn from_word(word: u64) -> Self {
        Self::from_bits(word)
    }
    #[inline(always)]
    fn to_word(self) -> u64 {
        self.to_bits()
    }
}

impl Word for u64 {
    const TYPE: WordType = WordType::Whole;

    #[inline(always)]
    fn from_word(word: u64) -> Self {
        word
    }
    #[inline(always)]
    fn to_word(self) -> u64 {
        self
    }
}

/// A parameter, as its distribution declares it.
#[derive(Clone, Copy, Debug)]
pub struct Formal {
    /// Its name in NumPy.
    pub name: &'static str,
    /// Its type.
    pub word_type: WordType,
    /// What it must be.
    pub rule: &'static str,
}

/// A distribution whose parameters are numbers, each of which is a word. `next` gives them in turn.
pub trait Parametric: Copy {
    /// What it makes.
    type Made: Copy;
    /// Its name in NumPy.
    const NAME: &'static str;
    /// The draws of a value, unless they depend on the parameters.
    const DRAWS: Option<usize>;
    /// Its parameters.
    const PARAMETERS: &'static [Formal];
    /// The rules that join several parameters, as the name of one and what it must be.
    const JOINT_RULES: &'static [(&'static str, &'static str)];

    /// Checks the parameters, and prepares the distribution.
    fn try_from_words(next: impl FnMut() -> u64) -> Result<Self, Error>;
    /// Whether they pass, without a branch.
    fn hold(next: impl FnMut() -> u64) -> bool;
    /// Prepares it from parameters that have passed. Others give meaningless values, or none.
    fn from_words(next: impl FnMut() -> u64) -> Self;
    /// Hands out the parameters.
    fn to_words(self, put: impl FnMut(u64));
    /// Writes all of `out` from a column for each parameter, and returns it. They must have passed.
    fn fill_columns<'a>(
        source: &mut dyn Source,
        columns: &[&[u64]],
        out: &'a mut [MaybeUninit<Self::Made>],
    ) -> &'a mut [Self::Made];
}
