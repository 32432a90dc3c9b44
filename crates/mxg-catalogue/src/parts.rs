//! Long fills: cut into parts, so that they can be stopped, and spread over threads.

use crate::task::{Draws, GoOn};
use core::ops::Range;
use mxg::Error;

/// The elements that are filled between two questions whether to go on, unless a value is longer.
pub const PART: usize = 1 << 20;

/// Values that can be filled in any order, from the right draws.
pub(crate) struct Work<'a> {
    /// How many there are.
    pub(crate) values: usize,
    /// How many make a part.
    pub(crate) part: usize,
    /// How many repay the start of a thread, and its jump.
    pub(crate) least: usize,
    /// The bits of the stream that the values before this one take.
    pub(crate) bits_before: &'a (dyn Fn(usize) -> u128 + Sync),
    /// Fills these values. No two calls get the same one.
    pub(crate) fill: &'a Fill<'a>,
}

type Fill<'a> = dyn Fn(&mut Draws<'_>, Range<usize>) -> Result<(), Error> + Sync + 'a;

impl Work<'_> {
    /// Fills all values, and leaves a generator after their draws.
    #[inline]
    #[cfg_attr(not(feature = "std"), allow(unused_variables))]
    pub(crate) fn run(
        &self,
        draws: &mut Draws<'_>,
        workers: usize,
        go_on: GoOn<'_>,
    ) -> Result<(), Error> {
        #[cfg(feature = "std")]
        if workers > 1 && self.values / self.least > 1 && !matches!(draws, Draws::Foreign(_)) {
            return self.on_threads(draws, workers, go_on);
        }
        self.in_parts(draws, 0..self.values, go_on)
    }

    #[inline]
    fn in_parts(
        &self,
        draws: &mut Draws<'_>,
        mut values: Range<usize>,
        go_on: GoOn<'_>,
    ) -> Result<(), Error> {
        while values.len() > self.part {
            (self.fill)(draws, values.start..values.start + self.part)?;
            values.start += self.part;
            if !go_on() {
                return Ok(());
            }
        }
        if values.is_empty() {
            Ok(())
        } else {
            (self.fill)(draws, values)
        }
    }

    #[cfg(feature = "std")]
    fn on_threads(
        &self,
        draws: &mut Draws<'_>,
        workers: usize,
        go_on: GoOn<'_>,
    ) -> Result<(), Error> {
        use alloc::vec::Vec;
        use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

        let (pieces, stopped) = (
            workers.min(self.values / self.least),
            &AtomicBool::new(false),
        );
        let cut = |piece: usize| (self.values as u128 * piece as u128 / pieces as u128) as usize;
        let (generator, keyed) = match &*draws {
            Draws::Generator(rng) => (Some(&**rng), None),
            Draws::Keyed(keyed) => (None, Some(keyed)),
            Draws::Foreign(_) => (None, None),
        };
        // It returns the generator after its piece.
        let fill_piece = &|piece: usize, go_on: GoOn<'_>| {
            let (values, bits) = (cut(piece)..cut(piece + 1), (self.bits_before)(cut(piece)));
            let mut generator = generator.cloned();
            if let Some(rng) = &mut generator {
                rng.advance(bits / u128::from(rng.params().draw_bits()));
                self.in_parts(&mut Draws::Generator(rng), values, go_on)?;
            } else if let Some(mut keyed) = keyed.cloned() {
                keyed.skip((bits / 64) as u64);
                self.in_parts(&mut Draws::Keyed(keyed), values, go_on)?;
            }
            Ok(generator)
        };
        let mut go_on = || !stopped.load(Relaxed) && (go_on() || stopped.swap(true, Relaxed));
        let last = std::thread::scope(|scope| {
            let start = |piece| {
                std::thread::Builder::new().spawn_scoped(scope, move || {
                    fill_piece(piece, &mut || !stopped.load(Relaxed))
                })
            };
            let threads: Vec<_> = (1..pieces).map(start).collect();
            (1..)
                .zip(threads)
                .fold(fill_piece(0, &mut go_on), |before, (piece, thread)| {
                    let result = match thread {
                        Ok(thread) => thread
                            .join()
                            .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
                        // The system has no thread to spare.
                        Err(_) => fill_piece(piece, &mut go_on),
                    };
                    before.and(result)
                })
        })?;
        if let (Draws::Generator(rng), Some(last)) = (draws, last) {
            **rng = last;
        }
        Ok(())
    }
}
