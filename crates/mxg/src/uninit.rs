//! Output that need not be initialised. Every fill writes to such a slice.

use core::mem::MaybeUninit;

/// Lends an initialised slice to a fill.
///
/// # Safety
/// Only initialised values may be written to the result.
#[inline(always)]
pub(crate) unsafe fn as_uninit<T>(values: &mut [T]) -> &mut [MaybeUninit<T>] {
    // SAFETY: the layouts are the same, and the caller leaves the values initialised.
    unsafe { &mut *(core::ptr::from_mut(values) as *mut [MaybeUninit<T>]) }
}

/// # Safety
/// Every value must have been written.
#[inline(always)]
pub(crate) unsafe fn assume_init<T>(values: &mut [MaybeUninit<T>]) -> &mut [T] {
    // SAFETY: the layouts are the same, and the caller vouches for the values.
    unsafe { &mut *(core::ptr::from_mut(values) as *mut [T]) }
}

/// Sets each element to `value` of its index.
#[inline(always)]
pub fn initialise<T>(out: &mut [MaybeUninit<T>], mut value: impl FnMut(usize) -> T) -> &mut [T] {
    for (i, slot) in out.iter_mut().enumerate() {
        slot.write(value(i));
    }
    // SAFETY: all of it was just written.
    unsafe { assume_init(out) }
}

/// Panics unless the lengths are equal.
#[inline(always)]
pub(crate) fn copy<T: Copy>(from: &[T], to: &mut [MaybeUninit<T>]) {
    assert_eq!(from.len(), to.len());
    // SAFETY: both have this length, and a mutable slice overlaps no other.
    unsafe { core::ptr::copy_nonoverlapping(from.as_ptr(), to.as_mut_ptr().cast(), from.len()) }
}

/// Runs a fill that is safe code, which must prove that it wrote all of `out` by returning it.
#[inline(always)]
pub(crate) fn try_written<T, E>(
    out: &mut [MaybeUninit<T>],
    fill: impl FnOnce(&mut [MaybeUninit<T>]) -> Result<&mut [T], E>,
) -> Result<&mut [T], E> {
    let whole = core::ptr::from_ref(out) as *const [T];
    fill(out).inspect(|values| assert!(core::ptr::eq(*values, whole)))
}

/// The same for a fill that cannot fail.
#[inline(always)]
pub fn written<T>(
    out: &mut [MaybeUninit<T>],
    fill: impl FnOnce(&mut [MaybeUninit<T>]) -> &mut [T],
) -> &mut [T] {
    let Ok(values) = try_written(out, |out| Ok::<_, core::convert::Infallible>(fill(out)));
    values
}
