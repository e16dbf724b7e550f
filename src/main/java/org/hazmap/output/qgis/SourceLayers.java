package org.hazmap.output.qgis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hazmap.output.style.Scales;
import org.hazmap.output.style.Words;
import org.hazmap.output.table.SourceFiles;
import org.hazmap.study.RateGrid;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.tree.Variant;
import org.locationtech.jts.geom.Geometry;

/** The layers that {@link SourceFiles} writes. Each method also writes the styles beside them. */
public final class SourceLayers {
  private final Study study;
  private final Words words;
  private final Path folder;

  SourceLayers(Study study, Words words, Path folder) {
    this.study = study;
    this.words = words;
    this.folder = folder;
  }

  /** For a folder that has no project. */
  public static void writeStyles(Study study, Path folder) throws IOException {
    SourceLayers layers = new SourceLayers(study, new Words(study), folder);
    layers.drawn();
    layers.projections();
    layers.rates();
  }

  List<ProjectLayer> drawn() throws IOException {
    Set<Shape> faults = EnumSet.noneOf(Shape.class);
    Set<Shape> others = EnumSet.noneOf(Shape.class);
    for (Source source : study.sources()) {
      for (Variant<SourceVariant> variant : source.tree().variants()) {
        Geometry geometry = variant.value().shape().geometry();
        if (!geometry.isEmpty()) {
          (source.kind() == Source.Kind.FAULT ? faults : others).add(Shape.of(geometry));
        }
      }
    }
    MixedFile file = new MixedFile(SourceFiles.LAYER, words);
    if (faults.contains(Shape.LINE)) {
      file.add("faults", "faults", Shape.LINE, "", true);
    }
    if (faults.contains(Shape.POLYGON)) {
      file.add("faultAreas", "fault-areas", Shape.POLYGON, "kind = 'fault'", true);
    }
    if (others.contains(Shape.POLYGON)) {
      file.add("zones", "zones", Shape.POLYGON, "kind <> 'fault'", true);
    }
    if (faults.contains(Shape.POINT) || others.contains(Shape.POINT)) {
      file.add("points", "points", Shape.POINT, "", study.map() == null);
    }
    return file.finish(folder);
  }

  ProjectLayer projections() throws IOException {
    String style = Template.named("projections").style();
    Template.writeBeside(folder, SourceFiles.PROJECTIONS, style);
    return new ProjectLayer(
        words.get("projections"), SourceFiles.PROJECTIONS, Shape.POLYGON, style, true);
  }

  List<ProjectLayer> rates() throws IOException {
    List<ProjectLayer> layers = new ArrayList<>();
    for (Map.Entry<String, RateGrid> rates : SourceFiles.rateFiles(study).entrySet()) {
      String style =
          ScaleStyles.raster(Scales.ofRates(rates.getValue().annualRates()), words.get("perYear"));
      Files.createDirectories(folder.resolve("rates"));
      Template.writeBeside(folder, rates.getKey(), style);
      layers.add(new ProjectLayer(rates.getValue().entry(), rates.getKey(), null, style, false));
    }
    return layers;
  }
}
