//! The crate's one sort. Each further instance of the standard sort would add kilobytes to the
//! WebAssembly module.

/// The indices `0..count` by ascending key; equal keys keep their order.
pub(crate) fn ascending(count: usize, key: &dyn Fn(usize) -> f64) -> Vec<usize> {
    let mut keyed: Vec<(i64, usize)> = (0..count).map(|i| (ordered_bits(key(i)), i)).collect();
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, i)| i).collect()
}

/// An integer that compares as the number does.
fn ordered_bits(number: f64) -> i64 {
    let bits = (number + 0.0).to_bits() as i64;
    if bits < 0 { bits ^ i64::MAX } else { bits }
}
