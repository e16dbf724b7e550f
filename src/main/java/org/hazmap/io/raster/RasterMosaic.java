package org.hazmap.io.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Grid;
import org.hazmap.geo.JisMesh;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.PlaceValues;
import org.hazmap.io.InputFiles;
import org.hazmap.io.text.TableFile;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * One or more rasters as one, of which the first with a value counts. Large GeoTIFFs that hazmap
 * wrote, and tables that are named after their first mesh, are read only where they are needed.
 */
public final class RasterMosaic implements PlaceValues {
  private static final Pattern FIRST_MESH =
      Pattern.compile("(?i)(?:^|\\D)([3-6]\\d[2-5]\\d)\\.(?:csv|txt)$");

  /** Up to this many cells are checked at once, so that a fault comes out before a run. */
  private static final long FEW_CELLS = 4_000_000;

  private final List<Piece> pieces = new ArrayList<>();

  private static final class Piece {
    private final Envelope box;
    private final Supplier<PlaceValues> reader;
    private volatile @Nullable PlaceValues values;

    Piece(Envelope box, Supplier<PlaceValues> reader) {
      this.box = box;
      this.reader = reader;
      box.expandBy(1e-9);
    }

    PlaceValues values() {
      PlaceValues read = values;
      return read != null ? read : read();
    }

    private synchronized PlaceValues read() {
      PlaceValues read = values == null ? reader.get() : values;
      values = read;
      return read;
    }
  }

  /** Every value is put through the check of its file before it is used. */
  public RasterMosaic(
      List<TableFile> files,
      Function<Path, OwnGeoTiff.CellCheck> checks,
      Diagnostics diagnostics,
      String... valueNames) {
    for (TableFile source : files) {
      Path file = source.path();
      InputFiles.note(file, diagnostics);
      Matcher mesh = FIRST_MESH.matcher(file.getFileName().toString());
      OwnGeoTiff.CellCheck check = checks.apply(file);
      Optional<OwnGeoTiff> own = own(file, check);
      if (own.isPresent()) {
        if (own.get().grid().cells() <= FEW_CELLS) {
          IntStream.range(0, own.get().grid().rows())
              .forEach(row -> own.get().at(own.get().grid().centre(0, row)));
        }
        pieces.add(new Piece(box(own.get().grid()), own::get));
      } else if (!pieces.isEmpty() && mesh.find()) {
        // The first file has shown whatever there is to warn of in their layout.
        Envelope named = JisMesh.cell(mesh.group(1));
        pieces.add(
            new Piece(
                named,
                () ->
                    within(
                        named,
                        file,
                        checked(Rasters.cells(source, new Diagnostics(), valueNames), check))));
      } else {
        PlacedRaster raster = checked(Rasters.cells(source, diagnostics, valueNames), check);
        pieces.add(new Piece(raster.box(), () -> raster));
      }
    }
  }

  private static Optional<OwnGeoTiff> own(Path file, OwnGeoTiff.CellCheck check) {
    try {
      return Rasters.isGeoTiff(file) ? OwnGeoTiff.open(file, check) : Optional.empty();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private static Envelope box(Grid grid) {
    return new Envelope(grid.westDeg(), grid.eastDeg(), grid.southDeg(), grid.northDeg());
  }

  private static PlacedRaster within(Envelope named, Path file, PlacedRaster raster) {
    if (!named.covers(raster.box())) {
      throw new InputException(file.toString(), FileMessage.BEYOND_NAMED_MESH.of());
    }
    return raster;
  }

  private static PlacedRaster checked(PlacedRaster raster, OwnGeoTiff.CellCheck check) {
    int columns = raster.columns();
    OwnGeoTiff.Centres centres = raster::centre;
    for (int i = 0; i < raster.values().length; i++) {
      if (!Float.isNaN(raster.values()[i])) {
        check.check(centres, i % columns, i / columns, raster.values()[i]);
      }
    }
    return raster;
  }

  @Override
  public double at(LonLat place) {
    for (Piece piece : pieces) {
      double value =
          piece.box.covers(place.lon(), place.lat()) ? piece.values().at(place) : Double.NaN;
      if (!Double.isNaN(value)) {
        return value;
      }
    }
    return Double.NaN;
  }

  @Override
  public boolean mayReach(Envelope box) {
    return pieces.stream()
        .anyMatch(piece -> piece.box.intersects(box) && piece.values().mayReach(box));
  }
}
