//! A batch of one value.

use super::Lane;
use crate::sample::batch::{Batch, Each, Law, Pair, Same};
use crate::sample::methods::attempt::{self, Attempt};
use crate::sample::methods::count::{Count, Family};
use crate::sample::methods::inversion::{self, Terms};
use crate::sample::methods::ziggurat::Ziggurat;

const ONLY: Lane = Lane(0);

/// One value, from `L::DRAWS` calls of `draw`.
#[inline(always)]
pub(crate) fn one<L: Law>(law: L, draw: impl FnMut() -> u64) -> L::Output {
    L::formula(Same(law), &mut Single(draw)).at(ONLY)
}

pub(super) struct Single<D>(pub(super) D);

impl<D: FnMut() -> u64> Batch for Single<D> {
    const WIDE: bool = false;
    type Draw = Same<u64>;
    type Column<T: Copy> = Same<T>;

    #[inline(always)]
    fn draw(&mut self) -> Same<u64> {
        Same(self.0())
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
    fn ziggurat<const NORMAL: bool>(&mut self, draw: Same<u64>) -> Same<f64> {
        Same(Ziggurat::<NORMAL>::one(draw.0))
    }

    #[inline(always)]
    fn retry<A: Attempt>(&mut self, method: impl Each<Item = A>, draws: Pair<Self>) -> Same<f64> {
        Same(attempt::first_accepted(method.at(ONLY), draws.at(ONLY)))
    }

    #[inline(always)]
    fn count<F: Family>(
        &mut self,
        count: impl Each<Item = Count<F>>,
        draws: Pair<Self>,
    ) -> Same<u64> {
        Same(count.at(ONLY).one(draws.at(ONLY)))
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
