//! Streams inputs through every core, in order and in constant memory.

use std::ops::ControlFlow;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;

use crate::input::{Batch, Inputs};
use crate::{Checked, Report, Session, Validator};

impl Validator {
    /// Judges every extraction in `inputs` on all cores. `deliver` gets the reports in the order of
    /// the input, and may stop the run.
    pub fn validate_inputs(
        &self,
        inputs: Inputs,
        mut deliver: impl FnMut(Report) -> ControlFlow<()> + Send,
    ) {
        let gather =
            |reports: &mut Vec<Report>, checked: Checked<'_>| reports.push(checked.into_report());
        run(self, inputs, gather, |reports, _| reports.into_iter().try_for_each(&mut deliver));
    }
}

/// Judges every extraction in `inputs`.
///
/// `gather` runs on the worker threads and adds each verdict to the result of its batch. `deliver`
/// gets those results in input order, each with about the number of bytes that it stands for, and
/// may stop the run.
pub fn run<T: Default>(
    validator: &Validator,
    mut inputs: Inputs,
    gather: impl Fn(&mut T, Checked<'_>) + Sync,
    mut deliver: impl FnMut(T, u64) -> ControlFlow<()> + Send,
) {
    let judge = |session: &mut Session<'_>, batch: &Batch| {
        let mut result = T::default();
        batch.pieces().for_each(|piece| gather(&mut result, session.check_piece(piece)));
        result
    };
    // A small input is done before any thread would have started.
    let mut batch = Batch::default();
    if !inputs.fill(&mut batch) {
        return;
    }
    let first = judge(&mut Session::new(validator), &batch);
    if deliver(first, batch.byte_count()).is_break() || inputs.is_exhausted() {
        return;
    }
    let reading = Mutex::new((inputs, 0_u64));
    let writing = Turns { state: Mutex::new((Some(0), deliver)), changed: Condvar::new() };
    let work = || {
        let _stop_on_panic = StopOnPanic(&writing);
        let (mut session, mut batch) = (Session::new(validator), Batch::default());
        loop {
            let turn = {
                let (inputs, next_turn) = &mut *lock(&reading);
                if !inputs.fill(&mut batch) {
                    return;
                }
                std::mem::replace(next_turn, *next_turn + 1)
            };
            let result = judge(&mut session, &batch);
            if !writing.take(turn, |deliver| deliver(result, batch.byte_count())) {
                return;
            }
        }
    };
    thread::scope(|scope| {
        (1..rayon::current_num_threads()).for_each(|_| _ = scope.spawn(work));
        work();
    });
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Lets threads use `D` in the order of their turns. No turn is next once the run has stopped.
struct Turns<D> {
    state: Mutex<(Option<u64>, D)>,
    changed: Condvar,
}

impl<D> Turns<D> {
    /// Waits for `turn`, and says whether the run goes on.
    fn take(&self, turn: u64, act: impl FnOnce(&mut D) -> ControlFlow<()>) -> bool {
        let waited = self
            .changed
            .wait_while(lock(&self.state), |(next, _)| next.is_some_and(|it| it != turn));
        let (next, shared) = &mut *waited.unwrap_or_else(PoisonError::into_inner);
        *next = next.filter(|_| act(shared).is_continue()).map(|turn| turn + 1);
        self.changed.notify_all();
        next.is_some()
    }
}

/// A user's check may panic; the other threads must then not wait for its turn.
struct StopOnPanic<'a, D>(&'a Turns<D>);

impl<D> Drop for StopOnPanic<'_, D> {
    fn drop(&mut self) {
        if thread::panicking() {
            lock(&self.0.state).0 = None;
            self.0.changed.notify_all();
        }
    }
}
