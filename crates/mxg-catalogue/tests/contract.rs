//! What holds for every row, at the smallest and largest parameters that it accepts.

use mxg::rand_core::SeedableRng;
use mxg::sample::Source;
use mxg::{Backend, Error, Mxg19937Me2};
use mxg_catalogue::{
    Argument, Call, Destination, Element, Layout, Options, Out, ROWS, Replay, Row, State, ValueType,
};
use std::mem::MaybeUninit;

const INF: f64 = f64::INFINITY;
const REALS: [f64; 19] = [
    -INF,
    f64::MIN,
    -1.0,
    0.0,
    5e-324,
    1e-300,
    1e-17,
    0.3,
    1.0 - 1e-16,
    1.0,
    1.0 + 1e-13,
    2.5,
    40.0,
    1e4,
    1e15,
    9e18,
    1e200,
    f64::MAX,
    INF,
];
const COUNTS: [u64; 8] = [0, 1, 2, 100, 1 << 40, 1 << 62, (1 << 62) - 1, u64::MAX >> 1];

fn rows() -> impl Iterator<Item = &'static Row> {
    ROWS.iter().filter(|row| row.is_numbers())
}

/// Every combination of those that the row accepts.
fn accepted(row: &'static Row) -> Vec<Vec<u64>> {
    let mut all = vec![Vec::new()];
    for parameter in row.parameters() {
        let words = if parameter.value_type == ValueType::Real {
            REALS.map(f64::to_bits).to_vec()
        } else {
            COUNTS.to_vec()
        };
        all = all
            .iter()
            .flat_map(|first| words.iter().map(move |&word| [first, &[word][..]].concat()))
            .collect();
    }
    all.retain(|words| row.prepare(words, &mut State::empty()).is_ok());
    assert!(all.len() >= 5, "{}", row.name());
    all
}

/// The word of the next value, by the plainest way.
fn one_value(row: &'static Row, words: &[u64], source: &mut dyn Source) -> u64 {
    row.prepare(words, &mut State::empty())
        .unwrap()
        .next(source)
}

/// The words of a fill.
fn filled(row: &Row, count: usize, fill: impl FnOnce(Out<'_>)) -> Vec<u64> {
    let (mut words, mut bytes) = (
        vec![MaybeUninit::new(0); count],
        vec![MaybeUninit::new(false); count],
    );
    fill(if row.value_type() == ValueType::Bool {
        Out::Bytes(&mut bytes)
    } else {
        Out::Words(&mut words)
    });
    // SAFETY: both started initialised.
    words
        .iter()
        .zip(bytes)
        .map(|(word, byte)| unsafe { word.assume_init() | u64::from(byte.assume_init()) })
        .collect()
}

/// Runs a call on the parameters of these elements. They lie as in a table, so each column is strided.
fn call<T: Copy + Default>(
    row: &'static Row,
    elements: &[Vec<u64>],
    element: Element,
    rng: &mut Mxg19937Me2,
) -> Result<Vec<T>, Error> {
    let (mut table, mut out) = (elements.concat(), vec![T::default(); 2 * elements.len()]);
    let (stride, first) = (8 * elements[0].len() as isize, table.as_mut_ptr());
    // SAFETY: both layouts lie within their vectors.
    unsafe {
        let column = |(k, parameter): (usize, mxg_catalogue::Parameter)| {
            Argument::array(
                Layout::new(first.add(k).cast(), [(elements.len(), stride)]),
                Element::of(parameter.value_type),
            )
        };
        let axis = (elements.len(), 2 * size_of::<T>() as isize);
        Call {
            row,
            arguments: &row.parameters().enumerate().map(column).collect::<Vec<_>>(),
            out: Destination::new(Layout::new(out.as_mut_ptr().cast(), [axis]), element),
            options: Options::default(),
        }
        .run(rng)?;
    }
    Ok(out.into_iter().step_by(2).collect())
}

fn number(word: u64, value_type: ValueType) -> f64 {
    if value_type == ValueType::Real {
        f64::from_bits(word)
    } else {
        word as i64 as f64
    }
}

#[test]
fn extreme_parameters_and_draws_stay_in_the_support() {
    let mut rng = Mxg19937Me2::seed_from_u64(1);
    for row in rows() {
        for words in accepted(row) {
            let [least, greatest] = row.support.map(|text| {
                match row
                    .parameters()
                    .zip(&words)
                    .find(|(parameter, _)| parameter.name == text)
                {
                    Some((parameter, &word)) => number(word, parameter.value_type),
                    None => text.replace("pi", "3.141592653589793").parse().unwrap(),
                }
            });
            let mut state = State::empty();
            let prepared = row.prepare(&words, &mut state).unwrap();
            let (mut twin, values) = (
                rng.clone(),
                filled(row, 40, |out| prepared.fill(&mut rng, out).unwrap()),
            );
            assert!(
                values
                    .iter()
                    .all(|&value| value == prepared.next(&mut twin))
                    && twin == rng,
                "{} {words:x?}",
                row.name()
            );
            for value in values
                .into_iter()
                .chain([prepared.one(&[0; 8]), prepared.one(&[u64::MAX; 8])])
            {
                let value = number(value, row.value_type());
                assert!(
                    (least..=greatest).contains(&value),
                    "{} {words:x?}: {value}",
                    row.name()
                );
            }
        }
    }
}

#[test]
fn parameters_for_each_element_give_what_single_calls_give() {
    for row in rows() {
        let (all, mut picker) = (accepted(row), Mxg19937Me2::seed_from_u64(2));
        for (backend, length) in Backend::available()
            .flat_map(|backend| [1, 13, 257, 1100].map(|length| (backend, length)))
        {
            let elements: Vec<_> = (0..length)
                .map(|_| all[picker.next_draw() as usize % all.len()].clone())
                .collect();
            let mut rng = Mxg19937Me2::seed_from_u64(length as u64)
                .with_backend(backend)
                .unwrap();
            let (mut twin, rounded) = (
                rng.clone(),
                call::<f32>(row, &elements, Element::F32, &mut rng.clone()),
            );
            let is_real = row.value_type() == ValueType::Real;
            let values = call::<u64>(
                row,
                &elements,
                if is_real { Element::F64 } else { Element::U64 },
                &mut rng,
            );
            assert_eq!(rounded.is_ok(), is_real);
            for (i, (words, value)) in elements.iter().zip(values.unwrap()).enumerate() {
                let mut state = State::empty();
                let prepared = row.prepare(words, &mut state).unwrap();
                let draws: Vec<u64> = (0..prepared.draws()).map(|_| twin.next_draw()).collect();
                assert_eq!(
                    prepared.one(&draws),
                    value,
                    "{} on {backend}: {words:x?}",
                    row.name()
                );
                assert!(
                    rounded
                        .iter()
                        .all(|floats| prepared.one_float(&draws) == floats[i])
                );
            }
            assert_eq!(rng, twin);
        }
    }
}

#[test]
fn a_bad_parameter_is_named_and_nothing_is_drawn() {
    for row in rows().filter(|row| row.name() != "integers") {
        let good = accepted(row).swap_remove(3);
        for (k, parameter) in row.parameters().enumerate() {
            let (mut elements, mut rng) = (vec![good.clone(); 3000], Mxg19937Me2::seed_from_u64(1));
            // NaN as a double, and −1 as an integer.
            elements[2007][k] = u64::MAX;
            let element = if row.value_type() == ValueType::Real {
                Element::F64
            } else {
                Element::U64
            };
            let Err(Error::Refused(refusal)) = call::<u64>(row, &elements, element, &mut rng)
            else {
                panic!("{}", row.name())
            };
            assert_eq!(
                (
                    refusal.distribution,
                    refusal.name,
                    refusal.rule,
                    refusal.index
                ),
                (row.name(), parameter.name, parameter.rule, Some(2007))
            );
            assert!(["NaN", "-1"].contains(&&*refusal.value.to_string()));
            assert_eq!(rng, Mxg19937Me2::seed_from_u64(1));
        }
    }
}

/// The estimates of the inversion must leave every close case to the defined arithmetic.
#[test]
fn small_counts_with_their_own_parameters_are_the_defined_ones() {
    let real = f64::to_bits;
    type Law<'a> = &'a dyn Fn(f64, u64) -> Vec<u64>;
    let laws: [(&str, Law<'_>); 6] = [
        ("poisson", &|u, _| vec![real(0.1 * u)]),
        ("poisson", &|u, _| vec![real(34.0 * u)]),
        ("binomial", &|u, _| vec![1, real(u)]),
        ("binomial", &|u, n| vec![n % 90, real(u)]),
        ("negative_binomial", &|u, n| {
            vec![real(0.01 + (n % 9) as f64), real(0.2 + 0.8 * u)]
        }),
        ("hypergeometric", &|u, n| {
            vec![n % 70, 100, (100.0 * u) as u64]
        }),
    ];
    for ((name, law), backend) in laws
        .iter()
        .flat_map(|law| Backend::available().map(move |backend| (law, backend)))
    {
        let (row, mut rng) = (
            Row::named(name).unwrap(),
            Mxg19937Me2::seed_from_u64(3).with_backend(backend).unwrap(),
        );
        let elements: Vec<_> = (0..100_000)
            .map(|_| law(rng.next_f64(), rng.next_draw()))
            .collect();
        let values = call::<u64>(row, &elements, Element::U64, &mut rng.clone()).unwrap();
        assert!(
            elements
                .iter()
                .zip(values)
                .all(|(words, value)| one_value(row, words, &mut rng) == value),
            "{name}"
        );
    }
}

#[test]
fn arguments_repeat_and_may_lie_in_the_destination() {
    let row = Row::named("normal").unwrap();
    for (count, start, lengths) in [
        (5, 0, [2, 3]),
        (70_000, 11, [40_000, 7]),
        (70_000, 0, [70_000, 1]),
    ] {
        let [mut locs, scales] =
            lengths.map(|length| (0..length).map(f64::from).collect::<Vec<_>>());
        locs.resize(count.max(locs.len()), 0.0);
        let mut rng = Mxg19937Me2::seed_from_u64(1);
        let words =
            |i: usize| [locs[i % lengths[0] as usize], scales[i % scales.len()]].map(f64::to_bits);
        let expected: Vec<_> = (start..start + count)
            .map(|i| one_value(row, &words(i), &mut rng))
            .collect();
        let first = locs.as_mut_ptr().cast();
        // SAFETY: both layouts lie within the vector.
        let (own, out) = unsafe {
            let own = Argument::array(Layout::new(first, [(lengths[0] as usize, 8)]), Element::F64);
            (
                own,
                Destination::new(Layout::new(first, [(count, 8)]), Element::F64),
            )
        };
        let options = Options {
            start,
            ..Options::default()
        };
        Call {
            row,
            arguments: &[own, Argument::reals(&scales)],
            out,
            options,
        }
        .run(&mut Mxg19937Me2::seed_from_u64(1))
        .unwrap();
        assert!(locs.iter().map(|x| x.to_bits()).eq(expected));
    }
}

/// Every trap but "inexact" is on, and subnormal numbers are flushed.
#[test]
#[cfg(target_arch = "x86_64")]
fn a_tame_single_value_meets_no_trap() {
    // SAFETY: nothing but the catalogue does arithmetic until the default is back.
    let set_mode = |mode: u32| unsafe { std::arch::asm!("ldmxcsr [{}]", in(reg) &raw const mode) };
    let mut rng = Mxg19937Me2::seed_from_u64(4);
    for row in rows().filter(|row| !row.tame.is_empty()) {
        for _ in 0..4000 {
            let pick = |(tame, parameter): (&mxg_catalogue::Tame, mxg_catalogue::Parameter)| {
                let (draw, between) = (
                    rng.next_draw(),
                    tame.0 * (tame.1 / tame.0).powf(rng.next_f64()),
                );
                match parameter.value_type {
                    ValueType::Real => [
                        tame.0,
                        tame.1,
                        between,
                        -between,
                        1.0,
                        0.0,
                        60.0 * rng.next_f64(),
                        rng.next_f64(),
                    ][draw as usize % 8]
                        .to_bits(),
                    _ => draw >> 1 >> (draw % 64),
                }
            };
            let words: Vec<_> = row.tame.iter().zip(row.parameters()).map(pick).collect();
            let draws: [u64; 64] = std::array::from_fn(|_| {
                [
                    0,
                    u64::MAX,
                    1023,
                    rng.next_draw() >> 40,
                    !(rng.next_draw() >> 40),
                    rng.next_draw(),
                    rng.next_draw(),
                ][rng.next_draw() as usize % 7]
            });
            let values = || {
                let (mut rest, mut state) = (Replay(&draws), State::empty());
                let quick = row.at_once(std::hint::black_box(&words), &mut rest);
                let quick = quick.map(|word| (word, draws.len() - rest.0.len()));
                let prepared = row.prepare(&words, &mut state).ok();
                let slow = prepared.map(|prepared| (prepared.one(&draws), prepared.draws()));
                assert!(quick.is_none() || quick == slow, "{}", row.name());
                let prepared = prepared?;
                Some(std::array::from_fn::<_, 50, _>(|i| {
                    (
                        prepared.one(&draws[i..]),
                        (row.value_type() == ValueType::Real)
                            .then(|| prepared.one_float(&draws[i..]).to_bits()),
                    )
                }))
            };
            set_mode(0x9000);
            let found = std::hint::black_box(values());
            set_mode(0x5f80);
            let expected = std::hint::black_box(values());
            set_mode(0x1f80);
            assert_eq!(found, expected, "{} {words:x?}", row.name());
        }
    }
}

#[test]
fn vectors_take_stuck_draws_and_refuse_a_wrong_out() {
    let tiny = [1e-4, 0.0, 5e-324, 1e-4];
    for (name, arguments) in [
        ("dirichlet", vec![Argument::reals(&tiny)]),
        (
            "dirichlet",
            vec![Argument::reals(&[f64::MAX, 0.0, f64::MAX, 0.5])],
        ),
        ("unit_vector", vec![Argument::integers(&[4])]),
    ] {
        let sampler = Row::named(name).unwrap().sampler(&arguments, 100).unwrap();
        let sources: [&mut dyn Source; 3] = [
            &mut Replay(&[]),
            &mut Replay(&[u64::MAX; 800]),
            &mut Mxg19937Me2::seed_from_u64(1),
        ];
        for source in sources {
            for row in sampler.words(source, 100).unwrap().chunks(4) {
                let power = if name == "dirichlet" { 1 } else { 2 };
                assert!(
                    (row.iter()
                        .map(|&x| f64::from_bits(x).powi(power))
                        .sum::<f64>()
                        - 1.0)
                        .abs()
                        < 1e-15
                );
                assert!(name != "dirichlet" || row[1] == 0);
            }
            assert!(
                sampler
                    .fill(source, Out::Words(&mut [MaybeUninit::uninit(); 5]))
                    .is_err()
            );
            assert!(
                sampler
                    .fill(source, Out::Bytes(&mut [MaybeUninit::uninit(); 4]))
                    .is_err()
            );
        }
    }
}
