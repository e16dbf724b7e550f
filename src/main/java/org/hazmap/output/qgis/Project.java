package org.hazmap.output.qgis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.Scenery;
import org.hazmap.output.style.Words;
import org.hazmap.output.table.MapFiles;
import org.hazmap.output.table.RankingFiles;
import org.hazmap.results.MapLayer;

/** Writes {@code hazmap.qgs}, the layers that exist only for it, and every layer's style. */
public final class Project {
  public static final String FILE = "hazmap.qgs";

  private final Look look;
  private final Words words;
  private final Path folder;

  private Project(Look look, Path folder) {
    this.look = look;
    this.folder = folder;
    words = look.words();
  }

  public static void write(Look look, Path folder) throws IOException {
    Files.writeString(folder.resolve(FILE), new Project(look, folder).xml());
  }

  private String xml() throws IOException {
    ProjectXml xml = new ProjectXml();
    sites().forEach(xml::layer);
    SourceLayers sources = new SourceLayers(look.study(), words, folder);
    List<ProjectLayer> drawn = new ArrayList<>(sources.drawn());
    ProjectLayer projections = sources.projections();
    if (!look.scenery().of(Scenery.Role.PROJECTIONS).isEmpty()) {
      drawn.add(projections);
    }
    drawn.addAll(ContextLayers.events(look, folder));
    xml.group(words.get("sources"), drawn);
    ContextLayers.basemap(look.scenery(), words, folder).forEach(xml::layer);
    xml.gsiTiles(words);
    xml.group(words.get("rateGrids"), sources.rates());
    if (!look.layers().isEmpty()) {
      addMaps(xml);
    }
    xml.layout(look.study().title(), look.scenery().view(), look.scenery().credit(words), words);
    return xml.document(look.study().title(), look.scenery().view());
  }

  private List<ProjectLayer> sites() throws IOException {
    MixedFile file = new MixedFile(RankingFiles.LAYER, words);
    if (look.study().sites().stream().anyMatch(site -> site.area() == null)) {
      file.add("sites", "sites", Shape.POINT, "", true);
    }
    if (look.study().sites().stream().anyMatch(site -> site.area() != null)) {
      file.add("siteAreas", "site-areas", Shape.POLYGON, "", true);
    }
    return file.finish(folder);
  }

  private void addMaps(ProjectXml xml) throws IOException {
    Contours.write(look, folder).ifPresent(xml::layer);
    if (MapFiles.hasCells(look.maps())) {
      MapLayer first = look.layers().get(look.opening());
      String style = ScaleStyles.cells(look.scale(look.opening()), first.unit(), first.name());
      Template.writeBeside(folder, MapFiles.CELLS, style);
      xml.layer(new ProjectLayer(words.get("cells"), MapFiles.CELLS, Shape.POLYGON, style, false));
    }
    RasterLayers.add(look, xml, folder);
  }
}
