//! Where the values of a call go: a strided array of any type that can hold them.

use crate::argument::{Argument, backend};
use crate::element::Element;
use crate::layout::Layout;
use crate::out::Out;
use crate::parameter::ValueType;
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ops::Range;
use mxg::Error;
use mxg::sample::internal::{convert, try_vec, vectorised};

/// The values that pass through scratch memory at one time, unless a vector is longer.
const PIECE: usize = 1 << 10;

/// Memory for values, which need not be initialised. A call that succeeds writes all of it.
pub struct Destination<'a> {
    pub(crate) layout: Layout,
    pub(crate) element: Element,
    /// What is added to each integer.
    origin: u64,
    /// Whether the values are known to fit the elements.
    holds_all: bool,
    memory: PhantomData<&'a mut u8>,
}

// SAFETY: it is a mutable reference to numbers.
unsafe impl Send for Destination<'_> {}
// SAFETY: a shared one can be written only by an unsafe method.
unsafe impl Sync for Destination<'_> {}

impl<'a> Destination<'a> {
    /// # Safety
    /// Every element must be writable for `'a`, and no reference may point to one.
    #[inline]
    pub unsafe fn new(layout: Layout, element: Element) -> Self {
        Self {
            layout,
            element,
            origin: 0,
            holds_all: false,
            memory: PhantomData,
        }
    }

    /// A slice of words, which stand for elements of 64 bits, or for integers that are 0 or 1.
    pub fn words(words: &'a mut [u64], values: ValueType) -> Self {
        let element = if values == ValueType::Real {
            Element::F64
        } else {
            Element::U64
        };
        // SAFETY: these are the slice's elements, and any bits are a word.
        unsafe {
            Self::new(
                Layout::new(words.as_mut_ptr().cast(), [(words.len(), 8)]),
                element,
            )
        }
    }

    /// The same memory, for integers that get this added.
    #[must_use]
    pub fn counting_from(self, origin: i64) -> Self {
        Self {
            origin: origin as u64,
            ..self
        }
    }

    /// Its elements.
    #[inline]
    #[allow(clippy::len_without_is_empty)]
    pub fn len(&self) -> usize {
        self.layout.len()
    }

    #[inline]
    pub(crate) fn check(&self, values: ValueType) -> Result<(), Error> {
        let rule = match (values == ValueType::Real, self.element.is_real()) {
            (true, false) => "of doubles or floats for this distribution",
            (false, true) => "of integers for this distribution",
            _ => return Ok(()),
        };
        Err(Error::Parameter { name: "out", rule })
    }

    /// Spares the check that each integer fits, where the caller has checked their bounds.
    #[inline]
    pub fn hold_all(&mut self) {
        self.holds_all = true;
    }

    /// Whether any byte of the argument may lie within it.
    #[inline]
    pub fn overlaps(&self, argument: &Argument<'_>) -> bool {
        argument.layout.as_ref().is_some_and(|layout| {
            let (own, other) = (
                self.layout.extent(self.element.size()),
                layout.extent(argument.element.size()),
            );
            own.start < other.end && other.start < own.end
        })
    }

    /// Whether each value would replace its own parameter.
    pub(crate) fn coincides(&self, argument: &Argument<'_>) -> bool {
        self.element.size() == argument.element.size()
            && argument
                .layout
                .as_ref()
                .is_some_and(|layout| layout.is_same(&self.layout))
    }

    /// Has `make` write these elements, in pieces that are whole values of this length. It gets the
    /// index of a piece's first element.
    ///
    /// # Safety
    /// The range must lie within the destination, and nothing else may use that range meanwhile.
    #[inline]
    pub(crate) unsafe fn fill(
        &self,
        range: Range<usize>,
        (values, length): (ValueType, usize),
        make: &mut dyn FnMut(usize, Out<'_>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let made = match (values, self.element) {
            (ValueType::Real, element) | (ValueType::Integer, element @ Element::U64) => element,
            _ => Element::of(values),
        };
        if made == self.element && self.origin == 0 && self.layout.is_run(made.size()) {
            // SAFETY: those are aligned elements of the run, which the caller has to itself.
            let out = unsafe {
                Out::new(
                    self.layout.first.add(range.start * made.size()),
                    range.len(),
                    made,
                )
            };
            return make(range.start, out);
        }
        // SAFETY: the contract is the same.
        unsafe { self.fill_by_pieces(range, (values, length), made, make) }
    }

    /// # Safety
    /// As for `fill`.
    #[inline(never)]
    unsafe fn fill_by_pieces(
        &self,
        range: Range<usize>,
        (values, length): (ValueType, usize),
        made: Element,
        make: &mut dyn FnMut(usize, Out<'_>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let step = match length {
            1 => PIECE,
            _ => (PIECE / length).max(1) * length,
        };
        let (mut room, mut more) = ([MaybeUninit::<u64>::uninit(); PIECE], None);
        let scratch = match step <= PIECE {
            true => &mut room[..],
            false => &mut more.insert(try_vec(step, MaybeUninit::uninit())?)[..],
        };
        let (first, mut start) = (scratch.as_mut_ptr().cast::<u64>(), range.start);
        while start < range.end {
            let count = step.min(range.end - start);
            // SAFETY: the scratch has room for so many, and `make` writes them all unless it fails. The
            // caller vouches for the rest.
            unsafe {
                make(start, Out::new(first.cast(), count, made))?;
                match made.size() {
                    8 => self.store(start, core::slice::from_raw_parts(first, count), values),
                    4 => self.store(
                        start,
                        core::slice::from_raw_parts(first.cast::<u32>(), count),
                        values,
                    ),
                    _ => self.store(
                        start,
                        core::slice::from_raw_parts(first.cast::<u8>(), count),
                        values,
                    ),
                }?;
            }
            start += count;
        }
        Ok(())
    }

    /// Writes integers, or the bits of real values.
    ///
    /// # Safety
    /// As for `fill`.
    unsafe fn store<W: Copy + Into<u64>>(
        &self,
        start: usize,
        made: &[W],
        values: ValueType,
    ) -> Result<(), Error> {
        let (origin, size) = (self.origin, self.element.size());
        let word = move |made: W| made.into().wrapping_add(origin);
        if values == ValueType::Integer && size < 8 && !self.holds_all {
            let ((least, greatest), mut beyond) = (self.element.range(), 0);
            let result = &mut beyond;
            vectorised(
                backend(made.len()),
                #[inline(always)]
                move || {
                    *result = made
                        .iter()
                        .fold(0, |all, &made| all | word(made).wrapping_sub(least as u64));
                },
            );
            if beyond > (greatest - least) as u64 {
                return Err(TOO_LARGE);
            }
        }
        self.layout
            .runs(start, made.len(), |places, first, stride| {
                let made = &made[places];
                // SAFETY: the run has so many elements of this size.
                unsafe {
                    match size {
                        8 => put(made, first, stride, word),
                        4 => put(made, first, stride, move |made| word(made) as u32),
                        2 => put(made, first, stride, move |made| word(made) as u16),
                        _ => put(made, first, stride, move |made| word(made) as u8),
                    }
                }
            });
        Ok(())
    }
}

/// # Safety
/// There must be so many writable elements, this far apart.
#[inline]
unsafe fn put<W: Copy, T>(made: &[W], first: *mut u8, stride: isize, number: impl Fn(W) -> T) {
    if made.len() >= 16 && stride == size_of::<T>() as isize && first.cast::<T>().is_aligned() {
        // SAFETY: the elements are an aligned run.
        let run =
            unsafe { core::slice::from_raw_parts_mut(first.cast::<MaybeUninit<T>>(), made.len()) };
        return convert(
            backend(made.len()),
            made,
            run,
            #[inline(always)]
            move |_, made| number(made),
        );
    }
    for (i, &made) in made.iter().enumerate() {
        // SAFETY: that is one of the elements.
        unsafe {
            first
                .offset(i as isize * stride)
                .cast::<T>()
                .write_unaligned(number(made))
        };
    }
}

/// The error for a count that the destination's type cannot hold. The generator has moved by then.
pub const TOO_LARGE: Error = Error::Parameter {
    name: "out",
    rule: "of a type that holds every value; use int64",
};
