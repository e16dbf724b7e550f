"""Writes one point in every Japanese reference system and every format that states one, into a folder.

Prints a line for each system: its code, the point, and the longitude and latitude that GDAL gives it.
"""
import sys
from pathlib import Path

from osgeo import gdal, ogr, osr

gdal.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
gdal.SetConfigOption("OGR_SQLITE_SYNCHRONOUS", "OFF")
FOLDER = Path(sys.argv[1])


def system(text: str) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def write(code: str) -> None:
    crs = system(f"EPSG:{code}")
    flat = system(f"EPSG:{code.split('+')[0]}")
    area = flat.GetAreaOfUse()
    lon = 0.4 * area.west_lon_degree + 0.6 * area.east_lon_degree
    lat = 0.4 * area.south_lat_degree + 0.6 * area.north_lat_degree
    if not flat.IsProjected() and area.east_lon_degree - area.west_lon_degree > 2:
        lon, lat = 140.5, 38.5
    flat.StripVertical()
    x, y, _ = osr.CoordinateTransformation(system("EPSG:4326"), flat).TransformPoint(lon, lat)
    for driver, extension in [("ESRI Shapefile", "shp"), ("GPKG", "gpkg"), ("GeoJSON", "geojson")]:
        source = ogr.GetDriverByName(driver).CreateDataSource(str(FOLDER / f"{code}.{extension}"))
        layer = source.CreateLayer("a", crs, ogr.wkbPoint25D, ["SPATIAL_INDEX=NO"])
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT Z ({x} {y} 12)"))
        layer.CreateFeature(feature)
    for name, profile in [("tif", "GDALGeoTIFF"), ("plain.tif", "BASELINE")]:
        image = gdal.GetDriverByName("GTiff").Create(str(FOLDER / f"{code}.{name}"), 1, 1, options=[f"PROFILE={profile}"])
        image.SetSpatialRef(crs)
        image.SetGeoTransform((x - 0.05, 0.1, 0, y + 0.05, 0, -0.1))
    print(code, x, y, lon, lat)


for info in osr.GetCRSInfoListFromDatabase("EPSG"):
    japanese = info.name.startswith(("JGD", "Tokyo", "Iwo Jima", "Marcus")) and not any(
        word in info.name for word in ("Korea", "1892"))
    if japanese and info.type not in (osr.OSR_CRS_TYPE_GEOCENTRIC, osr.OSR_CRS_TYPE_VERTICAL):
        write(info.code)
for other in ("4326", "4979", "9518", "3857", "32654", "6677+6695", "2451+6694", "30169+5723", "6668+5773", "4301+5773"):
    write(other)
