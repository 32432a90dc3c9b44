//! A generator that NumPy and numba can call through a `bitgen_t`.
//!
//! numba takes no lock, so two of its threads may call at once. Their numbers are then anyone's
//! guess, but nothing may crash. So single draws read a copy of the buffer, which consists of
//! atomic words, and all else happens behind a flag.

use crate::fork::NoFork;
use mxg::rand_core::Rng;
use mxg::sample::Source;
use mxg::{AnyMxg, unit_f64};
use mxg_catalogue::{MOST_DRAWS, Row};
use std::cell::UnsafeCell;
use std::ffi::c_void;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU64, AtomicUsize};

/// NumPy's `bitgen_t`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct BitGen {
    pub state: *mut c_void,
    pub next_uint64: unsafe extern "C" fn(*mut c_void) -> u64,
    pub next_uint32: unsafe extern "C" fn(*mut c_void) -> u32,
    pub next_double: unsafe extern "C" fn(*mut c_void) -> f64,
    next_raw: unsafe extern "C" fn(*mut c_void) -> u64,
}

/// Another bit generator.
#[derive(Clone, Copy)]
pub struct Foreign(pub BitGen);

// SAFETY: a bit generator may be called from any thread that holds its lock.
unsafe impl Send for Foreign {}
// SAFETY: a bit generator may be called from any thread that holds its lock.
unsafe impl Sync for Foreign {}

impl Foreign {
    pub fn next_double(&self) -> f64 {
        // SAFETY: that is how a `bitgen_t` is called.
        unsafe { (self.0.next_double)(self.0.state) }
    }

    pub fn next_half(&self) -> u32 {
        // SAFETY: that is how a `bitgen_t` is called.
        unsafe { (self.0.next_uint32)(self.0.state) }
    }
}

impl Source for Foreign {
    fn next_draw(&mut self) -> u64 {
        // SAFETY: that is how a `bitgen_t` is called.
        unsafe { (self.0.next_uint64)(self.0.state) }
    }
}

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

    /// Lends the generator to an action, which must not wait for the GIL. A thread that lacks the GIL
    /// must hold off forks meanwhile.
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

    /// Shows the next draws to an action, which returns a word and how many it took. It is not called
    /// unless they are ready.
    #[inline(always)]
    pub fn take_some(&self, action: impl FnOnce(&[u64]) -> Option<(u64, usize)>) -> Option<u64> {
        let cursor = Some(self.cursor.load(Relaxed)).filter(|cursor| cursor % 8 == 0)?;
        let ready: &[_; MOST_DRAWS] = self.copy.get(cursor / 8..)?.first_chunk()?;
        let (word, count) = action(&ready.each_ref().map(|draw| draw.load(Relaxed)))?;
        self.cursor.store(cursor + 8 * count, Relaxed);
        Some(word)
    }

    #[cold]
    #[inline(never)]
    extern "C" fn refilled<const N: usize>(&self) -> u64 {
        let _whole = NoFork::new();
        self.with(|rng| {
            let draw = if N == 4 {
                rng.next_u32().into()
            } else {
                rng.next_u64()
            };
            let (buffer, cursor) = rng.buffer();
            if cfg!(target_endian = "little") {
                // SAFETY: the two have one size. A thread that reads meanwhile gets some word or other.
                unsafe {
                    self.copy
                        .as_ptr()
                        .cast_mut()
                        .cast::<u8>()
                        .copy_from_nonoverlapping(buffer.as_ptr(), size_of_val(&self.copy))
                };
            } else {
                for (to, &from) in self.copy.iter().zip(buffer.as_chunks().0) {
                    to.store(u64::from_le_bytes(from), Relaxed);
                }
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

/// Single draws, which do not need the flag.
pub struct Taking<'a>(pub &'a Shared);

impl Source for Taking<'_> {
    #[inline(always)]
    fn next_draw(&mut self) -> u64 {
        self.0.take::<8>()
    }
}

/// The same between calls for arrays, after each of which a fresh copy would cost more than the flag. It
/// goes over to the copy once single draws have used up the buffer.
pub struct Mixed<'a>(pub &'a Shared);

impl Mixed<'_> {
    /// The word of a row's next value, if that is quick.
    #[inline(always)]
    pub fn at_once(&self, row: &Row, words: &[u64]) -> Option<u64> {
        match self.0.cursor.load(Relaxed) {
            UNUSED => self.0.with(|rng| row.next_at_once(words, rng)),
            _ => self
                .0
                .take_some(|draws| row.at_once(words, |_| Some(draws))),
        }
    }
}

impl Source for Mixed<'_> {
    #[inline(always)]
    fn next_draw(&mut self) -> u64 {
        if self.0.cursor.load(Relaxed) != UNUSED {
            return self.0.take::<8>();
        }
        self.0.with(|rng| {
            let draw = rng.next_u64();
            if rng.buffer().1 == AnyMxg::BUFFER_BYTES {
                self.0.cursor.store(AnyMxg::BUFFER_BYTES, Relaxed);
            }
            draw
        })
    }
}
