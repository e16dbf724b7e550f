"""Maps one made-up catalogue with zoned and with smoothed rates: smoothing.py HAZMAP FOLDER."""

import math
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import matplotlib.pyplot as plt
from osgeo import gdal

WEST, SOUTH, EAST, NORTH = 139.0, 36.0, 142.0, 38.4
MODEL = f"""
format: 1
map: {{bounds: [{WEST}, {SOUTH}, {EAST}, {NORTH}], step_deg: 0.02, branches: [rates]}}
ground: {{vs30: 760}}
hazard: {{measures: [PGA], probabilities: [0.10]}}
logic_tree: {{rates: {{zoned: 1/3, half: 1/3, smoothed: 1/3}}}}
ground_motion: {{crustal: {{model: zhao2006, truncate: 3}}}}
catalogs:
  made-up:
    files: [events.csv]
    mag_type: Mj
    complete: [{{from: 1920, to: 2019, mag: 5.0}}]
    decluster: none
sources:
  - name: Zone
    kind: zone
    type: crustal
    mag_type: Mj
    polygon: [[139.3, 36.25], [141.7, 36.25], [141.7, 38.15], [139.3, 38.15]]
    catalog: made-up
    smoothed: {{by: rates, zoned: 0, half: 0.5, smoothed: 1}}
    mmax: 7.3
    depth_km: 10
"""


def epicentres(draw: random.Random) -> list[tuple[float, float]]:
    """A belt, a cluster and a few strays."""
    belt = [draw.uniform(0, 1) for _ in range(45)]
    return (
        [(draw.gauss(139.7 + 0.6 * t, 0.08), 36.5 + 1.4 * t) for t in belt]
        + [(draw.gauss(141.2, 0.1), draw.gauss(36.75, 0.08)) for _ in range(25)]
        + [(draw.uniform(139.3, 141.7), draw.uniform(36.25, 38.15)) for _ in range(12)]
    )


def main(hazmap: str, folder: Path, work: Path) -> None:
    draw = random.Random(1)
    places = epicentres(draw)
    rows = [
        f"{1920 + i * 100 // len(places)}-06-01T00:00:00Z,{lon:.3f},{lat:.3f},10,"
        f"{5 - math.log10(draw.uniform(0.01, 1)) / 0.9:.1f}\n"
        for i, (lon, lat) in enumerate(places)
    ]
    (work / "events.csv").write_text("time,lon,lat,depth_km,mag\n" + "".join(rows))
    (work / "model.yaml").write_text(MODEL)
    subprocess.run([hazmap, "run", work / "model.yaml", "-o", work / "out"], check=True)
    figure, grid = plt.subplots(1, 3, figsize=(10.5, 3.4), layout="constrained")
    for axes, (branch, share) in zip(grid, (("zoned", 0), ("half", 0.5), ("smoothed", 1))):
        (raster,) = (work / "out" / "maps").glob(f"*{branch}*.tif")
        image = axes.imshow(
            gdal.Open(str(raster)).ReadAsArray(),
            extent=(WEST, EAST, SOUTH, NORTH),
            aspect=1 / math.cos(math.radians(37.2)),
            cmap="YlOrRd",
            vmin=0,
            vmax=500,
        )
        axes.plot(
            [139.3, 141.7, 141.7, 139.3, 139.3], [36.25, 36.25, 38.15, 38.15, 36.25], "k", lw=1
        )
        axes.plot(*zip(*places), "k.", ms=2.5)
        axes.set(title=f"smoothed: {share}", xticks=[], yticks=[])
    figure.colorbar(image, ax=grid, shrink=0.85, label="PGA at 10% in 50 years (cm/s²)")
    figure.savefig(folder / "smoothing.png", dpi=100, metadata={"Software": None})


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1], Path(sys.argv[2]), Path(scratch))
