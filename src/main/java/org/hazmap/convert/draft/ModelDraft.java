package org.hazmap.convert.draft;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A model file in the making, with its side files and what stands in for missing settings. */
public final class ModelDraft {
  private static final double MARGIN_DEG = 0.3;
  private static final double MOST_CELLS = 2500;
  private static final double[] STEPS_DEG = {0.05, 0.1, 0.2, 0.25, 0.5, 1, 2, 5};

  private final Path file;
  private final ConversionNotes notes;
  private final NewFiles files;
  private final Map<Path, NewFiles.Content> sideFiles = new LinkedHashMap<>();
  private final Envelope extent = new Envelope();
  private @Nullable LonLat site;
  private String advice = "";

  public ModelDraft(Path file, ConversionNotes notes, NewFiles files) {
    this.file = file;
    this.notes = notes;
    this.files = files;
  }

  public Path file() {
    return file;
  }

  public ConversionNotes notes() {
    return notes;
  }

  /** Adds a file beside the model, and returns its name. */
  public String sideFile(String ending, NewFiles.Content content) {
    String name = sideName(ending);
    sideFiles.put(file.resolveSibling(name), content);
    return name;
  }

  /** The same for a model that has a folder to itself, where a file needs no prefix. */
  public String ownFile(String name, NewFiles.Content content) {
    if (!file.getFileName().toString().equals("model.yaml")) {
      return sideFile(name, content);
    }
    sideFiles.put(file.resolveSibling(name), content);
    return name;
  }

  /** Adds a copy of a file beside the model, and returns its name. */
  public String copy(Path original) {
    String name = original.getFileName().toString();
    String unique = name;
    for (int i = 2; sideFiles.containsKey(file.resolveSibling(sideName(unique))); i++) {
      unique = i + "-" + name;
    }
    return sideFile(unique, copy -> Files.copy(original, copy));
  }

  private String sideName(String ending) {
    return file.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "-" + ending;
  }

  /** Notes where a source lies. The stand-in site is amid the first. */
  public void cover(List<LonLat> places) {
    places.forEach(place -> extent.expandToInclude(place.lon(), place.lat()));
    if (site == null) {
      site = LocalFrame.around(places).origin();
    }
  }

  /** A whole model but for its sources, which must all have been covered. */
  public ObjectNode standIns(String title, List<JsonNode> sources) {
    LonLat place = Objects.requireNonNull(site);
    ObjectNode model = Yaml.mapping().put("format", "1").put("title", title);
    model
        .putArray("sites")
        .addObject()
        .put("name", "Stand-in site")
        .put("lon", Texts.degrees(Math.rint(place.lon() * 100) / 100))
        .put("lat", Texts.degrees(Math.rint(place.lat() * 100) / 100));
    model.set("map", map());
    model.putObject("ground").put("vs30", "760");
    ObjectNode hazard = model.putObject("hazard");
    hazard.putArray("measures").add("PGA").add("SA(1.0)");
    hazard.set("probabilities", Yaml.numbers(0.1, 0.02));
    ObjectNode motions = model.putObject("ground_motion");
    for (JsonNode source : sources) {
      motions.putObject(source.path("type").asText()).put("model", "zhao2006").put("truncate", "3");
    }
    notes.add(ConvertMessage.STAND_INS.of());
    return model;
  }

  private ObjectNode map() {
    Envelope box = extent.copy();
    box.expandBy(MARGIN_DEG);
    double step =
        Arrays.stream(STEPS_DEG)
            .filter(size -> box.getArea() / size / size <= MOST_CELLS)
            .findFirst()
            .orElse(10);
    ObjectNode map = Yaml.mapping();
    map.set(
        "bounds",
        Yaml.numbers(
            Math.max(-180, Math.floor(box.getMinX() / step) * step),
            Math.max(-90, Math.floor(box.getMinY() / step) * step),
            Math.min(180, Math.ceil(box.getMaxX() / step) * step),
            Math.min(90, Math.ceil(box.getMaxY() / step) * step)));
    return map.put("step_deg", Numbers.format(step));
  }

  /** Adds comment lines to the head of the model. */
  public void advise(String lines) {
    advice = "#\n" + lines.replaceAll("(?m)^", "# ");
  }

  public void finish(ObjectNode model, Path input) {
    String text =
        "# Converted from %s. Assumed, approximated or left out:\n%s%s\n%s"
            .formatted(
                Texts.oneLine(input.getFileName().toString()),
                Texts.bullets(notes.full(), "# "),
                advice,
                Yaml.text(model));
    files.add(file, path -> Files.writeString(path, text));
    sideFiles.forEach(files::add);
  }
}
