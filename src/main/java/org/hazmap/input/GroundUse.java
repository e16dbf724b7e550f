package org.hazmap.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Mask;
import org.hazmap.io.Coordinates;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Measure;
import org.hazmap.study.GroundModel;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Site;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Compares the ground that is given with what the ground-motion models in use make of it. */
final class GroundUse {
  /** A map is looked at in this many places each way. */
  private static final int MAP_SAMPLES = 40;

  /** Slower than any soil that lies on hard rock. */
  private static final double SOFTEST_M_S = 80;

  private static final double BASEMENT_M_S = 1400;
  private static final double TOP_M = 30;

  private final String where;
  private final Diagnostics diagnostics;
  private final SiteParameterUse parameters;
  private final List<Place> places = new ArrayList<>();

  /** Its values are NaN where they are not given. */
  private record Place(Object name, double vs30, double z1400M, double amplification) {}

  GroundUse(
      List<GroundModel> grounds,
      List<Site> sites,
      @Nullable MapPlan map,
      String where,
      Diagnostics diagnostics) {
    this.where = where;
    this.diagnostics = diagnostics;
    List<LonLat> mapPlaces = map == null ? List.of() : samples(map);
    parameters = new SiteParameterUse(grounds, sites, mapPlaces, where, diagnostics);
    for (GroundModel ground : grounds) {
      for (Site site : sites) {
        places.add(
            new Place(
                Names.quoted(site.name()),
                ground.at(site.place(), site).vs30(),
                Double.isNaN(site.z1400M()) ? ground.z1400M().at(site.place()) : site.z1400M(),
                ground.at(site.place(), site).amplification()));
      }
      for (LonLat at : mapPlaces) {
        places.add(
            new Place(
                mapNear(at),
                ground.vs30().at(at),
                ground.z1400M().at(at),
                ground.amplification().at(at)));
      }
    }
  }

  static Message mapNear(LonLat at) {
    return ModelMessage.THE_MAP_NEAR.of(Coordinates.text(new Coordinate(at.lon(), at.lat())));
  }

  private static List<LonLat> samples(MapPlan map) {
    Grid grid = map.grid();
    Mask mask = map.mask();
    return IntStream.range(0, MAP_SAMPLES * MAP_SAMPLES)
        .mapToObj(
            i ->
                grid.centre(
                    i % MAP_SAMPLES * grid.columns() / MAP_SAMPLES,
                    i / MAP_SAMPLES * grid.rows() / MAP_SAMPLES))
        .distinct()
        .filter(
            at ->
                mask == null
                    || mask.within(new Envelope(at.lon(), at.lon(), at.lat(), at.lat()))
                        .isPresent())
        .toList();
  }

  void warn(List<GroundMotionModel> models, List<Measure> measures, boolean z1400Given) {
    if (first(place -> place.amplification() > 0).isPresent()) {
      for (GroundMotionModel model : models) {
        measures.stream()
            .filter(measure -> !model.takesAmplification(model.basis(measure)))
            .findFirst()
            .ifPresent(
                measure ->
                    diagnostics.warn(
                        ModelMessage.AMPLIFICATION_UNUSED
                            .of(model.traits().name(), measure.label())
                            .at(where)));
      }
    }
    boolean anyUses = models.stream().anyMatch(model -> model.traits().needsVs30());
    for (GroundMotionModel model : models) {
      String name = model.traits().name();
      GroundMotionModel.Vs30Range range = model.vs30Range();
      Optional<Place> beyond =
          first(place -> place.vs30() < range.least() || place.vs30() > range.most());
      beyond.ifPresent(
          place ->
              diagnostics.warn(
                  (model.traits().needsVs30()
                          ? ModelMessage.VS30_BEYOND_MODEL.of(
                              name, range.least(), range.most(), place.vs30(), place.name())
                          : ModelMessage.GROUND_NOT_ROCK.of(
                              name, range.least(), place.vs30(), place.name()))
                      .at(where)));
      if (!anyUses && range.least() == 0 && first(place -> place.vs30() > 0).isPresent()) {
        diagnostics.warn(ModelMessage.VS30_UNUSED.of(name).at(where));
      }
    }
    parameters.account(models);
    boolean given = z1400Given || first(place -> place.z1400M() >= 0).isPresent();
    if (models.stream().anyMatch(GroundMotionModel::usesZ1400)) {
      warnOfZ1400(given);
    } else if (given && !models.isEmpty()) {
      diagnostics.warn(ModelMessage.Z1400_UNUSED.of().at(where));
    }
  }

  private void warnOfZ1400(boolean given) {
    first(place -> place.vs30() > 0 && Double.isNaN(place.z1400M()))
        .ifPresent(
            place -> {
              diagnostics.assume(
                  ModelMessage.DEFAULT_TAKEN
                      .of(Ground.DEFAULT_Z1400_M)
                      .about("z1400_m")
                      .at("ground"));
              if (given) {
                diagnostics.warn(
                    ModelMessage.Z1400_MISSING.of(place.name(), Ground.DEFAULT_Z1400_M).at(where));
              }
            });
    first(
            place ->
                place.z1400M() < TOP_M
                    && place.vs30()
                        < TOP_M
                            / (place.z1400M() / SOFTEST_M_S
                                + (TOP_M - place.z1400M()) / BASEMENT_M_S)
                    && place.vs30() < BASEMENT_M_S / 2)
        .ifPresent(
            place ->
                diagnostics.warn(
                    ModelMessage.Z1400_TOO_SHALLOW
                        .of(place.z1400M(), place.name(), place.vs30())
                        .at(where)));
  }

  private Optional<Place> first(Predicate<Place> test) {
    return places.stream().filter(test).findFirst();
  }
}
