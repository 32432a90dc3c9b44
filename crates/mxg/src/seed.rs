//! The two seedings.

use crate::engine::Engine;
use crate::error::Error;
use crate::output::weyl_increment;
use crate::params::Params;
use crate::ring::Line;
use crate::window::{Window, read_word};

/// A seed, with the rule that turns it into a state.
///
/// ```
/// use mxg::{Mxg, Seed, rand_core::SeedableRng};
///
/// assert_eq!(Mxg::new(Seed::Key(&[42]))?, Mxg::seed_from_u64(42));
/// assert!(Mxg::new(Seed::Xorgens(1 << 64)).is_err());
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Seed<'a> {
    /// An integer, spread over the state by NumPy's `SeedSequence`.
    Integer(u128),
    /// The same for an integer of any size: its 32-bit words, least significant first.
    Key(&'a [u32]),
    /// One w-bit word, spread as in the paper and in Brent's xorgens.
    Xorgens(u128),
    /// The output of your own seed sequence: [`Params::seed_words`] words, which become the
    /// state and then the counter.
    Expanded(&'a [u32]),
}

impl From<u64> for Seed<'_> {
    fn from(seed: u64) -> Self {
        Self::Integer(seed.into())
    }
}

impl Params {
    /// The length of a [`Seed::Expanded`]: (n + 1)·w/32.
    pub const fn seed_words(&self) -> usize {
        (self.words() + 1) * self.word_bytes() / 4
    }
}

impl Engine {
    pub(crate) fn seed(&mut self, ring: &mut [Line], seed: Seed<'_>) -> Result<(), Error> {
        match seed {
            Seed::Integer(value) => self.seed_key(ring, &integer_key(value)),
            Seed::Key(key) => self.seed_key(ring, key),
            Seed::Xorgens(value) => self.seed_xorgens(ring, value)?,
            Seed::Expanded(words) => {
                let (expected, found) = (self.params().seed_words(), words.len());
                if expected != found {
                    return Err(Error::SeedLength { expected, found });
                }
                set_state(self.restart(ring), words.iter().copied());
            }
        }
        Ok(())
    }

    pub(crate) fn seed_key(&mut self, ring: &mut [Line], key: &[u32]) {
        set_state(self.restart(ring), seed_sequence(key));
    }

    fn seed_xorgens(&mut self, ring: &mut [Line], seed: u128) -> Result<(), Error> {
        let params = *self.params();
        let (word_bits, mask) = (params.word_bits(), params.word_mask());
        if seed > mask {
            return Err(Error::SeedTooWide { word_bits });
        }
        let mix = |v| params.xorshift(params.xorshift(v, 10, 15), 4, 13);
        let mut v = (0..word_bits).fold(if seed == 0 { mask } else { seed }, |v, _| mix(v));
        let mut weyl = v;
        let mut window = self.restart(ring);
        for k in 0..params.words() {
            v = mix(v);
            weyl = weyl.wrapping_add(weyl_increment(word_bits)) & mask;
            window.set(k, v.wrapping_add(weyl));
        }
        self.skip(ring, 4 * params.window_bytes());
        *self.unbuffer(ring).0.counter = weyl;
        Ok(())
    }
}

/// Zero words up to the pool size do not change a key, so all four can always be given.
pub(crate) fn integer_key(value: u128) -> [u32; POOL] {
    core::array::from_fn(|i| (value >> (32 * i)) as u32)
}

fn set_state(mut window: Window<'_>, mut words: impl Iterator<Item = u32>) {
    let mut counter = [0; 16];
    for part in [
        &mut *window.words,
        &mut counter[..window.params.word_bytes()],
    ] {
        for (bytes, word) in part.as_chunks_mut().0.iter_mut().zip(&mut words) {
            *bytes = word.to_le_bytes();
        }
    }
    *window.counter = read_word(&counter);
    if window.is_zero() {
        window.set(window.params.words() - 1, 1);
    }
}

const POOL: usize = 4;

/// The endless output of NumPy's `SeedSequence(key)`.
fn seed_sequence(key: &[u32]) -> impl Iterator<Item = u32> + use<> {
    let mut hash = hasher(0x43b0_d7e5, 0x931e_8875);
    let mix = |x: u32, y: u32| {
        let mixed = x
            .wrapping_mul(0xca01_f9dd)
            .wrapping_sub(y.wrapping_mul(0x4973_f715));
        mixed ^ mixed >> 16
    };
    let mut pool: [u32; POOL] = core::array::from_fn(|i| hash(key.get(i).copied().unwrap_or(0)));
    for source in 0..POOL {
        for target in (0..POOL).filter(|&target| target != source) {
            pool[target] = mix(pool[target], hash(pool[source]));
        }
    }
    for &word in key.iter().skip(POOL) {
        pool = pool.map(|target| mix(target, hash(word)));
    }
    words_of_pool(pool)
}

/// The endless output of a `SeedSequence` that has this pool.
pub fn words_of_pool<P: IntoIterator<Item = u32, IntoIter: Clone>>(
    pool: P,
) -> impl Iterator<Item = u32> {
    pool.into_iter()
        .cycle()
        .map(hasher(0x8b51_f9dd, 0x58f3_8ded))
}

/// A hash whose constant moves on with every call.
fn hasher(mut constant: u32, multiplier: u32) -> impl FnMut(u32) -> u32 {
    // Each constant comes from the last but one, so that two products can be under way.
    let mut next = constant.wrapping_mul(multiplier);
    let two_steps = multiplier.wrapping_mul(multiplier);
    move |value| {
        let value = (value ^ constant).wrapping_mul(next);
        (constant, next) = (next, constant.wrapping_mul(two_steps));
        value ^ value >> 16
    }
}
