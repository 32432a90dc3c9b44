//! A generator that NumPy and numba can call through a `bitgen_t`.
//!
//! numba takes no lock, so two of its threads may call at once. Their numbers are then anyone's
//! guess, but nothing may crash. So single draws read a copy of the buffer, which consists of
//! atomic words, and all else happens behind a flag.

use crate::bitgen::BitGen;
use crate::fork::NoFork;
use mxg::rand_core::Rng;
use mxg::sample::Source;
use mxg::{AnyMxg, unit_f64};
use mxg_catalogue::{MOST_DRAWS, Peek};
use std::cell::UnsafeCell;
use std::ffi::c_void;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU64, AtomicUsize};

/// A cursor from which nothing can be read: the generator's own is the true one.
const UNUSED: usize = AnyMxg::BUFFER_BYTES + 8;

/// Compiled code reads the first three fields, and may have been cached by an earlier release.
#[repr(C)]
pub struct Shared {
    cursor: AtomicUsize,
    flag: AtomicUsize,
    /// A copy of the generator's buffer, from the cursor on.
    copy: [AtomicU64; AnyMxg::BUFFER_BYTES / 8],
    rng: UnsafeCell<AnyMxg>,
}

// SAFETY: the generator is touched only behind the flag.
unsafe impl Sync for Shared {}

impl Shared {
    pub fn new(rng: AnyMxg) -> Self {
        Self {
            cursor: UNUSED.into(),
            flag: 0.into(),
            copy: [const { AtomicU64::new(0) }; _],
            rng: rng.into(),
        }
    }

    /// Lends the generator to an action, which must not wait for the GIL. The caller has the GIL.
    #[inline(always)]
    pub fn with<T>(&self, action: impl FnOnce(&mut AnyMxg) -> T) -> T {
        struct Loan<'a>(&'a AtomicUsize);
        impl Drop for Loan<'_> {
            #[inline]
            fn drop(&mut self) {
                self.0.store(0, Release);
            }
        }
        while self.flag.swap(1, Acquire) == 1 {
            std::thread::yield_now();
        }
        // SAFETY: this thread has the flag.
        let (_loan, rng) = (Loan(&self.flag), unsafe { &mut *self.rng.get() });
        let cursor = self.cursor.load(Relaxed);
        if cursor != UNUSED {
            rng.set_cursor(cursor);
            self.cursor.store(UNUSED, Relaxed);
        }
        action(rng)
    }

    /// The same for any thread. A fork sees all of the action or none.
    pub fn without_gil<T>(&self, action: impl FnOnce(&mut AnyMxg) -> T) -> T {
        let _no_fork = NoFork::new();
        self.with(action)
    }

    /// The next draw, or two, of `N` bytes in all.
    #[inline(always)]
    fn take<const N: usize>(&self) -> u64 {
        let cursor = self.cursor.load(Relaxed);
        if cursor > AnyMxg::BUFFER_BYTES - N {
            return self.refilled::<N>();
        }
        self.cursor.store(cursor + N, Relaxed);
        let word = self.copy[cursor / 8].load(Relaxed);
        match (N, cursor % 8) {
            (4, rest) => word >> (8 * rest) & 0xffff_ffff,
            (_, 0) => word,
            _ => word >> 32 | self.copy[(cursor / 8 + 1) % self.copy.len()].load(Relaxed) << 32,
        }
    }

    #[cold]
    #[inline(never)]
    extern "C" fn refilled<const N: usize>(&self) -> u64 {
        self.without_gil(|rng| {
            let draw = match N {
                4 => rng.next_u32().into(),
                _ => rng.next_u64(),
            };
            let (buffer, cursor) = rng.buffer();
            let (words, copy) = (buffer.as_chunks().0, self.copy.as_ptr().cast_mut());
            for (i, &word) in words[..self.copy.len()].iter().enumerate() {
                // SAFETY: that is a word of the copy. A thread that reads meanwhile gets some word or other.
                unsafe { copy.add(i).write(u64::from_le_bytes(word).into()) };
            }
            self.cursor.store(cursor, Relaxed);
            draw
        })
    }

    /// Valid for as long as `self` stays where it is, with draws of the same size.
    pub fn bit_gen(&self) -> BitGen {
        unsafe extern "C" fn draw<const N: usize>(state: *mut c_void) -> u64 {
            // SAFETY: NumPy passes the state that stands beside this function.
            unsafe { &*state.cast::<Shared>() }.take::<N>()
        }
        unsafe extern "C" fn top_32<const N: usize>(state: *mut c_void) -> u32 {
            // SAFETY: the contract is the same.
            (unsafe { draw::<N>(state) } >> (8 * N - 32)) as u32
        }
        unsafe extern "C" fn double(state: *mut c_void) -> f64 {
            // SAFETY: the contract is the same.
            unit_f64(unsafe { draw::<8>(state) })
        }
        let narrow = self.with(|rng| rng.params().draw_bits() == 32);
        BitGen {
            state: std::ptr::from_ref(self).cast_mut().cast(),
            next_uint64: draw::<8>,
            next_uint32: if narrow { top_32::<4> } else { top_32::<8> },
            next_double: double,
            next_raw: if narrow { draw::<4> } else { draw::<8> },
        }
    }
}

/// Single draws, which come from the copy and so do not need the flag.
pub struct Singles<'a> {
    pub shared: &'a Shared,
    /// After a call for an array, a fresh copy would cost more than the flag. So a thread that has the GIL
    /// goes over to the copy only once single draws have used up the buffer.
    pub has_gil: bool,
}

impl Source for Singles<'_> {
    #[inline(always)]
    fn next_draw(&mut self) -> u64 {
        let Shared { cursor, .. } = self.shared;
        if !self.has_gil || cursor.load(Relaxed) != UNUSED {
            return self.shared.take::<8>();
        }
        self.shared.with(|rng| {
            let draw = rng.next_u64();
            if rng.buffer().1 == AnyMxg::BUFFER_BYTES {
                cursor.store(AnyMxg::BUFFER_BYTES, Relaxed);
            }
            draw
        })
    }
}

impl Peek for Singles<'_> {
    #[inline(always)]
    fn take_if(&mut self, count: usize, value: impl FnOnce(&[u64]) -> Option<u64>) -> Option<u64> {
        let Shared { cursor, copy, .. } = self.shared;
        match cursor.load(Relaxed) {
            UNUSED if self.has_gil => self.shared.with(|rng| rng.take_if(count, value)),
            at if at % 8 == 0 => {
                let ready: &[_; MOST_DRAWS] = copy.get(at / 8..)?.first_chunk()?;
                value(&ready.each_ref().map(|draw| draw.load(Relaxed)))
                    .inspect(|_| cursor.store(at + 8 * count, Relaxed))
            }
            _ => None,
        }
    }
}
