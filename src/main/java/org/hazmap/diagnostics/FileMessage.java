package org.hazmap.diagnostics;

/** What can be said about files, tables, layers and rasters. */
public enum FileMessage implements Code {
  NOT_A_FILE("is not a file; name the file itself"),
  NO_SUCH_FILE("no such file; check the path"),
  PERMISSION_DENIED("permission denied"),
  UNREADABLE("cannot be read: {0}"),
  TOO_LARGE_FOR_HEAP(
      "does not fit in the {0} MB that Java was given; clip it to the study area, or raise -Xmx"),
  UNKNOWN_CRS("unknown reference system {0}; give `crs` as an EPSG code, such as EPSG:6677"),
  UNKNOWN_EPSG(
      "EPSG:{0} is unknown, or has no known transform to WGS 84; check the code, or save the layer"
          + " in EPSG:4326"),
  TOKYO_DATUM_SHIFTED(
      "moved from the Tokyo datum by the three-parameter shift, which is good to a few metres on"
          + " the main islands and may be far worse on remote ones"),
  CRS_UNREADABLE(
      "its reference system {0} cannot be read, or its datum has no known shift to WGS 84; give"
          + " `crs` as an EPSG code, or save the layer in EPSG:4326"),
  DEGREES_IN_PROJECTED_CRS(
      "{0} looks like degrees, but the reference system is projected; give `crs: EPSG:4326`"),
  OUTSIDE_CRS("{0} lies outside its reference system; check the .prj or `crs`"),

  SEVERAL_BANDS("has {0} bands; the first was read"),
  GEOTIFF_DAMAGED("is damaged, cut short or not a TIFF; copy or export it again"),
  GEOTIFF_COMPRESSION(
      "has the compression {0}, which is not read; convert it with: gdal_translate -b 1 -co"
          + " COMPRESS=DEFLATE in.tif out.tif"),
  GEOTIFF_SAMPLE_TYPE(
      "has samples of the type {0}, which is not read; convert it with: gdal_translate -ot Float32"
          + " -co NBITS=32 in.tif out.tif"),
  GEOTIFF_NOT_LON_LAT(
      "states no reference system, and is not in longitude and latitude; give it its own, as with:"
          + " gdal_translate -a_srs EPSG:6677 in.tif out.tif"),
  GEOTIFF_WITHOUT_CRS(
      "states no reference system; read as longitude and latitude on WGS 84 or JGD. If it is on the"
          + " Tokyo datum, use: gdal_translate -a_srs EPSG:4301 in.tif out.tif"),
  GEOTIFF_CRS_UNREADABLE(
      "its reference system cannot be read; convert it with: gdalwarp -t_srs EPSG:4326 in.tif"
          + " out.tif"),
  GEOTIFF_BEYOND_CRS("reaches outside its reference system; clip it to the study area"),
  GEOTIFF_NOT_PLACED(
      "does not say where it lies; copy its .tfw or .aux.xml beside it, or export it as a GeoTIFF"),
  GEOTIFF_CONTROL_POINTS(
      "is placed by control points, which are not read; convert it with: gdalwarp in.tif out.tif"),
  GEOTIFF_SIDECAR_DIFFERS(
      "the {0} beside it puts it elsewhere; the file's own position was taken, as QGIS takes it"),
  GEOTIFF_SCALES_DIFFER(
      "is at odds with the GeoTIFF's own scale of {0} and offset of {1}, and versions of QGIS"
          + " differ on which counts; remove it, or set the right ones with: gdal_translate"
          + " -a_scale S -a_offset O in.tif out.tif"),
  WORLD_FILE("world file"),
  GEOTIFF_OLD_AUX(
      "is not read; if it holds the nodata value or position, merge it with: gdal_translate in.tif"
          + " out.tif"),
  GEOTIFF_MASK_MISFITS(
      "has a mask of {0} by {1} cells, which is not its own size; remove the .msk, or export it"
          + " again"),
  GEOTIFF_NOTE_NOT_NUMBER("gives {0} as its nodata, scale or offset; make it a number"),
  GEOTRANSFORM_UNREADABLE("does not give the six numbers that place a grid; export the grid again"),
  XML_DOCTYPE("has a DOCTYPE, which is never read; remove it"),
  XML_MALFORMED("is not well-formed XML: {0}"),
  TOO_MANY_XML_LEVELS("has more than the limit of {0:,d} levels of elements; flatten its folders"),
  TOO_MANY_XML_CHARACTERS(
      "has more than the limit of {0:,d} characters in one element; simplify or split the feature"),
  TOO_MANY_IMAGES(
      "has more than the limit of {0:,d} images; keep the first with: gdal_translate in.tif"
          + " out.tif"),
  TOO_MANY_BLOCK_BYTES(
      "has more than the limit of {0:,d} bytes in a strip or tile; convert it with: gdal_translate"
          + " -b 1 -co TILED=YES in.tif out.tif"),
  GRID_EMPTY("has no rows; a grid needs rows of lon, lat and a value"),
  GRID_WITHOUT_VALUES("has no column of values; give lon, lat and a value"),
  VALUE_COLUMN_GUESSED("the values were taken from column {0}; to use another, name it 'value'"),
  VALUE_TOO_LARGE("{0} is too large; leave a cell with no value empty"),
  BAD_MESH_CODE(
      "{0} is not a JIS X 0410 mesh code; give 4, 6, 8, 9 or 10 digits, of which the 5th and 6th"
          + " are 0 to 7, and the 9th and 10th 1 to 4"),
  MESH_SIZES_MIXED("mesh code {0} is not of the same size as the first; use one mesh in a file"),
  NODE_TWICE("an earlier row gives another value at {0}; keep one of them"),
  CONTOURS_WITHOUT_DEPTH(
      "has no field 'depth_km' for the depth of its contours; its fields are {0}"),
  CONTOUR_DEPTH_NOT_NUMBER("'{0}' is not a number; give the depth in km"),
  NOT_CONTOUR("is not a line or a point; a surface is given by contours or spot depths"),
  DEPTHS_SPAN_NOTHING(
      "its depths do not span an area; give two contours, or three points not in a line"),
  CANNOT_TRIANGULATE(
      "its points cannot be triangulated; remove those that nearly coincide, or give a regular"
          + " grid"),
  SURFACE_WITHOUT_DEPTHS("has no depths; give them in km, positive down"),
  SURFACE_IN_METRES(
      "has a depth of {0}, which is in metres or stands for no data; give km, and leave gaps"
          + " empty"),
  SURFACE_NEGATIVE("no depth is positive, so all were read as negative downwards"),
  SURFACE_SIGNS_MIXED(
      "most of its depths are negative, but not all; give them in km, positive down"),
  SURFACE_ABOVE_GROUND("{0} of {1} depths are above ground, and count as no value"),
  IRREGULAR_GRID(
      "its rows do not lie on a regular grid of lon and lat; give evenly spaced cell centres, at"
          + " least two, or a GeoTIFF"),
  SPARSE_GRID("few of its rows are neighbours; each was taken for a cell of {0}° by {1}°"),
  QUOTE_NEVER_CLOSED("a quotation mark is never closed; close or remove it"),
  QUOTE_NOT_CLOSED_IN_CELL("a quotation mark is not closed within its cell; close or remove it"),
  ROW_TOO_LONG("the row is too long for a table; check the file's format and its quotation marks"),
  UNKNOWN_ENCODING("unknown encoding {0}; give `encoding` as UTF-8, CP932 or EUC-JP"),
  COLUMN_TWICE("has more than one column {0}; rename all but one"),
  ITS_HEADER_HAS("its header has {0}"),
  ADD_HEADER("add a header that names the columns"),
  COLUMN_MISSING("has no column '{0}'; {1}"),
  CELL_EMPTY("is empty; give a number"),
  CELL_NOT_A_NUMBER("is {0}, which is not a number"),
  CELL_NOT_DEGREES("is {0}; give degrees, as 140.5125 or 140°30′45″"),
  DECIMAL_MARK_AMBIGUOUS(
      "is {0}, in which the mark may be a decimal or a thousands separator; use decimal points"
          + " throughout, and no thousands separators"),
  TABLE_EMPTY("is empty; a table needs a header and rows"),

  ROW_TOO_WIDE(
      "has {0} cells under a header of {1}; put quotation marks round any cell that holds the"
          + " separator"),
  SHIFT_JIS_ASSUMED("is not UTF-8; read as Shift_JIS (CP932)"),
  NOT_IN_ENCODING("is not text in the encoding {0}; save it as UTF-8"),
  ARCHIVE_NOT_TEXT("is a workbook or an archive, not text; save the sheet as CSV"),
  BINARY_NOT_TEXT("is a binary file where text is expected; check the path and the extension"),
  FIELD_TWICE("has more than one field {0}; rename all but one"),
  MEMO_FIELD("field {0} is of a memo or binary type, and is read as empty"),
  DBF_NOT_AS_DECLARED(
      "its attributes are not in {0} as declared; correct the .cpg, or give `encoding` (CP932 or"
          + " UTF-8)"),
  DBF_ENCODING_UNKNOWN("its attributes are neither UTF-8 nor Shift_JIS; give `encoding`"),
  NO_CPG("has no .cpg; its attributes were read as {0}"),
  DBF_DAMAGED("its .dbf is damaged or cut short; export the layer again"),
  FILTER_TOO_DEEP("the filter nests more than 8 brackets; simplify it"),
  FILTER_UNREADABLE(
      "cannot read the filter \"{0}\"; write ECQL, with text in single quotes, such as: class = 'A'"
          + " AND dip >= 45"),
  FILTER_FIELD_UNKNOWN("{0} has no field {1} (text goes in single quotes); {2}"),
  FILTER_COMPARES_TEXT(
      "{0} is {1}, which the filter at {2} cannot compare with a number; correct or empty it"),

  GEOJSON_COORDINATES(
      "\"coordinates\" must be [lon, lat] pairs of numbers, nested as deep as the geometry's type"
          + " asks"),
  JSON_TOO_DEEP(
      "nests deeper than {0} levels, or has an oversized value; export it again from a GIS"),
  JSON_INVALID("is not valid JSON: {0}"),
  GEOJSON_EMPTY("is empty; it should hold a GeoJSON FeatureCollection"),
  GEOJSON_EXPECTED("expected {0}; export the layer again as GeoJSON"),
  GEOPACKAGE_DAMAGED(
      "is not a GeoPackage, or is damaged or locked; close it elsewhere, or export the layer"
          + " again"),
  WAL_BEHIND_LINK(
      "is a link to a GeoPackage with edits still in its -wal file; close it in the GIS, or name"
          + " {0} itself"),
  GEOPACKAGE_WITHOUT_CRS(
      "states no reference system; read as longitude and latitude on WGS 84 or JGD"),
  GEOPACKAGE_GEOMETRY(
      "the geometry is damaged, or has curves; export it as plain points, lines or polygons"),
  FILTER_KEEPS_NOTHING(
      "the filter \"{0}\" keeps none of the {1} features of {2}; check its values, whose letter"
          + " case counts"),
  CRS_OVERRIDDEN("read as {0}, as `crs` says, in place of the file's own reference system"),
  COORDINATE_NOT_NUMBER("has a coordinate that is not a number; redraw the feature"),
  KML_COORDINATES("{0} is not a vertex; write longitude,latitude, with blanks between vertices"),
  KML_SHAPE_UNREAD("is a {0}, which is not read; draw it as a pin, a path or a polygon"),
  KML_POLYGON_SHELLS("a polygon needs exactly one outer boundary; put several in a MultiGeometry"),
  KML_LINK_UNREAD("its link to {0} is not followed; save what it shows as a KML file of its own"),
  KML_HIDDEN_READ(
      "placemarks that are switched off are read too ({0} here); delete those not wanted, or give"
          + " `layer`"),
  KMZ_WITHOUT_KML("holds no .kml file; save it again from Google Earth"),
  KMZ_MEMBERS_UNREAD(
      "its main document does not link to {0}, which is not read; unpack it and name that file if"
          + " it is wanted"),
  TOO_TIGHTLY_PACKED(
      "unpacks to more than the limit of {0:,d} times its size; if it is sound, unpack it and name"
          + " the .kml"),
  TOO_MANY_LINKS("has more than the limit of {0:,d} links; save the placemarks alone"),
  NOT_REWRITABLE(
      "cannot be changed in its own form; mend it in a GIS, or save it as a GeoPackage first"),
  NO_LAYER_INSIDE("holds no shapefile or feature table; name a file that does"),
  NO_SUCH_LAYER("has no layer {0}; {1}"),
  SEVERAL_LAYERS("holds several layers; give `layer` as one of {0}"),
  WORKBOOK(
      "is a workbook of a kind that is not read, or has a password; save it as .xlsx without one,"
          + " or as CSV"),
  UNKNOWN_FORMAT(
      "is not a known kind of layer; give a .shp, .zip, .geojson, .gpkg, .kml, .kmz, .xlsx or .csv"
          + " file"),
  SINGLE_LAYER("holds a single layer; remove `layer`"),
  ZIP_DAMAGED("is damaged, encrypted or not a zip; unpack it and name the .shp"),
  SHAPEFILE_DAMAGED("is not a shapefile, or is damaged; export the layer again"),
  NO_DBF("has no .dbf beside it; copy all the files of the shapefile"),
  NO_PRJ(
      "has no .prj; read as longitude and latitude on WGS 84 or JGD. If it is on the Tokyo datum,"
          + " give `crs: EPSG:4301`"),
  SHAPES_AND_ROWS_DIFFER(
      "has {0} shapes but {1} rows in its .dbf; a file is cut short or belongs to another layer"),
  SHAPE_TYPE_UNKNOWN("has shape type {0}; export the layer as points, lines or polygons"),
  SHAPE_DAMAGED("the shape is damaged or cut short; export the layer again"),
  NO_HEADER("has no header; add a first line that names the columns"),
  X_Y_AMBIGUOUS(
      "X is north to a Japanese surveyor and east to a GIS; name the columns easting and northing,"
          + " or lon and lat"),
  NOT_WKT("{0} is not WKT, such as LINESTRING (140.1 43.0, 140.2 43.1)"),
  LON_LAT_SWAPPED("{0} looks like latitude and longitude swapped; give longitude first"),
  NOT_LON_LAT("{0} is not a longitude and latitude in degrees; if it is projected, give `crs`"),

  HOLE_OUTSIDE_SHELL(
      "invalid geometry: a hole lies outside its shell at {0}; if the rings are separate areas,"
          + " make them the parts of a MultiPolygon"),
  HOLE_IN_HOLE(
      "invalid geometry: a hole lies inside another at {0}; remove it, or make it a part of a"
          + " MultiPolygon"),
  PART_IN_PART(
      "invalid geometry: one part lies inside another at {0}; remove it, or make it a hole"),
  INTERIOR_CUT(
      "invalid geometry: holes cut the polygon in two at {0}; make the pieces the parts of a"
          + " MultiPolygon"),
  RING_DEGENERATE(
      "invalid geometry: a ring has fewer than three distinct vertices at {0}; redraw or remove"
          + " it"),
  LINE_DEGENERATE("invalid geometry: a line has no length at {0}; redraw or remove it"),
  OUTLINE_TOUCHES_ITSELF(
      "invalid geometry: the outline touches itself at {0}; move that vertex, or make the loop a"
          + " hole"),
  OUTLINE_CROSSES_ITSELF(
      "invalid geometry: the outline crosses itself at {0}; put its vertices in order, and merge"
          + " parts that overlap"),
  OTHER_INVALIDITY("invalid geometry: {0} at {1}; redraw it"),
  HASH_ROWS_READ(
      "rows that start with # but fill the table's columns are read as data; delete those that are"
          + " not wanted"),
  GEOJSON_TYPE_MISSING("has no \"type\"; export the layer again as GeoJSON"),
  GEOJSON_TYPE_UNKNOWN("{0} is not a GeoJSON geometry; export the layer again as GeoJSON"),
  TOO_MANY_BYTES("has more than the limit of {0:,d} bytes; split it, or clip it to the study area"),
  TOO_MANY_COLUMNS("has more than the limit of {0:,d} columns; remove those not needed"),
  TOO_MANY_CRS_CHARACTERS(
      "has more than the limit of {0:,d} characters in its reference system; give `crs` as an EPSG"
          + " code"),
  TOO_MANY_NODES(
      "has more than the limit of {0:,d} cells; clip it to the study area, and check that its rows"
          + " lie on one grid"),
  TOO_MANY_POINTS_TO_TRIANGULATE(
      "has more than the limit of {0:,d} points to triangulate; thin them, or give a regular grid"),
  TOO_MANY_CELLS("has more than the limit of {0:,d} cells; clip it to the study area"),

  TOO_MANY_ZIP_MEMBERS("has more than the limit of {0:,d} members; zip the one shapefile alone"),
  TOO_MANY_UNPACKED_BYTES(
      "has more than the limit of {0:,d} bytes when unpacked; clip the layer to the study area"),
  TOO_MANY_FIELDS("has more than the limit of {0:,d} fields; remove those not needed"),
  TOO_MANY_VERTICES(
      "has more than the limit of {0:,d} vertices; simplify it, or clip it to the study area"),
  TOO_MANY_FEATURES("has more than the limit of {0:,d} features; clip it to the study area"),
  TOO_MANY_BRACKETS("has more than the limit of {0:,d} nested brackets; check the geometry"),
  TOO_MANY_FILTER_CHARACTERS(
      "has more than the limit of {0:,d} characters in a filter; mark the features by a field"
          + " instead"),
  BEYOND_NAMED_MESH("is named after a first mesh, but has cells outside it; rename it");

  private final String english;

  FileMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
