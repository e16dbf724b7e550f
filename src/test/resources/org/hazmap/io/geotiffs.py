"""Writes GeoTIFFs of every kind that GDAL can into a folder, each with what GDAL reads back from it.

NAME.cells holds longitude, latitude and value for each cell as big-endian doubles; NaN is no value.
"""
import itertools
import sys
from pathlib import Path
from typing import Callable, Optional, Sequence

import numpy as np
from osgeo import gdal, osr

gdal.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
np.seterr(invalid="ignore")
FOLDER = Path(sys.argv[1])
ROWS, COLUMNS = 21, 37
RANDOM = np.random.default_rng(1)
DEGREES = (139.0, 0.01, 0, 36.0, 0, -0.02)
METRES = (-20000.0, 250, 0, 31000.0, 0, -250)
HOLES = (RANDOM.random((ROWS, COLUMNS)) > 0.3).astype(np.uint8) * 255
Edit = Callable[[gdal.Dataset], object]


def system(text: str) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


WGS_84 = system("EPSG:4326")


def write(name: str, options: str = "", kind: str = "Byte", span: Sequence[float] = (0, 255), bands: int = 1,
          crs: Optional[str] = "EPSG:4326", at: Sequence[float] = DEGREES, edit: Optional[Edit] = None,
          beside: Optional[str] = None) -> None:
    path = FOLDER / f"{name}.tif"
    image = gdal.GetDriverByName("GTiff").Create(
        str(path), COLUMNS, ROWS, bands, gdal.GetDataTypeByName(kind), options.split())
    image.SetGeoTransform(at)
    if crs:
        image.SetSpatialRef(system(crs))
    for band in range(bands):
        values = RANDOM.uniform(*span, (ROWS, COLUMNS))
        values[3, 2:30] = 1
        values = values if kind.startswith("Float") else np.floor(values)
        image.GetRasterBand(band + 1).WriteArray(values % 256 if kind == "Byte" else values)
    if edit:
        edit(image)
    del image
    if beside:
        Path(f"{path}.aux.xml").write_text(f"<PAMDataset>{beside}</PAMDataset>")
    read_back(path)


def read_back(path: Path) -> None:
    image = gdal.Open(str(path))
    band = image.GetRasterBand(1)
    values = band.ReadAsArray()
    if band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE":
        values = values.view(np.int8)
    values = values.real.astype(float) * (band.GetScale() or 1) + (band.GetOffset() or 0)
    values[(band.GetMaskBand().ReadAsArray() == 0) | (abs(values) > np.finfo(np.float32).max)] = np.nan
    six = image.GetGeoTransform()
    points = [gdal.ApplyGeoTransform(six, c + 0.5, r + 0.5) for r in range(ROWS) for c in range(COLUMNS)]
    places = np.array(osr.CoordinateTransformation(image.GetSpatialRef() or WGS_84, WGS_84).TransformPoints(points))
    np.column_stack([places[:, :2], values.ravel()]).astype(">f8").tofile(path.with_suffix(".cells"))


def storage() -> None:
    kinds = [("Byte", "", 0, 255), ("Byte", "PIXELTYPE=SIGNEDBYTE", -128, 127), ("UInt16", "", 0, 65535),
             ("Int16", "", -32768, 32767), ("UInt32", "", 0, 4e9), ("Int32", "", -2e9, 2e9), ("UInt64", "", 0, 1.8e19),
             ("Int64", "", -9e18, 9e18), ("Float32", "", -1e3, 1e3), ("Float64", "", -1e3, 1e3),
             ("Float32", "NBITS=16", -1e3, 1e3), ("Float32", "NBITS=16", 0, 1e-4)]
    kinds += [("Byte" if bits < 8 else "UInt16" if bits < 16 else "UInt32", f"NBITS={bits}", 0, 2**bits)
              for bits in (1, 2, 4, 7, 12, 17, 24, 31)]
    layouts = itertools.cycle([
        ("", 1), ("ENDIANNESS=BIG BLOCKYSIZE=4", 1), ("TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16 BIGTIFF=YES", 2),
        ("INTERLEAVE=BAND BLOCKYSIZE=5", 2), ("ENDIANNESS=BIG BIGTIFF=YES TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=32", 2)])
    for number, (kind, option, low, high) in enumerate(kinds):
        odd = option.startswith("NBITS") and kind != "Float32"
        predictors = (1,) if odd else (1, 2, 3) if kind.startswith("Float") else (1, 2)
        for packing, predictor in [("NONE", 1), ("PACKBITS", 1),
                                   *itertools.product(("LZW", "DEFLATE", "ZSTD", "LZMA"), predictors)]:
            layout, bands = next(layouts)
            write(f"{number} {kind} {option} {packing} {predictor} {layout}",
                  f"{option} COMPRESS={packing} PREDICTOR={predictor} LZMA_PRESET=1 {layout}", kind, (low, high), bands)
    write("JPEG", "COMPRESS=JPEG BLOCKYSIZE=8")
    write("JPEG tiles", "COMPRESS=JPEG TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16 JPEGTABLESMODE=0")
    for packing in ("CCITTRLE", "CCITTFAX3", "CCITTFAX4"):
        write(f"refused {packing}", f"COMPRESS={packing} NBITS=1", span=(0, 2))
    for packing in ("LERC", "LERC_DEFLATE", "LERC_ZSTD"):
        write(f"refused {packing.replace('_', ' ')}", f"COMPRESS={packing}", "Float32")
    for packing in ("WEBP", "JPEG"):
        write(f"refused {packing}", f"COMPRESS={packing}", bands=3)
    for kind in ("CInt16", "CInt32", "CFloat32", "CFloat64"):
        write(f"refused {kind}", kind=kind)


def masked(inside: str) -> Edit:
    def edit(image: gdal.Dataset) -> None:
        gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", inside)
        image.CreateMaskBand(gdal.GMF_PER_DATASET)
        image.GetRasterBand(1).GetMaskBand().WriteArray(HOLES)
        image.BuildOverviews("NEAREST", [2])
    return edit


def noted(nodata: float, scale: float = 1, offset: float = 0) -> Edit:
    def edit(image: gdal.Dataset) -> None:
        band = image.GetRasterBand(1)
        band.SetNoDataValue(nodata)
        band.SetScale(scale)
        band.SetOffset(offset)
        band.WriteArray(np.full((2, 9), nodata), 4, 7)
    return edit


def gaps() -> None:
    write("mask inside", kind="Float32", edit=masked("YES"))
    write("mask beside", kind="Int16", edit=masked("NO"))
    write("alpha", "ALPHA=YES", bands=2, edit=lambda image: image.GetRasterBand(2).WriteArray(HOLES))
    gdal.Translate(str(FOLDER / "COG.tif"), str(FOLDER / "mask inside.tif"), format="COG")
    read_back(FOLDER / "COG.tif")
    for kind, nodata in [("Float32", -3.4028234663852886e38), ("Float32", 0.1), ("Float32", float("nan")),
                         ("Float64", -1.7976931348623157e308), ("Int32", 2147483647), ("UInt16", 65535), ("Byte", 0)]:
        write(f"nodata {kind} {nodata}", kind=kind, edit=noted(nodata))
    write("near nodata", kind="Int32", span=(2147483640, 2147483648), edit=noted(2147483647))
    write("scaled", kind="Int16", edit=noted(-1, 0.5, 100))
    write("scaled beside", "PROFILE=GeoTIFF", edit=noted(255, 4, 100))
    write("overruled", edit=noted(255, 4, 100), beside="<PAMRasterBand band='1'><NoDataValue>1.0E+00</NoDataValue>"
          "</PAMRasterBand>")
    write("refused scale", edit=noted(255, 4), beside="<PAMRasterBand band='1'><Scale>2</Scale></PAMRasterBand>")
    write("other band beside", bands=2, beside="<PAMRasterBand band='2'><Scale>2</Scale></PAMRasterBand>")
    write("sparse", "SPARSE_OK=YES BLOCKYSIZE=1", span=(0, 1))
    write("sparse nodata", "SPARSE_OK=YES BLOCKYSIZE=1", span=(9, 10), edit=noted(9))


def places() -> None:
    tilted = (139.0, 0.01, 0.002, 36.0, 0.003, -0.02)
    write("tilted", at=tilted)
    write("south up", at=(139.0, 0.01, 0, 36.0, 0, 0.02))
    write("points", crs="EPSG:6677", at=METRES, edit=lambda image: image.SetMetadataItem("AREA_OR_POINT", "Point"))
    write("all beside", "PROFILE=BASELINE", crs="EPSG:30169", at=METRES)
    write("world file", "PROFILE=BASELINE TFW=YES", crs=None, at=tilted)
    (FOLDER / "world file.tif.aux.xml").unlink(missing_ok=True)
    write("moved beside", beside="<SRS>EPSG:4301</SRS><GeoTransform>140, 0.1, 0, 37, 0, -0.1</GeoTransform>")
    write("web", crs="EPSG:3857", at=(15.5e6, 300, 0, 4.3e6, 0, -300))
    write("web beside", "PROFILE=BASELINE", crs="EPSG:3857", at=(15.5e6, 300, 0, 4.3e6, 0, -300))
    write("ESRI", "GEOTIFF_KEYS_FLAVOR=ESRI_PE", crs="EPSG:6677", at=METRES)
    write("own degrees", crs=system("EPSG:6668").ExportToWkt(["FORMAT=WKT1_ESRI"]).replace("GCS_JGD_2011", "Mine"))
    for name, text in [("tmerc", "+k=0.9999"), ("lcc", "+lat_1=33 +lat_2=44"), ("aea", "+lat_1=33 +lat_2=44"),
                       ("laea", "")]:
        write(f"own {name}", crs=f"+proj={name} +lat_0=35 +lon_0=137 +x_0=1000 {text} +datum=WGS84", at=METRES)
    for code in (6677, 30169):
        crs = system(f"EPSG:{code}")
        crs.SetProjParm("central_meridian", 139.5)
        write(f"own zone {code}", crs=crs.ExportToWkt(), at=METRES)


storage()
gaps()
places()
