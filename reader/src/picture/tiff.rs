//! The pages of a TIFF file. Decoders read only the first, and pass over a cut in a later one.

use crate::limits;

const WIDTH: u32 = 256;
const HEIGHT: u32 = 257;
/// The tags that give where the strips or tiles of a page start, and how long they are.
const PIECES: [(u32, u32); 2] = [(273, 279), (324, 325)];
const SHORT: u32 = 3;

/// One page.
#[derive(Debug, Clone, Copy)]
pub(super) struct Directory {
    start: u32,
    /// Where it gives the start of the next.
    link: usize,
    pub(super) size: (u32, u32),
}

fn number(bytes: &[u8], at: usize, len: usize) -> Option<u32> {
    let digits = bytes.get(at..at.checked_add(len)?)?.iter().map(|it| u32::from(*it));
    let push = |sum: u32, digit| sum << 8 | digit;
    Some(if bytes.starts_with(b"II") { digits.rev().fold(0, push) } else { digits.fold(0, push) })
}

/// The numbers of the entry at `at`, which holds them itself if they fit.
fn values(bytes: &[u8], at: usize) -> Option<Vec<u32>> {
    let (len, count) = (
        if number(bytes, at + 2, 2)? == SHORT { 2 } else { 4 },
        number(bytes, at + 4, 4)? as usize,
    );
    let start = if len * count <= 4 { at + 8 } else { number(bytes, at + 8, 4)? as usize };
    (0..count).map(|index| number(bytes, start + index * len, len)).collect()
}

/// `None` if any page lies past the end of the file.
pub(super) fn directories(bytes: &[u8]) -> Option<Vec<Directory>> {
    let (mut all, mut start) = (Vec::<Directory>::new(), number(bytes, 4, 4)?);
    while start != 0
        && all.len() <= limits::PAGES
        && all.last().is_none_or(|last| last.start != start)
    {
        let link = start as usize + 2 + 12 * number(bytes, start as usize, 2)? as usize;
        let tag = |wanted| {
            (start as usize + 2..link).step_by(12).find(|&at| number(bytes, at, 2) == Some(wanted))
        };
        let (starts, lens) =
            PIECES.into_iter().find_map(|(starts, lens)| tag(starts).zip(tag(lens)))?;
        let mut pieces = values(bytes, starts)?.into_iter().zip(values(bytes, lens)?);
        pieces.all(|(start, len)| start as usize + len as usize <= bytes.len()).then_some(())?;
        let side = |wanted| values(bytes, tag(wanted)?)?.first().copied();
        all.push(Directory { start, link, size: (side(WIDTH)?, side(HEIGHT)?) });
        start = number(bytes, link, 4)?;
    }
    Some(all)
}

impl Directory {
    /// The file with this as its only page.
    pub(super) fn alone(self, bytes: &[u8]) -> Vec<u8> {
        let mut file = bytes.to_vec();
        let start = if bytes.starts_with(b"II") {
            self.start.to_le_bytes()
        } else {
            self.start.to_be_bytes()
        };
        file[4..8].copy_from_slice(&start);
        file[self.link..self.link + 4].fill(0);
        file
    }
}
