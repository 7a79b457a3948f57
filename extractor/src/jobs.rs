//! Taking a few files at a time.

use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

/// Works on `jobs` items at a time, and delivers the results in the items' order.
pub fn in_order<I: Sync, T: Send>(
    items: &[I],
    jobs: usize,
    work: impl Fn(&I) -> T + Sync,
    mut deliver: impl FnMut(T) -> ControlFlow<()>,
) {
    let (next, (sender, results)) = (AtomicUsize::new(0), mpsc::channel());
    thread::scope(|scope| {
        for sender in vec![sender; jobs.clamp(1, items.len().max(1))] {
            let (next, work) = (&next, &work);
            let take =
                move || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&at| at < items.len());
            scope.spawn(move || {
                std::iter::from_fn(take).try_for_each(|at| sender.send((at, work(&items[at]))).ok())
            });
        }
        let (mut waiting, mut due) = (BTreeMap::new(), 0);
        for (at, result) in results {
            waiting.insert(at, result);
            while let Some(result) = waiting.remove(&due) {
                due += 1;
                if deliver(result).is_break() {
                    return;
                }
            }
        }
    });
}
