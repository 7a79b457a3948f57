//! The ink on a page that is no word and no ruled line: a signature, a stamp, a picture.

use super::Picture;
use crate::ReadError;
use crate::layout::{Bounds, union};

/// The page is drawn this long, and all measures below are in its pixels.
const SIDE: u32 = 1000;
/// Ink is this much darker than the paper, in at least one colour.
const CONTRAST: u8 = 70;
const MIN_RULE_LENGTH: u16 = 40;
const MAX_RULE_WIDTH: u16 = 4;
/// Ink within a cell's width of other ink belongs with it.
const CELL: usize = 10;
/// Less than this in a cell is dust, and less in all is a speck or a stray letter.
const MIN_IN_CELL: u32 = 5;
const MIN_IN_BLOT: u32 = 100;

/// Ink that hangs together.
#[derive(Debug, Clone, Copy)]
pub struct Blot {
    /// Left, top, right and bottom, in thousandths of the page's longer side.
    pub bounds: [f32; 4],
    /// The square thousandths that it covers.
    pub ink: f32,
}

struct Ink {
    width: usize,
    height: usize,
    is_dark: Vec<bool>,
}

pub(crate) fn blots(picture: &Picture, words: &[Bounds]) -> Result<Vec<Blot>, ReadError> {
    let drawing = picture.draw(SIDE)?;
    let shades: Vec<u8> = drawing.pixels.pixels().map(|it| it[0].min(it[1]).min(it[2])).collect();
    let mut sample: Vec<u8> = shades.iter().copied().step_by(97).collect();
    sample.sort_unstable();
    let paper = sample.get(sample.len() * 3 / 4).copied().unwrap_or(u8::MAX);
    let mut ink = Ink {
        width: drawing.pixels.width() as usize,
        height: drawing.pixels.height() as usize,
        is_dark: shades.iter().map(|it| *it < paper.saturating_sub(CONTRAST)).collect(),
    };
    ink.erase_rules();
    words.iter().for_each(|word| ink.erase(word.map(|it| it * drawing.scale)));
    Ok(ink.blots())
}

impl Ink {
    /// With room for the tails of letters.
    fn erase(&mut self, [left, top, right, bottom]: Bounds) {
        let room = 1.5 + 0.3 * (bottom - top).min(right - left).min(20.0);
        let span = |from: f32, to: f32, len: usize| {
            let end = ((to + room) as usize + 1).min(len);
            ((from - room) as usize).min(end)..end
        };
        for row in span(top, bottom, self.height) {
            self.is_dark[row * self.width..][span(left, right, self.width)].fill(false);
        }
    }

    /// For each pixel, the length of the dark run that it is in, across or down.
    fn runs(&self, lines: usize, len: usize, place: impl Fn(usize, usize) -> usize) -> Vec<u16> {
        let mut runs = vec![0; self.is_dark.len()];
        for line in 0..lines {
            let mut start = 0;
            for at in (0..=len).filter(|&at| at == len || !self.is_dark[place(line, at)]) {
                (start..at).for_each(|it| runs[place(line, it)] = (at - start) as u16);
                start = at + 1;
            }
        }
        runs
    }

    fn erase_rules(&mut self) {
        let (width, height) = (self.width, self.height);
        let across = self.runs(height, width, |row, column| row * width + column);
        let down = self.runs(width, height, |column, row| row * width + column);
        for ((is_dark, across), down) in self.is_dark.iter_mut().zip(across).zip(down) {
            *is_dark &= across.max(down) < MIN_RULE_LENGTH || across.min(down) > MAX_RULE_WIDTH;
        }
    }

    fn blots(&self) -> Vec<Blot> {
        let (columns, rows) = (self.width.div_ceil(CELL), self.height.div_ceil(CELL));
        let mut cells = vec![0_u32; columns * rows];
        for (at, _) in self.is_dark.iter().enumerate().filter(|it| *it.1) {
            let (column, row) = (at % self.width / CELL, at / self.width / CELL);
            // A scanner leaves a shadow along the edge.
            let is_inside = (2..columns.saturating_sub(2)).contains(&column)
                && (2..rows.saturating_sub(2)).contains(&row);
            cells[row * columns + column] += u32::from(is_inside);
        }
        let unit = SIDE as f32 / self.width.max(self.height) as f32;
        let mut blots = Vec::new();
        for first in 0..cells.len() {
            let (mut open, mut ink, mut bounds) = (vec![first], 0, None);
            while let Some(at) = open.pop() {
                if cells[at] < MIN_IN_CELL {
                    continue;
                }
                ink += std::mem::take(&mut cells[at]);
                let (x, y) = (at % columns, at / columns);
                let own = [x, y, x + 1, y + 1].map(|it| (it * CELL) as f32 * unit);
                bounds = Some(bounds.map_or(own, |it| union(it, own)));
                let rows = [at - columns, at, at + columns];
                open.extend(rows.into_iter().flat_map(|it| [it - 1, it, it + 1]));
            }
            let ink = ink as f32 * unit * unit;
            let bounds = bounds.filter(|_| ink >= MIN_IN_BLOT as f32);
            blots.extend(bounds.map(|bounds| Blot { bounds, ink }));
        }
        blots
    }
}
