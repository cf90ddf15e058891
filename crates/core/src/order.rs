//! Sorting, with one copy of the algorithm in wasm.
//!
//! The standard sorts are compiled anew for each element type and comparison, at about 15 kB each, which
//! would be a third of the page's download. Natively they are used as they are.

use std::cmp::Ordering;

/// Stable sorts.
pub(crate) trait Order<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        if !cfg!(target_arch = "wasm32") {
            return self.sort_by(compare);
        } else if self.is_sorted_by(|a, b| compare(a, b).is_le()) {
            return;
        }
        let mut sources = ranking(self.len(), &|i, j| compare(&self[i], &self[j]));
        // Each cycle of the permutation is followed once, and its places are marked as done on the way.
        for start in 0..self.len() {
            let mut place = start;
            loop {
                let source = std::mem::replace(&mut sources[place], place);
                if source == start || source == place {
                    break;
                }
                self.swap(place, source);
                place = source;
            }
        }
    }
}

/// `collect` for a B-tree. The standard one sorts its items first.
pub(crate) fn gather<T, C: Default + Extend<T>>(items: impl IntoIterator<Item = T>) -> C {
    let mut all = C::default();
    all.extend(items);
    all
}

#[inline(never)]
fn ranking(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..length).collect();
    places.sort_by(|&i, &j| compare(i, j));
    places
}
