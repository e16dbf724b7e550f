package org.hazmap.io.raster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.io.Coordinates;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.io.Sidecars;
import org.hazmap.io.crs.ReferenceSystems;
import org.hazmap.io.crs.Reprojection;
import org.hazmap.io.tiff.TiffDirectory;
import org.hazmap.io.tiff.TiffImage;
import org.hazmap.io.tiff.TiffTag;

/** Reads the first band of a GeoTIFF as GDAL shows it: with its masks, and the files beside it. */
public final class GeoTiffInput {
  private static final int OVERVIEW = 1;
  private static final int MASK = 4;

  private final Path file;
  private final Diagnostics diagnostics;
  private final Sidecars beside;
  private final List<TiffDirectory> directories;
  private final TiffImage image;
  private final BandNotes notes;
  private final GeoKeys keys;

  /**
   * A GeoTIFF as it was understood.
   *
   * @param storage the type of its samples and its compression
   * @param crs a code or WKT; nothing if none is stated
   */
  public record Band(PlacedRaster cells, String storage, Optional<String> crs) {}

  private GeoTiffInput(Path file, Diagnostics diagnostics) throws IOException {
    this.file = file;
    this.diagnostics = diagnostics;
    beside = new Sidecars(file);
    directories = TiffDirectory.of(file);
    image = bounded(directories.get(0), file);
    keys = new GeoKeys(directories.get(0), file);
    notes = new BandNotes(directories.get(0), file);
    beside.withSuffix(".aux.xml").ifPresent(auxXml -> notes.add(auxXml, diagnostics));
  }

  public static Band read(Path file, Diagnostics diagnostics) {
    InputFiles.admit(file, Limits.STREAMED_BYTES, diagnostics);
    return Limits.withinMemory(
        file, () -> guarded(file, () -> new GeoTiffInput(file, diagnostics).band()));
  }

  /** A step that reads a TIFF. */
  @FunctionalInterface
  interface Reading<T> {
    T get() throws IOException;
  }

  /** Offsets that lead outside the file, and blocks that do not unpack, become a message. */
  static <T> T guarded(Path file, Reading<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw e;
    } catch (FileSystemException e) {
      throw InputFiles.unreadable(file, e);
    } catch (IOException | RuntimeException e) {
      throw new InputException(file.toString(), FileMessage.GEOTIFF_DAMAGED.of());
    }
  }

  /** Whether anything beside a file may change what its own tags say. */
  static boolean hasSidecars(Path file) {
    Sidecars beside = new Sidecars(file);
    return beside.withSuffix(".aux.xml").or(() -> beside.withSuffix(".msk")).isPresent();
  }

  private static TiffImage bounded(TiffDirectory tags, Path file) {
    Limits.require(
        file,
        (long) tags.number(TiffTag.COLUMNS, 0) * tags.number(TiffTag.ROWS, 0),
        Limits.RASTER_CELLS,
        FileMessage.TOO_MANY_CELLS);
    TiffImage image = new TiffImage(tags, file);
    Limits.require(
        file,
        image.unpackedBytes(),
        Limits.TIFF_UNPACKED_BYTES,
        FileMessage.TOO_MANY_UNPACKED_BYTES);
    return image;
  }

  private Band band() throws IOException {
    beside
        .withExtension("aux")
        .or(() -> beside.withSuffix(".aux"))
        .ifPresent(aux -> diagnostics.warn(FileMessage.GEOTIFF_OLD_AUX.of().at(aux)));
    double[] geoTransform = geoTransform();
    Optional<String> crs = crs();
    Optional<Reprojection> system =
        crs.flatMap(stated -> ReferenceSystems.toLonLat(stated, file.toString(), diagnostics));
    if (crs.isEmpty()) {
      if (!Coordinates.isLonLat(geoTransform[0], geoTransform[3])) {
        throw new InputException(file.toString(), FileMessage.GEOTIFF_NOT_LON_LAT.of());
      }
      diagnostics.warn(FileMessage.GEOTIFF_WITHOUT_CRS.of().at(file));
    }
    PlacedRaster cells =
        PlacedRaster.of(values(), image.columns(), geoTransform, system, file.toString());
    warnOfOtherPrj(cells, geoTransform);
    return new Band(cells, image.storage(), crs);
  }

  private Optional<String> crs() {
    return notes.crs.or(keys::crs).or(() -> beside.prj(diagnostics));
  }

  /** Some programs prefer a .prj to the file's own system. */
  private void warnOfOtherPrj(PlacedRaster cells, double[] six) {
    beside
        .prj(diagnostics)
        .ifPresent(
            prj -> {
              Diagnostics unheard = new Diagnostics();
              Optional<LonLat> other =
                  unheard.attempt(
                      () ->
                          PlacedRaster.of(
                                  cells.values(),
                                  cells.columns(),
                                  six,
                                  ReferenceSystems.toLonLat(prj, "", unheard),
                                  "")
                              .centre(0, 0));
              if (other
                  .filter(place -> Sphere.distanceKm(place, cells.centre(0, 0)) < 0.01)
                  .isEmpty()) {
                diagnostics.warn(FileMessage.GEOTIFF_SIDECAR_DIFFERS.of(".prj").at(file));
              }
            });
  }

  private double[] geoTransform() {
    Optional<double[]> own = notes.geoTransform.or(keys::geoTransform);
    Optional<double[]> world =
        Stream.of("tfw", InputFiles.extension(file) + "w", "wld")
            .flatMap(extension -> beside.withExtension(extension).stream())
            .findFirst()
            .map(path -> BandNotes.sixNumbers(text(path), path.toString()))
            .map(
                six ->
                    GeoKeys.fromCentre(
                        new double[] {six[4], six[0], six[2], six[5], six[1], six[3]}));
    if (own.isPresent() && world.isPresent() && differ(own.get(), world.get())) {
      diagnostics.warn(
          FileMessage.GEOTIFF_SIDECAR_DIFFERS.of(FileMessage.WORLD_FILE.of()).at(file));
    }
    return own.or(() -> world)
        .orElseThrow(
            () ->
                new InputException(
                    file.toString(),
                    directories.get(0).has(TiffTag.TIE_POINTS)
                        ? FileMessage.GEOTIFF_CONTROL_POINTS.of()
                        : FileMessage.GEOTIFF_NOT_PLACED.of()));
  }

  /** Whether two transforms put any cell more than a cell apart. */
  private boolean differ(double[] a, double[] b) {
    double[] reach = {1, image.columns(), image.rows()};
    return IntStream.range(0, 6)
        .anyMatch(i -> Math.abs(a[i] - b[i]) * reach[i % 3] > Math.hypot(a[1], a[4]));
  }

  private String text(Path sidecar) {
    return new String(InputFiles.bytes(sidecar, diagnostics), StandardCharsets.UTF_8).strip();
  }

  private float[] values() throws IOException {
    int columns = image.columns();
    float[] values = new float[columns * image.rows()];
    DoublePredicate missing = image.standsFor(notes.nodata);
    boolean stated = directories.get(0).has(TiffTag.GDAL_NODATA) || !Double.isNaN(notes.nodata);
    image.read(
        0,
        stated ? Double.NaN : 0,
        (row, first, stored, count) -> {
          for (int i = 0; i < count; i++) {
            float value = (float) (stored[i] * notes.scale + notes.offset);
            values[row * columns + first + i] =
                missing.test(stored[i]) || Float.isInfinite(value) ? Float.NaN : value;
          }
        });
    double[] extra = directories.get(0).numbers(TiffTag.EXTRA_SAMPLES);
    boolean alpha = image.bands() > 1 && extra.length > 0 && extra[extra.length - 1] > 0;
    if (alpha) {
      mask(image, image.bands() - 1, values);
    }
    int bands = image.bands() - (alpha ? 1 : 0);
    for (TiffDirectory other : directories.subList(1, directories.size())) {
      int type = other.number(TiffTag.SUBFILE_TYPE, 0) & (OVERVIEW | MASK);
      bands += type == 0 ? 1 : 0;
    }
    if (bands > 1) {
      diagnostics.warn(FileMessage.SEVERAL_BANDS.of(bands).at(file));
    }
    applyMask(values);
    return values;
  }

  private void applyMask(float[] values) throws IOException {
    Optional<TiffDirectory> inside =
        directories.stream()
            .skip(1)
            .filter(other -> (other.number(TiffTag.SUBFILE_TYPE, 0) & (OVERVIEW | MASK)) == MASK)
            .findFirst();
    Optional<Path> outside = beside.withSuffix(".msk");
    if (inside.isPresent()) {
      mask(bounded(inside.get(), file), 0, values);
    } else if (outside.isPresent()) {
      Path msk = outside.get();
      InputFiles.admit(msk, Limits.STREAMED_BYTES, diagnostics);
      guarded(msk, () -> mask(bounded(TiffDirectory.of(msk).get(0), msk), 0, values));
    }
  }

  /** Takes the value from each cell whose mask is 0. */
  private float[] mask(TiffImage mask, int band, float[] values) throws IOException {
    if (mask.columns() != image.columns() || mask.rows() != image.rows()) {
      throw new InputException(
          file.toString(), FileMessage.GEOTIFF_MASK_MISFITS.of(mask.columns(), mask.rows()));
    }
    mask.read(
        band,
        0,
        (row, first, stored, count) -> {
          for (int i = 0; i < count; i++) {
            if (stored[i] == 0) {
              values[row * image.columns() + first + i] = Float.NaN;
            }
          }
        });
    return values;
  }
}
