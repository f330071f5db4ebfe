//! The crate's one sort. Each instance of the standard sort adds kilobytes to the WebAssembly
//! module, and in a build for size it makes a call of each comparison.

/// The indices `0..count` by ascending key; equal keys keep their order. A bottom-up merge sort.
pub(crate) fn ascending(count: usize, key: &dyn Fn(usize) -> f64) -> Vec<usize> {
    let keys: Vec<f64> = (0..count).map(key).collect();
    let mut order: Vec<usize> = (0..count).collect();
    let mut merged = order.clone();
    let mut width = 1;
    while width < count {
        merge_runs(&keys, &order, &mut merged, width);
        std::mem::swap(&mut order, &mut merged);
        width *= 2;
    }
    order
}

fn merge_runs(keys: &[f64], order: &[usize], merged: &mut [usize], width: usize) {
    for (pair, merged) in order.chunks(2 * width).zip(merged.chunks_mut(2 * width)) {
        let (mut left, mut right) = (0, width);
        for slot in merged {
            let right_first =
                left == width || right < pair.len() && keys[pair[right]] < keys[pair[left]];
            let from = if right_first { &mut right } else { &mut left };
            *slot = pair[*from];
            *from += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::ascending;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        for count in 0..70 {
            let key = |i: usize| ((i * i * 31 + count) % 17) as f64 - 8.0;
            let mut expected: Vec<usize> = (0..count).collect();
            expected.sort_by(|&a, &b| key(a).total_cmp(&key(b)));
            assert_eq!(ascending(count, &key), expected);
        }
    }
}
