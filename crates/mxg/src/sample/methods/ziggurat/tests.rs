//! The tables, and a test of fit for each of the layers, wedges and tail. Each of those is also
//! shown a slightly wrong table, which it must fail.

use super::*;
use crate::Mxg19937Me2;
use core::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2};
use rand_core::{Rng, SeedableRng};
use std::{boxed::Box, vec::Vec};

const BINS: usize = 100;
/// A chi-square statistic of 99 degrees of freedom exceeds this once in a million.
const LIMIT: f64 = 181.0;

/// The curve, by the platform's functions.
struct Exact<const IS_NORMAL: bool>;

impl<const IS_NORMAL: bool> Exact<IS_NORMAL> {
    fn height(x: f64) -> f64 {
        if IS_NORMAL {
            (-0.5 * x * x).exp()
        } else {
            (-x).exp()
        }
    }

    /// The area from x on.
    fn beyond(x: f64) -> f64 {
        if IS_NORMAL {
            FRAC_PI_2.sqrt() * libm::erfc(x * FRAC_1_SQRT_2)
        } else {
            (-x).exp()
        }
    }

    fn rows() -> &'static [Row] {
        let rows = &Ziggurat::<IS_NORMAL>::table().rows;
        &rows[..=rows.iter().position(|row| row.x == 0.0).unwrap()]
    }

    /// The area of a region from x on.
    fn region_beyond(region: usize, x: f64) -> f64 {
        match region.checked_sub(1).map(|below| Self::rows()[below]) {
            None => Self::beyond(x),
            Some(below) => Self::beyond(x) - Self::beyond(below.x) - (below.x - x) * below.y,
        }
    }

    fn altered(change: impl Fn(usize, &mut [f64; 4])) -> Box<Table> {
        let mut numbers: Vec<_> = Self::rows()
            .iter()
            .map(|row| [row.x, row.y, row.share, row.slack])
            .collect();
        numbers
            .iter_mut()
            .enumerate()
            .for_each(|(i, row)| change(i, row));
        Box::new(Table::new(
            &numbers,
            if IS_NORMAL { f64::EPSILON } else { 1.0 },
        ))
    }

    /// Asserts that `uniform` is so for the right table, and not for the wrong one.
    fn assert_fit(wrong: &Table, uniform: impl Fn(&Table, u64) -> Option<f64>) {
        let [right, wrong] = [Ziggurat::<IS_NORMAL>::table(), wrong].map(|table| {
            let (mut rng, mut counts) = (Mxg19937Me2::seed_from_u64(1), [0.0; BINS]);
            let values = core::iter::repeat_with(|| uniform(table, rng.next_u64())).flatten();
            values
                .take(10_000 * BINS)
                .for_each(|u| counts[((u * BINS as f64) as usize).min(BINS - 1)] += 1.0);
            counts
                .iter()
                .map(|count| (count - 1e4) * (count - 1e4) / 1e4)
                .sum::<f64>()
        });
        assert!(right < LIMIT && wrong > LIMIT, "{right} {wrong}");
    }

    fn assert_table() {
        let (rows, slot) = (Self::rows(), Self::beyond(0.0) / SLOTS as f64);
        let (mut floor, mut covered) = (0.0, 0.0);
        for (i, row) in rows.iter().enumerate() {
            covered += Self::region_beyond(i, row.x) / slot / (SLOTS + 1 - rows.len()) as f64;
            assert!(
                (row.y / Self::height(row.x) - 1.0).abs() < 1e-14
                    && (row.share - covered).abs() < 1e-10,
                "{i}"
            );
            assert!(
                row.x == 0.0 || (row.x * (row.y - floor) / slot - 1.0).abs() < 1e-12,
                "{i}"
            );
            floor = row.y;
        }
        // If the curve left the band of the slack, the triangle would miss a sliver of the wedge.
        for (below, above) in rows.iter().zip(&rows[1..]) {
            for u in (0..=50).map(|i| f64::from(i) / 50.0) {
                let v = (Self::height(above.x + u * (below.x - above.x)) - below.y)
                    / (above.y - below.y);
                assert!((u + v - 1.0).abs() <= above.slack, "{}", above.x);
            }
        }
    }

    fn assert_layers() {
        Self::assert_fit(&Self::altered(|_, row| row[0] *= 1.02), |table, draw| {
            let share =
                Self::beyond(Ziggurat::<IS_NORMAL>::one_from(table, draw)) / Self::beyond(0.0);
            Some(if IS_NORMAL { 0.5 * share } else { share })
        });
    }

    /// A value beyond the layers, and its region.
    fn left_over(table: &Table, draw: u64) -> (usize, f64) {
        let x = Ziggurat::<IS_NORMAL>::one_from(table, draw | (SLOTS as u64 - 1)).abs();
        (table.rows.partition_point(|row| row.x > x), x)
    }

    fn assert_wedges() {
        let rows = Self::rows();
        let areas: Vec<f64> = (0..rows.len())
            .map(|i| Self::region_beyond(i, rows[i].x))
            .collect();
        let sums: Vec<f64> = (0..=areas.len()).map(|i| areas[..i].iter().sum()).collect();
        let part = |region: usize, x: f64| match region {
            0 => Self::beyond(x),
            _ => {
                Self::beyond(x)
                    - Self::beyond(rows[region - 1].x)
                    - (rows[region - 1].x - x) * rows[region - 1].y
            }
        };
        // The choice of a region.
        Self::assert_fit(
            &Self::altered(|i, row| row[2] *= if i < 500 { 1.01 } else { 1.0 }),
            |table, draw| {
                let (region, x) = Self::left_over(table, draw);
                Some((sums[region] + part(region, x)) / sums[areas.len()])
            },
        );
        // The place within a wedge. The wrong table of the normal takes each wedge for a triangle.
        let wrong = Self::altered(|i, row| match IS_NORMAL {
            true => row[3] = 0.0,
            false => {
                (row[1], row[3]) = (row[1] - if i == rows.len() - 2 { 0.0 } else { 1e-5 }, -0.01)
            }
        });
        Self::assert_fit(&wrong, |table, draw| {
            let (region, x) = Self::left_over(table, draw);
            (region > 0).then(|| part(region, x) / areas[region])
        });
    }

    fn assert_tail() {
        let start = Self::beyond(Self::rows()[0].x);
        Self::assert_fit(
            &Self::altered(|i, row| row[0] *= if i == 0 { 1.001 } else { 1.0 }),
            |table, draw| {
                // The lowest shares are the tail's.
                let (region, x) = Self::left_over(table, draw & !(0x3f << 57));
                assert_eq!(region, 0);
                Some(Self::beyond(x) / start)
            },
        );
    }
}

#[test]
fn the_tables_cut_the_curves_into_equal_slots() {
    Exact::<true>::assert_table();
    Exact::<false>::assert_table();
}

#[test]
fn the_layers_fit() {
    Exact::<true>::assert_layers();
    Exact::<false>::assert_layers();
}

#[test]
fn the_wedges_fit() {
    Exact::<true>::assert_wedges();
    Exact::<false>::assert_wedges();
}

#[test]
fn the_tails_fit() {
    Exact::<true>::assert_tail();
    Exact::<false>::assert_tail();
}

/// The draws were found by undoing the mixing function, from a first uniform that is tiny.
#[test]
fn real_draws_reach_far_into_the_tails() {
    assert!(Ziggurat::<true>::one(9_276_723_301_064_487_934) < -8.0);
    let inverse = |odd: u64| {
        (0..6).fold(1u64, |x, _| {
            x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x)))
        })
    };
    let unshift = |z: u64, shift: u32| z ^ z >> shift ^ z >> (2 * shift);
    let draws = (0..1 << 22).map(|word| {
        let z = unshift(
            unshift(word, 31).wrapping_mul(inverse(0x94d0_49bb_1331_11eb)),
            27,
        );
        unshift(z.wrapping_mul(inverse(0xbf58_476d_1ce4_e5b9)), 30)
            .wrapping_sub(0x9e37_79b9_7f4a_7c15)
    });
    assert!(draws.map(Ziggurat::<false>::one).any(|x| x > 38.0));
}
