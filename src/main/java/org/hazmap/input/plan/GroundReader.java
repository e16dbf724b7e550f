package org.hazmap.input.plan;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.raster.Rasters;
import org.hazmap.study.GroundModel;

/** Reads {@code ground}: numbers, or rasters of them. */
public final class GroundReader {
  public static final List<String> KEYS = List.of("vs30", "vs30_elsewhere", "z1400_m");
  static final Range VS30 = Range.of(30, 5000, "m/s");
  static final Range Z1400 = Range.of(0, 20_000, "m");
  public static final GroundModel NONE = new GroundModel(place -> Double.NaN, place -> Double.NaN);

  private GroundReader() {}

  public static GroundModel read(Value value) {
    if (!value.isMapping()) {
      return new GroundModel(vs30(value, Double.NaN), NONE.z1400M());
    }
    Section section = value.section(KEYS);
    boolean fromFile = section.get("vs30").filter(given -> !given.isNumber()).isPresent();
    double elsewhere = section.number("vs30_elsewhere", VS30, Double.NaN);
    if (elsewhere > 0 && fromFile) {
      section
          .diagnostics()
          .assume(ModelMessage.ELSEWHERE_TAKEN.of(elsewhere).about("vs30").at("ground"));
    } else if (elsewhere > 0) {
      section.diagnostics().warn(ModelMessage.ELSEWHERE_IDLE.of().at(section.where()));
    }
    return new GroundModel(
        section.get("vs30").map(given -> vs30(given, elsewhere)).orElse(NONE.vs30()),
        section
            .get("z1400_m")
            .map(given -> field(given, Z1400, Double.NaN, "z1400_m", "z1400", "d1400"))
            .orElse(NONE.z1400M()));
  }

  private static ToDoubleFunction<LonLat> vs30(Value value, double elsewhere) {
    return field(value, VS30, elsewhere, "vs30", "avs30", "avs", "avs30_median");
  }

  private static ToDoubleFunction<LonLat> field(
      Value value, Range range, double elsewhere, String... columns) {
    if (value.isNumber()) {
      double number = value.number(range);
      return place -> number;
    }
    Raster raster = Rasters.read(value.file(), value.diagnostics(), columns);
    Grid grid = raster.grid();
    for (int i = 0; i < raster.values().length; i++) {
      float number = raster.values()[i];
      if (!Float.isNaN(number) && !range.has(number)) {
        LonLat at = grid.centre(i % grid.columns(), i / grid.columns());
        throw new InputException(
            value.file().toString(),
            ModelMessage.GROUND_CELL_OUT_OF_RANGE.of(at.lon(), at.lat(), number, range.describe()));
      }
    }
    return place -> {
      float number = raster.at(place);
      return Float.isNaN(number) ? elsewhere : number;
    };
  }
}
