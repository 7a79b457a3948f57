"""The quality of ranking on the Cranfield collection, beside SQLite's FTS5.

    python3 benches/cranfield.py FOLDER [--postgres URL] [--embeddings MODEL]

FOLDER has `cran.all.1400`, `cran.qry` and `cranqrel`.
"""

import argparse
import json
import math
import os
import re
import sqlite3
import subprocess
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

from measure import WORK, build
from store import BINARY, empty_store

SCHEMA = {
    "title": "abstract",
    "type": "object",
    "properties": {"title": {"type": "string"}, "text": {"type": "string"}},
}


def entries(file: Path) -> list[dict[str, str]]:
    """Each entry's parts by their letters. The judgements count entries from 1."""
    split = (re.split(r"(?m)^\.([TABW])\s*$", it)[1:] for it in re.split(r"(?m)^\.I \d+\s*$", file.read_text())[1:])
    return [{key: " ".join(text.split()) for key, text in zip(it[::2], it[1::2], strict=True)} for it in split]


def ndcg(ranked: list[int], gains: dict[int, int]) -> float:
    def gain(each: list[int]) -> float:
        return sum(it / math.log2(at + 2) for at, it in enumerate(each[:10]))

    return gain([gains.get(it, 0) for it in ranked]) / gain(sorted(gains.values(), reverse=True))


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("folder", type=Path)
    parser.add_argument("--postgres")
    parser.add_argument("--embeddings")
    arguments = parser.parse_args()
    papers = [{"title": it["T"], "text": it["W"]} for it in entries(arguments.folder / "cran.all.1400")]
    queries = [it["W"] for it in entries(arguments.folder / "cran.qry")]
    grades: dict[int, dict[int, int]] = defaultdict(dict)
    for line in (arguments.folder / "cranqrel").read_text().splitlines():
        query, paper, grade = map(int, line.split())
        # 1 is a complete answer and 4 of least interest; -1 marks the paper that the question came from.
        if grade > 0:
            grades[query][paper] = 5 - grade

    place = ["--store", empty_store("cranfield", arguments.postgres)]
    place += ["--embeddings", arguments.embeddings] if arguments.embeddings else []
    (WORK / "abstract.json").write_text(json.dumps(SCHEMA))
    lines = (json.dumps({"id": f"n{at}", "docTypeId": "abstract", "data": it}) for at, it in enumerate(papers, 1))
    add: list[str | Path] = [BINARY, "store", "add", WORK / "abstract.json", "-", *place]
    subprocess.run(add, input="\n".join(lines), text=True, capture_output=True, check=True)
    db = sqlite3.connect(":memory:")
    db.execute("CREATE VIRTUAL TABLE words USING fts5(title, text, tokenize = 'porter unicode61')")
    db.executemany("INSERT INTO words VALUES (:title, :text)", papers)

    def ours(words: str) -> list[int]:
        search: list[str | Path] = [BINARY, "store", "search", "--limit", "10", *place, "--", words]
        hits = subprocess.run(search, text=True, capture_output=True, check=True).stdout
        return [int(json.loads(it)["id"][1:]) for it in hits.splitlines()]

    def fts5(words: str) -> list[int]:
        any_word = " OR ".join(f'"{it}"' for it in re.findall(r"\w+", words))
        return [it for (it,) in db.execute("SELECT rowid FROM words(?) ORDER BY rank LIMIT 10", [any_word])]

    engines: dict[str, Callable[[str], list[int]]] = {"docschema": ours, "FTS5": fts5}
    for name, engine in engines.items():
        found = [(engine(it), grades[at]) for at, it in enumerate(queries, 1)]
        graded = sum(ndcg(ranked, gains) for ranked, gains in found) / len(found)
        plain = sum(ndcg(ranked, dict.fromkeys(gains, 1)) for ranked, gains in found) / len(found)
        print(f"{name:10} nDCG@10 on {len(found)} queries: {plain:.3f} by relevant or not, {graded:.3f} by grade")


if __name__ == "__main__":
    if "DOCSCHEMA" not in os.environ:
        build()
    WORK.mkdir(parents=True, exist_ok=True)
    main()
