//! From the caller's pointers to slices. An empty one may be NULL.
//!
//! Each function needs a pointer that is NULL, or valid for its count.

use crate::status::{Failure, Status, required};
use mxg_catalogue::Out;
use std::mem::MaybeUninit;

#[inline]
pub unsafe fn slice<'a, T>(start: *const T, count: usize, name: &str) -> Result<&'a [T], Failure> {
    if count == 0 {
        return Ok(&[]);
    }
    check_extent::<T>(start.is_null(), count, name)?;
    // SAFETY: it is not NULL, so it is valid.
    Ok(unsafe { std::slice::from_raw_parts(start, count) })
}

/// Memory that need not be initialised.
#[inline]
pub unsafe fn room<'a, T>(
    start: *mut T,
    count: usize,
    name: &str,
) -> Result<&'a mut [MaybeUninit<T>], Failure> {
    if count == 0 {
        return Ok(&mut []);
    }
    check_extent::<T>(start.is_null(), count, name)?;
    // SAFETY: it is not NULL, so it is valid.
    Ok(unsafe { std::slice::from_raw_parts_mut(start.cast(), count) })
}

/// The place for one result.
#[inline]
pub unsafe fn place<'a, T>(out: *mut T) -> Result<&'a mut MaybeUninit<T>, Failure> {
    // SAFETY: it is NULL or valid.
    required(unsafe { out.cast::<MaybeUninit<T>>().as_mut() }, "out")
}

#[inline]
fn check_extent<T>(null: bool, count: usize, name: &str) -> Result<(), Failure> {
    required((!null).then_some(()), name)?;
    match std::alloc::Layout::array::<T>(count) {
        Ok(_) => Ok(()),
        Err(_) => Err(Failure::Own(
            Status::MxgErrorCapacity,
            format!("{name} cannot have {count} elements; was the count negative?"),
        )),
    }
}

/// A type that samplers write.
pub trait Stored {
    unsafe fn out<'a>(start: *mut Self, count: usize) -> Result<Out<'a>, Failure>;
}

macro_rules! stored {
    ($($value:ty => $variant:ident),+) => {$(
        impl Stored for $value {
            #[inline]
            unsafe fn out<'a>(start: *mut Self, count: usize) -> Result<Out<'a>, Failure> {
                // SAFETY: the variant's elements have the same size.
                unsafe { room(start.cast(), count, "out") }.map(Out::$variant)
            }
        }
    )+};
}

stored!(f64 => Words, i64 => Words, u64 => Words, f32 => Floats, bool => Bytes);
