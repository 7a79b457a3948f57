//! Waiting for another program.

use std::process::Child;
use std::time::{Duration, Instant};
use std::{io, thread};

/// Past the limit it is stopped, and has failed.
pub(crate) fn succeeds_within(mut child: Child, limit: Duration) -> io::Result<bool> {
    let deadline = Instant::now() + limit;
    while child.try_wait()?.is_none() && Instant::now() < deadline {
        thread::sleep(Duration::from_millis(20));
    }
    _ = child.kill();
    Ok(child.wait()?.success())
}
