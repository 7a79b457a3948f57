//! The order in which a page's cells are read. Nothing on a page says whether it has columns of
//! text or a table whose cells wrap, so each reading is tried against the other document.

use std::hash::BuildHasher;

use docschema_reader::printed::{Cell, Medium, Print, PrintedPage};
use foldhash::fast::FixedState;
use foldhash::{HashMap, HashSet};

use super::{GAP, pitch};

/// Each a line, and a cell in it.
pub(super) type Order = Vec<(usize, usize)>;

/// In points, how nearly cells start at one place.
const FLUSH: f32 = 4.0;
/// A column of text has this many lines, with this many words in each.
const MIN_LINES: usize = 3;
const MIN_WORDS: usize = 3;
const MAX_GUTTERS_TRIED: usize = 6;

/// For each document, the order of each page.
pub(super) fn agreed(prints: [&Print; 2]) -> [Vec<Order>; 2] {
    let readings = prints.map(|print| {
        let of = |page| readings(page, print.medium);
        print.pages.iter().map(of).collect::<Vec<_>>()
    });
    let mut chosen = [0, 1].map(|side| vec![0; readings[side].len()]);
    if readings.iter().flatten().any(|it| it.len() > 1) {
        let phrases = [0, 1].map(|side| {
            let pages = prints[side].pages.iter().zip(&readings[side]);
            let of = |(page, orders): (_, &Vec<Order>)| {
                orders.iter().map(|it| phrases(page, it)).collect()
            };
            pages.map(of).collect::<Vec<Vec<Vec<u64>>>>()
        });
        // First against every reading of the other, and then each against what the other chose.
        for (side, is_open) in [(0, true), (1, false), (0, false)] {
            let others = phrases[1 - side].iter().zip(&chosen[1 - side]);
            let others =
                others.flat_map(|(all, &at)| if is_open { &all[..] } else { &all[at..=at] });
            let known: HashSet<u64> = others.flatten().copied().collect();
            for (at, all) in chosen[side].iter_mut().zip(&phrases[side]).filter(|it| it.1.len() > 1)
            {
                let shared = |at: usize| all[at].iter().filter(|it| known.contains(it)).count();
                *at = (0..all.len()).chain([*at]).max_by_key(|it| shared(*it)).unwrap_or(0);
            }
        }
    }
    let mut chosen = chosen.into_iter();
    readings.map(|pages| {
        let pages = pages.into_iter().zip(chosen.next().unwrap_or_default());
        pages.map(|(mut orders, at)| orders.swap_remove(at)).collect()
    })
}

/// Every three words in a row.
fn phrases(page: &PrintedPage, order: &Order) -> Vec<u64> {
    let words = order.iter().flat_map(|&(line, cell)| page.lines[line].cells[cell].text.split(' '));
    let words: Vec<&str> = words.collect();
    words.windows(3).map(|it| FixedState::default().hash_one(it)).collect()
}

/// Line by line first, and then those that differ from that.
fn readings(page: &PrintedPage, medium: Medium) -> Vec<Order> {
    let lines = page.lines.iter().enumerate();
    let by_lines: Order =
        lines.flat_map(|(at, it)| (0..it.cells.len()).map(move |cell| (at, cell))).collect();
    let mut all = vec![by_lines];
    if medium != Medium::Docx {
        for order in [by_columns(page, &all[0]), by_cells(page)] {
            all.extend((!all.contains(&order)).then_some(order));
        }
    }
    all
}

/// Where text stands on both sides of a gutter, all of the left side and then the right.
fn by_columns(page: &PrintedPage, cells: &[(usize, usize)]) -> Order {
    let cell = |&(line, at): &(usize, usize)| &page.lines[line].cells[at];
    let margin = cells.iter().map(|it| cell(it).left).fold(f32::MAX, f32::min);
    let mut starts: HashMap<i32, usize> = HashMap::default();
    for left in cells.iter().map(|it| cell(it).left).filter(|it| *it > margin + 20.0 * FLUSH) {
        *starts.entry((left / FLUSH) as i32).or_default() += 1;
    }
    let mut gutters: Vec<i32> = starts.into_iter().filter(|it| it.1 >= 2).map(|it| it.0).collect();
    gutters.sort_unstable();
    let is_text = |side: &Order| {
        let lines = side.chunk_by(|a, b| a.0 == b.0).count();
        let words: usize = side.iter().map(|it| cell(it).text.split(' ').count()).sum();
        lines >= MIN_LINES && words >= MIN_WORDS * lines
    };
    for gutter in gutters.into_iter().take(MAX_GUTTERS_TRIED).map(|it| (it - 1) as f32 * FLUSH) {
        let crosses = |line: usize| {
            page.lines[line].cells.iter().any(|it| it.left < gutter && gutter + FLUSH < it.right)
        };
        let mut order = Order::new();
        for run in cells.chunk_by(|a, b| a.0 == b.0 || !(crosses(a.0) || crosses(b.0))) {
            let (left, right): (Order, Order) = run.iter().partition(|it| cell(it).left < gutter);
            if is_text(&left) && is_text(&right) {
                order.extend(left.into_iter().chain(by_columns(page, &right)));
            } else {
                order.extend(run);
            }
        }
        if order != cells {
            return order;
        }
    }
    cells.to_vec()
}

/// A table's row cell by cell, each with the lines that it wraps onto.
fn by_cells(page: &PrintedPage) -> Order {
    let (pitch, mut order) = (pitch(page), Order::new());
    // The cells of the open row, each with its lines.
    let mut row: Vec<Order> = Vec::new();
    for (at, line) in page.lines.iter().enumerate() {
        let is_close = at > 0 && line.baseline - page.lines[at - 1].baseline < GAP * pitch;
        let above = |cell: &Cell| {
            row.iter().position(|lines| {
                let Some(&(line, last)) = lines.last().filter(|it| it.0 + 1 == at) else {
                    return false;
                };
                let is_long = |it: &Cell| it.text.len() >= 12 && it.text.contains(' ');
                let (last, top) =
                    (&page.lines[line].cells[last], &page.lines[lines[0].0].cells[lines[0].1]);
                // Under a line with fewer cells, a short one may have wrapped before a long word.
                let is_inner = page.lines[at].cells.len() < row.len()
                    && cell.left > page.lines[row[0][0].0].cells[0].right;
                let may_wrap = is_long(last)
                    || (is_inner && (is_long(top) || top.text.len() + cell.text.len() >= 20));
                may_wrap && last.left < cell.right && cell.left < last.right
            })
        };
        let columns: Option<Vec<usize>> = line.cells.iter().map(above).collect();
        match columns.filter(|it| is_close && row.len() > 1 && it.is_sorted_by(|a, b| a < b)) {
            Some(columns) => {
                columns
                    .into_iter()
                    .enumerate()
                    .for_each(|(cell, column)| row[column].push((at, cell)));
            }
            None => {
                order.extend(row.drain(..).flatten());
                row.extend((0..line.cells.len()).map(|cell| vec![(at, cell)]));
            }
        }
    }
    order.extend(row.into_iter().flatten());
    order
}
