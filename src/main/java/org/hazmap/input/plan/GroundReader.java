package org.hazmap.input.plan;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.PlaceValues;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.raster.OwnGeoTiff;
import org.hazmap.io.raster.RasterMosaic;
import org.hazmap.io.text.TableFile;
import org.hazmap.study.GroundModel;
import org.hazmap.study.SiteParameter;

/** Reads {@code ground}: numbers, or rasters of them. */
public final class GroundReader {
  public static final List<String> KEYS =
      SiteParameters.keysAfter("vs30", "vs30_elsewhere", "z1400_m", "amplification");
  static final Range AMPLIFICATION = Range.of(0.05, 20, "");
  static final Range VS30 = Range.of(30, 5000, "m/s");
  static final Range Z1400 = Range.of(0, 20_000, "m");
  public static final GroundModel NONE =
      new GroundModel(PlaceValues.NONE, PlaceValues.NONE, PlaceValues.NONE, Map.of());

  private GroundReader() {}

  public static GroundModel read(Value value) {
    if (!value.isMapping()) {
      return new GroundModel(vs30(value, Double.NaN), PlaceValues.NONE, PlaceValues.NONE, Map.of());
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
            .map(given -> field(given, Z1400, columns("z1400_m")))
            .orElse(PlaceValues.NONE),
        section
            .get("amplification")
            .map(given -> field(given, AMPLIFICATION, columns("amplification")))
            .orElse(PlaceValues.NONE),
        parameters(section));
  }

  private static Map<SiteParameter, PlaceValues> parameters(Section section) {
    Map<SiteParameter, PlaceValues> fields = new EnumMap<>(SiteParameter.class);
    for (SiteParameter parameter : SiteParameter.values()) {
      section
          .get(parameter.key())
          .ifPresent(value -> fields.put(parameter, field(parameter, value)));
    }
    return fields;
  }

  private static PlaceValues field(SiteParameter parameter, Value value) {
    if (value.isNumber() || (parameter.isFlag() && SiteParameters.isFlag(value))) {
      double number = SiteParameters.number(parameter, value);
      return place -> number;
    }
    return field(
        value,
        SiteParameters.range(parameter),
        SiteParameters.spellings(parameter).toArray(String[]::new));
  }

  /** The names of the column that gives vs30, z1400_m or amplification in a table. */
  public static String[] columns(String key) {
    return switch (key) {
      case "vs30" -> new String[] {key, "avs30", "avs", "avs30_median"};
      case "z1400_m" -> new String[] {key, "z1400", "d1400"};
      default -> new String[] {key, "arv", "value"};
    };
  }

  private static PlaceValues vs30(Value value, double elsewhere) {
    PlaceValues given = field(value, VS30, columns("vs30"));
    return Double.isNaN(elsewhere)
        ? given
        : place -> {
          double vs30 = given.at(place);
          return Double.isNaN(vs30) ? elsewhere : vs30;
        };
  }

  private static PlaceValues field(Value value, Range range, String... columns) {
    if (value.isNumber()) {
      double number = value.number(range);
      return place -> number;
    }
    List<TableFile> files = value.files();
    return value
        .inputs()
        .once(
            List.of(RasterMosaic.class, files, range),
            () ->
                new RasterMosaic(
                    files, file -> inRange(file, range), value.diagnostics(), columns));
  }

  private static OwnGeoTiff.CellCheck inRange(Path file, Range range) {
    return (grid, column, row, value) -> {
      if (!range.has(value)) {
        LonLat at = grid.centre(column, row);
        throw new InputException(
            file.toString(),
            ModelMessage.GROUND_CELL_OUT_OF_RANGE.of(at.lon(), at.lat(), value, range.describe()));
      }
    };
  }
}
