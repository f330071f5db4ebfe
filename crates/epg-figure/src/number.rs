//! Short decimal numbers.

/// `value` rounded to `decimals` places, to be printed without trailing zeros. It is finite, and 0
/// for NaN.
pub(crate) fn rounded(value: f64, decimals: u32) -> f64 {
    let unit = f64::from(10_u32.pow(decimals));
    (value * unit).round() as i64 as f64 / unit
}

/// `value` to two decimal places.
pub(crate) fn number(value: f64) -> String {
    rounded(value, 2).to_string()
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
