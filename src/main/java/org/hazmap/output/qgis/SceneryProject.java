package org.hazmap.output.qgis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hazmap.io.vector.GeoJsonWriter;
import org.hazmap.output.style.MapSet;
import org.hazmap.output.style.Scenery;
import org.hazmap.output.style.Words;
import org.hazmap.output.table.RankingFiles;
import org.hazmap.output.table.SourceFiles;

/** Writes the project of maps that are no run's. Its sources are their scenery. */
public final class SceneryProject {
  private SceneryProject() {}

  /** The rasters, and the layer of the sites as points, are the caller's to write. */
  public static void write(MapSet maps, Path folder) throws IOException {
    Words words = maps.words();
    Scenery scenery = maps.scenery();
    ProjectXml xml = new ProjectXml();
    if (!scenery.sites().isEmpty()) {
      MixedFile sites = new MixedFile(RankingFiles.LAYER, words);
      sites.add("sites", "sites", Shape.POINT, "", true);
      sites.finish(folder).forEach(xml::layer);
    }
    xml.group(words.get("sources"), sources(scenery, words, folder));
    ContextLayers.basemap(scenery, words, folder).forEach(xml::layer);
    xml.gsiTiles(words);
    RasterLayers.add(maps, xml, folder);
    xml.layout(maps.title(), scenery.view(), scenery.credit(words), words);
    Files.writeString(folder.resolve(Project.FILE), xml.document(maps.title(), scenery.view()));
  }

  private static List<ProjectLayer> sources(Scenery scenery, Words words, Path folder)
      throws IOException {
    List<Scenery.Role> roles =
        Stream.of(
                Scenery.Role.DIFFERING,
                Scenery.Role.FAULTS,
                Scenery.Role.POINTS,
                Scenery.Role.PROJECTIONS,
                Scenery.Role.ZONES)
            .filter(role -> !scenery.of(role).isEmpty())
            .toList();
    if (roles.isEmpty()) {
      return List.of();
    }
    MixedFile file = new MixedFile(SourceFiles.LAYER, words);
    try (GeoJsonWriter out = new GeoJsonWriter(folder.resolve(SourceFiles.LAYER))) {
      for (Scenery.Role role : roles) {
        Set<Shape> shapes = EnumSet.noneOf(Shape.class);
        for (Scenery.Item item : scenery.of(role)) {
          shapes.add(Shape.of(item.geometry()));
          out.feature(item.geometry()).text("name", item.name()).text("kind", role.key()).end();
        }
        for (Shape shape : shapes) {
          file.add(role.key(), template(role, shape), shape, "kind = '" + role.key() + "'", true);
        }
      }
    }
    return file.finish(folder);
  }

  private static String template(Scenery.Role role, Shape shape) {
    return shape == Shape.POINT
        ? "points"
        : role == Scenery.Role.FAULTS && shape == Shape.POLYGON ? "fault-areas" : role.key();
  }
}
