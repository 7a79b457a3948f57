"""`compare` on the before-and-after DOCX pairs of Docxodus, whose tests say how many revisions each has.

python3 benches/revisions.py CHECKOUT [--no-libreoffice]
"""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

from measure import DOCSCHEMA, build

BINARY = os.environ.get("DOCSCHEMA", DOCSCHEMA)
CASE = r'(?m)^\s*\[InlineData\("[^"]*", "(WC/[^"]*)", "(WC/[^"]*)", (\d+)\)\]'


def main(checkout: Path, flags: list[str]) -> None:
    tests = (checkout / "Docxodus.Tests" / "WmlComparerTests.cs").read_text()
    pairs = {(old, new): int(count) for old, new, count in re.findall(CASE, tests)}
    seen = quiet = 0
    for (old, new), revisions in pairs.items():
        files = [checkout / "TestFiles" / it for it in (old, new)]
        command = [BINARY, "compare", *files, "--format", "json", *flags]
        output = subprocess.run(command, capture_output=True, check=False, text=True)
        result = json.loads(output.stdout or "{}")
        changes = [change for page in result.get("pages", []) for change in page["changes"]]
        seen += bool(revisions and changes)
        quiet += not revisions and output.returncode == 0
        if bool(revisions) != bool(changes):
            print(f"{old} {new}: {revisions} revisions, {result.get('verdict', output.stderr)} {changes[:2]}")
    revised = sum(map(bool, pairs.values()))
    print(f"a change is seen in {seen} of {revised} pairs with revisions")
    print(f"none is seen in {quiet} of {len(pairs) - revised} pairs without")


if __name__ == "__main__":
    if "DOCSCHEMA" not in os.environ:
        build()
    main(Path(sys.argv[1]), sys.argv[2:])
