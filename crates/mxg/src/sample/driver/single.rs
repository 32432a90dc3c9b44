//! A batch of one value.

use super::lane::Lane;
use crate::sample::batch::{Batch, Each, Law, Pair, Same};
use crate::sample::methods::attempt::{self, Attempt};
use crate::sample::methods::count::{Count, Family};
use crate::sample::methods::inversion::{self, Terms};
use crate::sample::methods::ziggurat::Ziggurat;

const ONLY: Lane = Lane(0);

/// One value, from `L::DRAWS` calls of `draw`.
#[inline(always)]
pub(crate) fn one<L: Law>(law: L, draw: impl FnMut() -> u64) -> L::Output {
    L::formula(Same(law), &mut Single::new(draw)).at(ONLY)
}

/// The same, unless a method would need more than the quick test of its first attempt.
#[inline(always)]
pub(crate) fn at_first_try<L: Law>(law: L, draw: impl FnMut() -> u64) -> Option<L::Output> {
    let mut batch = Single::<_, false> {
        draw,
        gave_up: false,
    };
    let value = L::formula(Same(law), &mut batch).at(ONLY);
    (!batch.gave_up).then_some(value)
}

pub(super) struct Single<D, const PERSISTS: bool = true> {
    draw: D,
    gave_up: bool,
}

impl<D> Single<D> {
    #[inline(always)]
    pub(super) fn new(draw: D) -> Self {
        Self {
            draw,
            gave_up: false,
        }
    }
}

impl<D: FnMut() -> u64, const PERSISTS: bool> Batch for Single<D, PERSISTS> {
    const WIDE: bool = false;
    type Draw = Same<u64>;
    type Column<T: Copy> = Same<T>;

    #[inline(always)]
    fn draw(&mut self) -> Same<u64> {
        Same((self.draw)())
    }

    #[inline(always)]
    fn keep<E: Each>(&mut self, each: E) -> Same<E::Item> {
        Same(each.at(ONLY))
    }

    #[inline(always)]
    fn any(&self, condition: impl Each<Item = bool>) -> bool {
        condition.at(ONLY)
    }

    #[inline(always)]
    fn common<E: Each>(&self, _: impl Each<Item = f64>, each: E) -> Option<E::Item> {
        Some(each.at(ONLY))
    }

    #[inline(always)]
    fn ziggurat<const NORMAL: bool>(&mut self, draw: Same<u64>) -> Same<f64> {
        Same(Ziggurat::<NORMAL>::one(draw.0))
    }

    #[inline(always)]
    fn retry<A: Attempt>(&mut self, method: impl Each<Item = A>, draws: Pair<Self>) -> Same<f64> {
        let (method, draws) = (method.at(ONLY), draws.at(ONLY));
        if PERSISTS {
            return Same(attempt::first_accepted(method, draws));
        }
        let value = method.early(attempt::words::<A>(draws));
        self.gave_up |= value.is_none();
        Same(value.unwrap_or(1.0))
    }

    #[inline(always)]
    fn count<F: Family>(
        &mut self,
        count: impl Each<Item = Count<F>>,
        draws: Pair<Self>,
    ) -> Same<u64> {
        let count = count.at(ONLY);
        Same(match count.is_small() {
            true => inversion::one(count, draws.0.0),
            false => count
                .family()
                .at_offset(self.retry(Same(count.large()), draws).0),
        })
    }

    #[inline(always)]
    fn invert<T: Terms>(
        &mut self,
        terms: impl Each<Item = T>,
        draw: Same<u64>,
        others: Same<u64>,
    ) -> Same<u64> {
        match terms.at(ONLY) {
            terms if terms.is_small() => Same(inversion::one(terms, draw.0)),
            _ => others,
        }
    }

    #[inline(always)]
    fn read<T: Copy>(&mut self, from: &[T], _: usize) -> Same<T> {
        Same(from[0])
    }

    #[inline(always)]
    fn write<E: Each>(&self, each: E, to: &mut [E::Item], _: usize) {
        to[0] = each.at(ONLY);
    }
}
