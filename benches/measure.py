"""Runs whole processes and measures them."""

import os
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DOCSCHEMA = ROOT / "target" / "release" / "docschema"
WORK = ROOT / "target" / "bench"

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_mib: float


def build() -> None:
    WORK.mkdir(parents=True, exist_ok=True)
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)


def on_one_core(command: Command) -> Command:
    return ["taskset", "--cpu-list", str(min(os.sched_getaffinity(0))), *command]


def run(command: Command, output: Path) -> Run:
    """One run, with its output sent to files. Any exit status but 0 is an error."""
    with output.open("wb") as file, output.with_suffix(".err").open("wb") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=file, stderr=errors, cwd=ROOT)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    if status != 0:
        raise SystemExit(f"{command[0]} failed; see {output} and the .err file beside it")
    # The peak includes this script's own memory at the fork, so it is an upper bound.
    return Run(seconds, usage.ru_maxrss / 1024)


def medians(commands: dict[str, Command], rounds: int) -> dict[str, Run]:
    """The median run of each command. They take turns, so that they share any noise."""
    runs: dict[str, list[Run]] = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            runs[name].append(run(command, WORK / f"{name}.out"))
    return {name: sorted(each, key=lambda it: it.seconds)[rounds // 2] for name, each in runs.items()}


def output_of(name: str) -> str:
    return (WORK / f"{name}.out").read_text()
