"""Draw the verdict over two inputs, a panel for each edition."""

import io
import math
import textwrap
from collections.abc import Sequence

import numpy as np

from engine.errors import EngineError, printable
from engine.questions.axes import Axis
from engine.questions.sweeping import Sweep
from engine.results.wording import spoken
from engine.rulebook.model import VERDICTS

_COLOURS = ("#b7e4c7", "#56b4e9", "#f0b429", "#9d2a12")  # distinct in grey and to colour-blind readers


def verdict_map(title: str, axes: Sequence[Axis], sweeps: Sequence[Sweep], form: str) -> bytes:
    """`form` is png or svg."""
    try:
        from matplotlib import rc_context
        from matplotlib.colors import ListedColormap
        from matplotlib.figure import Figure
        from matplotlib.patches import Patch
    except ImportError:
        raise EngineError(
            'A map needs matplotlib. In the project\'s folder, run: pip install ".[plot]"'
        ) from None
    across, up = axes
    columns = min(len(sweeps), 2)
    rows = math.ceil(len(sweeps) / columns)
    with rc_context({"text.parse_math": False, "svg.hashsalt": "map", "svg.fonttype": "none"}):
        figure = Figure(figsize=(2 + 4.6 * columns, 0.9 + 3.9 * rows), layout="constrained")
        figure.suptitle(textwrap.fill(printable(title), 60, max_lines=2), fontweight="bold")
        for index, sweep in enumerate(sweeps, 1):
            panel = figure.add_subplot(rows, columns, index, title=f"{sweep.jurisdiction} {sweep.edition}")
            ranks = np.argmax([verdict == sweep.verdict.T for verdict in VERDICTS], axis=0)
            colours = ListedColormap(_COLOURS)
            panel.pcolormesh(
                across.values, up.values, ranks, cmap=colours, vmin=-0.5, vmax=3.5, rasterized=True
            )
            for axis, side in ((across, "x"), (up, "y")):
                scale = "log" if axis.logarithmic else "linear"
                limits = axis.values[0], axis.values[-1]
                panel.set(
                    **{f"{side}scale": scale, f"{side}label": spoken(axis.heading), f"{side}lim": limits}
                )
                if axis.logarithmic:
                    ticks = getattr(panel, f"{side}axis")
                    ticks.set_major_formatter("{x:g}")
                    ticks.set_minor_formatter("{x:g}" if max(limits) < 10 * min(limits) else "")
        key = [
            Patch(color=colour, label=spoken(name)) for name, colour in zip(VERDICTS, _COLOURS, strict=True)
        ]
        figure.legend(handles=key, loc="outside lower center", ncols=len(key), frameon=False)
        picture = io.BytesIO()
        figure.savefig(
            picture, format=form, dpi=130, metadata={"Date": None} if form == "svg" else {"Software": None}
        )
    return picture.getvalue()
