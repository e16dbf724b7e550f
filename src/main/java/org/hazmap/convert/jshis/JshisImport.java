package org.hazmap.convert.jshis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.Texts;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.JisMesh;
import org.hazmap.io.InputFiles;
import org.hazmap.io.vector.GeoJsonWriter;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.hazmap.study.JshisColumn;
import org.locationtech.jts.geom.Envelope;

/** Turns J-SHIS's parameter and amplification files into a model. */
public final class JshisImport {
  /** The edition that the built-in tables are for. */
  private static final int TABLES_YEAR = 2017;

  /** HERP sets no limit. Nothing farther than this adds to any chance that it maps. */
  private static final String MAX_DISTANCE_KM = "1000";

  /** Beyond this many sites, disaggregating each would fill the table with millions of rows. */
  private static final int MOST_DISAGGREGATED_SITES = 50;

  private static final String ADVICE =
      """
      To add a fault of your own, put an entry like this first under `sources`:
        - {name: My fault, kind: fault, group: own, type: crustal, mag: 7.0, mag_type: Mj,
           trace: [[140.9, 38.2], [140.9, 38.45]], dip: 90, top_km: 3, bottom_km: 18, interval: 5000}
      HERP's sources are rows of the tables here, whose `code` names a shape in planes.geojson (top
      edges) or points.csv. Those two and the grids open in QGIS; `hazmap sources` draws everything.
      A ground-motion model other than si1999 needs Vs30: add `vs30: vs30.tif` to `ground`.
      """;

  private final ModelDraft file;
  private final NationalDraft draft;
  private final JshisOptions options;
  private final Diagnostics diagnostics;

  public JshisImport(ModelDraft file, JshisOptions options, Diagnostics diagnostics) {
    this.file = file;
    this.options = options;
    this.diagnostics = diagnostics;
    draft = new NationalDraft(file);
  }

  /** Whether a folder or zip holds any of J-SHIS's parameter files. */
  public static boolean accepts(Path input, JshisOptions options) {
    boolean bundle =
        Files.isDirectory(input)
            ? options.ground() != null || !Files.exists(input.resolve("model.yaml"))
            : InputFiles.extension(input).equals("zip");
    return bundle
        && Download.members(input, new Diagnostics()).stream().anyMatch(Edition::isParameterFile);
  }

  public ObjectNode model(Path input) {
    Path ground = options.ground();
    if (ground == null) {
      throw new InputException(input.toString(), ConvertMessage.JSHIS_GROUND_NEEDED.of());
    }
    if (options.layout() && !wantsMap()) {
      throw new InputException("--jshis-layout", ConvertMessage.JSHIS_LAYOUT_WITHOUT_MAP.of());
    }
    boolean maximum = options.activity() == JshisOptions.Case.MAXIMUM;
    Edition edition = new Edition(input, maximum ? "MAX" : "AVR", diagnostics);
    Families families = new Families(edition.require("ATTENUATION_FORMULA").get(0).file());
    Activities activities = new Activities();
    readSources(edition, families, activities);
    if (!edition.fromOtherCase().isEmpty()) {
      Message note =
          ConvertMessage.JSHIS_OTHER_CASE.of(
              maximum ? "maximum" : "average", maximum ? "average" : "maximum");
      edition.fromOtherCase().forEach(name -> file.notes().add(name, note));
      draft.assume("case", note + " (" + String.join(", ", edition.fromOtherCase()) + ")", false);
    }
    if (edition.year() != TABLES_YEAR) {
      Message note = ConvertMessage.JSHIS_OTHER_YEAR.of(edition.year());
      file.notes().add(note);
      draft.assume("edition", note.toString(), true);
    }
    draft.assume(
        "intensity",
        "categories I and II take the relation of Midorikawa et al. (1999), and III that of"
            + " Fujimoto and Midorikawa (2005)",
        true);
    String cases =
        edition.cases().size() > 1
            ? "mixed cases"
            : edition.cases().contains("MAX") ? "maximum case" : "average case";
    ObjectNode model = Yaml.mapping().put("format", "1");
    model.put(
        "title",
        "HERP's national model (J-SHIS "
            + edition.name()
            + ", "
            + cases
            + (activities.epoch().isEmpty() ? "" : ", from " + activities.epoch())
            + ")");
    int sites = addSites(model);
    addGround(ground, model);
    model.set("hazard", hazard(sites));
    model.set("ground_motion", families.motions());
    model.putArray("sources").addAll(draft.entries());
    model.putArray("assumptions").addAll(draft.assumptions());
    file.notes().add(ConvertMessage.JSHIS_TERMS.of());
    file.advise(ADVICE);
    return model;
  }

  private void readSources(Edition edition, Families families, Activities activities) {
    String code = "([A-Z]+_[A-Z0-9]+)";
    String type = "(CRUST|INTER|INTRA)";
    Supplements supplements = new Supplements(options, diagnostics);
    edition.require("ACT_" + code).forEach(part -> activities.read(part.file()));
    EvaluatedSources evaluated = new EvaluatedSources(draft, families, activities);
    PlateRuptures plates = new PlateRuptures(draft, families, evaluated, supplements);
    BackgroundSources background = new BackgroundSources(draft, families, supplements);
    List<Edition.Part> faults = edition.take("SHP_TYPE1_" + code);
    faults.forEach(part -> evaluated.readFaults(part.name().group(1), part.file()));
    edition
        .take("SHP_TYPE3_" + code)
        .forEach(part -> evaluated.readArea(part.name().group(1), part.file()));
    edition
        .take("SHP_TYPE4_" + code + "_" + type + "_(\\d{1,4})")
        .forEach(
            part ->
                background.readPlanes(
                    part.name().group(1),
                    part.name().group(2),
                    Integer.parseInt(part.name().group(3)),
                    part.file()));
    edition
        .take("SHP_TYPE([25])_.*")
        .forEach(part -> plates.read(part.name().group(1).equals("2"), part.file()));
    List<Edition.Part> grids = edition.take("ACT_" + code + "_" + type + "_CV_SM");
    boolean major = faults.stream().anyMatch(part -> part.name().group(1).equals("LND_A98F"));
    List<Edition.Part> faint = major ? edition.require("LND_A98F_EQTHR") : List.of();
    edition.requireAllTaken();
    plates.finish();
    evaluated.finish();
    faint.forEach(part -> evaluated.readFaint("LND_A98F", part.file()));
    background.finish();
    grids.forEach(
        part -> background.readGrid(part.name().group(1), part.name().group(2), part.file()));
    background.requireGrids();
    activities.requireAllUsed();
    families.requireAllUsed();
    supplements.noteUnused(file.notes());
  }

  /** Copies the sites beside the model, and counts them. */
  private int addSites(ObjectNode model) {
    Path sites = options.sites();
    if (sites == null) {
      return 0;
    }
    Layer layer = Layers.read(sites, LayerOptions.NONE, diagnostics);
    Path folder = file.file().toAbsolutePath().normalize().getParent();
    if (Objects.equals(folder, sites.toAbsolutePath().normalize().getParent())) {
      model.put("sites", sites.getFileName().toString());
    } else if (InputFiles.extension(sites).equals("csv")
        && !Files.exists(
            sites.resolveSibling(InputFiles.stem(sites.getFileName().toString()) + ".prj"))) {
      model.put(
          "sites", file.ownFile("sites.csv", copy -> Files.write(copy, Files.readAllBytes(sites))));
    } else {
      model.put("sites", file.ownFile("sites.geojson", copy -> GeoJsonWriter.write(layer, copy)));
    }
    return layer.features().size();
  }

  private boolean wantsMap() {
    return options.sites() == null || options.mesh() != null || options.bounds() != null;
  }

  private MeshTable readGround(Path path) {
    List<Download.Member> files =
        Download.members(path, diagnostics).stream()
            .filter(
                member ->
                    member.name().matches("(?i)Z[-_].*AMP.*")
                        || member.where().equals(path.toString()))
            .toList();
    // An amplification of 0 marks water.
    MeshTable ground = new MeshTable(files, List.of("ARV", "AVS"), Double.MIN_NORMAL, diagnostics);
    if (!ground.has("ARV")) {
      throw new InputException(path.toString(), ConvertMessage.JSHIS_NO_AMPLIFICATION.of());
    }
    if (ground.onTokyoDatum()
        || files.stream().anyMatch(member -> member.name().matches("(?i).*VS(?!400)\\d{3}.*"))) {
      throw new InputException(path.toString(), ConvertMessage.JSHIS_OTHER_AMPLIFICATION.of());
    }
    return ground;
  }

  private void addGround(Path path, ObjectNode model) {
    MeshTable ground = readGround(path);
    if (wantsMap()) {
      JisMesh mesh = Objects.requireNonNullElse(options.mesh(), JisMesh.KM_1);
      Envelope box = Objects.requireNonNullElse(options.bounds(), ground.extent());
      if (!ground.has("ARV", box)) {
        throw new InputException("--bounds", ConvertMessage.JSHIS_BOUNDS_OFF_GROUND.of());
      }
      ObjectNode map = model.putObject("map");
      ArrayNode bounds = map.putArray("bounds");
      // Rounded inwards, so that no row of empty cells is added.
      DoubleStream.of(box.getMinX(), box.getMinY())
          .forEach(deg -> bounds.add(Texts.degrees(Math.ceil(deg * 1e6 - 1e-4) / 1e6)));
      DoubleStream.of(box.getMaxX(), box.getMaxY())
          .forEach(deg -> bounds.add(Texts.degrees(Math.floor(deg * 1e6 + 1e-4) / 1e6)));
      map.put("mesh", mesh.label()).put("mask", "ground");
      if (options.layout()) {
        map.put("jshis_layout", "true");
      }
    }
    model
        .putObject("ground")
        .put(
            "amplification",
            file.ownFile("amplification.tif", tif -> ground.write("ARV", "", tif)));
    file.ownFile("vs30.tif", tif -> ground.write("AVS", "m/s", tif));
  }

  private ObjectNode hazard(int sites) {
    int years = Objects.requireNonNullElse(options.years(), 30);
    ObjectNode hazard = Yaml.mapping();
    hazard.putArray("measures").add("IJMA").add("PGV");
    ObjectNode levels = hazard.putObject("levels");
    levels.set("IJMA", Yaml.numbers(3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7));
    levels.set("PGV", Yaml.numbers(2, 5, 10, 15, 20, 30, 40, 50, 60, 80, 100, 150, 200, 300));
    hazard.put("years", Integer.toString(years)).put("max_distance_km", MAX_DISTANCE_KM);
    hazard.set("probabilities", Yaml.numbers(JshisColumn.probabilities(years)));
    if (years == 30) {
      hazard.putObject("thresholds").set("IJMA", Yaml.numbers(JshisColumn.thresholds(years)));
    }
    if (sites > 0 && sites <= MOST_DISAGGREGATED_SITES) {
      hazard.putArray("disaggregate").add("IJMA");
    }
    return hazard;
  }
}
