"""Adding to a store beside plain SQLite with FTS5, and searching it, at two sizes.

    python3 benches/store.py [--sizes 100000 1000000] [--postgres postgres://USER@HOST/postgres]

With --postgres, the database `docschema_bench` on that server is made anew for each size.
"""

import argparse
import itertools
import json
import os
import random
import shutil
import sqlite3
import subprocess
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from growth import word
from invoices import invoice
from measure import DOCSCHEMA, WORK, Command, build, medians, output_of, run

BINARY = os.environ.get("DOCSCHEMA", DOCSCHEMA)
# About as many as the store puts into one transaction.
BATCH = 4000
SOUGHT = 4321


def records(count: int) -> Path:
    """Each has a rare word, as a customer's name is."""
    path = WORK / f"stored-{count}.jsonl"
    if not path.exists():
        source, partial = random.Random(1), path.with_suffix(".partial")
        with partial.open("w", encoding="utf-8") as file:
            for number in range(1, count + 1):
                data = invoice(source, number)
                assert isinstance(data["destinatario"], dict)
                data["destinatario"]["ragioneSociale"] = f"{word(source)} S.r.l."
                record = {"id": f"fattura-{number}", "docTypeId": "doc-fattura", "data": data}
                file.write(json.dumps(record, ensure_ascii=False, separators=(",", ":")) + "\n")
        partial.rename(path)
    return path


def values(data: object) -> Iterator[str]:
    if isinstance(data, dict | list):
        for each in data.values() if isinstance(data, dict) else data:
            yield from values(each)
    else:
        yield str(data)


def plain_sqlite(file: Path) -> float:
    """The seconds inside SQLite alone: reading the JSON is not counted."""
    folder, seconds = WORK / "plain", 0.0
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    db = sqlite3.connect(folder / "plain.sqlite")
    db.executescript(
        """PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA cache_size = -32768;
        CREATE TABLE documents (id TEXT PRIMARY KEY, data TEXT);
        CREATE VIRTUAL TABLE words USING fts5(text, content = '', tokenize = 'porter unicode61');"""
    )
    with file.open(encoding="utf-8") as lines:
        while batch := [(json.loads(line), line) for line in itertools.islice(lines, BATCH)]:
            rows, texts = [(it["id"], line) for it, line in batch], [(" ".join(values(it)),) for it, _ in batch]
            start = time.perf_counter()
            db.executemany("INSERT INTO documents VALUES (?, ?)", rows)
            db.executemany("INSERT INTO words VALUES (?)", texts)
            db.commit()
            seconds += time.perf_counter() - start
    db.close()
    shutil.rmtree(folder)
    return seconds


def empty_store(name: str, postgres: str | None) -> str:
    if postgres is None:
        shutil.rmtree(WORK / name, ignore_errors=True)
        return str(WORK / name)
    anew = ["-c", "DROP DATABASE IF EXISTS docschema_bench", "-c", "CREATE DATABASE docschema_bench"]
    subprocess.run(["psql", "--quiet", postgres, *anew], check=True, capture_output=True)
    return f"{postgres.rsplit('/', 1)[0]}/docschema_bench"


def searches(store: str, file: Path) -> dict[str, Command]:
    with file.open(encoding="utf-8") as lines:
        data = json.loads(next(itertools.islice(lines, SOUGHT - 1, None)))["data"]
    name, total = data["destinatario"]["ragioneSociale"].split()[0], data["totale"]
    questions = {
        "a rare word": [name],
        "a spaced IBAN": [" ".join(data["iban"][at : at + 4] for at in range(0, 27, 4))],
        "a VAT number filter": ["--filter", f"emittente.partitaIva={data['emittente']['partitaIva']}"],
        "a narrow range": ["--filter", f"totale__gte={total}", "--filter", f"totale__lt={total + 0.01:.2f}"],
        "a rare word with a typo": [name[:2] + "x" + name[3:]],
        "a rare and a common word": [name, "fornitura"],
    }
    return {name: [BINARY, "store", "search", "--store", store, *it] for name, it in questions.items()}


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--sizes", type=int, nargs="+", default=[100_000, 1_000_000])
    parser.add_argument("--postgres")
    arguments = parser.parse_args()
    for count in arguments.sizes:
        file, store = records(count), empty_store(f"store-{count}", arguments.postgres)
        added = run([BINARY, "store", "add", "it/doc-fattura", file, "--store", store], WORK / "added.out")
        with (WORK / "added.out").open() as results:
            assert sum('"accepted"' in line for line in results) == count
        # In a process of its own, whose memory is not then counted as that of our commands.
        with ProcessPoolExecutor(1) as apart:
            rate, peer = count / added.seconds, count / apart.submit(plain_sqlite, file).result()
        print(f"{count:,} invoices: {rate:,.0f} adds a second in {added.peak_mib:.0f} MiB")
        print(f"  plain SQLite with FTS5 {peer:,.0f} a second; ours is {rate / peer:.2f} of that")
        for name, search in medians(searches(store, file), 15).items():
            assert f'"fattura-{SOUGHT}"' in output_of(name), name
            print(f"  {name:28}{search.seconds * 1000:6.1f} ms {search.peak_mib:4.0f} MiB", flush=True)


if __name__ == "__main__":
    if "DOCSCHEMA" not in os.environ:
        build()
    WORK.mkdir(parents=True, exist_ok=True)
    main()
