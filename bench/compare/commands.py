"""Whole commands: one `fit`, one `estimate`, and `reproduce`."""

import contextlib
import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pandas as pd
import psutil

from .product import LAUNCHER, ROOT, ZAMBRANO, Product, released
from .results import RELEASE, Results
from .turns import in_turns

REPORTS = 5


def fit(_: Product, results: Results) -> None:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "butanol.csv")
        pd.read_csv(ZAMBRANO).query("component1 == '1-butanol'").to_csv(file, index=False)
        ours, script = in_turns(
            9,
            [LAUNCHER, "fit", file, "--model", "vft-tait", "--json"],
            [sys.executable, ROOT / "bench/fit_with_lmfit.py", file],
        )
    results.race("`fit` of one surface", ours.seconds, "pandas and lmfit", script.seconds)
    rms = json.loads(ours.printed)["fits"][0]["statistics"]["rms"]
    peer = float(script.printed.split()[-1])
    results.check(
        abs(rms / peer - 1) < 1e-3, f"`fit` gives an RMS of {rms:.4f} %, the script {peer:.4f} %."
    )


def estimate(_: Product, results: Results) -> None:
    blend = ["estimate", "toluene=0.3", "1-butanol=0.7", "-T", "40C", "--json"]
    runs = in_turns(15, [LAUNCHER, *blend], [released(), *blend])
    results.race("`estimate` of one blend", runs[0].seconds, RELEASE, runs[1].seconds)
    ours, before = (json.loads(run.printed)["viscosity_mPa_s"] for run in runs)
    results.check(
        abs(ours / before - 1) < 0.01,
        f"`estimate` gives {ours:.4g} mPa·s, and the release {before:.4g}.",
    )


def resident_bytes(parent: psutil.Process) -> int:
    """The memory of a process and all below it, with shared pages counted in each."""
    total = 0
    with contextlib.suppress(psutil.NoSuchProcess):
        for process in [parent, *parent.children(recursive=True)]:
            total += process.memory_info().rss
    return total


def report(launcher: Path) -> tuple[float, int, int]:
    """The time of `reproduce`, its peak memory, and the items that it made."""
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        process = psutil.Popen(
            [launcher, "reproduce", "--out", folder],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        peak = 0
        while process.poll() is None:
            peak = max(peak, resident_bytes(process))
            time.sleep(0.2)
        seconds = time.perf_counter() - start
        if process.returncode != 0:
            raise SystemExit(f"{launcher} reproduce failed.")
        made = int((pd.read_csv(Path(folder, "ledger.csv"))["status"] != "pending").sum())
    return seconds, peak, made


def reproduce(_: Product, results: Results) -> None:
    ours, before = zip(
        *[(report(LAUNCHER), report(released())) for _ in range(REPORTS)], strict=True
    )
    own, other = (statistics.median(run[0] for run in runs) for runs in (ours, before))
    results.race("`reproduce`", own, RELEASE, other)
    (_seconds, peak, made), made_before = ours[-1], before[-1][2]
    results.check(
        made >= made_before,
        f"`reproduce` made {made} items in {peak / 1e9:.2f} GB, and the release {made_before}.",
    )
