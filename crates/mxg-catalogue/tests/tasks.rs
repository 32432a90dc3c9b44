//! Tasks and single values, against the library's plain functions.

use mxg::rand_core::Rng;
use mxg::sample::{self, Integers, Sampler, Source, Weighted};
use mxg::{AnyMxg, Keyed, Seed};
use mxg_catalogue::{
    Destination, Draws, Element, INTEGERS, Layout, PART, Peek, ROWS, Raw, Replay, Row, Shuffle,
    State, Task, ValueType, choice, permutation, picks,
};
use std::mem::MaybeUninit;

/// One with draws of 64 bits and one with draws of 32, each part of the way through its buffer.
fn generators() -> [AnyMxg; 2] {
    ["mxg19937-me2", "mxg521-32"].map(|name| {
        let mut rng = AnyMxg::new(name.parse().unwrap(), Seed::Key(&[7])).unwrap();
        rng.advance(3);
        rng
    })
}

/// Runs a task, which must take just what it says. A signal handler's draws depend on that.
fn run(rng: &AnyMxg, task: &mut dyn Task, workers: usize) {
    let (mut moved, mut jumped) = (rng.clone(), rng.clone());
    let draw_bits = rng.params().draw_bits();
    jumped.advance(task.bits(draw_bits) / u128::from(draw_bits));
    task.run(&mut Draws::Generator(&mut moved), workers, &mut || true)
        .unwrap();
    assert_eq!(moved.next_u64(), jumped.next_u64());
}

fn destination<T>(values: &mut [T], element: Element) -> Destination<'_> {
    assert_eq!(size_of::<T>(), element.size());
    let axis = (values.len(), size_of::<T>() as isize);
    // SAFETY: these are the slice's elements, which take any bits.
    unsafe { Destination::new(Layout::new(values.as_mut_ptr().cast(), [axis]), element) }
}

#[test]
fn raw_values_are_those_of_the_generator() {
    macro_rules! check {
        ($rng:expr, $length:expr; $($type:ty: $element:ident),+) => {$(
            let mut values = [0; 2].map(|_| vec![<$type>::default(); $length]);
            let [found, expected] = &mut values;
            run($rng, &mut Raw::new(&mut destination(found, Element::$element)).unwrap(), 2);
            $rng.clone().fill_slice(expected);
            assert!(found == expected, "{} of {}", $length, stringify!($type));
        )+};
    }
    for rng in &generators() {
        for length in [0, 1, 13, 2 * PART + 5] {
            check!(rng, length; f64: F64, f32: F32, u64: U64, u32: U32, u8: U8);
        }
        check!(rng, 16 * PART + 3; u8: U8);
    }
    assert!(Raw::new(&mut destination(&mut [0i16; 3], Element::I16)).is_err());
}

#[test]
fn a_shuffle_moves_the_items_of_any_layout_as_that_of_a_slice_does() {
    let rng = &generators()[0];
    // The shuffled axis has this length, and the other that one. The last two need several parts.
    for (length, lines) in [
        (0, 3),
        (1, 1),
        (7, 1),
        (7, 5),
        (6, 0),
        (40_001, 3),
        (700, 2000),
    ] {
        for (is_fast, each_line) in [(false, false), (false, true), (true, false), (true, true)] {
            let steps = if is_fast { (1, length) } else { (lines, 1) };
            let mut found: Vec<u32> = (0..(length * lines) as u32).collect();
            let (mut expected, mut twin) = (found.clone(), rng.clone());
            for line in 0..lines {
                let place = |i: usize| i * steps.0 + line * steps.1;
                let source = if each_line {
                    &mut twin
                } else {
                    &mut rng.clone()
                };
                sample::shuffle_with(source, length, |i, j| expected.swap(place(i), place(j)));
            }
            let axis = (length, 4 * steps.0 as isize);
            let others = vec![(lines, 4 * steps.1 as isize)];
            // SAFETY: those axes cover the vector.
            let task = unsafe { Shuffle::each_line(found.as_mut_ptr().cast(), 4, axis, others) };
            run(
                rng,
                &mut if each_line { task } else { task.in_one_order() },
                1,
            );
            assert!(found == expected, "{length} {lines} {is_fast} {each_line}");
        }
    }
}

#[test]
fn a_long_shuffle_stops_when_it_is_told_to() {
    let mut items: Vec<u32> = (0..3 * PART as u32).collect();
    Shuffle::of(&mut items).shuffle(&mut Keyed::new(1), &mut || false);
    assert!(!items[..PART].is_sorted() && items[2 * PART..].is_sorted());
    items.sort_unstable();
    assert!(items.into_iter().eq(0..3 * PART as u32));
}

#[test]
fn choices_are_those_of_the_library() {
    let weights: Vec<f64> = (1..=300).map(f64::from).collect();
    for (rng, count) in generators().iter().zip([100, 3]) {
        let (found, expected) = (&mut vec![0; count], &mut vec![0; count]);
        for n in [300, (1 << 32) + 2, 1 << 60] {
            run(rng, &mut choice(n, None, found), 1);
            sample::choose(&mut rng.clone(), n, expected).unwrap();
            assert_eq!(found, expected);
            run(rng, &mut picks(n, None, found).unwrap(), 1);
            Integers::new(0..n)
                .unwrap()
                .fill(&mut rng.clone(), expected);
            assert_eq!(found, expected);
        }
        run(rng, &mut choice(300, Some(&weights), found), 1);
        sample::choose_weighted(&mut rng.clone(), &weights, expected).unwrap();
        assert_eq!(found, expected);
        run(rng, &mut picks(300, Some(&weights), found).unwrap(), 1);
        let (table, mut twin) = (Weighted::new(&weights).unwrap(), rng.clone());
        expected.fill_with(|| table.draw(&mut twin) as u64);
        assert_eq!(found, expected);
        let mut order = vec![MaybeUninit::new(0); count];
        run(rng, &mut permutation(&mut order), 1);
        sample::permutation(&mut rng.clone(), expected).unwrap();
        // SAFETY: each was set to 0, and only words were written since.
        let order = order.iter().map(|word| unsafe { word.assume_init() });
        assert!(order.eq(expected.iter().copied()));
    }
}

#[test]
fn a_short_fill_of_narrow_integers_gives_the_same_values() {
    let (rng, mut state) = (&generators()[0], State::empty());
    let prepared = INTEGERS.prepare(&[-5i64 as u64, 99], &mut state).unwrap();
    for length in [0, 1, 2, 15, 16, 1025] {
        let (mut found, mut expected) = (vec![0i8; length], vec![0; length]);
        let mut out = destination(&mut found, Element::I8);
        run(rng, &mut prepared.task(&mut out).unwrap(), 1);
        Integers::new(-5..=99)
            .unwrap()
            .fill(&mut rng.clone(), &mut expected);
        assert_eq!(found, expected);
    }
}

/// The first case of a row, and the same with a first parameter that is far from tame, or refused.
fn cases(row: &Row) -> Vec<Vec<u64>> {
    let word = |(text, wanted): (&str, ValueType)| match wanted {
        ValueType::Real => text.parse::<f64>().unwrap().to_bits(),
        _ => text.parse::<i64>().unwrap() as u64,
    };
    let types = row.parameters().map(|parameter| parameter.value_type);
    let usual: Vec<u64> = row.cases[0].split(' ').zip(types).map(word).collect();
    let firsts = [usual[0], 1e-200f64.to_bits(), f64::NAN.to_bits(), 1 << 63];
    firsts.map(|first| [&[first], &usual[1..]].concat()).into()
}

/// Returns how many were refused.
fn check_single_values<S: Peek>(new: impl Fn() -> S) -> usize {
    let mut refused = 0;
    for row in ROWS.iter().filter(|row| row.is_numbers()) {
        let (mut source, mut twin) = (new(), new());
        for words in cases(row).iter().cycle().take(600) {
            let mut state = State::empty();
            let expected = row.prepare(words, &mut state).map(|it| it.next(&mut twin));
            let found = row.next(words, &mut source);
            refused += usize::from(found.is_err());
            assert_eq!(found.ok(), expected.ok(), "{} {words:x?}", row.name());
        }
        assert_eq!(source.next_draw(), twin.next_draw(), "{}", row.name());
    }
    refused
}

#[test]
fn a_single_value_is_the_same_from_every_source_and_a_refusal_draws_nothing() {
    let mut draws = vec![0; 5000];
    generators()[0].fill_draws(&mut draws);
    let refused = [
        check_single_values(|| generators()[0].clone()),
        check_single_values(|| generators()[1].clone()),
        check_single_values(|| Keyed::new(5)),
        check_single_values(|| Replay(&draws)),
    ];
    assert!(refused.iter().all(|&count| count > 1000));
}
