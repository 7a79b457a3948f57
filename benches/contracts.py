"""Synthetic contracts, set as PDFs whose lines, pages, hyphens and headers can be varied."""

import random
import zlib
from dataclasses import dataclass
from pathlib import Path

PARTIES = ["The Supplier", "The Customer", "Each party", "The Guarantor", "The Agent", "The Carrier"]
VERBS = ["deliver", "insure", "inspect", "replace", "reimburse", "document", "maintain", "safeguard", "return"]
THINGS = ["equipment", "materials", "instructions", "certificates", "components", "documentation", "premises"]
KINDS = ["defective", "confidential", "additional", "outstanding", "specified", "remaining", "original", "leased"]
TERMS = [
    "within {n} days of the request",
    "at a cost of at most EUR {n},{m}.00",
    "before {d} March 20{d}",
    "under the conditions of schedule {d}",
    "unless the parties have otherwise agreed in writing",
    "with interest at {d} per cent a year",
    "without unreasonable interruption of the operations",
]

# A word, and whether the edit has touched it.
Word = tuple[str, bool]
Clause = list[Word]


@dataclass(frozen=True)
class Style:
    header: str
    footer: str
    columns: int
    rows: int
    hyphenates: bool


def clause(source: random.Random) -> Clause:
    def sentence() -> str:
        figures = {"n": source.randrange(10, 999), "m": source.randrange(100, 999), "d": source.randrange(10, 29)}
        terms = " and ".join(it.format(**figures) for it in source.sample(TERMS, 2))
        thing = f"{source.choice(KINDS)} {source.choice(THINGS)}"
        return f"{source.choice(PARTIES)} shall {source.choice(VERBS)} the {thing} {terms}."

    return [(word, False) for _ in range(source.randrange(1, 4)) for word in sentence().split()]


def style(source: random.Random, version: int) -> Style:
    header = f"{source.choice(['Supply Agreement', 'Confidential', 'Alder and Finch'])} - draft {version}"
    footer = source.choice(["Page {page} of {pages}", "{page}", "- {page} -", "Initials: ____ | {page}"])
    return Style(header, footer, source.randrange(70, 96), source.randrange(38, 50), source.random() < 0.5)


def lines(words: Clause, layout: Style) -> list[Clause]:
    done: list[Clause] = [[]]
    for word, is_edited in words:
        room = layout.columns - sum(len(it) + 1 for it, _ in done[-1])
        if len(word) > room:
            cut = min(room - 1, len(word) - 3) if layout.hyphenates and word.isalpha() else 0
            if cut >= 3:
                done[-1].append((word[:cut] + "-", is_edited))
                word = word[cut:]
            done.append([])
        done[-1].append((word, is_edited))
    return done


def paginate(clauses: list[Clause], layout: Style) -> list[list[Clause]]:
    rows = [line for it in clauses for line in [*lines(it, layout), []]]
    pages = [rows[at : at + layout.rows] for at in range(0, len(rows), layout.rows)]
    return [it for it in pages if any(it)]


def write(path: Path, pages: list[list[Clause]], layout: Style) -> Path:
    def show(text: str, size: int, y: int) -> str:
        return f"BT /F1 {size} Tf 60 {y} Td ({text}) Tj ET"

    kids = " ".join(f"{4 + 2 * at} 0 R" for at in range(len(pages)))
    objects = [
        b"<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>".encode(),
        b"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
    ]
    for number, page in enumerate(pages, 1):
        body = [show(" ".join(it for it, _ in line), 10, 760 - 14 * row) for row, line in enumerate(page) if line]
        footer = layout.footer.format(page=number, pages=len(pages))
        content = zlib.compress("\n".join([show(layout.header, 8, 805), *body, show(footer, 8, 36)]).encode())
        keys = f"/MediaBox [0 0 595 842] /Resources << /Font << /F1 3 0 R >> >> /Contents {len(objects) + 2} 0 R"
        objects.append(f"<< /Type /Page /Parent 2 0 R {keys} >>".encode())
        objects.append(b"<< /Filter /FlateDecode /Length %d >>\nstream\n%s\nendstream" % (len(content), content))
    out, table = bytearray(b"%PDF-1.4\n"), b"0000000000 65535 f \n"
    for number, body_of_object in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(out)
        out += b"%d 0 obj\n%s\nendobj\n" % (number, body_of_object)
    size = len(objects) + 1
    out += b"xref\n0 %d\n%strailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%d\n%%%%EOF\n" % (
        size,
        table,
        size,
        len(out),
    )
    path.write_bytes(out)
    return path
