//! The generator type: construction, single draws and the standard traits.

use crate::engine::Engine;
use crate::error::Error;
use crate::kind::{Kind, Named};
use crate::output::Output;
use crate::params::Params;
use crate::seed::{Seed, integer_key};
use crate::simd::backend::Backend;
use crate::simd::portable::{unit_f32, unit_f64};
use crate::table;
use core::{convert::Infallible, fmt};
use rand_core::{SeedableRng, TryRng};

/// A generator. Use it through an alias such as [`Mxg19937Me2`](crate::Mxg19937Me2).
///
/// Drawing never allocates. Two generators are equal if they have the same parameters and output
/// mode and stand at the same position, however they got there.
///
/// ```
/// use mxg::rand_core::{Rng, SeedableRng};
///
/// let mut rng = mxg::Mxg521_32::seed_from_u64(42);
/// assert_eq!(rng.next_u32(), 0xad39_1aa9);
/// ```
#[derive(Clone)]
#[repr(C)]
pub struct Generator<K: Kind> {
    pub(crate) engine: Engine,
    pub(crate) ring: K,
}

impl<const INDEX: usize, const LINES: usize> Generator<Named<INDEX, LINES>> {
    /// The parameters of this type.
    pub const PARAMS: Params = table::PARAMS[INDEX];

    /// Starts from any kind of seed. Only [`Seed::Xorgens`] and [`Seed::Expanded`] can be refused.
    pub fn new<'a>(seed: impl Into<Seed<'a>>) -> Result<Self, Error> {
        Self::seeded(Self::PARAMS, seed.into())
    }

    /// Starts from 128 bits of the operating system's entropy.
    #[cfg(feature = "entropy")]
    pub fn from_entropy() -> Result<Self, Error> {
        Self::new(Seed::Integer(entropy()?))
    }

    fn from_key(key: &[u32]) -> Self {
        let mut rng = Self::blank(Self::PARAMS);
        rng.engine
            .seed_key(crate::kind::Storage::lines(&mut rng.ring), key);
        rng
    }
}

/// A generator chosen at run time, by name or by parameters. It runs the same kernels.
///
/// ```
/// let mut rng = mxg::AnyMxg::new("mxg4423-64".parse()?, 42)?;
/// assert!(rng.next_f64() < 1.0);
/// # Ok::<(), mxg::Error>(())
/// ```
#[cfg(feature = "alloc")]
pub type AnyMxg = Generator<crate::kind::Boxed>;

#[cfg(feature = "alloc")]
impl AnyMxg {
    /// Starts from any kind of seed. Only [`Seed::Xorgens`] and [`Seed::Expanded`] can be refused.
    pub fn new<'a>(params: Params, seed: impl Into<Seed<'a>>) -> Result<Self, Error> {
        Self::seeded(params, seed.into())
    }

    /// Starts from 128 bits of the operating system's entropy.
    #[cfg(feature = "entropy")]
    pub fn from_entropy(params: Params) -> Result<Self, Error> {
        Self::new(params, Seed::Integer(entropy()?))
    }
}

#[cfg(feature = "entropy")]
fn entropy() -> Result<u128, Error> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes).map_err(|error| Error::Entropy {
        os_error: error.raw_os_error(),
    })?;
    Ok(u128::from_le_bytes(bytes))
}

impl<K: Kind> Generator<K> {
    /// A generator whose state is still to be set.
    pub(crate) fn blank(params: Params) -> Self {
        Self {
            engine: Engine::new(params),
            ring: K::allocate(&params),
        }
    }

    fn seeded(params: Params, seed: Seed<'_>) -> Result<Self, Error> {
        let mut rng = Self::blank(params);
        rng.engine.seed(rng.ring.lines(), seed)?;
        Ok(rng)
    }

    /// Changes the output mode, and keeps the position.
    #[must_use]
    pub fn with_output(mut self, output: Output) -> Self {
        self.engine
            .configure(self.ring.lines(), output, self.engine.backend());
        self
    }

    /// Changes the instruction set, if the processor has it. The values stay the same.
    pub fn with_backend(mut self, backend: Backend) -> Result<Self, Error> {
        self.engine
            .configure(self.ring.lines(), self.engine.output(), backend.check()?);
        Ok(self)
    }

    /// The parameters.
    #[inline]
    pub fn params(&self) -> Params {
        K::PARAMS.unwrap_or(*self.engine.params())
    }

    /// The output mode.
    pub fn output(&self) -> Output {
        self.engine.output()
    }

    /// The instruction set in use.
    pub fn backend(&self) -> Backend {
        self.engine.backend()
    }

    /// Two `next_u64`, the low half first.
    #[inline]
    pub fn next_u128(&mut self) -> u128 {
        u128::from_le_bytes(self.engine.draw(self.ring.lines()))
    }

    /// A multiple of 2^-53 in [0, 1), from the top bits of `next_u64`.
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        unit_f64(rand_core::Rng::next_u64(self))
    }

    /// A multiple of 2^-24 in [0, 1), from the top bits of `next_u32`.
    #[inline]
    pub fn next_f32(&mut self) -> f32 {
        unit_f32(rand_core::Rng::next_u32(self))
    }
}

/// For a binding that takes single draws from the buffer itself. Not part of the stable interface.
#[doc(hidden)]
impl<K: Kind> Generator<K> {
    pub const BUFFER_BYTES: usize = crate::engine::BUFFER;

    /// The buffer, which lies within the generator, and the index of its first unread byte.
    #[inline]
    pub fn buffer(&self) -> (&[u8], usize) {
        self.engine.buffer()
    }

    #[inline]
    pub fn set_cursor(&mut self, cursor: usize) {
        self.engine.set_cursor(cursor);
    }

    /// Copies out the state's words and the counter, which take 4·`seed_words` bytes. Returns
    /// whether the position is in the middle of a word. It is quick if nothing is buffered.
    pub fn export(&mut self, bytes: &mut [u8]) -> bool {
        if self.engine.buffered() == 0 {
            self.engine.copy_window(self.ring.lines(), bytes);
            return false;
        }
        let (window, spent) = self.engine.unbuffer(self.ring.lines());
        let (words, counter) = bytes.split_at_mut(window.words.len());
        words.copy_from_slice(window.words);
        crate::window::write_word(counter, *window.counter);
        self.engine.skip(self.ring.lines(), spent);
        spent > 0
    }

    /// The draw before an exported state of `mxg19937-me2` in its usual output mode. It ties that state
    /// to the draws that were kept with it.
    #[inline(always)]
    pub fn last_draw_of_me2(state: &[u8; 8 * 313]) -> u64 {
        let word = |at: usize| u64::from_le_bytes(core::array::from_fn(|i| state[at + i]));
        let (newest, tap, counter) = (8 * 311, 12640 / 8, word(8 * 312));
        let q = counter
            .wrapping_mul(counter)
            .wrapping_add(counter)
            .wrapping_add(1);
        word(newest) ^ word(newest - tap) ^ ((q & 0xffff_ffff) * (q.swap_bytes() & 0xffff_ffff))
    }

    /// The inverse of `export`.
    pub fn import(&mut self, bytes: &[u8], half: bool) {
        let window = self.engine.restart(self.ring.lines());
        let (words, counter) = bytes.split_at(window.words.len());
        window.words.copy_from_slice(words);
        *window.counter = crate::window::read_word(counter) & window.params.word_mask();
        self.engine.skip(self.ring.lines(), 8 * usize::from(half));
    }
}

impl<K: Kind> TryRng for Generator<K> {
    type Error = Infallible;

    /// One 32-bit draw, or the high half of a 64-bit one.
    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        match self.params().draw_bits() {
            32 => Ok(u32::from_le_bytes(self.engine.draw(self.ring.lines()))),
            _ => Ok((self.try_next_u64()? >> 32) as u32),
        }
    }

    /// One 64-bit draw, or two 32-bit ones, the low half first.
    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(u64::from_le_bytes(self.engine.draw(self.ring.lines())))
    }

    /// Draws in little-endian order. A partly used last draw is spent.
    #[inline]
    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        self.fill_slice(out);
        Ok(())
    }
}

impl<const INDEX: usize, const LINES: usize> SeedableRng for Generator<Named<INDEX, LINES>> {
    type Seed = [u8; 32];

    /// The key of eight little-endian 32-bit words.
    fn from_seed(seed: [u8; 32]) -> Self {
        let words = seed.as_chunks().0;
        Self::from_key(&core::array::from_fn::<_, 8, _>(|i| {
            u32::from_le_bytes(words[i])
        }))
    }

    /// The same stream as this integer gives in Python, in C and on the command line.
    fn seed_from_u64(seed: u64) -> Self {
        Self::from_key(&integer_key(seed.into()))
    }
}

impl<K: Kind> PartialEq for Generator<K> {
    fn eq(&self, other: &Self) -> bool {
        let mut left = self.clone();
        let mut right = other.clone();
        let (a, a_spent) = left.engine.unbuffer(left.ring.lines());
        let (b, b_spent) = right.engine.unbuffer(right.ring.lines());
        (a.params, self.output(), a.words, a.counter, a_spent)
            == (b.params, other.output(), b.words, b.counter, b_spent)
    }
}

impl<K: Kind> Eq for Generator<K> {}

impl<K: Kind> fmt::Debug for Generator<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Generator")
            .field("params", &self.params())
            .field("output", &self.output())
            .field("backend", &self.backend())
            .finish_non_exhaustive()
    }
}
