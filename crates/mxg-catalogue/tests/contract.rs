//! What holds for every row, at the smallest and largest parameters that it accepts.

use mxg::rand_core::SeedableRng;
use mxg::sample::Source;
use mxg::{Backend, Error, Mxg19937Me2};
use mxg_catalogue::{Argument, Columns, Given, Out, ROWS, Row, Storage, ValueType};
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
    all.retain(|words| row.prepare(words, &mut { Storage::EMPTY }).is_ok());
    assert!(all.len() >= 5, "{}", row.name());
    all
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

fn columns(elements: &[Vec<u64>]) -> Columns {
    let mut columns = Columns::default();
    columns.restart(elements.len());
    (0..elements[0].len()).for_each(|k| columns.push(|i| elements[i][k]));
    columns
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
            let mut storage = Storage::EMPTY;
            let prepared = row.prepare(&words, &mut storage).unwrap();
            let (mut twin, values) = (
                rng.clone(),
                filled(row, 40, |out| prepared.fill(&mut rng, out).unwrap()),
            );
            assert!(
                values
                    .iter()
                    .all(|&value| value == row.one(&words, &mut twin).unwrap())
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
            .flat_map(|backend| [1, 13, 257, 512].map(|length| (backend, length)))
        {
            let elements: Vec<_> = (0..length)
                .map(|_| all[picker.next_draw() as usize % all.len()].clone())
                .collect();
            let mut rng = Mxg19937Me2::seed_from_u64(length as u64)
                .with_backend(backend)
                .unwrap();
            let (mut twin, mut rounding, mut floats) = (
                rng.clone(),
                rng.clone(),
                vec![MaybeUninit::new(0.0); length],
            );
            let values = filled(row, length, |out| {
                assert_eq!(
                    row.fill_each(&mut rng, &mut columns(&elements), out),
                    Ok(vec![])
                )
            });
            let rounded = row.fill_each(
                &mut rounding,
                &mut columns(&elements),
                Out::Floats(&mut floats),
            );
            assert_eq!(rounded.is_ok(), row.value_type() == ValueType::Real);
            for ((words, value), float) in elements.iter().zip(values).zip(floats) {
                let mut storage = Storage::EMPTY;
                let prepared = row.prepare(words, &mut storage).unwrap();
                let draws: Vec<u64> = (0..prepared.draws()).map(|_| twin.next_draw()).collect();
                assert_eq!(
                    prepared.one(&draws),
                    value,
                    "{} on {backend}: {words:x?}",
                    row.name()
                );
                // SAFETY: it started initialised.
                let float = unsafe { float.assume_init() };
                assert!(rounded.is_err() || prepared.one_float(&draws) == float);
            }
            assert_eq!(rng, twin);
        }
    }
}

#[test]
fn a_bad_parameter_is_named_and_moves_no_other_value() {
    for row in rows().filter(|row| row.name() != "integers") {
        let good = accepted(row).swap_remove(3);
        for (k, parameter) in row.parameters().enumerate() {
            let mut elements = vec![good.clone(); 30];
            let fill = |elements: &[Vec<u64>]| {
                let mut refused = Vec::new();
                let rng = &mut Mxg19937Me2::seed_from_u64(1);
                (
                    filled(row, 30, |out| {
                        refused = row.fill_each(rng, &mut columns(elements), out).unwrap()
                    }),
                    refused,
                )
            };
            let expected = fill(&elements).0;
            // NaN as a double, and −1 as an integer.
            elements[7][k] = u64::MAX;
            let (found, refused) = fill(&elements);
            assert!(found[..7] == expected[..7] && found[8..] == expected[8..]);
            let [(7, Error::Refused(refusal))] = refused[..] else {
                panic!("{refused:?}")
            };
            assert_eq!(
                (refusal.distribution, refusal.name, refusal.rule),
                (row.name(), parameter.name, parameter.rule)
            );
            assert!(["NaN", "-1"].contains(&&*refusal.value.to_string()));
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
        let sampler = Row::named(name).unwrap().sampler(&arguments).unwrap();
        let sources: [&mut dyn Source; 3] = [
            &mut Given(&[]),
            &mut Given(&[u64::MAX; 800]),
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
