package org.hazmap.compare.side;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hazmap.diagnostics.CompareMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.raster.OwnGeoTiff;
import org.hazmap.motion.Measure;
import org.hazmap.output.report.Report;
import org.hazmap.output.table.RunRecord;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Quantity;
import org.hazmap.results.Results;
import org.hazmap.study.Study;
import org.hazmap.study.Target;
import org.hazmap.text.Names;

/** Reads a result folder of format 1, by way of its {@code run.json}. */
final class SavedRun {
  /** Only its title gives the unit of the threshold of a map of probability. */
  private static final Pattern THRESHOLD_UNIT = Pattern.compile("≥ \\S+ (\\S+),");

  private final Path folder;
  private final Path file;
  private final JsonNode run;

  private SavedRun(Path folder) {
    this.folder = folder;
    file = folder.resolve(RunRecord.FILE);
    try {
      run = new ObjectMapper().readTree(InputFiles.bytes(file, new Diagnostics()));
    } catch (IOException e) {
      throw damaged("it is no JSON");
    }
    if (number(run, "format") != 1) {
      throw new InputException(
          file.toString(), CompareMessage.RESULTS_OF_OTHER_FORMAT.of(number(run, "format")));
    }
  }

  static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(RunRecord.FILE));
  }

  /** The sites' values are those of one group of sources, or of all. */
  static Side read(Path folder, String group) {
    SavedRun saved = new SavedRun(folder);
    List<SavedMap> maps = new ArrayList<>();
    for (JsonNode map : saved.run.path("maps")) {
      if (saved.kind(map) != MapLayer.Kind.DOMINANT_GROUP) {
        maps.add(saved.map(map));
      }
    }
    return new Side(folder, folder, saved.facts(), SavedSites.read(folder, group), maps);
  }

  private InputException damaged(String how) {
    return new InputException(file.toString(), CompareMessage.RESULTS_DAMAGED.of(how));
  }

  private double number(JsonNode object, String key) {
    if (!object.path(key).isNumber()) {
      throw damaged("it lacks " + key);
    }
    return object.path(key).asDouble();
  }

  private String text(JsonNode object, String key) {
    if (!object.path(key).isTextual()) {
      throw damaged("it lacks " + key);
    }
    return object.path(key).asText();
  }

  private RunFacts facts() {
    List<Results.InputFile> inputs = new ArrayList<>();
    run.path("inputs")
        .forEach(
            input -> inputs.add(new Results.InputFile(text(input, "path"), text(input, "sha256"))));
    List<RunFacts.Said> warnings = new ArrayList<>();
    for (JsonNode warning : run.path("warnings")) {
      warnings.add(said(warning, run.path("warnings_ja").path(warnings.size())));
    }
    List<RunFacts.Said> assumptions = new ArrayList<>();
    run.path("assumptions")
        .forEach(one -> assumptions.add(said(one.path("text"), one.path("text_ja"))));
    List<String> components = new ArrayList<>();
    run.path("components").forEach(component -> components.add(component.asText()));
    return new RunFacts(
        text(run, "title"),
        language(),
        text(run, "version"),
        text(run, "kernel"),
        number(run, "years"),
        run.path("mean").asText("rates"),
        components,
        inputs,
        warnings,
        assumptions);
  }

  private static RunFacts.Said said(JsonNode english, JsonNode japanese) {
    return new RunFacts.Said(english.asText(), japanese.asText(english.asText()));
  }

  /** That of its report, which every release states in the same way. */
  private Study.Language language() {
    try (InputStream page = Files.newInputStream(folder.resolve(Report.FILE))) {
      String head = new String(page.readNBytes(64), StandardCharsets.UTF_8);
      return head.contains("lang=\"ja\"") ? Study.Language.JA : Study.Language.EN;
    } catch (IOException noReport) {
      return Study.Language.EN;
    }
  }

  private MapLayer.Kind kind(JsonNode map) {
    return Stream.of(MapLayer.Kind.values())
        .filter(kind -> kind.name().equalsIgnoreCase(text(map, "values")))
        .findFirst()
        .orElseThrow(() -> damaged("values is " + Names.quoted(text(map, "values"))));
  }

  private SavedMap map(JsonNode map) {
    Matcher name = Pattern.compile("maps/([^/\\\\\\x00]+)\\.tif").matcher(text(map, "file"));
    if (!name.matches()) {
      throw damaged("a map is named " + Names.quoted(text(map, "file")));
    }
    boolean level = kind(map) == MapLayer.Kind.LEVEL;
    MapLayer layer =
        new MapLayer(
            name.group(1),
            kind(map),
            quantity(map),
            text(map, "statistic"),
            text(map, "group"),
            map.path("branch").textValue(),
            level
                ? new Target(
                    number(map, "annual_rate"), map.path("probability").asDouble(Double.NaN))
                : null,
            level ? Double.NaN : number(map, "threshold"));
    return new SavedMap(
        layer,
        number(run, "years"),
        map.path("cell_m").asText(""),
        () -> cells(folder.resolve(layer.file())));
  }

  private Quantity quantity(JsonNode map) {
    String label = text(map, "measure");
    if (label.equals(SavedCurve.DISPLACEMENT)) {
      return new Quantity(
          Quantity.TOTAL_DISPLACEMENT, null, "m", 1, List.of(), List.of(), List.of());
    }
    Measure measure =
        Measure.parse(label).orElseThrow(() -> damaged("measure is " + Names.quoted(label)));
    Matcher stated = THRESHOLD_UNIT.matcher(text(map, "title"));
    String unit = text(map, "unit");
    if (kind(map) != MapLayer.Kind.LEVEL) {
      if (!stated.find()) {
        throw damaged("a map's title lacks its unit");
      }
      unit = stated.group(1);
    }
    return new Quantity(label, measure, unit, 1, List.of(), List.of(), List.of());
  }

  private static SavedMap.Cells cells(Path file) {
    InputFiles.admit(file, Long.MAX_VALUE, new Diagnostics());
    try {
      OwnGeoTiff tiff =
          OwnGeoTiff.asWritten(file, (grid, column, row, value) -> {})
              .orElseThrow(
                  () ->
                      new InputException(
                          file.toString(), CompareMessage.RESULTS_DAMAGED.of("another GeoTIFF")));
      return new SavedMap.Cells(tiff.grid(), tiff::fill);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }
}
