//! The product of a part of a factor with a few vectors.

use crate::sample::methods::factor::PANEL;
use crate::simd::backend::Backend;
use crate::simd::vector::{Task, Vector};

/// The vectors whose products share the loads of the factor.
pub(crate) const TOGETHER: usize = 4;

/// They are read as soon as they are stored, which is slow across cache lines.
#[repr(align(64))]
pub(crate) struct Sums(pub(crate) [[f64; PANEL]; TOGETHER]);

/// For each of [`TOGETHER`] vectors of this length, the sum of its elements times the columns of
/// the panel. Each sum starts at 0, and goes through the columns in order.
#[inline]
pub(crate) fn panel_times(
    backend: Backend,
    panel: &[[f64; PANEL]],
    vectors: &[f64],
    length: usize,
) -> Sums {
    assert!(panel.len() <= length && vectors.len() == TOGETHER * length);
    let mut sums = Sums([[0.0; PANEL]; TOGETHER]);
    backend.run(Product {
        panel,
        vectors,
        length,
        sums: &mut sums,
    });
    sums
}

struct Product<'a> {
    panel: &'a [[f64; PANEL]],
    vectors: &'a [f64],
    length: usize,
    sums: &'a mut Sums,
}

impl Task for Product<'_> {
    #[cfg_attr(optimised, inline(always))]
    unsafe fn run<V: Vector>(self) {
        // Two registers for each vector leave room for the operands on every instruction set.
        for first in (0..PANEL).step_by(2 * V::LANES) {
            // SAFETY: a panel is a whole number of pairs of registers wide, `panel_times` checked
            // the lengths, and the caller vouches for the instruction set.
            unsafe {
                let mut sums = [[V::from_fn(|_| 0); 2]; TOGETHER];
                for (k, column) in self.panel.iter().enumerate() {
                    let at = column.as_ptr().add(first);
                    let column = [V::load(at.cast()), V::load(at.add(V::LANES).cast())];
                    for (vector, sums) in sums.iter_mut().enumerate() {
                        let element = self
                            .vectors
                            .get_unchecked(vector * self.length + k)
                            .to_bits();
                        let element = V::from_fn(
                            #[inline(always)]
                            |_| element,
                        );
                        *sums = [
                            sums[0].add_f64(column[0].mul_f64(element)),
                            sums[1].add_f64(column[1].mul_f64(element)),
                        ];
                    }
                }
                for (out, sums) in self.sums.0.iter_mut().zip(sums) {
                    sums[0].store(out.as_mut_ptr().add(first).cast());
                    sums[1].store(out.as_mut_ptr().add(first + V::LANES).cast());
                }
            }
        }
    }
}
