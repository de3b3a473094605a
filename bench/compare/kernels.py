"""Kernels, driven through jupyter_client as JupyterLab drives them."""

import os
import shutil
import statistics
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.manager import KernelManager

from .product import JAR, LAUNCHER, Product, output, released
from .results import RELEASE, Results, duration, table

ROUNDS = 15
WARM_CELLS = 60
MOVES = 40
SLIDER = """
interact(slider("butanol", 0, 0.5),
    v -> Blend.byVolume("dodecane", 1 - v, "1-butanol", v).sweep(celsius(0), celsius(80)).chart());
"""


@dataclass(frozen=True)
class Contender:
    label: str
    kernel: str
    first_cell: str


KELVIN = "dev.viscobook.units.Temperature.celsius(25).kelvin()"
OURS = Contender("Viscobook", "viscobook", "celsius(25).kelvin()")
RELEASED = Contender(RELEASE, "released", OURS.first_cell)
JJAVA = Contender("JJava with our jar", "java", KELVIN)
IPYKERNEL = Contender(
    "ipykernel with SciPy, pandas and Matplotlib",
    "python3",
    "import scipy.optimize, pandas, matplotlib.pyplot\n25 + 273.15",
)


def execute(client: BlockingKernelClient, code: str) -> str:
    """A cell's value, once the kernel has replied and is idle."""
    shown: list[str] = []
    reply = client.execute_interactive(
        code,
        timeout=120,
        output_hook=lambda m: shown.append(m["content"].get("data", {}).get("text/plain", "")),
    )
    if reply["content"]["status"] != "ok":
        raise SystemExit(f"The cell {code!r} failed: {reply['content']}")
    return "".join(shown)


def await_kernel(client: BlockingKernelClient) -> None:
    """As wait_for_ready, but without the fixed pauses that would be charged to every kernel."""
    client.kernel_info(reply=True, timeout=120)
    while not client.iopub_channel.socket.poll(20):
        client.kernel_info(reply=True, timeout=120)


@contextmanager
def started(kernel: str, environment: dict[str, str]) -> Iterator[BlockingKernelClient]:
    manager = KernelManager(kernel_name=kernel)
    with open(os.devnull, "w") as quiet:
        manager.start_kernel(env=environment, stdout=quiet, stderr=quiet)
    client = manager.blocking_client()
    try:
        client.start_channels(hb=False)
        await_kernel(client)
        yield client
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


@contextmanager
def installed() -> Iterator[dict[str, str]]:
    """Registers our kernel for a while, and gives the environment in which to start kernels."""
    with tempfile.TemporaryDirectory() as prefix:
        output(LAUNCHER, "install", "--prefix", prefix)
        os.environ["JUPYTER_PATH"] = str(Path(prefix, "share", "jupyter"))
        yield os.environ | {"JJAVA_CLASSPATH": str(JAR)}


def add_release(prefix: str) -> None:
    """Registers the last release's kernel beside ours, under another name."""
    output(released(), "install", "--prefix", prefix)
    beside = Path(os.environ["JUPYTER_PATH"], "kernels", RELEASED.kernel)
    beside.mkdir()
    shutil.copy(Path(prefix, "share/jupyter/kernels/viscobook/kernel.json"), beside)


def session(contender: Contender, environment: dict[str, str]) -> tuple[float, float, bool]:
    """The time to the first result, the median time of a warm cell, and whether both were right."""
    start = time.perf_counter()
    with started(contender.kernel, environment) as client:
        right = execute(client, contender.first_cell) == "298.15"
        first = time.perf_counter() - start
        cells = []
        for i in range(WARM_CELLS):
            start = time.perf_counter()
            right &= execute(client, f"{i} + 1") == str(i + 1)
            cells.append(time.perf_counter() - start)
        return first, statistics.median(cells[WARM_CELLS // 2 :]), right


def kernels(_: Product, results: Results) -> None:
    with installed() as environment, tempfile.TemporaryDirectory() as prefix:
        add_release(prefix)
        contenders = [OURS, RELEASED, JJAVA, IPYKERNEL]
        rounds = [{c: session(c, environment) for c in contenders} for _round in range(ROUNDS)]
    for column, work in enumerate(["Kernel start to the first result", "A warm trivial cell"]):
        median = {c: statistics.median(r[c][column] for r in rounds) for c in contenders}
        for peer in contenders[1:]:
            results.race(work, median[OURS], peer.label, median[peer])
    right = all(r[c][2] for r in rounds for c in contenders)
    results.check(right, "Every kernel gave every cell's value.")


def move(client: BlockingKernelClient, slider: str, value: float) -> tuple[float, str]:
    """The time from a slider's move until its new picture has come, and that picture."""
    data = {"method": "update", "state": {"value": value}, "buffer_paths": []}
    start = time.perf_counter()
    client.shell_channel.send(client.session.msg("comm_msg", {"comm_id": slider, "data": data}))
    while True:
        state = client.get_iopub_msg(timeout=120)["content"].get("data", {}).get("state", {})
        if "outputs" in state:
            return time.perf_counter() - start, state["outputs"][-1]["data"]["image/png"]


def redraw(_: Product, results: Results) -> None:
    with installed() as environment, started(OURS.kernel, environment) as client:
        published: list[dict[str, Any]] = []
        client.execute_interactive(SLIDER, timeout=120, output_hook=published.append)
        (slider,) = (
            message["content"]["comm_id"]
            for message in published
            if message["msg_type"] == "comm_open"
            and message["content"]["data"]["state"]["_model_name"] == "FloatSliderModel"
        )
        moves = [move(client, slider, (i + 1) / 100) for i in range(MOVES)]
    seconds = [time_taken for time_taken, _picture in moves]
    row = [duration(statistics.median(seconds)), duration(max(seconds))]
    results.tables.append(
        table(["Slider", "Median", "Slowest"], [["A redraw of a blend's curve", *row]])
    )
    results.check(
        len({picture for _time, picture in moves}) == MOVES, "Every move drew a new chart."
    )
