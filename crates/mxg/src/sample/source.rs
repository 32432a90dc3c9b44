//! Where samplers get their draws.

use crate::generator::Generator;
use crate::kind::Kind;
use crate::simd::backend::Backend;
use crate::uninit::initialise;
use core::mem::MaybeUninit;

/// A stream of 64-bit draws. Every generator of this crate is one, [`FromRand`] makes one of any
/// generator of `rand`, and yours can be one too.
///
/// ```
/// use mxg::sample::{Normal, Sampler, Source};
///
/// struct Stuck;
///
/// impl Source for Stuck {
///     fn next_draw(&mut self) -> u64 {
///         u64::MAX
///     }
/// }
///
/// assert!(Normal::STANDARD.draw(&mut Stuck).is_finite());
/// ```
pub trait Source {
    /// The next draw. For a generator that is `next_u64`.
    fn next_draw(&mut self) -> u64;

    /// The next draws, as by that many calls of `next_draw`.
    fn fill_draws(&mut self, out: &mut [u64]) {
        out.fill_with(|| self.next_draw());
    }

    /// The instruction set that samplers should use. It has no effect on their values.
    fn preferred_backend(&self) -> Backend {
        Backend::preferred()
    }

    /// As many draws as the room holds: in that, or where the source already has them.
    #[doc(hidden)]
    #[inline]
    fn draws_into<'a>(&'a mut self, room: &'a mut [MaybeUninit<u64>], _: Private) -> &'a [u64] {
        let draws = initialise(room, |_| 0);
        self.fill_draws(draws);
        draws
    }

    /// Uniforms on [0, 1) straight from a kernel, if there is one.
    #[doc(hidden)]
    fn units_into<'a>(&mut self, _: &'a mut [MaybeUninit<f64>], _: Private) -> Option<&'a [f64]> {
        None
    }
}

impl<K: Kind> Source for Generator<K> {
    #[inline]
    fn next_draw(&mut self) -> u64 {
        rand_core::Rng::next_u64(self)
    }

    #[inline]
    fn fill_draws(&mut self, out: &mut [u64]) {
        self.fill_slice(out);
    }

    #[inline]
    fn preferred_backend(&self) -> Backend {
        self.backend()
    }

    #[inline]
    fn draws_into<'a>(&'a mut self, room: &'a mut [MaybeUninit<u64>], _: Private) -> &'a [u64] {
        self.fill_uninit(room)
    }

    fn units_into<'a>(&mut self, out: &'a mut [MaybeUninit<f64>], _: Private) -> Option<&'a [f64]> {
        Some(self.fill_uninit(out))
    }
}

/// Any generator of `rand` as a [`Source`], whose draws are its `next_u64`.
///
/// ```
/// use mxg::rand_core::Rng;
/// use mxg::sample::{FromRand, Normal, Sampler};
///
/// fn step<R: Rng + ?Sized>(rng: &mut R, moves: &mut [f64]) {
///     Normal::STANDARD.fill(&mut FromRand(rng), moves);
/// }
///
/// step(&mut rand::rng(), &mut [0.0; 100]);
/// ```
#[derive(Clone, Debug)]
pub struct FromRand<R>(pub R);

impl<R: rand_core::Rng> Source for FromRand<R> {
    #[inline]
    fn next_draw(&mut self) -> u64 {
        self.0.next_u64()
    }
}

/// Any source, also an unsized one, in a form that can become a `dyn Source`.
pub(super) struct Borrowed<'a, S: ?Sized>(pub(super) &'a mut S);

/// Implements `Source` for types that hold one.
macro_rules! forward {
    ($([$($generics:tt)*] $holder:ty, |$this:ident| $source:expr;)+) => {$(
        impl<$($generics)*> Source for $holder {
            #[inline]
            fn next_draw(&mut $this) -> u64 {
                $source.next_draw()
            }

            #[inline]
            fn fill_draws(&mut $this, out: &mut [u64]) {
                $source.fill_draws(out);
            }

            #[inline]
            fn preferred_backend(&$this) -> Backend {
                $source.preferred_backend()
            }

            #[inline]
            fn draws_into<'a>(&'a mut $this, room: &'a mut [MaybeUninit<u64>], _: Private) -> &'a [u64] {
                $source.draws_into(room, Private)
            }

            #[inline]
            fn units_into<'a>(&mut $this, out: &'a mut [MaybeUninit<f64>], _: Private) -> Option<&'a [f64]> {
                $source.units_into(out, Private)
            }
        }
    )+};
}

forward!([S: Source + ?Sized] Borrowed<'_, S>, |self| self.0;);

// Not every `Box<S>`: a program may have implemented `Source` for a box of its own type.
#[cfg(feature = "alloc")]
forward! {
    [K: Kind] alloc::boxed::Box<Generator<K>>, |self| (**self);
    [] alloc::boxed::Box<dyn Source + '_>, |self| (**self);
    [] alloc::boxed::Box<dyn Source + Send + '_>, |self| (**self);
}

/// Marks the methods that are no part of the stable interface.
pub struct Private;
