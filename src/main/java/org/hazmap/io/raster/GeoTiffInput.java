package org.hazmap.io.raster;

import java.awt.geom.AffineTransform;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.util.factory.Hints;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.io.Coordinates;
import org.hazmap.io.GeoToolsLog;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.io.crs.ReferenceSystems;

/** Reads the first band of a north-up GeoTIFF in longitude and latitude, through GeoTools. */
final class GeoTiffInput {
  private static final Message REMEDY = FileMessage.USE_GDALWARP.of();

  private GeoTiffInput() {}

  static Raster read(Path file, Diagnostics diagnostics) {
    InputFiles.admit(file, Limits.STREAMED_BYTES, diagnostics);
    GeoToolsLog.silence();
    GeoTiffReader reader = null;
    try {
      reader =
          new GeoTiffReader(file.toFile(), new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true));
      long cells =
          (long) reader.getOriginalGridRange().getSpan(0)
              * reader.getOriginalGridRange().getSpan(1);
      Limits.require(file, cells, Limits.RASTER_CELLS, FileMessage.TOO_MANY_CELLS);
      GridCoverage2D coverage = reader.read(null);
      if (coverage.getNumSampleDimensions() > 1) {
        diagnostics.warn(FileMessage.SEVERAL_BANDS.of(coverage.getNumSampleDimensions()).at(file));
      }
      Raster raster = new Raster(grid(coverage, file.toString()), values(coverage));
      coverage.dispose(true);
      return raster;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(file.toString(), FileMessage.GEOTIFF_DAMAGED.of(REMEDY));
    } finally {
      if (reader != null) {
        reader.dispose();
      }
    }
  }

  private static Grid grid(GridCoverage2D coverage, String where) {
    CoordinateReferenceSystem crs = coverage.getCoordinateReferenceSystem();
    if (!(crs instanceof GeographicCRS)
        || ReferenceSystems.datum(crs.toString()) != ReferenceSystems.Datum.WORLD) {
      throw new InputException(where, FileMessage.GEOTIFF_NOT_LON_LAT.of(REMEDY));
    }
    if (!(coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT)
            instanceof AffineTransform corner)
        || corner.getShearX() != 0
        || corner.getShearY() != 0
        || corner.getScaleX() <= 0
        || corner.getScaleY() >= 0) {
      throw new InputException(where, FileMessage.GEOTIFF_NOT_NORTH_UP.of(REMEDY));
    }
    RenderedImage image = coverage.getRenderedImage();
    Grid grid =
        new Grid(
            corner.getTranslateX(),
            corner.getTranslateY(),
            corner.getScaleX(),
            -corner.getScaleY(),
            image.getWidth(),
            image.getHeight());
    LonLat middle = grid.centre(grid.columns() / 2, grid.rows() / 2);
    Coordinates.checked(middle.lon(), middle.lat(), where);
    return grid;
  }

  private static float[] values(GridCoverage2D coverage) {
    RenderedImage image = coverage.getRenderedImage();
    var declared = CoverageUtilities.getNoDataProperty(coverage);
    float nodata = declared == null ? Float.NaN : (float) declared.getAsSingleValue();
    int width = image.getWidth();
    float[] values = new float[width * image.getHeight()];
    int rowsAtOnce = Math.max(image.getTileHeight(), 1 + (1 << 20) / width);
    for (int top = 0; top < image.getHeight(); top += rowsAtOnce) {
      int rows = Math.min(rowsAtOnce, image.getHeight() - top);
      float[] block =
          image
              .getData(new java.awt.Rectangle(0, top, width, rows))
              .getSamples(0, top, width, rows, 0, new float[width * rows]);
      for (int i = 0; i < block.length; i++) {
        values[top * width + i] =
            block[i] == nodata || Float.isInfinite(block[i]) ? Float.NaN : block[i];
      }
    }
    return values;
  }
}
