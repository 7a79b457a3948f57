//! Turns a document's pictures into words, and says which could not be.

use image::{GrayImage, Luma};

use crate::error::unreadable;
use crate::layout::{Bounds, area, intersection, lay_out};
use crate::ocr::{Guess, Tesseract, is_sure, sure_letters, to_usual_size};
use crate::{Document, Page, Picture, ReadError, Weight};

/// A4 at 300 dots an inch, with some room.
const OCR_SIDE: u32 = 4200;
/// A sheet with less of its area dark than this is blank.
const MIN_INK: f64 = 0.0002;
const NO_TESSERACT: &str = "install Tesseract, or name a vision model";

/// What came of one picture.
pub(crate) enum Reading {
    Blank,
    NoText,
    Words { is_poor: bool },
}

impl Document {
    /// Reads every picture with Tesseract. One that cannot be read becomes a finding.
    ///
    /// # Errors
    /// When that leaves no text at all.
    pub fn recognise(&mut self, languages: &[String]) -> Result<(), ReadError> {
        let had_pictures = self.pages.iter().any(|page| !page.pictures.is_empty());
        let first_problem = self.read_pictures(languages, false);
        if had_pictures && self.xml.is_empty() && !self.pages.iter().any(Page::has_text) {
            return Err(unreadable(
                first_problem
                    .unwrap_or("the file is a scan in which Tesseract finds no text".into()),
            ));
        }
        Ok(())
    }

    /// Reads the pictures that stand beside text, so that a value from one can be cited. Scans and
    /// large pictures stay, for a model to see.
    pub fn recognise_beside_text(&mut self, languages: &[String]) {
        self.read_pictures(languages, true);
    }

    /// Whether Tesseract is installed.
    pub fn can_recognise() -> bool {
        Tesseract::find(&[]).is_some()
    }

    fn read_pictures(&mut self, languages: &[String], is_for_model: bool) -> Option<String> {
        if self.pages.iter().all(|page| page.pictures.is_empty()) {
            return None;
        }
        let (tesseract, mut first_problem, mut read) =
            (Tesseract::find(languages), None, Vec::new());
        let mut pages = std::mem::take(&mut self.pages);
        for (number, page) in (1..).zip(&mut pages) {
            for picture in std::mem::take(&mut page.pictures) {
                let is_scan = picture.weight == Weight::Scan;
                page.pictures.extend(
                    (is_for_model && picture.weight > Weight::Small).then(|| picture.clone()),
                );
                let subject = if is_scan {
                    format!("page {number} is a scan")
                } else {
                    format!("page {number} has a picture")
                };
                let reading = match &tesseract {
                    _ if is_scan && is_for_model => continue,
                    Some(tesseract) => {
                        read_into(page, &picture, tesseract).map_err(|error| error.to_string())
                    }
                    None if is_for_model => {
                        Err("only the model saw it, so a value from it cannot be looked for".into())
                    }
                    None => Err(NO_TESSERACT.into()),
                };
                let lacking = tesseract
                    .as_ref()
                    .and_then(|it| it.lacks)
                    .map(|name| format!("; Tesseract lacks the language `{name}`"));
                let lacking = lacking.unwrap_or_default();
                match (reading, picture.weight) {
                    (Ok(Reading::Words { is_poor }), _) => {
                        read.extend((read.last() != Some(&number)).then_some(number));
                        if is_poor {
                            self.may_lack(format!("{subject} that Tesseract read poorly{lacking}"));
                        }
                    }
                    (Ok(Reading::NoText), Weight::Scan) => {
                        self.may_lack(format!("{subject} in which no text was found{lacking}"))
                    }
                    (Ok(_), _) => {}
                    (Err(cause), Weight::Small) => self.notes.push(format!(
                        "a small picture on page {number} was not read: {}",
                        if tesseract.is_some() { &cause } else { "that needs OCR" }
                    )),
                    (Err(cause), weight) => {
                        let message = format!("{subject} that was not read: {cause}");
                        first_problem.get_or_insert_with(|| message.clone());
                        if weight == Weight::Scan {
                            self.lacks(message)
                        } else {
                            self.may_lack(message)
                        }
                    }
                }
            }
        }
        self.pages = pages;
        if !read.is_empty() {
            let pages: Vec<String> = read.iter().map(ToString::to_string).collect();
            let lacking = tesseract
                .and_then(|it| it.lacks)
                .map_or(String::new(), |name| format!(", which lacks the language `{name}`"));
            let noun = if read.len() == 1 { "page" } else { "pages" };
            self.notes.push(format!(
                "the picture on {noun} {} was read by Tesseract{lacking}",
                pages.join(", ")
            ));
        }
        first_problem
    }
}

pub(crate) fn read_into(
    page: &mut Page,
    picture: &Picture,
    tesseract: &Tesseract,
) -> Result<Reading, ReadError> {
    let failed = |error| unreadable(format!("Tesseract failed: {error}"));
    let is_scan = picture.weight == Weight::Scan;
    let (mut guesses, scale) = match (picture.draw(OCR_SIDE), picture.as_tiff()) {
        (Ok(drawing), _) => {
            let mut grey = image::imageops::grayscale(&drawing.pixels);
            if let Some(places) = picture.places().filter(|_| !is_scan) {
                let known = page.words.iter().map(|it| {
                    [it.bounds[0], it.bounds[1], it.bounds[2], it.bounds[3] + 0.25 * it.size]
                });
                grey = only(&grey, places, known, drawing.scale);
            }
            if (grey.iter().filter(|it| **it < 160).count() as f64) < MIN_INK * grey.len() as f64 {
                return Ok(Reading::Blank);
            }
            (tesseract.read(&grey, is_scan).map_err(failed)?, drawing.scale)
        }
        (Err(_), Some(file)) => (tesseract.read_file(&file).map_err(failed)?, 1.0),
        (Err(error), None) => return Err(error),
    };
    // A picture file has no points, so its columns follow from the size of its type.
    let factor = if picture.places().is_some() { 1.0 / scale } else { to_usual_size(&guesses) };
    for (word, _) in &mut guesses {
        word.bounds = word.bounds.map(|it| it / scale);
        [&mut word.left, &mut word.right, &mut word.baseline, &mut word.size]
            .into_iter()
            .for_each(|it| *it *= factor);
    }
    let is_known = |bounds: Bounds| {
        page.words.iter().any(|it| area(intersection(bounds, it.bounds)) > area(bounds) / 2.0)
    };
    guesses.retain(|guess| !is_known(guess.0.bounds));
    let guesses = if is_scan { guesses } else { legible_lines(guesses) };
    let (sure, all) = sure_letters(&guesses);
    if sure == 0 {
        return Ok(Reading::NoText);
    }
    let words = guesses.into_iter().map(|guess| guess.0);
    if picture.places().is_some() || !page.has_text() {
        page.words.extend(words);
        (page.text, page.boxes) = lay_out(page.words.clone());
    } else {
        page.text.extend(["\n", &lay_out(words.collect()).0]);
    }
    Ok(Reading::Words { is_poor: 2 * sure < all })
}

/// A logo or a photo reads as noise, of which a word or two may look sure.
fn legible_lines(guesses: Vec<Guess>) -> Vec<Guess> {
    let is_legible = |line: &&[Guess]| {
        let (sure, all) = sure_letters(line);
        sure >= 4 && 2 * sure > all && line.iter().any(is_sure)
    };
    guesses
        .chunk_by(|a, b| a.0.baseline == b.0.baseline)
        .filter(is_legible)
        .flatten()
        .cloned()
        .collect()
}

/// The page with all but these places white, and without the words that are known already.
fn only(
    page: &GrayImage,
    places: &[Bounds],
    known: impl Iterator<Item = Bounds>,
    scale: f32,
) -> GrayImage {
    let (width, height) = (page.width() as usize, page.height() as usize);
    let rows = |bounds: Bounds| {
        let [left, top, right, bottom] = bounds.map(|it| (it * scale) as usize);
        let (left, right) = (left.min(width), (right + 1).clamp(left.min(width), width));
        (top..(bottom + 1).min(height)).map(move |row| row * width + left..row * width + right)
    };
    let mut kept = GrayImage::from_pixel(page.width(), page.height(), Luma([255]));
    places
        .iter()
        .copied()
        .flat_map(rows)
        .for_each(|row| kept.as_mut()[row.clone()].copy_from_slice(&page.as_raw()[row]));
    known.flat_map(rows).for_each(|row| kept.as_mut()[row].fill(255));
    kept
}
