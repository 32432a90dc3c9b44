//! Where the elements of a strided array lie.

use alloc::vec::Vec;
use core::ops::Range;

/// The length of an axis, and the bytes from one of its elements to the next.
pub type Axis = (usize, isize);

/// Whether an array of one shape can stand for one of another, by NumPy's rule.
#[inline]
pub fn broadcasts_to(own: &[usize], shape: &[usize]) -> bool {
    let mut lengths = own.iter().rev().zip(shape.iter().rev());
    own.len() <= shape.len() && lengths.all(|(&own, &length)| own == 1 || own == length)
}

/// Elements in the order of a call's values. After the last, the first comes again.
#[derive(Clone, Debug)]
pub struct Layout {
    pub(crate) first: *mut u8,
    /// Axes that continue one another are joined, and slow ones that only repeat are left out.
    fastest: Axis,
    slower: Vec<Axis>,
}

impl Layout {
    /// The fastest axis comes first.
    #[inline]
    pub fn new(first: *mut u8, axes: impl IntoIterator<Item = Axis>) -> Self {
        let (mut fastest, mut slower) = ((1, 0), Vec::new());
        for (length, stride) in axes.into_iter().filter(|axis| axis.0 != 1) {
            let last: &mut Axis = slower.last_mut().unwrap_or(&mut fastest);
            if length == 0 {
                return Self {
                    first,
                    fastest: (0, 0),
                    slower: Vec::new(),
                };
            } else if last.0 == 1 {
                *last = (length, stride);
            } else if last.1.wrapping_mul(last.0 as isize) == stride {
                last.0 *= length;
            } else {
                slower.push((length, stride));
            }
        }
        Self {
            first,
            fastest,
            slower,
        }
    }

    /// The elements of an array with these axes, in the C order of a shape that it broadcasts to.
    #[inline]
    pub fn spread(first: *mut u8, lengths: &[usize], strides: &[isize], shape: &[usize]) -> Self {
        assert!(broadcasts_to(lengths, shape) && lengths.len() == strides.len());
        let own = lengths.iter().zip(strides).rev();
        let own = own.map(|(&length, &stride)| if length == 1 { 0 } else { stride });
        let strides = own.chain(core::iter::repeat(0));
        Self::new(first, shape.iter().rev().copied().zip(strides))
    }

    /// The same elements, without the repeats that wrapping around gives anyway.
    #[inline]
    pub(crate) fn once(mut self) -> Self {
        if self.slower.pop_if(|axis| axis.1 == 0).is_none()
            && self.slower.is_empty()
            && self.fastest.1 == 0
        {
            self.fastest.0 = self.fastest.0.min(1);
        }
        self
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.slower
            .iter()
            .fold(self.fastest.0, |count, axis| count * axis.0)
    }

    /// Whether elements of this size lie in one aligned run.
    #[inline]
    pub(crate) fn is_run(&self, size: usize) -> bool {
        let is_dense = self.fastest.0 == 1 || self.fastest.1 == size as isize;
        is_dense && self.slower.is_empty() && self.first.addr() & (size - 1) == 0
    }

    /// The addresses that elements of this size cover.
    #[inline]
    pub(crate) fn extent(&self, size: usize) -> Range<usize> {
        if self.fastest.0 == 0 {
            return 0..0;
        }
        let mut extent = self.first.addr()..self.first.addr() + size;
        for &(length, stride) in self.slower.iter().chain([&self.fastest]) {
            let end = if stride < 0 {
                &mut extent.start
            } else {
                &mut extent.end
            };
            *end = end.wrapping_add_signed((length - 1) as isize * stride);
        }
        extent
    }

    #[inline]
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        (self.first, self.fastest, &self.slower) == (other.first, other.fastest, &other.slower)
    }

    /// Cuts so many elements, from `start` on, into runs along the fastest axis. `work` gets the
    /// places of a run among them, its first element and its stride.
    #[inline(always)]
    pub(crate) fn runs(
        &self,
        start: usize,
        count: usize,
        mut work: impl FnMut(Range<usize>, *mut u8, isize),
    ) {
        if count == 0 {
            return;
        }
        let ((length, stride), mut done) = (self.fastest, 0);
        let (lines, line_stride) = self.slower.first().copied().unwrap_or((usize::MAX, 0));
        // A short call would notice the divisions.
        let (mut place, mut line, mut lines_left) = match start < length {
            true => (start, 0, lines),
            false => (start % length, start / length, 0),
        };
        let mut first = self.first;
        while done < count {
            if lines_left == 0 {
                let offset = |(rest, offset): (usize, isize), &(length, stride): &Axis| {
                    (rest / length, offset + (rest % length) as isize * stride)
                };
                first = self
                    .first
                    .wrapping_offset(self.slower.iter().fold((line, 0), offset).1);
                lines_left = lines - line % lines;
            }
            let end = count.min(done + length - place);
            work(
                done..end,
                first.wrapping_offset(place as isize * stride),
                stride,
            );
            (done, place, line, lines_left) = (end, 0, line + 1, lines_left - 1);
            first = first.wrapping_offset(line_stride);
        }
    }
}
