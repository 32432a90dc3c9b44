//! What a caller gives for a parameter: a number, or a strided array of numbers.

use crate::element::Element;
use crate::float_mode::in_default_mode;
use crate::layout::Layout;
use crate::parameter::ValueType;
use crate::with_type;
use alloc::borrow::Cow;
use core::marker::PhantomData;
use mxg::sample::internal::{try_vec, vectorised};
use mxg::{Backend, Error};

/// A number, a vector or a matrix; or a number for each value. Reals serve for integers if they are
/// whole, and integers for reals.
#[derive(Clone, Debug)]
pub struct Argument<'a> {
    /// `None` for a single number, which `word` has.
    pub(crate) layout: Option<Layout>,
    word: u64,
    pub(crate) element: Element,
    /// The length of a row of a matrix.
    pub(crate) width: usize,
    /// What is taken from each integer.
    less: u64,
    may_borrow: bool,
    memory: PhantomData<&'a u8>,
}

// SAFETY: it is a shared reference to numbers.
unsafe impl Send for Argument<'_> {}
// SAFETY: it is a shared reference to numbers.
unsafe impl Sync for Argument<'_> {}

impl<'a> Argument<'a> {
    /// A number, from the bits of an `F64`, an `I64` or a `U64`.
    #[inline]
    pub const fn word(word: u64, element: Element) -> Self {
        assert!(matches!(
            element,
            Element::F64 | Element::I64 | Element::U64
        ));
        Self {
            layout: None,
            word,
            element,
            width: 1,
            less: 0,
            may_borrow: true,
            memory: PhantomData,
        }
    }

    /// A real number.
    #[inline]
    pub const fn real(number: f64) -> Self {
        Self::word(number.to_bits(), Element::F64)
    }

    /// An integer.
    #[inline]
    pub fn integer(number: i64) -> Self {
        Self::word(number as u64, Element::I64)
    }

    /// A vector.
    pub fn reals(values: &'a [f64]) -> Self {
        // SAFETY: these are the slice's elements.
        unsafe {
            Self::array(
                Layout::new(values.as_ptr().cast_mut().cast(), [(values.len(), 8)]),
                Element::F64,
            )
        }
    }

    /// A vector.
    pub fn integers(values: &'a [i64]) -> Self {
        // SAFETY: these are the slice's elements.
        unsafe {
            Self::array(
                Layout::new(values.as_ptr().cast_mut().cast(), [(values.len(), 8)]),
                Element::I64,
            )
        }
    }

    /// A vector of the words of this type.
    pub(crate) fn words(words: &'a [u64], of: ValueType) -> Self {
        // SAFETY: these are the slice's elements.
        unsafe {
            Self::array(
                Layout::new(words.as_ptr().cast_mut().cast(), [(words.len(), 8)]),
                Element::of(of),
            )
        }
    }

    /// Any array. It need not be aligned, and may overlap the destination of the call.
    ///
    /// # Safety
    /// Every element must be readable for `'a`.
    #[inline]
    pub unsafe fn array(layout: Layout, element: Element) -> Self {
        let width = layout.len();
        Self {
            layout: Some(layout),
            word: 0,
            element,
            width,
            less: 0,
            may_borrow: true,
            memory: PhantomData,
        }
    }

    /// The same numbers as a matrix, whose rows have this length.
    #[must_use]
    pub fn in_rows(self, width: usize) -> Self {
        Self { width, ..self }
    }

    /// The integers below these, if they are bounds that are excluded.
    #[must_use]
    pub fn less(self, is_excluded: bool) -> Self {
        let less = is_excluded.into();
        Self { less, ..self }
    }

    /// The same, but a sampler takes a copy and no reference.
    #[must_use]
    pub fn to_be_copied(self) -> Self {
        Self {
            may_borrow: false,
            ..self
        }
    }

    /// The same without the repeats that wrapping around gives anyway.
    #[inline]
    pub(crate) fn once(&self) -> Self {
        Self {
            layout: self.layout.clone().map(Layout::once),
            ..*self
        }
    }

    /// Its numbers.
    #[inline]
    #[allow(clippy::len_without_is_empty)]
    pub fn len(&self) -> usize {
        self.layout.as_ref().map_or(1, Layout::len)
    }

    /// The first element, if all lie in one run and are the words of this type as they stand.
    #[inline]
    pub(crate) fn as_words(&self, wanted: ValueType) -> Option<*const u64> {
        let fits =
            self.element.size() == 8 && self.element.is_real() == (wanted == ValueType::Real);
        let layout = self
            .layout
            .as_ref()
            .filter(|layout| fits && self.less == 0 && layout.is_run(8))?;
        Some(layout.first.cast_const().cast())
    }

    /// Calls `work` with each run of elements, as [`Layout::runs`] does.
    #[inline(always)]
    fn runs(
        &self,
        start: usize,
        count: usize,
        mut work: impl FnMut(core::ops::Range<usize>, *const u8, isize),
    ) {
        match &self.layout {
            Some(layout) => layout.runs(
                start,
                count,
                #[inline(always)]
                |places, first, stride| work(places, first, stride),
            ),
            None => work(0..count, (&raw const self.word).cast(), 0),
        }
    }

    /// Sets `words` from its numbers from `start` on, and starts again at its end.
    pub(crate) fn read(&self, start: usize, wanted: ValueType, words: &mut [u64]) {
        let less = self.less;
        #[allow(clippy::unnecessary_cast)]
        match (self.element, wanted) {
            (Element::I64, ValueType::Real) => {
                // Few processors convert a vector of these, but any can if they are below 2^51.
                const ROUNDER: f64 = (3u64 << 51) as f64;
                if self.convert(
                    start,
                    words,
                    |x: u64| {
                        (f64::from_bits(x.wrapping_add(ROUNDER.to_bits())) - ROUNDER).to_bits()
                    },
                    |x| x.wrapping_add(1 << 51) >> 52,
                ) {
                    return;
                }
                self.convert(start, words, |x: i64| (x as f64).to_bits(), |_| 0)
            }
            (element, ValueType::Real) => with_type!(element, u8, |T| self.convert(
                start,
                words,
                |x: T| (x as f64).to_bits(),
                |_| 0
            )),
            (element, _) => with_type!(element, u8, |T| self.convert(
                start,
                words,
                |x: T| (x as i64 as u64).wrapping_sub(less),
                |_| 0
            )),
        };
    }

    /// Returns whether `fault` is 0 for all. `T` must be of the element's size.
    #[inline]
    fn convert<T: Copy>(
        &self,
        start: usize,
        words: &mut [u64],
        word: impl Fn(T) -> u64,
        fault: impl Fn(T) -> u64,
    ) -> bool {
        assert_eq!(size_of::<T>(), self.element.size());
        let mut faults = 0;
        let result = &mut faults;
        vectorised(
            backend(words.len()),
            #[inline(always)]
            move || {
                self.runs(
                    start,
                    words.len(),
                    #[inline(always)]
                    |places, first, stride| {
                        let (mut faults, run) = (0, &mut words[places]);
                        let mut set = |to: &mut u64, offset: isize| {
                            // SAFETY: that is an element of the run.
                            let number =
                                unsafe { first.offset(offset).cast::<T>().read_unaligned() };
                            (*to, faults) = (word(number), faults | fault(number));
                        };
                        if stride == size_of::<T>() as isize {
                            run.iter_mut()
                                .enumerate()
                                .for_each(|(i, to)| set(to, (i * size_of::<T>()) as isize));
                        } else {
                            run.iter_mut()
                                .enumerate()
                                .for_each(|(i, to)| set(to, i as isize * stride));
                        }
                        *result |= faults;
                    },
                );
            },
        );
        faults == 0
    }

    /// The word of its first number.
    #[inline]
    pub(crate) fn first(&self, wanted: ValueType) -> u64 {
        if self.layout.is_none() && self.element.is_real() == (wanted == ValueType::Real) {
            return self.word.wrapping_sub(self.less);
        }
        let mut word = [0];
        // Only a conversion between a real and an integer, or of a float, does arithmetic.
        if self.element.size() == 8 && self.element.is_real() == (wanted == ValueType::Real) {
            self.read(0, wanted, &mut word);
        } else {
            in_default_mode(|| self.read(0, wanted, &mut word));
        }
        word[0]
    }

    /// The index and value of the first of its numbers, from `start` on, whose word fails a test.
    fn first_failing(
        &self,
        start: usize,
        count: usize,
        wanted: ValueType,
        holds: impl Fn(u64) -> bool + Copy,
    ) -> Option<(usize, u64)> {
        let all_hold = |words: &[u64]| {
            mxg::sample::internal::all(
                backend(words.len()),
                0..words.len(),
                #[inline(always)]
                move |i| holds(words[i]),
            )
        };
        if let Some(first) = self.as_words(wanted).filter(|_| start + count <= self.len())
            // SAFETY: those are elements of the run.
            && all_hold(unsafe { core::slice::from_raw_parts(first.add(start), count) })
        {
            return None;
        }
        let mut room = [0; 256];
        (start..start + count).step_by(room.len()).find_map(|from| {
            let words = &mut room[..256.min(start + count - from)];
            self.read(from, wanted, words);
            let failing = |i: usize| (!holds(words[i])).then_some((from + i, words[i]));
            if all_hold(words) {
                None
            } else {
                (0..words.len()).find_map(failing)
            }
        })
    }

    /// The first of so many numbers, from `start` on, that is no integer below 2^63 in size.
    #[inline]
    pub(crate) fn first_fraction(&self, start: usize, count: usize) -> Option<(usize, f64)> {
        if !self.element.is_real() {
            return None;
        }
        let is_whole = |word: u64| {
            const TWO_TO_52: f64 = (1u64 << 52) as f64;
            let size = f64::from_bits(word).abs();
            (size < 2048.0 * TWO_TO_52)
                & ((size >= TWO_TO_52) | ((size + TWO_TO_52) - TWO_TO_52 == size))
        };
        let found = self.first_failing(start, count.min(self.len()), ValueType::Real, is_whole)?;
        Some((found.0, f64::from_bits(found.1)))
    }

    /// Whether all its integers, after [`Argument::less`], lie from `least` to `greatest`.
    pub fn lies_within(&self, least: i128, greatest: i128) -> bool {
        let (own, less) = (self.element.range(), i128::from(self.less));
        let (least, greatest) = ((least + less).max(own.0), (greatest + less).min(own.1));
        let (all, span) = (
            Self {
                less: 0,
                ..self.once()
            },
            (greatest - least) as u64,
        );
        let is_within = move |word: u64| word.wrapping_sub(least as u64) <= span;
        (least, greatest) == own
            || least <= greatest
                && all
                    .first_failing(0, all.len(), ValueType::Integer, is_within)
                    .is_none()
    }

    /// All its numbers as words of this type.
    pub fn to_words(&self, wanted: ValueType) -> Result<alloc::vec::Vec<u64>, Error> {
        let mut words = try_vec(self.len(), 0)?;
        self.read(0, wanted, &mut words);
        Ok(words)
    }

    /// All its numbers as doubles.
    pub fn to_reals(&self) -> Result<Cow<'a, [f64]>, Error> {
        Ok(
            match self.as_words(ValueType::Real).filter(|_| self.may_borrow) {
                Some(first) => {
                    // SAFETY: those are its elements, which last for `'a`.
                    unsafe { core::slice::from_raw_parts(first.cast(), self.len()) }.into()
                }
                None => self
                    .to_words(ValueType::Real)?
                    .into_iter()
                    .map(f64::from_bits)
                    .collect(),
            },
        )
    }
}

/// The back end for a pass over so many numbers.
#[inline]
pub(crate) fn backend(count: usize) -> Backend {
    if count < 16 {
        Backend::Portable
    } else {
        Backend::from_env().unwrap_or(Backend::Portable)
    }
}
