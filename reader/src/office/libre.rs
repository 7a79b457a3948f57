//! A DOCX as a PDF, through LibreOffice's command, which says where its pages end.

use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, io};

use super::Archive;
use crate::child::succeeds_within;
use crate::xml::{self, attribute};

const TIME_LIMIT: Duration = Duration::from_secs(180);
/// Fields that fetch a file or start a program.
const REACHING_FIELDS: [&str; 6] = ["INCLUDE", "IMPORT", "DDE", "LINK", "DATABASE", "RD"];

/// Whether opening it could make LibreOffice ask for a file or an address.
fn reaches_outside(archive: &mut Archive<'_>) -> bool {
    let names: Vec<String> =
        archive.0.file_names().map(|it| it.map(Into::into).unwrap_or_default()).collect();
    let parts = names.iter().filter(|it| it.ends_with(".rels") || it.ends_with(".xml"));
    let mut reaches = |name: &String| {
        let text = archive.text(name).ok()??;
        let tree = xml::parse(&text).ok()?;
        // A field's instruction may be cut into pieces.
        let mut instructions = String::new();
        for it in tree.descendants() {
            let kind = attribute(it, "Type").and_then(|it| it.rsplit('/').next());
            match it.tag_name().name() {
                "instrText" => instructions += it.text().unwrap_or_default(),
                "fldChar" => instructions.push('\n'),
                "fldSimple" => {
                    instructions.extend(["\n", attribute(it, "instr").unwrap_or_default()])
                }
                "altChunk" => return Some(true),
                "imagedata" | "fill" if attribute(it, "src").is_some() => return Some(true),
                "Relationship"
                    if attribute(it, "TargetMode").is_some_and(|it| it != "Internal")
                        && !matches!(kind, Some("hyperlink" | "attachedTemplate")) =>
                {
                    return Some(true);
                }
                _ => {}
            }
        }
        let fields = instructions.to_uppercase();
        Some(
            fields
                .lines()
                .any(|it| REACHING_FIELDS.iter().any(|name| it.trim_start().starts_with(name))),
        )
    };
    parts.into_iter().any(|name| reaches(name).unwrap_or(true))
}

/// The error says why there is none.
pub(super) fn as_pdf(archive: &mut Archive<'_>, bytes: &[u8]) -> io::Result<Vec<u8>> {
    if reaches_outside(archive) {
        return Err(io::Error::other("the file links to others, which LibreOffice would fetch"));
    }
    let folder = tempfile::tempdir()?;
    let (input, path) = (folder.path().join("paper.docx"), folder.path().to_string_lossy());
    fs::write(&input, bytes)?;
    // With a profile of its own it runs beside an open LibreOffice, and beside itself.
    let path = path.replace('%', "%25").replace(' ', "%20").replace('\\', "/");
    let profile = format!("-env:UserInstallation=file:///{}/profile", path.trim_start_matches('/'));
    let start = |program: &str| {
        Command::new(program)
            .args([&profile, "--headless", "--norestore", "--convert-to", "pdf", "--outdir"])
            .args([folder.path(), &input])
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
    };
    let child = start("soffice").or_else(|_| start("libreoffice"));
    let child = child.map_err(|_| io::Error::other("LibreOffice is not installed"))?;
    let pdf =
        succeeds_within(child, TIME_LIMIT)?.then(|| fs::read(input.with_extension("pdf")).ok());
    pdf.flatten().ok_or_else(|| io::Error::other("LibreOffice could not lay it out"))
}
