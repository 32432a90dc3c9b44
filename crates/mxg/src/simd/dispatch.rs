//! From a back end to its vector types.

use super::backend::Backend;
#[cfg(neon_vectors)]
use super::neon::Neon;
use super::vector::{Baseline, Target, Task, Vector, Wide};
#[cfg(x86_vectors)]
use super::{avx2::Avx2, avx512::Avx512, sse2::Sse2};

/// A choice that depends on the vector type.
#[cfg_attr(not(any(x86_vectors, neon_vectors)), allow(dead_code))]
pub(crate) trait Choice: Sized {
    type Chosen;
    fn vector<T: Target, V: Wide>(self) -> Self::Chosen;
    fn scalar(self) -> Self::Chosen;
}

impl Backend {
    /// Chooses the widest vector for work that has `independent` bytes to do at once. AVX2 needs
    /// room for two: its shuffles across 128-bit lanes are so slow that two chains of half the
    /// width beat a single one.
    #[inline(always)]
    pub(crate) fn choose<C: Choice>(self, independent: usize, choice: C) -> C::Chosen {
        match (self.is_present().then_some(self), independent) {
            #[cfg(x86_vectors)]
            (Some(Self::Avx512), 64..) => choice.vector::<Avx512, Avx512>(),
            #[cfg(x86_vectors)]
            (Some(Self::Avx2), 64..) => choice.vector::<Avx2, Avx2>(),
            #[cfg(x86_vectors)]
            (Some(Self::Sse2 | Self::Avx2 | Self::Avx512), 16..) => {
                choice.vector::<Baseline, Sse2>()
            }
            #[cfg(neon_vectors)]
            (Some(Self::Neon), 16..) => choice.vector::<Baseline, Neon>(),
            _ => choice.scalar(),
        }
    }

    /// Runs a task on this back end, or in plain Rust if the processor lacks it.
    #[inline]
    pub(crate) fn run(self, task: impl Task) {
        self.choose(usize::MAX, Run(task));
    }

    /// The same for a task that leaves its vectors to the compiler. Plain Rust then has those of
    /// 128 bits too, so one copy serves both.
    #[inline]
    pub(crate) fn run_loops(self, task: impl Task) {
        // SAFETY: each arm asks whether the processor has its instruction set.
        unsafe {
            match self {
                #[cfg(x86_vectors)]
                Self::Avx512 if self.is_present() => Run(task).on::<Avx512, Avx512>(),
                #[cfg(x86_vectors)]
                Self::Avx2 if self.is_present() => Run(task).on::<Avx2, Avx2>(),
                _ => Run(task).on::<Baseline, u64>(),
            }
        }
    }
}

struct Run<W>(W);

impl<W: Task> Run<W> {
    #[inline(never)]
    unsafe fn on<T: Target, V: Vector>(self) {
        // SAFETY: the caller vouches for the instruction set.
        unsafe {
            T::enter(
                self.0,
                #[inline(always)]
                |task| task.run::<V>(),
            )
        }
    }
}

impl<W: Task> Choice for Run<W> {
    type Chosen = ();

    #[inline(always)]
    fn vector<T: Target, V: Wide>(self) {
        // SAFETY: `choose` offers only what the processor has.
        unsafe { self.on::<T, V>() }
    }

    #[inline(always)]
    fn scalar(self) {
        // SAFETY: plain Rust runs anywhere.
        unsafe { self.on::<Baseline, u64>() }
    }
}
