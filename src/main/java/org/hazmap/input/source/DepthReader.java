package org.hazmap.input.source;

import static org.hazmap.input.source.SourceKey.BELOW_KM;
import static org.hazmap.input.source.SourceKey.BOTTOM_KM;
import static org.hazmap.input.source.SourceKey.DEPTH_KM;
import static org.hazmap.input.source.SourceKey.DEPTH_SD;
import static org.hazmap.input.source.SourceKey.SURFACE;
import static org.hazmap.input.source.SourceKey.TOP_KM;

import java.util.List;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.DepthSurface;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.raster.PlateSurfaces;
import org.hazmap.io.text.TableFile;
import org.hazmap.motion.Motion;
import org.hazmap.source.Depths;

/** Reads the depths of a zone or grid, and plate surfaces. */
public final class DepthReader {
  private DepthReader() {}

  public static Depths read(SourceValues fields, SourceTraits traits) {
    Motion motion = traits.motion();
    double[] breaksKm = motion == null ? new double[0] : motion.depthBreaksKm();
    // Beside a surface, depth_km is no alternative: it serves where the surface has no value.
    if (fields.choose(SURFACE, TOP_KM).orElse(null) == SURFACE) {
      return onPlate(fields);
    }
    if (fields.requireOne(DEPTH_KM, TOP_KM, SURFACE) == TOP_KM) {
      double topKm = fields.number(TOP_KM);
      return Depths.uniform(topKm, bottomKm(fields, topKm), breaksKm);
    }
    double[] depthsKm = fields.numbers(DEPTH_KM);
    double deviationKm = fields.number(DEPTH_SD, 0);
    if (depthsKm.length == 0 || depthsKm.length > 100 || (depthsKm.length > 1 && deviationKm > 0)) {
      throw fields.error(SourceMessage.DEPTH_COUNT.of());
    }
    return deviationKm > 1e-6
        ? Depths.normal(depthsKm[0], deviationKm, breaksKm)
        : Depths.of(depthsKm);
  }

  public static double bottomKm(SourceValues fields, double topKm) {
    double bottomKm = fields.number(BOTTOM_KM);
    if (bottomKm <= topKm + 1e-6) {
      throw fields.error(SourceMessage.BOTTOM_NOT_BELOW_TOP.of(bottomKm, topKm));
    }
    return bottomKm;
  }

  public static Depths onPlate(SourceValues fields) {
    return Depths.onPlate(
        plate(fields), fields.number(BELOW_KM, 0), fields.number(DEPTH_KM, Double.NaN));
  }

  public static DepthSurface plate(SourceValues fields) {
    Value value = fields.require(SURFACE);
    List<TableFile> files = value.list().stream().map(Value::table).toList();
    if (files.isEmpty()) {
      throw value.error(SourceMessage.SURFACE_WITHOUT_FILE.of());
    }
    return value
        .inputs()
        .once(
            List.of(DepthSurface.class, files),
            () -> PlateSurfaces.read(files, value.diagnostics()));
  }

  /** What serves where a plate has no value, for a warning. */
  public static Message standIn(Depths depths) {
    return Double.isNaN(depths.fallbackKm())
        ? SourceMessage.NEAREST_PLATE_VALUE.of()
        : SourceMessage.DEPTH_KM_USED.of();
  }
}
