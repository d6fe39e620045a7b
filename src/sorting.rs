//! One sort for all short lists. Each use of the standard library's is compiled anew, at about 3 KB
//! of the page.

/// Rising, with equal keys left in their order.
pub(crate) fn sort_by_number<T>(items: &mut Vec<T>, key: impl Fn(&T) -> f64) {
    let order = rising_order(items.iter().map(key).zip(0..).collect());
    let mut unsorted: Vec<_> = items.drain(..).map(Some).collect();
    items.extend(order.iter().filter_map(|&(_, place)| unsorted[place].take()));
}

#[inline(never)]
fn rising_order(mut keys: Vec<(f64, usize)>) -> Vec<(f64, usize)> {
    keys.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    keys
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_keys_keep_their_order() {
        let mut words = vec!["three", "one", "four", "two", "six"];
        sort_by_number(&mut words, |word| word.len() as f64);
        assert_eq!(words, ["one", "two", "six", "four", "three"]);
    }
}
