package org.hazmap.output.report;

import java.io.IOException;
import java.util.List;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.Words;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Ranking;
import org.hazmap.results.SiteResult;
import org.hazmap.study.DisplacementPlan;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Site;
import org.hazmap.study.Source;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The sites of the page: every one's standing, and the details of as many as there is room for. */
final class SiteData {
  private static final int MOST_DETAIL_CHARACTERS = 3_000_000;
  private static final int MOST_SITES = 5_000;

  private SiteData() {}

  static void write(Look look, Json json) throws IOException {
    List<SiteResult> sites = look.results().sites();
    writePlan(look, json);
    json.whole("siteCount", sites.size());
    int room = MOST_DETAIL_CHARACTERS;
    json.array("sites");
    for (Ranking.Place place : listed(look)) {
      json.object(null).whole("rank", place.rank()).whole("order", place.order());
      json.whole("best", place.best()).whole("worst", place.worst());
      writeStanding(look, place.site(), json);
      if (room > 0) {
        String details = SiteDetails.packed(look, place.site());
        room -= details.length();
        json.text("details", details);
      }
      json.end();
    }
    json.end();
  }

  /** The sites that the page has, by rank. */
  static List<Ranking.Place> listed(Look look) {
    return Ranking.of(look.results()).stream().limit(MOST_SITES).toList();
  }

  private static void writePlan(Look look, Json json) throws IOException {
    json.exact("nearKm", Ranking.NEAR_TRACE_KM).rounded("tie", Ranking.tieRatio(look.study()) - 1);
    HazardPlan hazard = look.study().hazard();
    if (hazard != null) {
      json.object("rankBy")
          .text("measure", hazard.rankBy().label())
          .text("unit", Words.unit(hazard.rankScale().unit()));
      json.text("at", look.words().target(hazard.rankAt()));
      json.texts("fractiles", hazard.fractiles().stream().sorted().map(Numbers::format).toList())
          .end();
    }
    DisplacementPlan displacement = look.study().displacement();
    if (displacement != null) {
      json.object("displacement").exact("threshold", displacement.thresholdsM().get(0));
      json.text("cell", look.results().displacementCell()).end();
    }
    json.array("quantities");
    List<SiteResult> sites = look.results().sites();
    for (QuantityResult result :
        sites.isEmpty() ? List.<QuantityResult>of() : sites.get(0).quantities()) {
      writeQuantity(result.quantity(), look.words(), json);
    }
    json.end();
  }

  private static void writeQuantity(Quantity quantity, Words words, Json json) throws IOException {
    json.object(null).text("label", quantity.label()).text("unit", Words.unit(quantity.unit()));
    json.flag("displacement", quantity.isDisplacement());
    json.texts("targets", quantity.targets().stream().map(words::target).toList()).end();
  }

  private static void writeStanding(Look look, SiteResult result, Json json) throws IOException {
    Site site = result.site();
    SiteResult.Standing standing = result.standing();
    json.text("name", site.name())
        .exact("lon", site.place().lon())
        .exact("lat", site.place().lat());
    json.rounded("value", standing.value())
        .rounded("low", standing.lowFractile())
        .rounded("high", standing.highFractile());
    json.rounded("displacement", standing.displacementRate()).exact("vs30", site.vs30());
    SettingsData.writeGround(look.study(), site, json);
    QuantityResult.Share dominant = standing.dominant();
    if (dominant != null) {
      json.text("dominant", look.name(dominant.source())).rounded("share", dominant.share());
    }
    Source nearest = standing.nearestFault();
    if (nearest != null) {
      json.text("fault", look.name(nearest)).rounded("faultKm", standing.nearestFaultKm());
    }
    json.flag("near", standing.nearFault().isPresent());
    json.texts("below", standing.faultsBelow().stream().map(look::name).toList());
    SiteResult.FirstPlace first = result.first();
    if (first != null) {
      json.object("first")
          .rounded("share", first.share())
          .whole("ends", first.endBranches())
          .flag("sampled", first.sampled())
          .end();
    }
    writeSpot("least", standing.least(), json);
    writeSpot("greatest", standing.greatest(), json);
    Geometry area = site.area();
    if (area != null) {
      SceneryData.writePaths(area, area.getEnvelopeInternal().maxExtent() / 50, json);
    }
  }

  private static void writeSpot(String key, SiteResult.@Nullable Spot spot, Json json)
      throws IOException {
    if (spot != null) {
      json.object(key)
          .rounded("value", spot.value())
          .exact("lon", spot.place().lon())
          .exact("lat", spot.place().lat())
          .end();
    }
  }
}
