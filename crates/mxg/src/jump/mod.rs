//! Jumps and streams.
//!
//! If g = x^d modulo the characteristic polynomial, then x[k+d] is the sum of x[k+i] over the terms
//! x^i of g. So a jump generates p + n words and adds up windows of them.

#[cfg(feature = "std")]
mod cache;
mod characteristic;
pub(crate) mod distance;
mod powers;
mod stored;

use crate::engine::Engine;
use crate::generator::Generator;
use crate::kind::Kind;
use crate::output::Output;
use crate::params::Params;
use crate::ring::Line;
use crate::window::counter_after;
use alloc::{vec, vec::Vec};
use core::convert::Infallible;
use distance::Distance;
use mxg_gf2::{Poly, xor_rows};
use powers::Progress;

impl<K: Kind> Generator<K> {
    /// Moves by any number of draws, forwards or backwards.
    ///
    /// The time grows with the logarithm of the distance. With `std`, each thread remembers its
    /// last few distances, and repeating one is faster still.
    ///
    /// ```
    /// use mxg::rand_core::{Rng, SeedableRng};
    ///
    /// let mut rng = mxg::Mxg::seed_from_u64(7);
    /// let first = rng.next_u64();
    /// rng.advance(1u128 << 100);
    /// rng.advance(-(1i128 << 100) - 1);
    /// assert_eq!(rng.next_u64(), first);
    /// ```
    pub fn advance(&mut self, draws: impl Into<Distance>) {
        let Ok(()) = self.try_advance(draws, |_| Ok::<(), Infallible>(()));
    }

    /// [`Generator::advance`] for distances of thousands of bits, which take seconds.
    ///
    /// `progress` hears the share that is done, every millisecond or so. If it returns an error,
    /// the generator stays where it was.
    pub fn try_advance<E>(
        &mut self,
        draws: impl Into<Distance>,
        mut progress: impl FnMut(f64) -> Result<(), E>,
    ) -> Result<(), E> {
        // The work is compiled once, whatever the type of the error.
        let mut error = None;
        let mut go_on = |done| progress(done).map_err(|cause| error = Some(cause));
        if let Ok(plan) = Plan::new(&self.params(), &draws.into(), &mut go_on) {
            plan.apply(&mut self.engine, self.ring.lines());
        }
        error.map_or(Ok(()), Err)
    }

    /// Moves to the same position in the next stream, J ≈ 2^255.3 draws ahead.
    pub fn jump(&mut self) {
        self.advance(Distance::streams(1));
    }

    /// A copy that is k·J draws ahead: stream `k`, if this generator is freshly seeded.
    ///
    /// ```
    /// use mxg::rand_core::SeedableRng;
    ///
    /// let root = mxg::Mxg::seed_from_u64(7);
    /// assert_eq!(Some(root.stream(3)), root.streams().nth(3));
    /// ```
    #[must_use]
    pub fn stream(&self, k: u64) -> Self {
        let mut stream = self.clone();
        stream.advance(Distance::streams(k));
        stream
    }

    /// Streams 0, 1, 2, … without end, for one jump each.
    pub fn streams(&self) -> Streams<K> {
        Streams {
            next: self.clone(),
            jump: Plan::streams(&self.params(), 1),
        }
    }
}

/// The iterator of [`Generator::streams`].
///
/// ```
/// use mxg::rand_core::SeedableRng;
///
/// let workers: Vec<mxg::Mxg> = mxg::Mxg::seed_from_u64(7).streams().take(4).collect();
/// assert_ne!(workers[0], workers[1]);
/// ```
#[derive(Clone)]
pub struct Streams<K: Kind> {
    next: Generator<K>,
    jump: Plan,
}

impl<K: Kind> Iterator for Streams<K> {
    type Item = Generator<K>;

    fn next(&mut self) -> Option<Generator<K>> {
        let stream = self.next.clone();
        self.jump
            .apply(&mut self.next.engine, self.next.ring.lines());
        Some(stream)
    }

    fn nth(&mut self, n: usize) -> Option<Generator<K>> {
        self.next.advance(Distance::streams(n as u64));
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}

impl<K: Kind> core::fmt::Debug for Streams<K> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Streams").field(&self.next).finish()
    }
}

/// A prepared move: whole words by a polynomial, then a few bytes by stepping.
#[derive(Clone)]
struct Plan {
    /// The polynomial, and the number of words modulo 2^128.
    far: Option<(Poly, u128)>,
    bytes: isize,
}

impl Plan {
    fn new(params: &Params, draws: &Distance, progress: Progress<'_>) -> Result<Self, ()> {
        // Roughly where stepping gets slower than a jump. Steps backwards have no kernel.
        let limit = params.state_bits() as usize * if draws.backwards { 1 } else { 64 };
        if let Some(near) = draws.at_most(limit) {
            let bytes = (near * params.draw_bytes()) as isize;
            return Ok(Self {
                far: None,
                bytes: if draws.backwards { -bytes } else { bytes },
            });
        }
        if let Some(count) = draws.whole_streams() {
            return Ok(Self::streams(params, count));
        }
        let (words, bytes) = draws.in_words(params);
        Ok(Self {
            far: Some((powers::of_x(params, &words, progress)?, words.wrapped())),
            bytes,
        })
    }

    fn streams(params: &Params, count: u64) -> Self {
        let (words, bytes) = Distance::streams(count).in_words(params);
        Self {
            far: Some((powers::of_streams(params, count), words.wrapped())),
            bytes,
        }
    }

    fn apply(&self, engine: &mut Engine, ring: &mut [Line]) {
        let mut bytes = self.bytes;
        if let Some((polynomial, words)) = &self.far {
            bytes += engine.unbuffer(ring).1 as isize;
            add_windows(engine, ring, polynomial, *words);
        }
        if bytes < 0 {
            let (mut window, spent) = engine.unbuffer(ring);
            let word = window.params.word_bytes();
            let steps = bytes.unsigned_abs().saturating_sub(spent).div_ceil(word);
            window.rewind(steps);
            bytes += (spent + steps * word) as isize;
        }
        engine.skip(ring, bytes as usize);
    }
}

/// Applies a jump polynomial to a generator without buffered output.
fn add_windows(engine: &mut Engine, ring: &mut [Line], polynomial: &Poly, words: u128) {
    let (params, output) = (*engine.params(), engine.output());
    let (word, span) = (params.word_bytes(), params.window_bytes());
    let mut sequence = vec![0; span + polynomial.degree().unwrap_or(0) * word];
    let start = engine.restart(ring);
    sequence[..span].copy_from_slice(start.words);
    let counter = counter_after(&params, *start.counter, words);

    engine.configure(ring, Output::Plain, engine.backend());
    // SAFETY: a fill writes only initialised bytes.
    engine.fill(ring, unsafe {
        crate::uninit::as_uninit(&mut sequence[span..])
    });
    let end = engine.restart(ring);
    end.words.fill(0);
    let starts: Vec<usize> = polynomial.exponents().map(|i| i * word).collect();
    xor_rows(end.words, &sequence, &starts);
    *end.counter = counter;
    engine.configure(ring, output, engine.backend());
}
