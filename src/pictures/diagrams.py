"""Draws the manual's diagrams as SVG: diagrams.py FOLDER."""

import sys
from pathlib import Path

import matplotlib.pyplot as plt
from matplotlib.axes import Axes
from matplotlib.figure import Figure

Point = tuple[float, float]

INK = "#222222"
FAULT = "#c0392b"
MEASURE = "#1f5fa8"
FAINT = "#8a8a8a"
GROUND = "#f3ede1"


def line(axes: Axes, start: Point, end: Point, colour: str, width: float, style: str = "-") -> None:
    axes.plot(*zip(start, end), color=colour, lw=width, ls=style, solid_capstyle="butt")


def arrow(axes: Axes, start: Point, end: Point, heads: str = "<->", colour: str = MEASURE) -> None:
    look = {"arrowstyle": heads, "color": colour, "shrinkA": 0, "shrinkB": 0, "lw": 1.1}
    axes.annotate("", end, start, arrowprops=look)


def label(axes: Axes, at: Point, text: str, colour: str = INK, align: str = "center") -> None:
    axes.text(*at, text, color=colour, ha=align, va="center")


def marker(axes: Axes, at: Point, shape: str, colour: str = INK, size: float = 9) -> None:
    axes.plot(*at, shape, color=colour, ms=size, zorder=5)


def panels(count: int, size_inches: Point) -> tuple[Figure, list[Axes]]:
    figure, grid = plt.subplots(1, count, figsize=size_inches, squeeze=False)
    for axes in grid[0]:
        axes.set_aspect("equal")
        axes.axis("off")
    return figure, list(grid[0])


def section(axes: Axes, title: str, from_km: float, to_km: float) -> None:
    """The ground seen from the side, with depth downward."""
    axes.fill_between([from_km, to_km], 0, 17, color=GROUND, lw=0)
    line(axes, (from_km, 0), (to_km, 0), INK, 1)
    axes.set(xlim=(from_km, to_km), ylim=(17, -6), title=title)


def trace_at() -> Figure:
    figure, (surface, top, plan) = panels(3, (10.5, 3.3))
    for axes, name, edge_km in ((surface, "surface", 4), (top, "top", 0)):
        section(axes, f"trace_at: {name}", -9, 18)
        line(axes, (edge_km, 4), (edge_km + 11, 15), FAULT, 4)
        line(axes, (0, 0), (edge_km, 4), FAULT, 1, "--")
        marker(axes, (0, -0.7), "v", FAULT)
        label(axes, (0, -2.8), "your trace", FAULT)
        line(axes, (-8, 4), (edge_km + 7, 4), FAINT, 0.6, ":")
        line(axes, (-8, 15), (edge_km + 11, 15), FAINT, 0.6, ":")
        label(axes, (-8, 3), "top_km", align="left")
        label(axes, (-8, 14), "bottom_km", align="left")
        label(axes, (edge_km + 4.2, 5.3), "dip")
        arrow(axes, (edge_km - 1, 5), (edge_km + 10, 16))
        label(axes, (edge_km + 3, 11), "width_km", MEASURE, "right")
    plan.set(xlim=(-9, 18), ylim=(-2, 21), title="dip_dir: E, seen from above")
    plan.fill([0, 2, 0, 9, 11, 9], [0, 10, 19, 19, 10, 0], color=FAULT, alpha=0.15, lw=0)
    plan.plot([0, 2, 0], [0, 10, 19], color=FAULT, lw=2.5)
    arrow(plan, (2, 10), (11, 10), "->", INK)
    label(plan, (6.3, 11.3), "down dip")
    label(plan, (-0.7, 0), "first point", align="right")
    label(plan, (-0.7, 19), "last point", align="right")
    arrow(plan, (15, 14), (15, 18), "->", INK)
    label(plan, (15, 19.3), "N")
    return figure


def distances() -> Figure:
    figure, (side, plan) = panels(2, (10.5, 3.7))
    section(side, "From the side", -6, 27)
    line(side, (0, 4), (11, 15), FAULT, 4)
    marker(side, (22, -0.7), "v")
    label(side, (24.6, -1.2), "site")
    marker(side, (5.5, 9.5), "*", INK, 13)
    label(side, (2.5, 11), "focus")
    for start, end, at, name in (
        ((22, 0), (9, 13), (17.5, 7.5), "Rrup"),
        ((22, 0), (5.5, 9.5), (8.3, 5.8), "Rhypo"),
        ((11, -1.8), (22, -1.8), (16.5, -0.8), "Rjb"),
        ((0, -3.6), (22, -3.6), (11, -4.7), "Rx"),
        ((-2, 0), (-2, 4), (-4, 2), "Ztor"),
    ):
        arrow(side, start, end)
        label(side, at, name, MEASURE)
    line(side, (0, -4), (0, 4), FAINT, 0.6, ":")
    line(side, (11, -2.2), (11, 15), FAINT, 0.6, ":")
    plan.set(xlim=(-9, 25), ylim=(-1, 22), title="From above")
    plan.fill([0, 11, 11, 0], [0, 0, 13, 13], color=FAULT, alpha=0.15, lw=0)
    line(plan, (0, 0), (0, 13), FAULT, 3)
    line(plan, (0, 13), (0, 20), FAINT, 0.6, ":")
    line(plan, (11, 13), (22, 13), FAINT, 0.6, ":")
    marker(plan, (20, 19), "v")
    label(plan, (22.7, 19.6), "site")
    for start, end, at, name in (
        ((0, 19), (20, 19), (9, 20.2), "Rx"),
        ((20, 13), (20, 19), (22, 16), "Ry0"),
        ((11, 13), (20, 19), (13.5, 16.2), "Rjb"),
    ):
        arrow(plan, start, end)
        label(plan, at, name, MEASURE)
    label(plan, (-1, 7), "footwall\nRx < 0", align="right")
    label(plan, (5.7, 7), "hanging wall\nRx > 0")
    return figure


def logic_tree() -> Figure:
    """The tree of the example in the reference of the model file."""
    figure, (axes,) = panels(1, (9.5, 3.9))
    axes.set(xlim=(-0.3, 22), ylim=(-0.8, 9.3))
    for x, title in ((2.5, "zonation"), (7.5, "largest, by zonation"), (12.5, "depth")):
        label(axes, (x + 0.5, 8.9), title)
    label(axes, (17.7, 8.9), "end branch")

    def branch(x: float, from_y: float, to_y: float, text: str) -> None:
        axes.plot([x, x + 1, x + 5], [from_y, to_y, to_y], color=MEASURE, lw=1.2)
        label(axes, (x + 3, to_y + 0.33), text)

    for zonation, y, low in (("coarse", 5.5, 0.5), ("fine", 1.5, 0.25)):
        branch(0, 3.5, y, f"{zonation}  0.5")
        for size, step, weight, mmax in (("low", 1, low, 6.8), ("high", -1, 1 - low, 7.3)):
            branch(5, y, y + step, f"{size}  {weight:g}")
            for depth, half, share, km in (("shallow", 0.5, 0.7, 8), ("deep", -0.5, 0.3, 15)):
                end_y = y + step + half
                branch(10, y + step, end_y, f"{depth}  {share:g}")
                text = f"M{mmax}, {km} km:  {0.5 * weight * share:.4g}"
                label(axes, (15.5, end_y), text, align="left")
    label(axes, (5.5, 8.2), "shared by all sources", FAINT)
    label(axes, (13, 8.2), "this source's own", FAINT)
    return figure


def main(folder: Path) -> None:
    plt.rcParams.update({"font.size": 10, "axes.titlesize": 11, "svg.hashsalt": "hazmap"})
    for name, draw in (
        ("trace-at", trace_at),
        ("distances", distances),
        ("logic-tree", logic_tree),
    ):
        figure = draw()
        figure.tight_layout()
        figure.savefig(folder / f"{name}.svg", bbox_inches="tight", metadata={"Date": None})


if __name__ == "__main__":
    main(Path(sys.argv[1]))
