"""Makes the built-in basemap from Natural Earth 1:10m, which is in the public domain.

Usage: python3 src/basemap/make_basemap.py [FOLDER]

FOLDER holds Natural Earth's shapefiles. By default it is that of Debian's
libmagics++-data, whose copy is not thinned. GDAL's Python bindings are needed.
"""
import csv
import sys
from collections.abc import Iterator
from pathlib import Path

from osgeo import ogr

HERE = Path(__file__).parent
TARGET = HERE.parent / "main/resources/org/hazmap/geo/basemap.tsv"
UNITS_PER_DEG = 1000

# The box is also in Atlas.java.
BOX = "POLYGON((120 20, 155 20, 155 48, 120 48, 120 20))"
# Parts the islands from Yonaguni to Etorofu from other land. It is not a border.
ISLANDS = (
    "POLYGON((122.5 20, 122.5 26, 127.5 31.5, 128.2 33.3, 129 34.4, 131.5 37, 131.5 38,"
    " 139 45.7, 149.1 45.7, 149.1 44, 155 25, 155 20, 122.5 20))"
)
# Other land is only a backdrop, so it is thinned and loses its islets.
BACKDROP_TOLERANCE_DEG = 0.02
BACKDROP_LEAST_AREA_DEG2 = 0.01


def features(folder: Path, name: str, where: str = "") -> Iterator[ogr.Feature]:
    source = ogr.Open(str(folder / f"ne_10m_{name}.shp"))
    layer = source.GetLayer()
    layer.SetSpatialFilter(ogr.CreateGeometryFromWkt(BOX))
    layer.SetAttributeFilter(where)
    yield from layer


def parts(shape: ogr.Geometry) -> list[ogr.Geometry]:
    many = shape.GetGeometryName().startswith("MULTI")
    return [part.Clone() for part in shape] if many else [shape]


def changes(places: list[tuple[float, float]]) -> str:
    """Each vertex as its change of longitude and latitude from the one before."""
    steps: list[int] = []
    last_x = last_y = 0
    for lon, lat in places:
        x, y = round(lon * UNITS_PER_DEG), round(lat * UNITS_PER_DEG)
        if (x, y) != (last_x, last_y):
            steps += [x - last_x, y - last_y]
        last_x, last_y = x, y
    return " ".join(map(str, steps))


def land(folder: Path) -> Iterator[str]:
    box = ogr.CreateGeometryFromWkt(BOX)
    islands = ogr.CreateGeometryFromWkt(ISLANDS)
    # The file has many islands more than once.
    pieces = ogr.Geometry(ogr.wkbMultiPolygon)
    for feature in features(folder, "land"):
        for piece in parts(feature.geometry().Buffer(0).Intersection(box)):
            pieces.AddGeometry(piece)
    for piece in parts(pieces.UnionCascaded()):
        if piece.Intersects(islands):
            outline = changes(piece.GetGeometryRef(0).GetPoints())
            if len(outline.split()) >= 8:
                yield f"island\t{outline}"
        elif piece.Area() >= BACKDROP_LEAST_AREA_DEG2:
            thinned = piece.SimplifyPreserveTopology(BACKDROP_TOLERANCE_DEG)
            yield f"backdrop\t{changes(thinned.GetGeometryRef(0).GetPoints())}"


def prefectures(folder: Path) -> Iterator[str]:
    for feature in features(folder, "admin_1_states_provinces_lines", "adm0_a3='JPN'"):
        for line in parts(feature.geometry()):
            yield f"prefecture\t{changes(line.GetPoints())}"


def cities(folder: Path) -> Iterator[str]:
    """In order of importance. cities.csv picks and names them, and moves a few."""
    with open(HERE / "cities.csv", encoding="utf-8", newline="") as table:
        rows = {row["name"]: row for row in csv.DictReader(table)}
    found = list(features(folder, "populated_places_simple", "adm0_a3='JPN'"))
    for city in sorted(found, key=lambda city: (city["scalerank"], -city["pop_max"])):
        if row := rows.pop(city["nameascii"], None):
            place = city.geometry().GetPoint_2D()
            if row["lon"]:
                place = float(row["lon"]), float(row["lat"])
            yield f"city\t{changes([place])}\t{row['name']}\t{row['name_ja']}"
    if rows:
        sys.exit(f"not in Natural Earth: {', '.join(rows)}")


def main() -> None:
    ogr.UseExceptions()
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/magics/10m")
    head = "# From Natural Earth (public domain), by src/basemap/make_basemap.py."
    lines = [head, *sorted(land(folder)), *prefectures(folder), *cities(folder)]
    TARGET.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
