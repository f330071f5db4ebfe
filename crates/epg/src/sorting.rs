//! Two sorts for all callers. The standard one is compiled anew for each type and key, at about 5 KB
//! of WebAssembly a time.

use crate::Vertex;

/// The vertices in ascending order, each once.
pub fn ascending(mut vertices: Vec<Vertex>) -> Vec<Vertex> {
    vertices.sort_unstable();
    vertices.dedup();
    vertices
}

/// Sorts by ascending number, in the order of [`f64::total_cmp`]. Equals keep their order.
pub fn sort_by_number<T>(items: &mut [T], number: impl Fn(&T) -> f64) {
    if items.len() < 2 {
        return;
    }
    let mut sources = ranked(items.len(), &|i| number(&items[i]));
    for start in 0..items.len() {
        let mut place = start;
        // Round one cycle of the permutation, marking each place as done.
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
}

/// The indices under `count`, by ascending number.
#[inline(never)]
fn ranked(count: usize, number: &dyn Fn(usize) -> f64) -> Vec<usize> {
    let key = |i: usize| {
        let bits = number(i).to_bits();
        let rank = if bits >> 63 == 0 {
            bits | 1 << 63
        } else {
            !bits
        };
        u128::from(rank) << 64 | i as u128
    };
    let mut keys: Vec<u128> = (0..count).map(key).collect();
    keys.sort_unstable();
    keys.iter().map(|&key| key as u64 as usize).collect()
}

#[cfg(test)]
mod tests {
    use super::sort_by_number;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        let numbers = [2.5, -0.0, f64::INFINITY, -7.0, 0.0, f64::NAN, -1e300];
        for count in 0..60 {
            let mut ours: Vec<usize> = (0..count).collect();
            let mut theirs = ours.clone();
            let number = |&i: &usize| numbers[(i * i + 3 * i + count) / 2 % numbers.len()];
            sort_by_number(&mut ours, number);
            theirs.sort_by(|a, b| number(a).total_cmp(&number(b)));
            assert_eq!(ours, theirs);
        }
    }
}
