"""Large files through the command line: `read`, `fit` and `estimate --states`."""

import io
import json
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from .product import LAUNCHER, ROOT, Product, released
from .results import RELEASE, Results, duration, table
from .turns import Timed, in_turns, peak_megabytes

SURFACES = "measured/density-589-surfaces.csv"
TAIT = ["--model", "tait", "--by", "doi", "--by", "dataset_no", "--json"]
BLENDS = 100_000
READ = "import sys, pandas; table = pandas.read_csv(sys.argv[1])"


def frame(run: Timed) -> pd.DataFrame:
    return pd.read_csv(io.StringIO(run.printed))


def surfaces_file(product: Product, results: Results, work: str) -> Path | None:
    if product.reference is None:
        results.checks.append(f"- {work} was skipped: it needs --reference.")
        return None
    return product.reference / SURFACES


def read(product: Product, results: Results) -> None:
    work = "`read` of 110,000 rows"
    if not (file := surfaces_file(product, results, work)):
        return
    ours, with_option, before, reading, printing = in_turns(
        15,
        [LAUNCHER, "read", file],
        [LAUNCHER, "read", file, "--decimal", "point"],
        [released(), "read", file],
        [sys.executable, "-c", READ, file],
        [sys.executable, "-c", f"{READ}; table.to_csv(sys.stdout, index=False)", file],
    )
    results.race(work, ours.seconds, "pandas, which only reads", reading.seconds)
    results.race(
        f"{work}, with an option", with_option.seconds, "pandas, which only reads", reading.seconds
    )
    results.race(work, ours.seconds, "pandas, which prints them too", printing.seconds)
    results.race(work, ours.seconds, RELEASE, before.seconds)
    rows = frame(ours).rename(columns={"component1": "component"})
    results.check(
        ours.printed == with_option.printed == before.printed
        and rows.equals(frame(printing)[rows.columns]),
        "`read` prints the release's text, with pandas's values,"
        f" in {peak_megabytes([LAUNCHER, 'read', file]):.0f} MB.",
    )


def fit(product: Product, results: Results) -> None:
    work = "`fit` of 589 density surfaces"
    if not (file := surfaces_file(product, results, work)):
        return
    ours, before, script = in_turns(
        15,
        [LAUNCHER, "fit", file, *TAIT],
        [released(), "fit", file, *TAIT],
        [sys.executable, ROOT / "bench/fit_with_scipy.py", file],
    )
    results.race(work, ours.seconds, "pandas and SciPy", script.seconds)
    results.race(work, ours.seconds, RELEASE, before.seconds)

    def scatter(run: Timed) -> list[float]:
        return [one["statistics"]["standardDeviation"] for one in json.loads(run.printed)["fits"]]

    ratio = np.array(scatter(ours)) / [
        one["standardDeviation"] for one in json.loads(script.printed)
    ]
    results.check(
        bool(np.allclose(scatter(ours), scatter(before), rtol=1e-9) and np.all(ratio < 1.001)),
        "`fit` gives the release's standard deviations, and the script's to 0.1 % on"
        f" {np.sum(abs(ratio - 1) <= 1e-3)} surfaces; ours is higher on {np.sum(ratio > 1.001)}.",
    )


def write_blends(file: Path, first: str, second: str, rows: int) -> Path:
    random = np.random.default_rng(rows)
    ranges = {"x1": (0.02, 0.98), "T_K": (285, 350), "p_MPa": (0.1, 100)}
    columns = {name: random.uniform(*ends, rows) for name, ends in ranges.items()}
    states = pd.DataFrame({"component1": first, "component2": second, **columns})
    states.to_csv(file, index=False, float_format="%.5g")
    return file


def compare_blends(results: Results, work: str, ours: Timed, peer: str, theirs: Timed) -> None:
    results.race(work, ours.seconds, peer, theirs.seconds)
    columns = ["estimated_viscosity_mPa_s", "estimated_density_kg_m3"]
    apart = 100 * (frame(theirs)[columns] / frame(ours)[columns] - 1).abs()
    viscosity, density = apart.mean()
    # The peers have other models, so this catches a wrong unit, phase or composition only.
    # CoolProp has no viscosity for many states of a blend, and a poor one for the rest.
    results.check(
        bool(frame(ours)[columns].notna().all(axis=None))
        and density < 3
        and (viscosity < 30 or peer == "CoolProp"),
        f"{work}: {peer} differs by a mean of {density:.2f} % in density, and {viscosity:.1f} % in"
        f" the {apart[columns[0]].count():,} viscosities that it gives.",
    )


def blends(_: Product, results: Results) -> None:
    script = [sys.executable, ROOT / "bench/blend_states.py"]
    with tempfile.TemporaryDirectory() as folder:
        polar = write_blends(Path(folder, "polar.csv"), "toluene", "1-butanol", BLENDS)
        # CoolProp has no butanol.
        alkanes = write_blends(Path(folder, "alkanes.csv"), "heptane", "decane", BLENDS)
        ours, before, thermo, our_alkanes, coolprop = in_turns(
            3,
            [LAUNCHER, "estimate", "--states", polar],
            [released(), "estimate", "--states", polar],
            [*script, "thermo", polar],
            [LAUNCHER, "estimate", "--states", alkanes],
            [*script, "CoolProp", alkanes],
        )
    work = f"`estimate --states`, {BLENDS:,} blends of"
    compare_blends(results, f"{work} toluene and 1-butanol", ours, RELEASE, before)
    compare_blends(results, f"{work} toluene and 1-butanol", ours, "thermo", thermo)
    compare_blends(results, f"{work} heptane and decane", our_alkanes, "CoolProp", coolprop)


def write_copies(file: Path, source: Path, copies: int) -> Path:
    """The surfaces again and again, as further datasets."""
    rows = pd.read_csv(source)
    parts = [rows.assign(dataset_no=rows.dataset_no + 1000 * copy) for copy in range(copies)]
    pd.concat(parts).to_csv(file, index=False)
    return file


def tenfold(product: Product, results: Results) -> None:
    """Ten times the rows may cost twelve times the time."""
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        states = [
            write_blends(Path(folder, f"{n}.csv"), "toluene", "1-butanol", n * BLENDS)
            for n in (1, 10)
        ]
        pairs = {"`estimate --states`": [[LAUNCHER, "estimate", "--states", f] for f in states]}
        if source := surfaces_file(product, results, "The growth of `read` and `fit`"):
            files = [source, write_copies(Path(folder, "surfaces.csv"), source, 10)]
            pairs["`read`"] = [[LAUNCHER, "read", file] for file in files]
            pairs["`fit`"] = [[LAUNCHER, "fit", file, *TAIT] for file in files]
        for work, commands in pairs.items():
            small, large = (run.seconds for run in in_turns(1, *commands))
            memory = [f"{peak_megabytes(command):.0f} MB" for command in commands]
            rows.append([work, duration(small), duration(large), *memory])
            results.check(
                large <= 12 * small,
                f"{work} takes {large / small:.1f} times as long for ten times the rows.",
            )
    headings = ["Work", "Time", "With ten times the rows", "Memory", "With ten times the rows"]
    results.tables.append(table(headings, rows))
