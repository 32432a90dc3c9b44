//! Integers, sizes and durations as people type them.

use num_bigint::{BigInt, BigUint, Sign};
use std::{fmt::Display, ops::RangeInclusive, time::Duration};

const MAX_BITS: u64 = 1 << 20;
const FORMS: &str = "write an integer such as 1000, 1_000, 1e3, 0x3e8 or 2^64+1";

fn too_large() -> String {
    format!("integers are limited to {MAX_BITS} bits")
}

/// A sum of products of powers, such as `-3*2^64+1`.
pub fn integer(text: &str) -> Result<BigInt, String> {
    let value = evaluate(text)?;
    // Nobody writes a difference of plain numbers: that is a date, or a range.
    let fields: Vec<&str> = text.trim().split(['-', '−']).collect();
    if fields.len() > 1
        && fields
            .iter()
            .all(|field| !field.is_empty() && field.bytes().all(|byte| byte.is_ascii_digit()))
    {
        crate::terminal::warn(format_args!(
            "{} is read as a subtraction, which gives {value}; write a date as {}, and a range as A..B",
            text.trim(),
            fields.concat()
        ));
    }
    Ok(value)
}

/// A decimal number, or an integer in any of its forms.
pub fn real(text: &str) -> Result<f64, String> {
    let parsed = text.trim().replace('_', "").replace('−', "-").parse().ok();
    let value = parsed.or_else(|| integer(text).ok()?.to_string().parse().ok());
    value.ok_or("write a number such as 2.5 or -1e-3, with a point and no comma".to_owned())
}

fn evaluate(text: &str) -> Result<BigInt, String> {
    let text = text
        .to_ascii_lowercase()
        .replace("**", "^")
        .replace('−', "-");
    let mut rest = text.trim();
    let mut sum = BigInt::ZERO;
    loop {
        let negative = rest.starts_with('-');
        rest = rest.strip_prefix(['+', '-']).unwrap_or(rest).trim_start();
        // The plus of 1e+9 belongs to its number.
        let in_exponent = |at: usize| rest[..at].ends_with('e') && !rest[..at].contains("0x");
        let mut signs = rest.match_indices(['+', '-']).map(|(at, _)| at);
        let end = signs.find(|&at| !in_exponent(at)).unwrap_or(rest.len());
        let mut term = BigUint::from(1u8);
        for factor in rest[..end].split('*') {
            term *= match factor.split_once('^') {
                Some((base, exponent)) => power(literal(base)?, &literal(exponent)?)?,
                None => literal(factor)?,
            };
            if term.bits() > MAX_BITS {
                return Err(too_large());
            }
        }
        sum += BigInt::from_biguint(if negative { Sign::Minus } else { Sign::Plus }, term);
        rest = &rest[end..];
        if rest.is_empty() {
            return Ok(sum);
        }
    }
}

fn power(base: BigUint, exponent: &BigUint) -> Result<BigUint, String> {
    let exponent = u32::try_from(exponent).map_err(|_| too_large())?;
    match base.bits().saturating_sub(1) * u64::from(exponent) {
        ..MAX_BITS => Ok(base.pow(exponent)),
        _ => Err(too_large()),
    }
}

fn literal(text: &str) -> Result<BigUint, String> {
    let text = text.trim().replace('_', "");
    let digits = |text: &str, radix| {
        let valid = text.chars().all(|c| c.is_digit(radix));
        BigUint::parse_bytes(text.as_bytes(), radix)
            .filter(|_| valid)
            .ok_or(FORMS.to_owned())
    };
    for (prefix, radix) in [("0x", 16), ("0o", 8), ("0b", 2)] {
        if let Some(text) = text.strip_prefix(prefix) {
            return digits(text, radix);
        }
    }
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    // 1.000 could mean a thousand.
    if mantissa == text && text.ends_with(".000") {
        return Err("write it without the point, since that could also part thousands".to_owned());
    }
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (fraction, exponent) = (
        fraction.trim_end_matches('0'),
        exponent.trim_start_matches('+'),
    );
    let (exponent, places) = (digits(exponent, 10)?, BigUint::from(fraction.len()));
    if exponent < places {
        return Err(format!("this is not a whole number; {FORMS}"));
    }
    Ok(digits(&format!("{whole}{fraction}"), 10)? * power(10u8.into(), &(exponent - places))?)
}

pub fn natural(text: &str) -> Result<BigUint, String> {
    integer(text)?
        .try_into()
        .map_err(|_| "it must not be negative".to_owned())
}

/// A parser of integers in this range.
pub fn within<T>(range: RangeInclusive<T>) -> impl Fn(&str) -> Result<T, String> + Clone
where
    T: TryFrom<BigInt> + PartialOrd + Display + Clone,
{
    move |text| {
        let value = T::try_from(integer(text)?)
            .ok()
            .filter(|value| range.contains(value));
        value.ok_or_else(|| format!("use {} to {}", range.start(), range.end()))
    }
}

pub fn any_u64(text: &str) -> Result<u64, String> {
    within(0..=u64::MAX)(text)
}

pub fn any_u32(text: &str) -> Result<u32, String> {
    within(0..=u32::MAX)(text)
}

/// One integer, or an inclusive range `A..B`.
pub fn range(text: &str) -> Result<RangeInclusive<u32>, String> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    let range = any_u32(first)?..=any_u32(last.trim_start_matches('='))?;
    match range.is_empty() {
        true => Err("the range is empty; write the smaller end first".to_owned()),
        false => Ok(range),
    }
}

/// Bytes, with an optional binary unit: `2GiB`, `512M`, `2^30`.
pub fn size(text: &str) -> Result<u64, String> {
    let text = text.trim().to_ascii_lowercase();
    for (unit, shift) in [("k", 10), ("m", 20), ("g", 30), ("t", 40)] {
        let mut spellings = ["ib", "b", ""].into_iter();
        if let Some(count) = spellings.find_map(|end| text.strip_suffix(end)?.strip_suffix(unit)) {
            return Ok(within(0..=u64::MAX >> shift)(count)? << shift);
        }
    }
    any_u64(&text)
}

/// Seconds, or a number with the unit s, m, h or d.
pub fn duration(text: &str) -> Result<Duration, String> {
    let text = text.trim().to_ascii_lowercase();
    let units = [
        ("min", 60.0),
        ("s", 1.0),
        ("m", 60.0),
        ("h", 3600.0),
        ("d", 86400.0),
        ("", 1.0),
    ];
    let seconds = units.into_iter().find_map(|(unit, scale)| {
        Some(text.strip_suffix(unit)?.trim().parse::<f64>().ok()? * scale)
    });
    let duration = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or("write a time such as 90, 90s, 1.5m, 12h or 2d".to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_as_people_type_them() {
        for (text, value) in [
            (" 1_000_000 ", 1_000_000),
            ("0XfE+1", 255),
            ("0b101", 5),
            ("1E9", 1_000_000_000),
            ("2.50e+3", 2500),
            ("2^64+1", (1 << 64) + 1),
            ("-3*2**10 - 1", -3073i128),
            ("+007", 7),
            ("10.0", 10),
        ] {
            assert_eq!(integer(text), Ok(value.into()), "{text}");
        }
    }

    #[test]
    fn nonsense_and_giants_are_refused() {
        for text in [
            "", "-", ".", "1.000", "1.x", "1.5", "1.55e1", "1e-3", "0x", "1 2", "1,5", "2^",
            "2^3^4", "--1", "é", "e9",
        ] {
            assert!(integer(text).is_err(), "{text}");
        }
        for text in [
            "2^2^30",
            "9^999999999",
            "1e99999999999",
            "2^1000000*2^1000000",
        ] {
            assert!(integer(text).is_err(), "{text}");
        }
    }

    #[test]
    fn units() {
        assert_eq!(
            [size("2GiB"), size("3 mb"), size("2^20")],
            [Ok(2 << 30), Ok(3 << 20), Ok(1 << 20)]
        );
        assert_eq!(duration("1.5m"), Ok(Duration::from_secs(90)));
        assert_eq!(range("3..=0x10"), Ok(3..=16));
        assert!(size("2^60T").is_err() && duration("-1").is_err() && range("5..4").is_err());
    }
}
