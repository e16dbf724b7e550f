package org.hazmap.io.raster;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.util.factory.Hints;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.GeoToolsLog;
import org.hazmap.io.tiff.TiffDirectory;
import org.hazmap.io.tiff.TiffTag;

/** Where a GeoTIFF's own tags put it (OGC GeoTIFF 1.1). */
final class GeoKeys {
  private static final int MODEL = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC_CRS = 2048;
  private static final int PROJECTED_CRS = 3072;
  private static final int PROJECTION = 3074;
  private static final int PROJECTION_METHOD = 3075;
  private static final int MODEL_PROJECTED = 1;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;
  private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]++)");

  private final TiffDirectory tags;
  private final Path file;

  /** The keys whose value is a code. */
  private final Map<Integer, Integer> codes = new HashMap<>();

  GeoKeys(TiffDirectory tags, Path file) {
    this.tags = tags;
    this.file = file;
    double[] keys = tags.numbers(TiffTag.GEO_KEYS);
    for (int i = 4; i + 3 < keys.length; i += 4) {
      if (keys[i + 1] == 0 && keys[i + 3] > 0) {
        codes.put((int) keys[i], (int) keys[i + 3]);
      }
    }
  }

  /** In GDAL's order, from the outer corner of the first cell. */
  Optional<double[]> geoTransform() {
    double[] scale = tags.numbers(TiffTag.PIXEL_SCALE);
    double[] tie = tags.numbers(TiffTag.TIE_POINTS);
    double[] matrix = tags.numbers(TiffTag.TRANSFORMATION);
    double[] six;
    if (scale.length >= 2 && tie.length >= 6) {
      six =
          new double[] {
            tie[3] - tie[0] * scale[0],
            scale[0],
            0,
            tie[4] + tie[1] * Math.abs(scale[1]),
            0,
            -Math.abs(scale[1])
          };
    } else if (matrix.length == 16) {
      six = new double[] {matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]};
    } else {
      return Optional.empty();
    }
    return Optional.of(
        codes.getOrDefault(RASTER_TYPE, 0) == PIXEL_IS_POINT ? fromCentre(six) : six);
  }

  /** Moves a transform that starts at the first cell's centre to its corner. */
  static double[] fromCentre(double[] six) {
    return new double[] {
      six[0] - (six[1] + six[2]) / 2, six[1], six[2], six[3] - (six[4] + six[5]) / 2, six[4], six[5]
    };
  }

  /** The reference system as a code or WKT, if the file states one. */
  Optional<String> crs() {
    boolean projected =
        codes.getOrDefault(MODEL, 0) == MODEL_PROJECTED
            || IntStream.of(PROJECTED_CRS, PROJECTION, PROJECTION_METHOD)
                .anyMatch(codes::containsKey);
    Integer code = codes.get(projected ? PROJECTED_CRS : GEOGRAPHIC_CRS);
    if (code != null && code < USER_DEFINED) {
      return Optional.of("EPSG:" + code);
    }
    Matcher esri = ESRI_TEXT.matcher(tags.text(TiffTag.GEO_TEXT));
    if (esri.find()) {
      return Optional.of(esri.group(1));
    }
    return code == null && !projected && !codes.containsKey(MODEL)
        ? Optional.empty()
        : Optional.of(UserDefined.wkt(file));
  }

  /** Apart, since GeoTools is slow to load. */
  private static final class UserDefined {
    static String wkt(Path file) {
      GeoToolsLog.silence();
      try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
        reader.setInput(in);
        return new GeoTiffMetadata2CRSAdapter(
                new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
            .createCoordinateSystem(new GeoTiffIIOMetadataDecoder(reader.getImageMetadata(0)))
            .toString();
      } catch (Exception e) {
        throw new InputException(file.toString(), FileMessage.GEOTIFF_CRS_UNREADABLE.of());
      }
    }
  }
}
