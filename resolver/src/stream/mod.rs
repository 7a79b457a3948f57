//! Writes reports piece by piece, on every core, without ever holding a whole one.

mod json;
mod tally;

use std::io::{self, Write};
use std::ops::Range;

use rayon::prelude::*;

use crate::Folders;
use crate::assemble::Folder;
pub use crate::assemble::{Draft, EntityDraft};
pub use json::write_json;
pub use tally::FolderTally;

/// About this many documents make one task, whose output stays in a core's cache.
const DOCUMENTS_PER_TASK: usize = if cfg!(test) { 8 } else { 256 };
const TASKS_PER_THREAD: usize = 8;

/// Where a part of a report is put together.
pub type Buffer = Vec<u8>;

/// A format, as the parts of one report in their order.
pub trait Layout: Sync {
    /// What stands between two reports.
    fn separator(&self) -> &str;

    /// What stands before the entities.
    fn head(&self, _: &Draft<'_>, _: &mut Buffer) -> io::Result<()> {
        Ok(())
    }

    /// Some entities, each with its position in the report.
    fn entities<'a>(
        &self,
        draft: &Draft<'_>,
        entities: impl Iterator<Item = (usize, EntityDraft<'a>)>,
        out: &mut Buffer,
    ) -> io::Result<()>;

    /// What stands between the entities and the documents.
    fn middle(&self, _: &Draft<'_>, _: &mut Buffer) -> io::Result<()> {
        Ok(())
    }

    /// Some documents, by their positions.
    fn documents(&self, _: &Draft<'_>, _: Range<usize>, _: &mut Buffer) -> io::Result<()> {
        Ok(())
    }

    /// What closes a report.
    fn end(&self, _: &Draft<'_>, _: FolderTally, _: &mut Buffer) -> io::Result<()> {
        Ok(())
    }
}

/// Writes every report, and returns their tally.
///
/// # Errors
/// When `out` fails.
pub fn write(
    folders: &Folders<'_>,
    layout: &impl Layout,
    out: &mut (impl Write + Send),
) -> io::Result<FolderTally> {
    // On a worker thread, nested parallel work starts without waking another.
    rayon::scope(|_| {
        let (mut total, mut start) = (FolderTally::default(), 0);
        for run in folders.0.chunk_by(|a, b| !is_large(a) && !is_large(b)) {
            total += match run {
                [folder] if is_large(folder) => {
                    out.write_all(separator_before(start, layout))?;
                    write_large(&folder.draft(), layout, out)?
                }
                _ => write_small(&folders.0, start..start + run.len(), layout, out)?,
            };
            start += run.len();
        }
        Ok(total)
    })
}

fn is_large(folder: &Folder<'_>) -> bool {
    folder.documents.len() > 4 * DOCUMENTS_PER_TASK
}

fn separator_before(folder: usize, layout: &impl Layout) -> &[u8] {
    if folder > 0 { layout.separator().as_bytes() } else { b"" }
}

fn write_small(
    folders: &[Folder<'_>],
    run: Range<usize>,
    layout: &impl Layout,
    out: &mut (impl Write + Send),
) -> io::Result<FolderTally> {
    let documents = folders[run.clone()].iter().map(|folder| folder.documents.len()).sum();
    in_tasks(run, documents, out, |some, buffer| {
        let mut total = FolderTally::default();
        for at in some {
            let draft = &folders[at].draft();
            buffer.extend(separator_before(at, layout));
            layout.head(draft, buffer)?;
            let mut tally = write_entities(draft, 0..draft.entity_count(), layout, buffer)?;
            tally += FolderTally::of_frame(draft);
            layout.middle(draft, buffer)?;
            layout.documents(draft, 0..draft.document_count(), buffer)?;
            layout.end(draft, tally, buffer)?;
            total += tally;
        }
        Ok(total)
    })
}

fn write_large(
    draft: &Draft<'_>,
    layout: &impl Layout,
    out: &mut (impl Write + Send),
) -> io::Result<FolderTally> {
    let documents = draft.document_count();
    buffered(out, |buffer| layout.head(draft, buffer))?;
    let mut tally = in_tasks(0..draft.entity_count(), documents, out, |some, buffer| {
        write_entities(draft, some, layout, buffer)
    })?;
    tally += FolderTally::of_frame(draft);
    buffered(out, |buffer| layout.middle(draft, buffer))?;
    in_tasks(0..documents, documents / 4, out, |some, buffer| {
        layout.documents(draft, some, buffer).map(|()| FolderTally::default())
    })?;
    buffered(out, |buffer| layout.end(draft, tally, buffer)).map(|()| tally)
}

fn write_entities(
    draft: &Draft<'_>,
    some: Range<usize>,
    layout: &impl Layout,
    out: &mut Buffer,
) -> io::Result<FolderTally> {
    let mut tally = FolderTally::default();
    let entities = some.map(|at| (at, draft.entity(at)));
    layout.entities(
        draft,
        entities
            .inspect(|(_, it)| tally += FolderTally::of_entity(&it.frame, it.choices.conflicts())),
        out,
    )?;
    Ok(tally)
}

fn buffered(
    out: &mut impl Write,
    fill: impl FnOnce(&mut Buffer) -> io::Result<()>,
) -> io::Result<()> {
    let mut buffer = Buffer::new();
    fill(&mut buffer)?;
    out.write_all(&buffer)
}

/// Renders `items`, which stand for so many `documents`, in rounds of parallel tasks. Each round
/// is written while the next is rendered.
fn in_tasks(
    items: Range<usize>,
    documents: usize,
    out: &mut (impl Write + Send),
    render: impl Fn(Range<usize>, &mut Buffer) -> io::Result<FolderTally> + Sync,
) -> io::Result<FolderTally> {
    let per_task = (items.len() * DOCUMENTS_PER_TASK).div_ceil(documents.max(1)).max(1);
    let tasks = TASKS_PER_THREAD * rayon::current_num_threads();
    let (mut ready, mut next) = (vec![Buffer::new(); tasks], vec![Buffer::new(); tasks]);
    let mut flush = |buffers: &[Buffer]| buffers.iter().try_for_each(|it| out.write_all(it));
    let mut total = FolderTally::default();
    for first in items.clone().step_by(per_task * tasks) {
        let task = |(at, buffer): (usize, &mut Buffer)| {
            let edge = |at: usize| (first + at * per_task).min(items.end);
            buffer.clear();
            render(edge(at)..edge(at + 1), buffer)
        };
        let round = next.par_iter_mut().with_max_len(1).enumerate().map(task);
        let (written, tallies) =
            rayon::join(|| flush(&ready), || round.collect::<io::Result<Vec<_>>>());
        written.and(tallies)?.into_iter().for_each(|tally| total += tally);
        std::mem::swap(&mut ready, &mut next);
    }
    flush(&ready).map(|()| total)
}
