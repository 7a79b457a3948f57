//! The words in a picture, through the `tesseract` command.

use std::io::{self, Read, Seek, Write};
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::time::Duration;

use image::GrayImage;
use image::imageops::{FilterType, crop_imm, resize, rotate90, rotate180, rotate270};

use crate::child::succeeds_within;
use crate::layout::{Bounds, Word, union};

const TIME_LIMIT: Duration = Duration::from_secs(180);
/// Of Tesseract's confidence in a word, from 0 to 100.
const SURE: f32 = 70.0;
/// Laid-out text has type of about this size, whatever the picture's resolution.
const USUAL_SIZE: f32 = 10.0;

/// Each costs a run of Tesseract.
const MAX_SECOND_LOOKS: usize = 8;
/// About the height at which Tesseract reads a line, so that coarse pixels are smoothed.
const HEIGHT_OF_A_LOOK: u32 = 40;

/// ISO 639-1 codes with Tesseract's names for them.
const LANGUAGES: &str = "bg:bul ca:cat cs:ces cy:cym da:dan de:deu el:ell es:spa et:est eu:eus fi:fin fr:fra ga:gle gl:glg \
    hr:hrv hu:hun is:isl it:ita lb:ltz lt:lit lv:lav mt:mlt nb:nor nl:nld pl:pol pt:por ro:ron sk:slk sl:slv sv:swe tr:tur en:eng";

/// The languages that Tesseract has, or `None` if it is not installed.
static INSTALLED: LazyLock<Option<String>> = LazyLock::new(|| {
    let listed =
        Command::new("tesseract").arg("--list-langs").stdin(Stdio::null()).output().ok()?;
    Some(String::from_utf8_lossy(&listed.stdout).into())
});

pub(crate) struct Tesseract {
    /// As its `-l` takes them.
    languages: String,
    /// Its name for the paper's first language, if it does not have that one.
    pub(crate) lacks: Option<&'static str>,
}

/// A word with Tesseract's confidence in it.
pub(crate) type Guess = (Word, f32);

/// The letters in the words that it is sure of, and in all.
pub(crate) fn sure_letters(words: &[Guess]) -> (usize, usize) {
    let letters = |guess: &Guess| guess.0.text.chars().filter(|it| it.is_alphanumeric()).count();
    (words.iter().filter(|it| is_sure(it)).map(letters).sum(), words.iter().map(letters).sum())
}

pub(crate) fn is_sure((word, confidence): &Guess) -> bool {
    *confidence >= SURE && word.text.chars().filter(|it| it.is_alphanumeric()).count() > 1
}

impl Tesseract {
    /// For papers in these languages, by their ISO 639-1 codes. `None` if it is not installed.
    pub(crate) fn find(languages: &[String]) -> Option<Self> {
        let installed = INSTALLED.as_deref()?;
        let name = |code: &str| {
            LANGUAGES.split_whitespace().find_map(|pair| pair.strip_prefix(code)?.strip_prefix(':'))
        };
        let mut wanted: Vec<&str> =
            languages.iter().map(String::as_str).chain(["en"]).filter_map(name).collect();
        let has = |name: &&str| installed.lines().any(|it| it == *name);
        let lacks = wanted.first().copied().filter(|it| !has(it));
        wanted.retain(has);
        wanted.dedup();
        Some(Self { languages: wanted.join("+"), lacks })
    }

    /// With `may_be_turned`, a picture that reads as noise is also tried on its sides and its head.
    /// Bounds are in the pixels of the picture as it is given.
    pub(crate) fn read(&self, pixels: &GrayImage, may_be_turned: bool) -> io::Result<Vec<Guess>> {
        let mut best = self.read_upright(pixels)?;
        let (width, height) = (pixels.width() as f32, pixels.height() as f32);
        for angle in [90, 270, 180].into_iter().filter(|_| may_be_turned) {
            let (sure, all) = sure_letters(&best);
            if 2 * sure > all {
                break;
            }
            let turned = match angle {
                90 => rotate270(pixels),
                270 => rotate90(pixels),
                _ => rotate180(pixels),
            };
            let mut words = self.read_upright(&turned)?;
            for (word, _) in &mut words {
                let [left, top, right, bottom] = word.bounds;
                word.angle = angle;
                word.bounds = match angle {
                    90 => [width - bottom, left, width - top, right],
                    270 => [top, height - right, bottom, height - left],
                    _ => [width - right, height - bottom, width - left, height - top],
                };
            }
            if sure_letters(&words).0 > 2 * sure {
                best = words;
            }
        }
        Ok(best)
    }

    /// Tesseract often drops a decimal mark, and `488 00` is no amount. Such a place is read again
    /// alone, and taken only if that gives the same digits with a mark between them.
    fn read_upright(&self, pixels: &GrayImage) -> io::Result<Vec<Guess>> {
        let (mut words, mut looks, mut at) = (self.read_file(&as_file(pixels))?, 0, 0);
        while looks < MAX_SECOND_LOOKS
            && let Some([(whole, _), (cents, _)]) = words.get(at..at + 2)
        {
            at += 1;
            if !may_lack_a_mark(whole, cents) {
                continue;
            }
            looks += 1;
            let ([left, top, right, bottom], margin) =
                (union(whole.bounds, cents.bounds), whole.size / 4.0);
            let [x, y, width, height] = [
                left - margin,
                top - margin,
                right - left + 2.0 * margin,
                bottom - top + 2.5 * margin,
            ]
            .map(|it| it as u32);
            let part = crop_imm(pixels, x, y, width.min(2000), height.min(500)).to_image();
            let width = (part.width() * HEIGHT_OF_A_LOOK / part.height().max(1)).clamp(1, 2000);
            let part = resize(&part, width, HEIGHT_OF_A_LOOK, FilterType::Triangle);
            let again: String = self
                .read_file(&as_file(&part))
                .unwrap_or_default()
                .into_iter()
                .map(|it| it.0.text)
                .collect();
            if [',', '.'].iter().any(|mark| again == format!("{}{mark}{}", whole.text, cents.text))
            {
                let (cents, _) = words.remove(at);
                words[at - 1].0.append(&cents);
                words[at - 1].0.text = again;
            }
        }
        Ok(words)
    }

    /// Through files without names, which cannot fill up as pipes do and leave nothing behind.
    pub(crate) fn read_file(&self, picture: &[u8]) -> io::Result<Vec<Guess>> {
        let (mut input, mut output) = (tempfile::tempfile()?, tempfile::tempfile()?);
        input.write_all(picture).and_then(|()| input.rewind())?;
        let child = Command::new("tesseract")
            .args([
                "stdin",
                "stdout",
                "--psm",
                "6",
                "-c",
                "tessedit_create_tsv=1",
                "-c",
                "tessedit_create_txt=0",
            ])
            .args(
                (!self.languages.is_empty())
                    .then_some(["-l", &self.languages])
                    .into_iter()
                    .flatten(),
            )
            .env("OMP_THREAD_LIMIT", "1")
            .stdin(input)
            .stdout(output.try_clone()?)
            .stderr(Stdio::null())
            .spawn()?;
        if !succeeds_within(child, TIME_LIMIT)? {
            return Err(io::Error::other("the picture is damaged, or took too long"));
        }
        let mut table = String::new();
        output.rewind().and_then(|()| output.read_to_string(&mut table)).map(|_| words_in(&table))
    }
}

fn as_file(pixels: &GrayImage) -> Vec<u8> {
    [format!("P5 {} {} 255\n", pixels.width(), pixels.height()).as_bytes(), pixels.as_raw()]
        .concat()
}

fn may_lack_a_mark(whole: &Word, cents: &Word) -> bool {
    let is_figure = |it: &str| it.bytes().all(|it| it.is_ascii_digit() || b".,'".contains(&it));
    matches!(cents.text.as_bytes(), [b'0'..=b'9', b'0'..=b'9'])
        && is_figure(&whole.text)
        && whole.text.ends_with(|it: char| it.is_ascii_digit())
        && whole.baseline == cents.baseline
        && whole.gap_to(cents) < 0.5
}

/// Each row is a page, block, paragraph, line or word; the last two are levels 4 and 5.
fn words_in(table: &str) -> Vec<Guess> {
    let (mut lines, mut words): (usize, Vec<(usize, Bounds, f32, &str)>) = (0, Vec::new());
    for row in table.lines() {
        let cells: Vec<&str> = row.split('\t').collect();
        let [level, .., left, top, width, height, confidence, text] = cells[..] else { continue };
        let [left, top, width, height, confidence] =
            [left, top, width, height, confidence].map(|it| it.parse().unwrap_or(0.0));
        lines += usize::from(level == "4");
        words.extend((level == "5" && !text.trim().is_empty()).then_some((
            lines,
            [left, top, left + width, top + height],
            confidence,
            text,
        )));
    }
    let mut guesses = Vec::new();
    // The words of a line share one baseline, so that a page that lay askew keeps its lines.
    for line in words.chunk_by(|a, b| a.0 == b.0) {
        let baseline = line.iter().map(|it| it.1[3]).sum::<f32>() / line.len() as f32;
        let letters: usize = line.iter().map(|it| it.3.chars().count()).sum();
        let size =
            (2.0 * line.iter().map(|it| it.1[2] - it.1[0]).sum::<f32>() / letters as f32).max(1.0);
        guesses.extend(line.iter().map(|&(_, bounds, confidence, text)| {
            (
                Word {
                    text: text.into(),
                    bounds,
                    angle: 0,
                    left: bounds[0],
                    right: bounds[2],
                    baseline,
                    size,
                    follows_space: true,
                },
                confidence,
            )
        }));
    }
    guesses
}

/// The factor that brings the middle word to the usual size.
pub(crate) fn to_usual_size(words: &[Guess]) -> f32 {
    let mut sizes: Vec<f32> = words.iter().map(|it| it.0.size).collect();
    sizes.sort_by(f32::total_cmp);
    sizes.get(sizes.len() / 2).map_or(1.0, |size| USUAL_SIZE / size)
}
