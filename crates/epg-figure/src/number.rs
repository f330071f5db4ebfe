//! Short decimal numbers, without the standard library's large and slow float printing.

/// Appends `value` rounded to `decimals` places, without trailing zeros. NaN is written as 0.
pub(crate) fn push_number(out: &mut String, value: f64, decimals: u32) {
    let unit = 10_u64.pow(decimals);
    let scaled = (value.abs() * unit as f64 + 0.5) as u64;
    if value < 0.0 && scaled > 0 {
        out.push('-');
    }
    let mut place = unit;
    while place <= scaled / 10 {
        place *= 10;
    }
    let mut rest = scaled;
    while place >= unit || rest > 0 {
        if place == unit / 10 {
            out.push('.');
        }
        out.push(char::from(b'0' + (rest / place) as u8));
        rest %= place;
        place /= 10;
    }
}

/// `value` to two decimal places.
pub(crate) fn number(value: f64) -> String {
    let mut out = String::new();
    push_number(&mut out, value, 2);
    out
}

#[cfg(test)]
mod tests {
    use super::number;

    #[test]
    fn numbers_are_short_and_rounded() {
        let cases = [
            (0.0, "0"),
            (-0.004, "0"),
            (0.05, "0.05"),
            (-1.5, "-1.5"),
            (9.999, "10"),
            (100.0, "100"),
            (1203.456, "1203.46"),
            (f64::NAN, "0"),
        ];
        for (value, text) in cases {
            assert_eq!(number(value), text);
        }
        assert!(number(f64::INFINITY).parse::<f64>().unwrap().is_finite());
    }
}
