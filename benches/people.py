"""Synthetic people for the resolver's benchmarks, and the configs that link them."""

import csv
import json
import random
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from itertools import accumulate
from pathlib import Path

Row = dict[str, str]
Rule = dict[str, object]
FIELDS = ["number", "given", "family", "born"]
SYLLABLES = [consonant + vowel for consonant in "bcdfglmnprstvz" for vowel in "aeiou"]


def names(rng: random.Random, count: int) -> tuple[list[str], list[float]]:
    """Names with Zipf weights, so that a few are very common."""
    made = ["".join(rng.choices(SYLLABLES, k=rng.randrange(3, 5))) for _ in range(count)]
    return made, list(accumulate(1 / (rank + 5) for rank in range(count)))


def misspelt(rng: random.Random, text: str) -> str:
    at = rng.randrange(len(text))
    return text[:at] + rng.choice("aeioulnrst") + text[at + 1 :]


def mentions(count: int) -> Iterator[Row]:
    """One to four mentions a person. A third lack the number, and a tenth of names have a slip."""
    rng = random.Random(1)
    (given, given_weights), (family, family_weights) = names(rng, 2_000), names(rng, 50_000)
    person = made = 0
    while made < count:
        person += 1
        first = rng.choices(given, cum_weights=given_weights)[0]
        last = rng.choices(family, cum_weights=family_weights)[0]
        born = f"{rng.randrange(1940, 2005)}-{rng.randrange(1, 13):02}-{rng.randrange(1, 29):02}"
        for _ in range(min(rng.randrange(1, 5), count - made)):
            made += 1
            yield {
                "id": f"p{person}-{made}",
                "number": f"N{person * 7919 % 10**9:09}" if rng.random() > 1 / 3 else "",
                "given": misspelt(rng, first) if rng.random() < 0.1 else first,
                "family": misspelt(rng, last) if rng.random() < 0.1 else last,
                "born": born,
            }


def write_records(path: Path, rows: Iterable[Row]) -> Path:
    with path.open("w", encoding="utf-8") as file:
        for row in rows:
            data = {name: value for name, value in row.items() if value and name != "id"}
            file.write(json.dumps({"id": row["id"], "docTypeId": "doc-row", "data": data}) + "\n")
    return path


def write_csv(path: Path, rows: Iterable[Row]) -> Path:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, ["id", *FIELDS])
        writer.writeheader()
        writer.writerows(rows)
    return path


def write_config(path: Path, fields: list[str], rules: list[Rule], kinds: dict[str, str] | None = None) -> Path:
    schema = {"type": "object", "properties": {name: {"type": "string"} for name in fields}}
    meanings = {name: {"kind": kind} for name, kind in (kinds or {}).items()}
    mappings = [{"sourceField": name, "targetField": name} for name in fields]
    source = {"docTypeId": "doc-row", "canCreateEntity": True, "fieldMappings": mappings}
    config = {
        "id": "PEOPLE",
        "name": "People",
        "schemaVersion": 1,
        "documentTypes": [{"id": "doc-row", "name": "Row", "jsonSchema": schema, "fields": meanings}],
        "entityTypes": [{"id": "entity-person", "name": "Person", "matchRules": rules, "dataSources": [source]}],
    }
    path.write_text(json.dumps(config))
    return path


def pairwise_f1(found: Iterable[tuple[Hashable, Hashable]]) -> float:
    """From each mention's true person and its cluster."""

    def pairs(keys: Iterable[Hashable]) -> int:
        return sum(size * (size - 1) // 2 for size in Counter(keys).values())

    both = list(found)
    return 2 * pairs(both) / (pairs(it[0] for it in both) + pairs(it[1] for it in both))
