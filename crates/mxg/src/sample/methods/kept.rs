//! Long fills of counts with a fixed large mean: the probabilities of the rejection method, kept.

use super::attempt::{Attempt, Words};
use super::count::{Count, Family};
use super::count_table;
use super::inversion::Terms;
use super::math::{at_least, at_most, floor, select, small_integer};
use crate::sample::batch::{Batch, Each, Law};
use crate::sample::driver::fill;
use crate::sample::source::Source;
use core::mem::MaybeUninit;

const ENTRIES: usize = 2048;
/// A fill repays the table if it has so many values for each entry.
const VALUES_AN_ENTRY: f64 = 8.0;

/// The hat of this width accepts no proposal at this offset or beyond, on either side.
#[inline(always)]
pub(super) fn reach(width: f64) -> f64 {
    floor(4.2 * width + 25.0)
}

/// The attempts of `count`. The table has the probabilities of the offsets from −`reach` to `reach`.
#[derive(Clone, Copy)]
#[repr(align(8))]
struct Kept<'a, F: Family> {
    count: Count<F>,
    reach: f64,
    table: &'a [f64; ENTRIES],
}

impl<F: Family> Attempt for Kept<'_, F> {
    const HAS_TABLE: bool = true;

    #[inline(always)]
    fn full(self, words: Words) -> f64 {
        let proposal = self.count.family().propose(self.count.hat(), words);
        let offset = floor(at_most(at_least(proposal.x, -self.reach), self.reach));
        let probability = self.table[small_integer(offset + self.reach) as usize % ENTRIES];
        let accepted = proposal.sure | (proposal.height < probability * proposal.weight);
        select(accepted, offset, f64::NAN)
    }
}

/// The method, and what turns its count into the value.
#[derive(Clone, Copy)]
struct Values<'a, F: Family, V>(Kept<'a, F>, V);

impl<F: Family, V: Fn(u64) -> u64 + Copy + Send + Sync> Law for Values<'_, F, V> {
    type Output = u64;
    const DRAWS: usize = 2;

    #[inline(always)]
    fn formula<B: Batch>(law: impl Each<Item = Self>, batch: &mut B) -> impl Each<Item = u64> {
        let draws = batch.pair();
        (law, batch.retry(law.map(|law| law.0), draws))
            .map(|(law, offset)| law.1(law.0.count.family().at_offset(offset)))
    }
}

/// Fills with the values of `law`, which are `value` of its Poisson or binomial counts.
#[inline]
pub(crate) fn fill<'a, F: Family<Hat = f64>>(
    law: impl Law<Output = u64>,
    count: Count<F>,
    value: impl Fn(u64) -> u64 + Copy + Send + Sync,
    source: &mut dyn Source,
    out: &'a mut [MaybeUninit<u64>],
) -> &'a mut [u64] {
    let reach = reach(count.hat());
    let most = at_most(out.len() as f64 / VALUES_AN_ENTRY, ENTRIES as f64);
    if count.is_small() || 2.0 * reach >= most {
        return count_table::fill(law, count, value, source, out);
    }
    let (mut table, family) = ([0.0; ENTRIES], count.family());
    let least = at_least(1.0 - reach, -family.base());
    let greatest = at_most(reach - 1.0, family.greatest() - family.base());
    let possible = &mut table[(least + reach) as usize..=(greatest + reach) as usize];
    fill::vectorised(
        source.preferred_backend(),
        #[inline(always)]
        move || {
            for (i, entry) in possible.iter_mut().enumerate() {
                *entry = family.probability(least + f64::from(i as i32));
            }
        },
    );
    let table = &table;
    fill::fixed(
        Values(
            Kept {
                count,
                reach,
                table,
            },
            value,
        ),
        source,
        out,
    )
}
