//! Rejection methods on two draws a value. The first attempt uses the draws, and later ones their
//! mixing function.

use super::math::mix;
use super::ziggurat::Ziggurat;

/// What [`Attempt::full`] gives where its estimate is too near the threshold to decide.
pub(crate) const UNSURE: f64 = f64::INFINITY;

/// The random bits of one attempt.
#[derive(Clone, Copy)]
pub struct Words {
    pub first: u64,
    pub second: u64,
    /// The standard normal of the first word, if the method asks for it.
    pub normal: f64,
    /// The standard exponential of each word, likewise.
    pub exponentials: [f64; 2],
}

/// One attempt. NaN stands for "not accepted". An implementor consists of 64-bit numbers.
pub trait Attempt: Copy {
    /// Whether it needs [`Words::normal`].
    const NORMAL: bool = false;
    /// Whether it needs [`Words::exponentials`].
    const EXPONENTIALS: bool = false;
    /// Whether `quick` leaves some values to `full`. If not, they are the same test.
    const SQUEEZED: bool = false;
    /// Whether `full` can be [`UNSURE`].
    const ESTIMATES: bool = false;
    /// Whether it reads a table at a random place.
    const HAS_TABLE: bool = false;

    /// The value, if the method accepts it. It has no branch.
    fn full(self, words: Words) -> f64;

    /// The value, if a cheap test accepts it. It has no branch.
    #[inline(always)]
    fn quick(self, words: Words) -> f64 {
        self.full(words)
    }

    /// `quick` for a single value. A method overrides it if its branch can be decided sooner.
    #[inline(always)]
    fn early(self, words: Words) -> Option<f64> {
        Some(self.quick(words)).filter(|value| !value.is_nan())
    }

    /// The defined answer, where `full` was unsure.
    #[inline(always)]
    fn exact(self, words: Words) -> f64 {
        self.full(words)
    }
}

/// The key to the further bits of a value. Word 1 of its mixing function is free for other uses.
#[inline(always)]
pub(crate) fn key((first, second): (u64, u64)) -> u64 {
    first.wrapping_add(mix(second, 1))
}

/// The words of attempt number `round`, from 1 on.
#[inline(always)]
pub(crate) fn later_words(key: u64, round: u64) -> (u64, u64) {
    (mix(key, 2 * round), mix(key, 2 * round + 1))
}

#[inline(always)]
fn exponentials<A: Attempt>(first: u64, second: u64) -> [f64; 2] {
    if A::EXPONENTIALS {
        [
            Ziggurat::<false>::one(first),
            Ziggurat::<false>::one(second),
        ]
    } else {
        [0.0; 2]
    }
}

#[inline(always)]
pub(crate) fn words<A: Attempt>((first, second): (u64, u64)) -> Words {
    let normal = if A::NORMAL {
        Ziggurat::<true>::one(first)
    } else {
        0.0
    };
    Words {
        first,
        second,
        normal,
        exponentials: exponentials::<A>(first, second),
    }
}

#[inline(always)]
pub(crate) fn first_accepted<A: Attempt>(method: A, draws: (u64, u64)) -> f64 {
    let first = words::<A>(draws);
    match method.early(first) {
        Some(value) => value,
        None => persist(method, draws.0, draws.1, first.normal),
    }
}

/// Goes on after the quick test of the first attempt has failed.
#[inline(never)]
fn persist<A: Attempt>(method: A, first: u64, second: u64, normal: f64) -> f64 {
    let (mut attempt, mut round) = (
        Words {
            first,
            second,
            normal,
            exponentials: exponentials::<A>(first, second),
        },
        0,
    );
    let key = key((first, second));
    loop {
        if A::SQUEEZED {
            let mut value = method.full(attempt);
            if A::ESTIMATES && value == UNSURE {
                value = method.exact(attempt);
            }
            if !value.is_nan() {
                return value;
            }
        }
        round += 1;
        attempt = words::<A>(later_words(key, round));
        if let Some(value) = method.early(attempt) {
            return value;
        }
    }
}
