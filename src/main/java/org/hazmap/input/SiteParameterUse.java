package org.hazmap.input;

import java.util.List;
import java.util.Optional;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.PlaceValues;
import org.hazmap.input.plan.SiteParameters;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.study.GroundModel;
import org.hazmap.study.Site;
import org.hazmap.study.SiteParameter;
import org.hazmap.text.Names;

/** Compares the site parameters that are given with those that the models in use read. */
final class SiteParameterUse {
  private final List<GroundModel> grounds;
  private final List<Site> sites;
  private final List<LonLat> mapPlaces;
  private final String where;
  private final Diagnostics diagnostics;

  SiteParameterUse(
      List<GroundModel> grounds,
      List<Site> sites,
      List<LonLat> mapPlaces,
      String where,
      Diagnostics diagnostics) {
    this.grounds = grounds;
    this.sites = sites;
    this.mapPlaces = mapPlaces;
    this.where = where;
    this.diagnostics = diagnostics;
  }

  void account(List<GroundMotionModel> models) {
    for (SiteParameter parameter : SiteParameter.values()) {
      List<String> readers =
          models.stream()
              .filter(model -> model.needs().contains(parameter.need()))
              .map(model -> model.traits().name())
              .distinct()
              .toList();
      boolean given =
          sites.stream().anyMatch(site -> site.parameters().containsKey(parameter))
              || grounds.stream().anyMatch(ground -> ground.parameters().containsKey(parameter));
      if (!readers.isEmpty()) {
        refuseUnreadable(parameter);
        firstLacking(parameter).ifPresent(place -> assume(parameter, readers, given, place));
      } else if (given && !models.isEmpty()) {
        diagnostics.warn(ModelMessage.SITE_PARAMETER_UNUSED.of(parameter.key()).at(where));
      }
    }
  }

  private void refuseUnreadable(SiteParameter parameter) {
    List<String> names =
        sites.stream()
            .filter(site -> site.parameters().getOrDefault(parameter, 0.0).isNaN())
            .map(Site::name)
            .toList();
    if (!names.isEmpty()) {
      diagnostics.error(
          new InputException(
              "sites",
              ModelMessage.SITE_PARAMETER_UNREADABLE.of(
                  parameter.key(), SiteParameters.form(parameter), Names.listed(names))));
    }
  }

  private Optional<Object> firstLacking(SiteParameter parameter) {
    for (GroundModel ground : grounds) {
      for (Site site : sites) {
        if (Double.isNaN(ground.given(parameter, site.place(), site))) {
          return Optional.of(Names.quoted(site.name()));
        }
      }
      PlaceValues field = ground.parameters().getOrDefault(parameter, PlaceValues.NONE);
      for (LonLat at : mapPlaces) {
        if (ground.vs30().at(at) > 0 && Double.isNaN(field.at(at))) {
          return Optional.of(GroundUse.mapNear(at));
        }
      }
    }
    return Optional.empty();
  }

  private void assume(
      SiteParameter parameter, List<String> readers, boolean givenElsewhere, Object place) {
    Object taken =
        parameter.isFlag() ? false : ModelMessage.DEPTH_FROM_VS30.of(String.join(", ", readers));
    diagnostics.assume(ModelMessage.DEFAULT_TAKEN.of(taken).about(parameter.key()).at("ground"));
    if (givenElsewhere && !parameter.isFlag()) {
      diagnostics.warn(
          ModelMessage.SITE_PARAMETER_MISSING.of(parameter.key(), place, taken).at(where));
    }
  }
}
