"""Real papers: wrong values planted in their true data, the true data itself, and extracting with no model.

    python3 benches/papers.py FOLDER... [--show tuned|held-out] [--pdftotext]

A FOLDER is a local copy of the ZUGFeRD corpus, or `tests/compare` of invoice2data. It needs Poppler's tools.
"""

import argparse
import json
import os
import random
import re
import subprocess
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from answers import SUMS, Data, Paper, as_day, flat, is_printed, letters, papers
from measure import DOCSCHEMA, build

BINARY = os.environ.get("DOCSCHEMA", DOCSCHEMA)
MONEY = [*SUMS, "openingBalance", "closingBalance"]
NUMERIC_DATE = r"(?<![\d.])(\d\d)[./-](\d\d)[./-](20\d\d)|(20\d\d)-(\d\d)-(\d\d)"


@dataclass
class Score:
    counts: Counter[str] = field(default_factory=Counter)
    misses: list[str] = field(default_factory=list)

    def count(self, name: str, is_right: bool, miss: str) -> None:
        self.counts.update([name, *([f"{name} right"] if is_right else [])])
        self.misses.extend([] if is_right else [f"{name}: {miss}"])


def nested(data: Data) -> Data:
    whole: Data = {}
    for path, value in data.items():
        party, _, key = path.rpartition(".")
        (whole.setdefault(party, {}) if party else whole)[key] = value
    return whole


def docschema(*arguments: str | Path, lines: str = "") -> list[Data]:
    done = subprocess.run([BINARY, *arguments], input=lines, capture_output=True, text=True, check=False)
    return [json.loads(line) for line in done.stdout.split("\n") if line]


def validate(paper: Paper, replies: list[Data], *source: str | Path) -> list[Data]:
    lines = "".join(json.dumps(nested(it)) + "\n" for it in replies)
    return docschema("validate", paper.reference, "-", "--format", "jsonl", *source, lines=lines)


def findings(report: Data) -> dict[tuple[str, str], Data]:
    return {(it["path"], it["code"]): it for it in report["findings"]}


def true_data(paper: Paper) -> Data:
    """The answer without what its page does not print, and without the specimens' made-up identifiers."""
    bad = [
        path[1:].replace("/", ".")
        for path, code in findings(validate(paper, [paper.answer])[0])
        if "identifier" in code
    ]
    is_kept = {path: isinstance(it, list) or is_printed(it, paper.text) for path, it in paper.answer.items()}
    data = {path: value for path, value in paper.answer.items() if is_kept[path] and path not in bad}
    return with_printed_signs(data, paper.text)


def with_printed_signs(data: Data, text: str) -> Data:
    """A credit note's XML may be positive where its page is negative, and the type asks for the page's sign."""
    total = f"{data.get('total', 0):.2f}".replace(".", "[.,]")
    signs = re.findall(rf"(?<![\d.,-])(-?){total}(?!\d)", text)
    return flipped(data) if data.get("total", 0) > 0 and set(signs) == {"-"} else data


def flipped(data: Data) -> Data:
    rows = {"movements": [{**it, "amount": -it["amount"]} for it in data["movements"]]} if "movements" in data else {}
    return data | rows | {path: -data[path] for path in MONEY if data.get(path) and path != "prepaid"}


def with_other_digit(value: str | float, rng: random.Random) -> str | float:
    text = value if isinstance(value, str) else f"{value:.2f}"
    places = [at for at, it in enumerate(text) if it.isdigit()]
    at = places[-1] if as_day(value) else rng.choice(places)
    changed = text[:at] + rng.choice([it for it in "12345678" if it != text[at]]) + text[at + 1 :]
    return changed if isinstance(value, str) else float(changed)


def other_dates(text: str) -> set[str]:
    found = set()
    for day, month, year, *iso in re.findall(NUMERIC_DATE, text):
        try:
            found.add(date(*map(int, iso if iso[0] else [year, month, day])).isoformat())
        except ValueError:
            continue
    return found


def planted(data: Data, text: str, rng: random.Random) -> Iterator[tuple[str, Data]]:
    """Each kind of mistake that a model makes, in each field that can have it."""
    for path, value in data.items():
        if not isinstance(value, list) and re.search(r"\d", str(value)) and not path.endswith("ame"):
            yield "a changed digit", {path: with_other_digit(value, rng)}
    sums = {
        float(re.sub(r"\D", "", it)) / 100 for it in re.findall(r"(?<![\d.,])\d[\d.,]*[.,]\d\d(?![.,]?\d| ?%)", text)
    }
    for path in [it for it in MONEY if it in data and it != "prepaid"]:
        if others := sorted(sums - {abs(data[path]), 0}):
            yield "another amount of the page", {path: rng.choice(others)}
    if "issueDate" in data and (days := sorted(other_dates(text) - {data["issueDate"]})):
        yield "another date of the page", {"issueDate": rng.choice(days)}
    if number := data.get("invoiceNumber"):
        if data.get("orderNumber", number) != number:
            yield "the order number as invoice number", {"invoiceNumber": data["orderNumber"]}
        if parts := re.fullmatch(r"(.*\d.*)[-/.][^-/.]+", number):
            yield "a number cut short", {"invoiceNumber": parts[1]}
    if flipped(data) != data:
        yield "all signs flipped", flipped(data)
    if "currency" in data:
        yield "a wrong currency", {"currency": "USD" if data["currency"] != "USD" else "EUR"}
    if rows := data.get("movements"):
        at = rng.randrange(len(rows))
        yield "a lost row", {"movements": rows[:at] + rows[at + 1 :]}
        yield "a doubled row", {"movements": rows[: at + 1] + rows[at:]}


def check(paper: Paper, source: Path, score: Score) -> None:
    data = true_data(paper)
    faults = list(planted(data, paper.text, random.Random(paper.file.name)))
    true, *wrong = validate(paper, [data, *(data | change for _, change in faults)], "--source", source)
    # What the answer draws with no page at all, such as a field that it lacks, is its own fault.
    own = findings(validate(paper, [data])[0])
    alarms = [it for key, it in findings(true).items() if key not in own]
    for severity in ["error", "warning"]:
        shown = [f"{it['path']} {it['message']}" for it in alarms if it["severity"] == severity]
        score.count(f"true data with no {severity}", not shown, f"{paper.file} {shown}")
    for (kind, change), report in zip(faults, wrong, strict=True):
        is_new = any(it not in true["findings"] for it in report["findings"])
        score.count(f"planted: {kind}", is_new, f"{paper.file} {str(change)[:200]}")
        score.counts.update(["planted", *(["planted right"] if is_new else [])])


def is_same(ours: object, theirs: object, path: str) -> bool:
    if isinstance(theirs, str) and isinstance(ours, str):
        a, b = letters(ours), letters(theirs)
        return a == b or (path.endswith("vatNumber") and a[-8:] == b[-8:])
    return ours == theirs


def extract(paper: Paper, source: Path, score: Score) -> None:
    with tempfile.TemporaryDirectory() as folder:
        # As plain text, so that the XML inside a PDF gives nothing.
        page = Path(folder, "page.txt")
        page.write_text(docschema("extract", paper.reference, source)[0].get("text", ""))
        record = docschema("extract", paper.reference, page)[0]
    report = docschema("validate", paper.reference, "-", "--format", "jsonl", lines=json.dumps(record))[0]
    answer = with_printed_signs(paper.answer, paper.text)
    ours, theirs = flat(report["data"] or {}), flat(validate(paper, [answer])[0]["data"])
    main = [
        it for it in ["invoiceNumber", "issueDate", "total", "supplier.vatNumber", "closingBalance"] if it in theirs
    ]
    lacking = [it for it in main if not is_same(ours.get(it), theirs[it], it)]
    score.count("no model: main values all right", not lacking, f"{paper.file} {lacking}")
    reported = [it["path"][1:].replace("/", ".") for it in report["findings"]]
    for path in [it for it in theirs if it in ours and not isinstance(theirs[it], list)]:
        is_fine = is_same(ours[path], theirs[path], path) or path in reported
        if is_printed(answer[path], paper.text):
            score.count(
                "no model: values right or reported", is_fine, f"{paper.file} {path} {ours[path]!r} {theirs[path]!r}"
            )


def score_of(paper: Paper, uses_pdftotext: bool) -> Score:
    score = Score()
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "source.txt") if uses_pdftotext else paper.file
        if uses_pdftotext:
            source.write_text(paper.text)
        check(paper, source, score)
        extract(paper, source, score)
    return score


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--show", choices=["tuned", "held-out"], action="append", default=[], help="list its misses")
    parser.add_argument("--pdftotext", action="store_true", help="give Poppler's text as the source, and not the PDF")
    options = parser.parse_args()
    if "DOCSCHEMA" not in os.environ:
        build()
    everything = [it for folder in options.folders for it in papers(folder)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        scores = list(pool.map(lambda it: score_of(it, options.pdftotext), everything))
    for half, sides in [("tuned", [False]), ("held-out", [True]), ("all", [False, True])]:
        own = [(paper, it) for paper, it in zip(everything, scores, strict=True) if paper.is_held_out in sides]
        counts = sum((it.counts for _, it in own), Counter[str]())
        print(f"{half}: {len(own)} files, {len({it.answer.get('invoiceNumber', it.file) for it, _ in own})} distinct")
        for name in sorted(it for it in counts if not it.endswith(" right") or it.endswith("all right")):
            right = counts[f"{name} right"]
            print(f"  {name:44} {right:5} of {counts[name]:5}  {right / counts[name]:6.1%}")
        if half in options.show:
            print(*sorted(miss for _, it in own for miss in it.misses), sep="\n")


if __name__ == "__main__":
    main()
