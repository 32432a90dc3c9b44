//! The catalogue's known answers on every back end, and in every floating-point mode.
//!
//! `.ci/platforms` runs this file on other processors too.

extern crate alloc;

use alloc::{format, string::String, vec::Vec};
use mxg::rand_core::{Rng, SeedableRng};
use mxg::{Backend, Mxg19937Me2};
use mxg_catalogue::{Argument, Row};

/// Each line has a name, a case, the number of values, their digest and the draw after them.
const ANSWERS: &str = include_str!("data/answers.tsv");

fn digest(words: &[u64]) -> String {
    let fold = |digest: u64, bits: &u64| {
        let z = (digest ^ bits).wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (z ^ z >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    };
    format!("{:016x}", words.iter().fold(0, fold))
}

/// `around` runs the calls of the catalogue, and nothing else that does arithmetic.
fn assert_answers(backend: Backend, around: &dyn Fn(&mut dyn FnMut())) {
    for line in ANSWERS.lines().skip(1) {
        let [name, case, count, expected, next] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let parse = |text: &str| {
            text.split([',', ';'])
                .map(|number| number.parse().unwrap())
                .collect()
        };
        let numbers: Vec<Vec<f64>> = case.split(' ').map(parse).collect();
        let arguments: Vec<_> = (numbers.iter().zip(case.split(' ')))
            .map(|(values, text)| {
                Argument::reals(values).in_rows(values.len() / text.split(';').count())
            })
            .collect();
        let (mut rng, count) = (
            Mxg19937Me2::seed_from_u64(42)
                .with_backend(backend)
                .unwrap(),
            count.parse::<usize>().unwrap(),
        );
        let mut words = Vec::new();
        around(&mut || {
            if name == "weighted_choice" {
                words.resize(count, 0);
                return mxg_catalogue::choose_weighted(&mut rng, &numbers[0], &mut words).unwrap();
            }
            let sampler = Row::named(name)
                .unwrap()
                .sampler(&arguments, count)
                .unwrap();
            // Single values, a short fill, and a long one.
            for part in core::iter::repeat_n(1, 100).chain([50, count - 150]) {
                words.extend(sampler.words(&mut rng, part).unwrap());
            }
        });
        assert_eq!(
            [digest(&words), format!("{:016x}", rng.next_u64())],
            [expected, next],
            "{backend}: {line}"
        );
    }
}

#[cfg_attr(test, test)]
/// Panics unless every row gives its known answers.
pub fn catalogue() {
    for row in mxg_catalogue::ROWS {
        assert!(
            row.cases
                .iter()
                .all(|case| ANSWERS.contains(&format!("\n{}\t{case}\t", row.name()))),
            "{}",
            row.name()
        );
    }
    Backend::available().for_each(|backend| assert_answers(backend, &|work| work()));
}

/// Sets the mode with clear flags, and returns the mode and the flags that were there.
#[cfg(target_arch = "x86_64")]
fn exchange(mode: u64) -> (u64, u64) {
    let (new, mut old) = (mode as u32, 0u32);
    // SAFETY: nothing but the catalogue does arithmetic until the default is back.
    unsafe {
        core::arch::asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &raw mut old, in(reg) &raw const new)
    };
    (u64::from(old & !0x3f), u64::from(old & 0x1f))
}

#[cfg(target_arch = "aarch64")]
fn exchange(mode: u64) -> (u64, u64) {
    let (old, flags): (u64, u64);
    // SAFETY: nothing but the catalogue does arithmetic until the default is back.
    unsafe {
        core::arch::asm!("mrs {}, fpcr", "mrs {}, fpsr", "msr fpcr, {}", "msr fpsr, xzr", out(reg) old, out(reg) flags, in(reg) mode)
    };
    (old, flags & !0x10)
}

#[cfg_attr(test, test)]
/// Panics unless traps, flush-to-zero and rounding modes change nothing, and no flag is left.
pub fn floating_point_modes() {
    // The default; then traps, flush-to-zero, and rounding up or to zero. Few ARM cores can trap.
    #[cfg(target_arch = "x86_64")]
    let modes = [0x1f80, 0x1000, 0x9fc0, 0x5f80, 0x7f80];
    #[cfg(target_arch = "aarch64")]
    let modes = [0, 1 << 24, 1 << 22, 3 << 22];
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    for mode in modes {
        assert_answers(Backend::available().last().unwrap(), &|work| {
            exchange(mode);
            work();
            assert_eq!(exchange(modes[0]), (mode, 0));
        });
    }
}
