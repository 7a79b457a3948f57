"""`compare` on generated pairs beside the usual page-by-page score, and its time beside pdftotext with git.

It needs Poppler's tools, git and RapidFuzz.
"""

import json
import os
import random
import subprocess
from collections import Counter
from pathlib import Path

from rapidfuzz.distance import Indel

import contracts
from contracts import Clause
from measure import DOCSCHEMA, WORK, Command, build, medians, on_one_core

BINARY = os.environ.get("DOCSCHEMA", DOCSCHEMA)
PAIRS = 200
EDITS = ["a digit", 'a "not"', "a clause", "a moved page"]


def edited(clauses: list[Clause], kind: str, source: random.Random) -> list[Clause]:
    copy = [list(it) for it in clauses]
    places = [(it, at) for it in copy for at in range(len(it))]
    if kind == "a clause":
        copy.insert(source.randrange(len(copy)), [(word, True) for word, _ in contracts.clause(source)])
    elif kind == "a digit":
        clause, at = source.choice([(it, at) for it, at in places if any(map(str.isdigit, it[at][0]))])
        word = clause[at][0]
        digit = source.choice([at for at, it in enumerate(word) if it.isdigit()])
        clause[at] = (f"{word[:digit]}{(int(word[digit]) + source.randrange(1, 10)) % 10}{word[digit + 1 :]}", True)
    elif kind == 'a "not"':
        clause, at = source.choice([(it, at) for it, at in places if it[at][0] == "shall"])
        clause.insert(at + 1, ("not", True))
    return copy


def pair(seed: int, kind: str, length: int) -> tuple[Path, Path, set[int], set[int]]:
    """The two files, the new pages with the edit, and those that a move may also show on."""
    source = random.Random(seed)
    clauses = [contracts.clause(source) for _ in range(length)]
    before, after = contracts.style(source, 1), contracts.style(source, 2)
    pages, beside = contracts.paginate(edited(clauses, kind, source), after), set[int]()
    if kind == "a moved page":
        # A word that is broken across the cut would be an edit of its own.
        after = contracts.Style(after.header, after.footer, after.columns, after.rows, hyphenates=False)
        pages = contracts.paginate(clauses, after)
        start, end = source.choice(
            [(a, b) for a in range(len(pages) - 1) for b in range(len(pages) - 1) if abs(a - b) > 1]
        )
        pages.insert(end, [[(word, True) for word, _ in line] for line in pages.pop(start)])
        beside = {start, start + 1} if start < end else {start + 1, start + 2}
    touched = {number for number, page in enumerate(pages, 1) if any(it for line in page for _, it in line)}
    old = contracts.write(WORK / f"old-{length}.pdf", contracts.paginate(clauses, before), before)
    return old, contracts.write(WORK / f"new-{length}.pdf", pages, after), touched, beside


def ours(old: Path, new: Path) -> tuple[set[int], set[int]]:
    """The pages that are called modified, and those with moved text."""
    output = subprocess.run([BINARY, "compare", old, new, "--format", "json"], capture_output=True, check=False)
    result = json.loads(output.stdout)
    flagged = {it["new"] or 0 for it in result["pages"] if it["status"] not in ("unchanged", "moved")}
    return flagged | set(result["pagesModified"]), {it["new"] for it in result["pages"] if it["status"] == "moved"}


def baseline(old: Path, new: Path) -> set[int]:
    def pages(file: Path) -> list[str]:
        return subprocess.run(["pdftotext", file, "-"], capture_output=True, check=True, text=True).stdout.split("\f")

    before, after = pages(old)[:-1], pages(new)[:-1]
    before += [""] * len(after)
    return {at + 1 for at, text in enumerate(after) if Indel.normalized_similarity(before[at], text) < 0.90}


def accuracy() -> None:
    counts: Counter[tuple[str, str, str]] = Counter()
    for seed in range(PAIRS):
        kind = EDITS[seed % len(EDITS)]
        old, new, touched, beside = pair(seed, kind, 80)
        (modified, moved), scored = ours(old, new), baseline(old, new)
        found, others = (moved, modified | (moved - beside)) if beside else (modified, modified | moved)
        if not touched <= found or others - touched:
            print(f"seed {seed}, {kind}: edited {sorted(touched)}, modified {sorted(modified)}, moved {sorted(moved)}")
        for tool, hits, flagged in [("docschema", found, others), ("baseline", scored, scored - beside)]:
            counts[tool, kind, "found"] += touched <= hits
            counts[tool, kind, "others"] += len(flagged - touched)
    print(f"{PAIRS} pairs with reflow, new headers and one edit")
    for tool in ["docschema", "baseline"]:
        for kind in EDITS:
            right, wrong = counts[tool, kind, "found"], counts[tool, kind, "others"]
            print(
                f"  {tool:10}{kind:14}found on its page {right:3} of {PAIRS // len(EDITS)}, other pages flagged {wrong}"
            )
    unmoved = contracts.style(random.Random(0), 1)
    missed = 0
    for seed in range(PAIRS // len(EDITS)):
        source = random.Random(seed)
        clauses = [contracts.clause(source) for _ in range(80)]
        files = [
            contracts.write(WORK / name, contracts.paginate(it, unmoved), unmoved)
            for name, it in [("plain-old.pdf", clauses), ("plain-new.pdf", edited(clauses, "a digit", source))]
        ]
        missed += not baseline(*files)
    print(f"  with a changed digit and no reflow, the baseline flags no page in {missed} of {PAIRS // len(EDITS)}")


def sized(pages: int, seed: int, name: str, edits: int) -> Path:
    source = random.Random(seed)
    layout, clauses = contracts.Style(name, "Page {page} of {pages}", 90 - edits % 7, 48, True), list[Clause]()
    while len(clauses) < 15 * pages:
        clauses.append(contracts.clause(source))
    for at in range(edits):
        part = slice(at * 100, at * 100 + 100)
        clauses[part] = edited(clauses[part], EDITS[at % 3], source)
    return contracts.write(WORK / f"{name}.pdf", contracts.paginate(clauses, layout)[:pages], layout)


def speed() -> None:
    def differing(script: str, *files: str | Path) -> Command:
        """Exit status 1 says that they differ."""
        return ["sh", "-c", f"{script}; test $? = 1", "sh", *files]

    commands: dict[str, Command] = {}
    peer = 'pdftotext "$1" "$1.txt" & pdftotext "$2" "$2.txt"; wait; git diff --no-index --word-diff "$1.txt" "$2.txt"'
    for pages in [50, 500]:
        old = sized(pages, 1, f"first-{pages}", 0)
        others = {
            "revised": sized(pages, 1, f"revised-{pages}", pages // 10),
            "unrelated": sized(pages, 2, f"other-{pages}", 0),
        }
        for name, new in others.items():
            commands[f"{name}-{pages}"] = differing('"$1" compare "$2" "$3" --format json', BINARY, old, new)
        commands[f"peer-{pages}"] = differing(peer, old, others["revised"])
    for name in ["revised-500", "peer-500"]:
        commands[f"{name}-one-core"] = on_one_core(commands[name])
    runs = medians(commands, 7)
    for name, run in runs.items():
        smaller = runs.get(name.removesuffix("0")) if name.endswith("500") else None
        growth = f", {run.seconds / smaller.seconds:.1f} times the time of 50 pages" if smaller else ""
        print(f"  {name:22}{run.seconds:7.3f} s {run.peak_mib:5.0f} MiB{growth}")


if __name__ == "__main__":
    if "DOCSCHEMA" not in os.environ:
        build()
    WORK.mkdir(parents=True, exist_ok=True)
    accuracy()
    speed()
