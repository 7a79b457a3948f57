//! Scans as text, through the `tesseract` command.

use std::io::{Read, Seek, Write};
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::time::{Duration, Instant};
use std::{io, thread};

use crate::error::unreadable;
use crate::{Image, Page, ReadError};

const TIME_LIMIT: Duration = Duration::from_secs(180);

/// ISO 639-1 codes with Tesseract's names for them.
const LANGUAGES: &str = "bg:bul ca:cat cs:ces cy:cym da:dan de:deu el:ell es:spa et:est eu:eus fi:fin fr:fra ga:gle gl:glg \
    hr:hrv hu:hun is:isl it:ita lb:ltz lt:lit lv:lav mt:mlt nb:nor nl:nld pl:pol pt:por ro:ron sk:slk sl:slv sv:swe tr:tur en:eng";

/// The languages that Tesseract has, or `None` if it is not installed.
static INSTALLED: LazyLock<Option<String>> = LazyLock::new(|| {
    let listed =
        Command::new("tesseract").arg("--list-langs").stdin(Stdio::null()).output().ok()?;
    Some(String::from_utf8_lossy(&listed.stdout).into())
});

/// Replaces the pictures of each scanned page by their text, and says whether there were any.
///
/// # Errors
/// When Tesseract is not installed, fails, or finds no text.
pub fn recognise(pages: &mut Vec<Page>, languages: &[String]) -> Result<bool, ReadError> {
    if pages.iter().all(|page| page.images.is_empty()) {
        return Ok(false);
    }
    let installed = INSTALLED.as_deref().ok_or_else(|| {
        unreadable("the file is a scan: install Tesseract, or name a vision model")
    })?;
    let names = LANGUAGES.split_whitespace().filter_map(|pair| pair.split_once(':'));
    let wanted = names.filter(|(code, name)| {
        (*code == "en" || languages.iter().any(|it| it == code))
            && installed.lines().any(|it| it == *name)
    });
    let languages = wanted.map(|(_, name)| name).collect::<Vec<_>>().join("+");
    let mut read = Vec::new();
    for page in pages.iter() {
        let texts = page
            .images
            .iter()
            .map(|image| text_of(image, &languages))
            .collect::<io::Result<Vec<String>>>();
        let text = texts
            .map_err(|error| unreadable(format!("Tesseract could not read the scan: {error}")))?
            .concat();
        // One TIFF file may hold many pages.
        let scanned = text
            .trim_end_matches('\u{c}')
            .split('\u{c}')
            .map(|text| Page { text: text.into(), ..Page::default() });
        if page.images.is_empty() { read.push(page.clone()) } else { read.extend(scanned) }
    }
    if read.iter().all(|page| page.text.trim().is_empty()) {
        return Err(unreadable("the file is a scan in which Tesseract finds no text"));
    }
    *pages = read;
    Ok(true)
}

/// Through files without names, which cannot fill up as pipes do and leave nothing behind.
fn text_of(image: &Image, languages: &str) -> io::Result<String> {
    let (mut input, mut output) = (tempfile::tempfile()?, tempfile::tempfile()?);
    input.write_all(&image.bytes).and_then(|()| input.rewind())?;
    let mut child = Command::new("tesseract")
        .args(["stdin", "stdout", "--psm", "6", "-c", "preserve_interword_spaces=1"])
        .args((!languages.is_empty()).then_some(["-l", languages]).into_iter().flatten())
        .env("OMP_THREAD_LIMIT", "1")
        .stdin(input)
        .stdout(output.try_clone()?)
        .stderr(Stdio::null())
        .spawn()?;
    let deadline = Instant::now() + TIME_LIMIT;
    while child.try_wait()?.is_none() && Instant::now() < deadline {
        thread::sleep(Duration::from_millis(20));
    }
    _ = child.kill();
    if !child.wait()?.success() {
        return Err(io::Error::other("the picture is damaged, or took too long"));
    }
    let mut text = String::new();
    output.rewind().and_then(|()| output.read_to_string(&mut text)).map(|_| text)
}
