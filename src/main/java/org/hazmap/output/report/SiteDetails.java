package org.hazmap.output.report;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.hazmap.hazard.disaggregation.Disaggregation;
import org.hazmap.output.style.Look;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.SiteResult;

/** One site's curves, spectra, disaggregation and swings, packed until the page shows them. */
final class SiteDetails {
  private static final int MOST_SHARES = 8;
  private static final int MOST_SWINGS = 12;

  private SiteDetails() {}

  static String packed(Look look, SiteResult site) throws IOException {
    Packer packer = new Packer();
    try (Json json = new Json(packer)) {
      json.object(null).array("quantities");
      for (QuantityResult result : site.quantities()) {
        writeQuantity(look, result, json);
      }
      json.end().whole("swingCount", site.swings().size()).array("swings");
      for (SiteResult.Swing swing :
          site.swings().subList(0, Math.min(MOST_SWINGS, site.swings().size()))) {
        json.object(null).text("set", swing.set().name());
        json.text("source", swing.source() == null ? null : look.name(swing.source()));
        json.texts("branches", swing.set().branches())
            .rounded("values", swing.valueByBranch())
            .end();
      }
      json.end().end();
    }
    return packer.text();
  }

  private static void writeQuantity(Look look, QuantityResult result, Json json)
      throws IOException {
    json.object(null).array("curves");
    for (QuantityResult.Curve curve : result.curves()) {
      json.object(null).text("group", curve.group()).text("statistic", curve.statistic());
      json.rounded("rates", curve.annualRates()).rounded("levels", curve.targetLevels()).end();
    }
    json.end().array("design");
    for (QuantityResult.DesignRate design : result.designRates()) {
      if (design.group().equals(QuantityResult.ALL)
          && design.statistic().equals(QuantityResult.MEAN)) {
        json.object(null).text("name", design.spectrum()).rounded("level", design.level());
        json.rounded("rate", design.annualRate()).end();
      }
    }
    json.end().array("breakdowns");
    for (QuantityResult.Breakdown breakdown : result.breakdowns()) {
      json.object(null)
          .rounded("level", breakdown.level())
          .rounded("rate", breakdown.annualRate())
          .array("shares");
      for (QuantityResult.Share share :
          breakdown.shares().subList(0, Math.min(MOST_SHARES, breakdown.shares().size()))) {
        json.array(null).text(null, look.name(share.source())).rounded(null, share.share()).end();
      }
      json.end();
      Disaggregation split = breakdown.disaggregation();
      if (split != null) {
        writeSplit(split, json);
      }
      json.end();
    }
    json.end().end();
  }

  /** The shares by magnitude and distance, and by epsilon, each summed over the rest. */
  private static void writeSplit(Disaggregation split, Json json) throws IOException {
    Map<Integer, Sum> byPlace = new TreeMap<>();
    Map<Integer, Sum> byEpsilon = new TreeMap<>();
    for (Map.Entry<Disaggregation.Bin, Double> share : split.shares().entrySet()) {
      Disaggregation.Bin bin = share.getKey();
      Sum.add(byPlace, 1000 * bin.mag() + bin.distance(), bin, share.getValue());
      if (bin.hasEpsilon()) {
        Sum.add(byEpsilon, bin.epsilon(), bin, share.getValue());
      }
    }
    json.object("split").rounded("mag", split.meanMag()).rounded("km", split.meanDistanceKm());
    json.rounded("epsilon", split.meanEpsilon())
        .rounded("magStep", Disaggregation.MAG_STEP)
        .array("bins");
    for (Sum sum : byPlace.values()) {
      json.array(null).rounded(null, sum.bin().magFrom()).rounded(null, sum.bin().distanceFromKm());
      json.rounded(null, sum.bin().distanceToKm()).rounded(null, sum.share()).end();
    }
    json.end().array("epsilons");
    for (Sum sum : byEpsilon.values()) {
      json.array(null)
          .rounded(null, sum.bin().epsilonFrom())
          .rounded(null, sum.bin().epsilonTo())
          .rounded(null, sum.share())
          .end();
    }
    json.end().end();
  }

  /** The share of some bins, with one of them to tell their edges. */
  private record Sum(Disaggregation.Bin bin, double share) {
    static void add(Map<Integer, Sum> sums, int key, Disaggregation.Bin bin, double share) {
      Sum before = sums.get(key);
      sums.put(key, new Sum(bin, before == null ? share : before.share() + share));
    }
  }
}
