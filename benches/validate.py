"""`docschema validate` with every check on, beside Ajv with schema keywords only.

npm ci && python3 benches/validate.py
"""

from pathlib import Path

import invoices
from measure import DOCSCHEMA, ROOT, WORK, Command, build, medians, on_one_core, output_of

COUNT = 200_000


def validate(file: Path) -> Command:
    return [DOCSCHEMA, "validate", "it/doc-fattura", file, "--quiet", "--deny-warnings"]


def main() -> None:
    build()
    file = invoices.write(WORK / "invoices-200k.jsonl", COUNT)
    schema = ROOT / "generated" / "documents" / "it" / "doc-fattura.json"
    ajv: Command = ["node", "benches/ajv.js", schema, file]
    writing: Command = [DOCSCHEMA, "validate", "it/doc-fattura", file, "--format", "jsonl", "--deny-warnings"]
    commands = {
        "ajv": on_one_core(ajv),
        "one-core-writing": on_one_core(writing),
        "one-core-quiet": on_one_core(validate(file)),
        "all-cores-writing": writing,
        "all-cores-quiet": validate(file),
    }
    runs = medians(commands, 9)
    if f"{COUNT} valid" not in output_of("ajv"):
        raise SystemExit("Ajv did not pass every invoice")
    print(f"{COUNT:,} invoices of {file.stat().st_size // COUNT} bytes. Ajv has one core, and writes only a count")
    for name, run in runs.items():
        ratio = runs["ajv"].seconds / run.seconds
        print(f"  {name:18} {run.seconds:6.3f} s {run.peak_mib:6.0f} MiB  {ratio:.1f} times Ajv's speed")

    million = invoices.write(WORK / "invoices-1m.jsonl", 1_000_000)
    run = medians({"million": validate(million)}, 3)["million"]
    print(f"1,000,000 invoices: {run.seconds:.2f} s, {run.peak_mib:.0f} MiB")

    starts: dict[str, Command] = {
        "one-invoice": validate(invoices.write(WORK / "invoices-1.jsonl", 1)),
        "show-document": [DOCSCHEMA, "show", "de/doc-invoice"],
        "show-config": [DOCSCHEMA, "show", "real-estate/it"],
        "resolve-example": [DOCSCHEMA, "resolve", "real-estate/it", "examples/property-sale"],
    }
    print("From process start to exit")
    for name, run in medians(starts, 21).items():
        print(f"  {name:16} {run.seconds * 1000:5.1f} ms")


if __name__ == "__main__":
    main()
