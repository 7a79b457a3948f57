"""Times inputs that tempt quadratic work, each beside one four times as large."""

import datetime
import json
import random
from collections.abc import Callable, Iterable
from pathlib import Path

from measure import DOCSCHEMA, WORK, Command, build, medians

FIRST_DAY = datetime.date(1940, 1, 1)


def word(source: random.Random) -> str:
    return "".join(source.choice("bcdfglmnprstvz") + source.choice("aeiou") for _ in range(4)).title()


def save(name: str, lines: Iterable[str]) -> Path:
    path = WORK / name
    path.write_text("\n".join(lines))
    return path


def record(kind: str, number: int, **data: object) -> str:
    return json.dumps({"id": f"{kind}-{number}", "docTypeId": f"doc-{kind}", "data": data})


def resolving(config: str, file: Path) -> Command:
    # Papers are missing on purpose, which is exit status 1.
    return ["sh", "-c", '"$@"; [ $? -le 1 ]', "sh", DOCSCHEMA, "resolve", config, file, "--format", "jsonl"]


def statement(rows: int) -> Command:
    source, balance, moves, lines = random.Random(rows), 0, [], ["Tessa Marlow", "Opening balance 0.00"]
    for row in range(rows):
        day = (datetime.date(2025, 1, 1) + datetime.timedelta(row * 365 // rows)).strftime("%d/%m/%Y")
        cents = source.randint(100, 9900)
        balance += cents
        moves.append({"bookingDate": day, "description": f"Order {70000 + row}", "amount": cents / 100})
        lines.append(f"{day}  Order {70000 + row}  {cents / 100:.2f}  {balance / 100:.2f}")
    data = {"holderName": "Tessa Marlow", "openingBalance": 0, "movements": moves, "closingBalance": balance / 100}
    reply, paper = save(f"statement-{rows}.json", [json.dumps(data)]), save(f"statement-{rows}.txt", lines)
    return [DOCSCHEMA, "validate", "gb/doc-bank-statement", reply, "--source", paper, "--format", "jsonl"]


def firms(country: str, count: int) -> Command:
    source = random.Random(count)
    same = {"issueDate": "04.03.2025", "customer": {"name": "Muster Bau AG"}, "total": 100}
    names = (f"{word(source)} {word(source)} GmbH" for _ in range(count))
    lines = (
        record("invoice", at, invoiceNumber=f"R-{at}", supplier={"name": it}, **same) for at, it in enumerate(names)
    )
    return resolving(f"accounts-payable/{country}", save(f"firms-{count}.jsonl", lines))


def customers(count: int) -> Command:
    source, lines = random.Random(count), []
    for at in range(count):
        first, last = word(source), word(source)
        born = (FIRST_DAY + datetime.timedelta(at % 20000)).strftime("%d.%m.%Y")
        lines.append(record("passport", at, firstName=first, lastName=last, dateOfBirth=born))
        lines.append(record("proof-of-address", at, holderName=f"{first} {last}", address=f"{word(source)}weg 1"))
    return resolving("kyc/de", save(f"customers-{count}.jsonl", lines))


def main() -> None:
    build()
    cases: dict[str, tuple[int, Callable[[int], Command]]] = {
        "statement rows with a source": (1000, statement),
        "German suppliers": (2000, lambda count: firms("de", count)),
        "Austrian suppliers": (2000, lambda count: firms("at", count)),
        "customers": (25000, customers),
    }
    for name, (count, command) in cases.items():
        small, large = (
            it.seconds for it in medians({"small": command(count), "large": command(4 * count)}, 3).values()
        )
        print(f"{count:6,} {name:30} {small:6.2f} s; four times as many {large:6.2f} s, {large / small:.1f} times")


if __name__ == "__main__":
    main()
