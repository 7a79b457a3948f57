//! Each visible sheet of a workbook as a page, with the values that Excel last worked out.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::damaged;
use crate::flow::table;
use crate::{Document, Page, ReadError, limits};

const MAX_CELLS: usize = 5_000_000;

pub(super) fn read(bytes: &[u8]) -> Result<Document, ReadError> {
    let (mut book, mut document) =
        (Xlsx::new(Cursor::new(bytes)).map_err(damaged)?, Document::default());
    let mut room = MAX_CELLS;
    for sheet in book.sheets_metadata().to_vec() {
        if sheet.visible != SheetVisible::Visible || sheet.typ != SheetType::WorkSheet {
            document.notes.push(format!(
                "the sheet \"{}\" is hidden or a chart, and was left out",
                sheet.name
            ));
            continue;
        }
        let (mut reader, mut cells) =
            (book.worksheet_cells_reader(&sheet.name).map_err(damaged)?, BTreeMap::new());
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            let format = reader
                .styles()
                .get(style)
                .and_then(|it| it.number_format.as_ref())
                .map_or("", |it| &it.format_code);
            cells.extend(
                Some((cell.get_position(), shown(cell.get_value(), format)))
                    .filter(|it| !it.1.trim().is_empty()),
            );
        }
        // Empty rows and columns take no room, so one far cell does not make a vast table.
        let columns = Vec::from_iter(cells.keys().map(|it| it.1).collect::<BTreeSet<u32>>());
        let (mut rows, mut last_row) = (Vec::<Vec<String>>::new(), None);
        for ((row, column), text) in cells {
            rows.extend((last_row.replace(row) != Some(row)).then(Vec::new));
            let (Some(row), Ok(at)) = (rows.last_mut(), columns.binary_search(&column)) else {
                continue;
            };
            room = room.checked_sub(at + 1 - row.len()).ok_or_else(|| {
                limits::too_large(format!("the workbook has more than {MAX_CELLS} cells"))
            })?;
            row.resize(at, String::new());
            row.push(text);
        }
        document.pages.push(Page::of_text(&table(&rows)));
    }
    if memchr::memmem::find(bytes, b"xl/media/").is_some() {
        document.notes.push("the pictures in the workbook were not read".into());
    }
    Ok(document)
}

fn shown(value: &DataRef<'_>, format: &str) -> String {
    match value {
        DataRef::Int(number) => number_as_shown(*number as f64, format),
        DataRef::Float(number) => number_as_shown(*number, format),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.clone()
        }
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Bool(truth) => truth.to_string().to_uppercase(),
        DataRef::DateTime(moment) => match moment.to_ymd_hms_milli() {
            _ if moment.is_duration() || moment.as_f64() < 1.0 => {
                let minutes = (moment.as_f64() * 1440.0).round() as i64;
                format!("{}:{:02}", minutes / 60, minutes % 60)
            }
            (year, month, day, 0, 0, ..) => format!("{year}-{month:02}-{day:02}"),
            (year, month, day, hour, minute, ..) => {
                format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}")
            }
        },
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}

/// With the decimals and leading zeros of its format, a point, and no mark between thousands.
fn number_as_shown(number: f64, format: &str) -> String {
    let section = format.split(';').next().unwrap_or_default();
    let code: String = section.split(['"', '[', ']']).step_by(2).collect();
    let (number, unit) = if code.contains('%') { (100.0 * number, "%") } else { (number, "") };
    let (whole, fraction) = code.split_once('.').unwrap_or((&code, ""));
    // A float's last digits are noise, and Excel rounds a half away from zero.
    let exact = format!("{number:.14e}").parse::<f64>().unwrap_or(number);
    let mut text = match fraction.chars().take_while(|it| "0#".contains(*it)).count().min(15) {
        _ if !code.contains('0') || code.contains('E') => exact.to_string(),
        0 => format!("{:0width$}", exact.round(), width = whole.matches('0').count()),
        decimals => {
            format!("{:.decimals$}", exact + exact.signum() * 1e-4 / 10_f64.powi(decimals as i32))
        }
    };
    // `1.250` could be read as a thousand and more.
    text.extend(text.rsplit_once('.').is_some_and(|it| it.1.len() == 3).then_some('0'));
    let currency =
        ["€", "£", "$", "CHF"].into_iter().find(|it| section.replace("[$", "[").contains(it));
    format!("{text}{unit}{}", currency.map_or(String::new(), |it| format!(" {it}")))
}
