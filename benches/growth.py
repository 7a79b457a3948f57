"""Times inputs that tempt quadratic work, each beside one several times as large."""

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


def payables(count: int) -> Command:
    """Half are invoices, of a supplier for each 25, and half their payments. A tenth of these cover two."""
    source, lines = random.Random(count), []
    suppliers = [f"{word(source)} {word(source)} GmbH" for _ in range(count // 50)]
    for at in range(count // 2):
        supplier, total = {"name": suppliers[at // 2 % len(suppliers)]}, source.randint(1000, 900000) / 100
        day = datetime.date(2025, 1, 1) + datetime.timedelta(at % 360)
        billed = {"invoiceNumber": f"R-{at}", "issueDate": day.strftime("%d.%m.%Y"), "total": total}
        lines.append(record("invoice", at, **billed, supplier=supplier, customer={"name": "Muster Bau AG"}))
        numbers = [f"R-{at}", f"R-{at - 1}"] if at % 10 == 1 else [f"R-{at}"]
        paid = {"paymentDate": day.isoformat(), "amount": total, "transactionId": f"T-{at}", "invoiceNumbers": numbers}
        lines.append(record("payment-confirmation", at, **paid, payee=supplier))
    # It must be ready, or some check has not done its work.
    file = save(f"payables-{count}.jsonl", lines)
    return [DOCSCHEMA, "resolve", "accounts-payable/de", file, "--format", "jsonl", "--require-ready"]


def main() -> None:
    build()
    cases: dict[str, tuple[int, int, Callable[[int], Command]]] = {
        "statement rows with a source": (1000, 4, statement),
        "German suppliers": (2000, 4, lambda count: firms("de", count)),
        "Austrian suppliers": (2000, 4, lambda count: firms("at", count)),
        "customers": (25000, 4, customers),
        "invoices and payments": (10000, 10, payables),
    }
    for name, (count, times, command) in cases.items():
        both = {"small": command(count), "large": command(times * count)}
        small, large = (it.seconds for it in medians(both, 5).values())
        print(f"{count:6,} {name:30} {small:6.2f} s; {times} times as many {large:6.2f} s, {large / small:.1f} times")


if __name__ == "__main__":
    main()
