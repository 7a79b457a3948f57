//! Measures what a PDF unpacks to before the parser does it, which would not stop.

use std::io::{self, Read};

use flate2::read::ZlibDecoder;
use hayro::hayro_syntax::object::{Name, Stream};
use hayro::hayro_syntax::{Filter, Pdf};
use memchr::memmem;

use crate::{ReadError, limits};

/// The most that one byte can become.
const LZW_RATIO: u64 = 2800;
const RUN_LENGTH_RATIO: u64 = 128;
const MAX_PICTURE_BYTES: u64 = 4 * limits::PIXELS;

/// A damaged stream counts for what it gave.
fn count(reader: impl Read, limit: u64) -> u64 {
    let mut counted = reader.take(limit + 1);
    _ = io::copy(&mut counted, &mut io::sink());
    limit + 1 - counted.limit()
}

/// The streams that hold other objects are unpacked as the file is opened.
pub(super) fn check_tables(bytes: &[u8]) -> Result<(), ReadError> {
    let (mut total, mut searched) = (0, 0);
    let mut marks: Vec<usize> =
        [&b"/ObjStm"[..], b"/XRef"].iter().flat_map(|it| memmem::find_iter(bytes, it)).collect();
    marks.sort_unstable();
    for mark in marks {
        let Some(found) =
            memmem::find(&bytes[mark.max(searched)..], b"stream").filter(|_| mark >= searched)
        else {
            continue;
        };
        searched = mark + found + "stream".len();
        total +=
            count(ZlibDecoder::new(bytes[searched..].trim_ascii_start()), limits::UNPACKED_BYTES);
        limits::check_bytes("the PDF, unpacked,", total, limits::UNPACKED_BYTES)?;
    }
    Ok(())
}

pub(super) fn check_streams(pdf: &Pdf) -> Result<(), ReadError> {
    let mut total = 0;
    for stream in pdf.objects().into_iter().filter_map(|object| object.into_stream()) {
        if stream.dict().get::<Name<'_>>("Subtype").is_some_and(|it| it.as_str() == "Image") {
            let [width, height] =
                ["Width", "Height"].map(|key| stream.dict().get(key).unwrap_or(0));
            limits::check_pixels(width, height)?;
            limits::check_bytes(
                "a picture, unpacked,",
                unpacked(&stream, MAX_PICTURE_BYTES, false),
                MAX_PICTURE_BYTES,
            )?;
        } else {
            total += unpacked(&stream, limits::UNPACKED_BYTES, true);
            limits::check_bytes("the PDF, unpacked,", total, limits::UNPACKED_BYTES)?;
        }
    }
    Ok(())
}

/// With `assumes_worst`, the rare filters that are not followed count for the most that they could give.
fn unpacked(stream: &Stream<'_>, limit: u64, assumes_worst: bool) -> u64 {
    let (raw, filters) = (stream.raw_data(), stream.filters());
    let (data, filters) = match &filters[..] {
        [Filter::Ascii85Decode, rest @ ..] => (from_ascii85(&raw).into(), rest),
        [Filter::AsciiHexDecode, rest @ ..] => (crate::rtf::from_hex(&raw).into(), rest),
        all => (raw, all),
    };
    let flates =
        filters.iter().take_while(|it| **it == Filter::FlateDecode).count().min(limits::NESTING);
    let reader: Box<dyn Read> = Box::new(&data[..]);
    let reader = (0..flates).fold(reader, |inner, _| Box::new(ZlibDecoder::new(inner)));
    let ratio = |filter: &Filter| match filter {
        Filter::LzwDecode | Filter::FlateDecode if assumes_worst => LZW_RATIO,
        Filter::RunLengthDecode if assumes_worst => RUN_LENGTH_RATIO,
        _ => 1,
    };
    // Ordinary streams come nowhere near the worst, so it counts only where it alone is past the limit.
    let known = count(reader, limit);
    let worst = filters[flates..].iter().map(ratio).fold(known, u64::saturating_mul);
    if worst > 4 * limit { limit + 1 } else { known }
}

fn from_ascii85(text: &[u8]) -> Vec<u8> {
    let digits = text.iter().take_while(|it| **it != b'~').flat_map(|it| match it {
        b'z' => &b"!!!!!"[..],
        b'!'..=b'u' => std::slice::from_ref(it),
        _ => &[],
    });
    let digits: Vec<u8> = digits.map(|it| it - b'!').collect();
    let value = |five: &[u8]| {
        five.iter()
            .chain(&[84; 4])
            .take(5)
            .fold(0_u32, |sum, it| sum.wrapping_mul(85).wrapping_add((*it).into()))
    };
    digits.chunks(5).flat_map(|five| value(five).to_be_bytes()).collect()
}
