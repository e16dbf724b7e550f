package org.hazmap.convert.nrml;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.convert.draft.Texts;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Mask;
import org.hazmap.motion.Ground;
import org.hazmap.study.GroundModel;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Site;
import org.hazmap.study.Study;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Envelope;

/** The site model of a job: the named sites in their order, and then the cells of the map. */
final class ExportedSites {
  private static final int MOST_CELLS = 1_000_000;

  /** OpenQuake rounds places to five decimals, and takes each once. */
  private static final double PLACES_PER_DEG = 1e5;

  /** OpenQuake needs a Vs30 where a model for rock needs none. */
  private static final double ROCK_VS30 = 800;

  /** Asks a model for its own depth from Vs30. */
  private static final double UNKNOWN = -999;

  /**
   * A distance to the volcanic front that the classes in use ask for, but do not read; 0 is
   * refused.
   */
  private static final int IDLE_XVF = 1;

  private final Map<LonLat, Ground> grounds = new LinkedHashMap<>();

  ExportedSites(Study study, boolean needsVs30, ConversionNotes notes, ConversionNotes refusals) {
    if (study.grounds().size() > 1) {
      refusals.add(ConvertMessage.JOB_GROUND_BRANCHES.of());
    }
    GroundModel ground = study.grounds().get(0);
    for (Site site : study.sites()) {
      if (grounds.put(rounded(site.place()), ground.at(site.place(), site)) != null) {
        refusals.add(site.name(), ConvertMessage.JOB_SITES_COINCIDE.of());
      }
      if (site.area() != null) {
        notes.add(site.name(), ConvertMessage.JOB_SITE_OUTLINE.of());
      }
    }
    MapPlan map = study.map();
    if (map != null && map.grid().cells() > MOST_CELLS) {
      refusals.add(ConvertMessage.JOB_MAP_TOO_LARGE.of(MOST_CELLS));
    } else if (map != null) {
      addCells(map, ground, needsVs30);
      notes.add(ConvertMessage.JOB_MAP_AS_SITES.of());
    }
    if (grounds.isEmpty() && refusals.full().isEmpty()) {
      refusals.add(ConvertMessage.JOB_NOWHERE.of());
    }
  }

  private void addCells(MapPlan map, GroundModel ground, boolean needsVs30) {
    Grid grid = map.grid();
    Mask mask = map.mask();
    Predicate<LonLat> inside =
        mask == null
            ? place -> !map.onGround() || !Double.isNaN(ground.extent().at(place))
            : mask.within(
                    new Envelope(grid.westDeg(), grid.eastDeg(), grid.southDeg(), grid.northDeg()))
                .orElse(place -> false);
    for (int i = 0; i < grid.cells(); i++) {
      LonLat centre = grid.centre(i % grid.columns(), i / grid.columns());
      if (inside.test(centre) && (!needsVs30 || !Double.isNaN(ground.extent().at(centre)))) {
        grounds.putIfAbsent(rounded(centre), ground.at(centre));
      }
    }
  }

  private static LonLat rounded(LonLat place) {
    return new LonLat(
        Math.round(place.lon() * PLACES_PER_DEG) / PLACES_PER_DEG,
        Math.round(place.lat() * PLACES_PER_DEG) / PLACES_PER_DEG);
  }

  Set<Ground> grounds() {
    return new LinkedHashSet<>(grounds.values());
  }

  /** With the columns that OpenQuake's form of Morikawa and Fujiwara needs, if it is in use. */
  void write(Path file, boolean withZ1400) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          "lon,lat,vs30,vs30measured,z1pt0,z2pt5,backarc" + (withZ1400 ? ",z1pt4,xvf\n" : "\n"));
      for (Map.Entry<LonLat, Ground> site : grounds.entrySet()) {
        Ground ground = site.getValue();
        out.write(
            String.join(
                ",",
                Texts.degrees(site.getKey().lon()),
                Texts.degrees(site.getKey().lat()),
                number(ground.vs30(), ROCK_VS30),
                ground.vs30Measured() ? "1" : "0",
                number(ground.z1M(), UNKNOWN),
                number(ground.z2p5Km(), UNKNOWN),
                ground.backarc() ? "1" : "0"));
        out.write(withZ1400 ? "," + Numbers.format(ground.z1400M()) + "," + IDLE_XVF + "\n" : "\n");
      }
    }
  }

  private static String number(double value, double ifUnknown) {
    return Numbers.format(Double.isNaN(value) ? ifUnknown : value);
  }
}
