//! Scratch memory, in which each field of a type lies in a run of its own, as vectors want it.

use super::lane::Lane;
use crate::sample::batch::Each;
use crate::simd::vector::Vector;
use core::marker::PhantomData;
use core::mem::MaybeUninit;

/// The draws in a block, at most: 8 KiB, which stays in the first-level cache.
pub(super) const BLOCK_DRAWS: usize = 1024;
/// The values in a block whose parameters vary, at most.
pub(super) const BLOCK: usize = 256;
/// The words from one field to the next. The extra cache line keeps the runs in different sets.
pub(super) const PITCH: usize = BLOCK + 8;
/// The values that are gathered for another attempt at one time.
pub(super) const GROUP: usize = 128;
/// The lanes of the widest vector.
pub(super) const MOST_LANES: usize = 8;

pub(super) type Slot = MaybeUninit<u64>;

/// Room for `N` words, on whole cache lines.
#[repr(align(64))]
pub(super) struct Room<const N: usize>(pub(super) [Slot; N]);

impl<const N: usize> Room<N> {
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self([MaybeUninit::uninit(); N])
    }

    /// A column for a [`GROUP`], which must not outlive the room.
    #[inline(always)]
    pub(super) fn column<T: Copy>(&mut self) -> Column<T, GROUP> {
        const { assert!(Column::<T>::FIELDS * GROUP <= N) };
        Column(self.0.as_mut_ptr(), PhantomData)
    }
}

/// Field k of value i is word k·`STEP` + i.
#[derive(Clone, Copy)]
pub struct Column<T, const STEP: usize = PITCH>(pub(super) *mut Slot, pub(super) PhantomData<T>);

impl<T: Copy, const STEP: usize> Column<T, STEP> {
    pub(super) const FIELDS: usize = {
        assert!(size_of::<T>().is_multiple_of(8));
        size_of::<T>() / 8
    };

    /// # Safety
    /// The value must have been set.
    #[inline(always)]
    pub(super) unsafe fn get(self, index: usize) -> T {
        let mut value = MaybeUninit::<T>::uninit();
        // SAFETY: these are the words that `set` wrote.
        unsafe {
            for field in 0..Self::FIELDS {
                let word = self.0.add(field * STEP + index).read();
                value
                    .as_mut_ptr()
                    .cast::<Slot>()
                    .add(field)
                    .write_unaligned(word);
            }
            value.assume_init()
        }
    }

    /// # Safety
    /// The column must have room at this index.
    #[inline(always)]
    pub(super) unsafe fn set(self, index: usize, value: T) {
        for field in 0..Self::FIELDS {
            // SAFETY: the value has so many words, and the caller vouches for the room.
            unsafe {
                let word = (&raw const value)
                    .cast::<Slot>()
                    .add(field)
                    .read_unaligned();
                self.0.add(field * STEP + index).write(word);
            }
        }
    }
}

impl<T: Copy, const STEP: usize> Each for Column<T, STEP> {
    type Item = T;
    const SAME: bool = false;

    #[inline(always)]
    fn at(self, lane: Lane) -> T {
        // SAFETY: a batch sets all its lanes before it hands a column out.
        unsafe { self.get(lane.0) }
    }
}

/// One draw of each value.
#[derive(Clone, Copy)]
pub struct Strided(pub(super) *const u64, pub(super) usize);

impl Each for Strided {
    type Item = u64;
    const SAME: bool = false;

    #[inline(always)]
    fn at(self, lane: Lane) -> u64 {
        // SAFETY: `Block::draw` checked that every lane has this draw.
        unsafe { self.0.add(lane.0 * self.1).read() }
    }
}

impl Strided {
    /// Copies the draws of so many lanes.
    ///
    /// # Safety
    /// They must be lanes of the block and of `to`, each with a draw after this one. The processor
    /// must have the instruction set.
    #[inline(always)]
    pub(super) unsafe fn copy_to<V: Vector>(self, to: Column<u64>, length: usize) {
        let whole = length / V::LANES * V::LANES;
        // SAFETY: that is the caller's promise.
        unsafe {
            for i in (0..whole).step_by(V::LANES) {
                V::load_pairs(self.0.add(i * self.1), self.1)
                    .0
                    .store(to.0.add(i).cast());
            }
            (whole..length).for_each(|i| to.set(i, self.at(Lane(i))));
        }
    }
}

/// Some values of a block, copied side by side. If all are the same, nothing is copied.
#[derive(Clone, Copy)]
pub(super) struct Gathered<E: Each>(E, Column<E::Item, GROUP>);

/// The room for a gathered method, which has up to eight fields.
pub(super) type MethodRoom = Room<{ 8 * GROUP }>;

impl<E: Each> Gathered<E> {
    /// # Safety
    /// There must be at most a [`GROUP`] of indices, all lanes of `each`. The result must not
    /// outlive the room, and has a lane for each index.
    #[inline(always)]
    pub(super) unsafe fn new<const N: usize>(each: E, indices: &[u16], room: &mut Room<N>) -> Self {
        let column = room.column();
        if !E::SAME {
            for (j, &index) in indices.iter().enumerate() {
                // SAFETY: the room holds a group.
                unsafe { column.set(j, each.at(Lane(index.into()))) };
            }
        }
        Self(each, column)
    }

    #[inline(always)]
    pub(super) fn at(self, j: usize) -> E::Item {
        if E::SAME {
            self.0.at(Lane(0))
        } else {
            self.1.at(Lane(j))
        }
    }
}

/// The indices of a group, with the last repeated to fill whole vectors.
#[inline(always)]
pub(super) fn padded<'a, V: Vector>(
    group: &[u16],
    room: &'a mut [u16; GROUP + MOST_LANES],
) -> &'a [u16] {
    room[..group.len()].copy_from_slice(group);
    room[group.len()..][..MOST_LANES].fill(group[group.len() - 1]);
    &room[..group.len().next_multiple_of(V::LANES)]
}

/// Calls `work` for each index below `count`, a whole number of vectors. On the widest a plain loop
/// would leave up to several vectors to scalar code, which for a short list is all of it.
#[inline(always)]
pub(super) fn by_vectors<V: Vector>(count: usize, mut work: impl FnMut(usize)) {
    if V::LANES <= 4 {
        for index in 0..count / V::LANES * V::LANES {
            work(index);
        }
        return;
    }
    for vector in 0..count / V::LANES {
        for lane in 0..V::LANES {
            work(vector * V::LANES + lane);
        }
    }
}

/// Lists the lanes whose values are NaN, and counts them.
///
/// # Safety
/// So many lanes must be set, and the processor must have the instruction set.
#[cfg_attr(optimised, inline(always))]
pub(super) unsafe fn list_nans<V: Vector, const N: usize>(
    values: Column<f64>,
    lanes: usize,
    indices: &mut [u16; N],
) -> usize {
    let mut count = 0;
    for start in (0..lanes).step_by(64) {
        let (length, mut nans) = (64.min(lanes - start), 0u64);
        // SAFETY: the values are set, and the caller vouches for the instruction set.
        unsafe {
            for at in (0..length / V::LANES).map(|i| i * V::LANES) {
                nans |= u64::from(V::load(values.0.add(start + at).cast()).nan_lanes()) << at;
            }
            for at in length / V::LANES * V::LANES..length {
                nans |= u64::from(values.get(start + at).is_nan()) << at;
            }
        }
        while nans != 0 {
            indices[count % N] = start as u16 + nans.trailing_zeros() as u16;
            (count, nans) = (count + 1, nans & (nans - 1));
        }
    }
    count
}
