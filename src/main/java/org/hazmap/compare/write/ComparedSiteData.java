package org.hazmap.compare.write;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hazmap.compare.Change;
import org.hazmap.compare.Comparison;
import org.hazmap.compare.Explanation;
import org.hazmap.compare.Ranks;
import org.hazmap.compare.SitePair;
import org.hazmap.compare.Status;
import org.hazmap.compare.side.SavedCurve;
import org.hazmap.compare.side.SiteValues;
import org.hazmap.motion.Measure;
import org.hazmap.output.chart.Figure;
import org.hazmap.output.report.Json;
import org.hazmap.output.report.Page;
import org.hazmap.output.style.Words;
import org.hazmap.results.QuantityResult;
import org.hazmap.study.JshisColumn;
import org.hazmap.study.Window;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The sites of a comparison's page: every one's ranks, and the details of as many as there is room
 * for.
 */
final class ComparedSiteData {
  private static final int MOST_DETAIL_CHARACTERS = 3_000_000;
  private static final int MOST_SITES = 5_000;
  private static final int MOST_SOURCES = 8;

  /** A source with less than this share, in both, explains nothing. */
  private static final double LEAST_SHARE = 0.001;

  private final ComparisonLook look;
  private final Comparison comparison;
  private final Words words;
  private final @Nullable Ranks ranks;

  ComparedSiteData(ComparisonLook look) {
    this.look = look;
    comparison = look.comparison();
    words = look.words();
    ranks = comparison.ranks().orElse(null);
  }

  void write(Json json) throws IOException {
    List<SitePair> sites = comparison.sites();
    if (ranks != null) {
      json.object("rankBy")
          .flag("intensity", ranks.isIntensity())
          .flag("byGreatest", ranks.byGreatest());
      json.text("unit", Words.unit(ranks.unit()));
      json.text(
          "label",
          ranks.isDisplacement()
              ? displacementHead(ranks.at())
              : words.get("meanOf", ranks.measure()) + words.get("comma") + look.at(ranks.at()));
      json.end();
    }
    SiteValues.Score displacement = sites.isEmpty() ? null : sites.get(0).a().displacement();
    if (displacement != null) {
      json.text("displacementHead", displacementHead(displacement.at()));
    }
    json.whole("siteCount", sites.size()).array("sites");
    int room = MOST_DETAIL_CHARACTERS;
    for (int i = 0; i < Math.min(MOST_SITES, sites.size()); i++) {
      SitePair site = sites.get(i);
      List<Explanation> explanations = comparison.explanations(site);
      json.object(null).text("name", site.name()).whole("order", i);
      json.exact("lon", site.place().lon()).exact("lat", site.place().lat());
      if (ranks != null) {
        Ranks.Standing standing = ranks.rows().get(i);
        change(
            standing.change(),
            json.whole("rankA", standing.rankA()).whole("rankB", standing.rankB()));
        writeCause(explanations, json);
      }
      Optional<Change> displaced = site.displacement();
      if (displaced.isPresent() && (ranks == null || !ranks.isDisplacement())) {
        change(displaced.get(), json.object("displacement")).end();
      }
      if (room > 0) {
        String details = Page.packed(packed -> writeDetails(site, explanations, packed));
        room -= details.length();
        json.text("details", details);
      }
      json.end();
    }
    json.end();
  }

  private String displacementHead(double thresholdM) {
    String cellM = comparison.sites().get(0).a().cellM();
    return words.get("displacementOver", Numbers.format(thresholdM))
        + words.get("comma")
        + words.get("cell", cellM);
  }

  private static Json change(Change change, Json json) throws IOException {
    json.rounded("a", change.a()).rounded("b", change.b());
    return json.exact("ratio", change.ratio()).exact("difference", change.difference());
  }

  private boolean isOfRanks(Explanation explanation) {
    return ranks != null && ranks.goBy(explanation);
  }

  private static boolean counts(Explanation.Contribution row) {
    return Math.max(row.share().a(), row.share().b()) >= LEAST_SHARE;
  }

  /** Of the sources that differ, the one whose part changed most. */
  private void writeCause(List<Explanation> explanations, Json json) throws IOException {
    Optional<Explanation.Contribution> cause =
        explanations.stream()
            .filter(this::isOfRanks)
            .flatMap(explanation -> explanation.rows().stream())
            .filter(row -> row.status() != Status.SAME && counts(row))
            .findFirst();
    if (cause.isPresent()) {
      writeContribution(cause.get(), json.object("cause")).end();
    }
  }

  private Json writeContribution(Explanation.Contribution row, Json json) throws IOException {
    json.text("name", row.id().source())
        .text("entry", row.id().entry())
        .text("status", row.status().word());
    json.rounded("shareA", row.share().a()).rounded("shareB", row.share().b());
    return json.rounded("rateA", row.annualRate().a()).rounded("rateB", row.annualRate().b());
  }

  private void writeDetails(SitePair site, List<Explanation> explanations, Json json)
      throws IOException {
    json.object(null).array("levels");
    for (SitePair.LevelPair level : site.levels()) {
      if (level.isMean()) {
        json.object(null).text("measure", Words.headed(level.measure(), level.unit()));
        json.text("at", look.at(level.annualRate())).flag("intensity", level.isIntensity());
        change(level.change(), json).end();
      }
    }
    writeChances(site, json.end());
    ComparisonFigures figures = new ComparisonFigures(look, site);
    Map<Boolean, List<Figure>> curves =
        figures.curves().stream()
            .collect(
                Collectors.partitioningBy(
                    figure -> figure.name().endsWith(SavedCurve.DISPLACEMENT)));
    json.figures("curves", curves.getOrDefault(false, List.of()))
        .figures("displacement", curves.getOrDefault(true, List.of()));
    json.figures("spectra", figures.spectra());
    json.array("explanations");
    for (Explanation explanation : explanations) {
      writeExplanation(explanation, json);
    }
    json.end().end();
  }

  /** The figures that HERP's maps are known by. They have a meaning only in one window. */
  private void writeChances(SitePair site, Json json) throws IOException {
    double years = comparison.sides().a().facts().years();
    Window window = new Window(years, Double.NaN, Window.Mean.UNSTATED);
    json.text("chanceHead", words.get("probabilityIn", words.window())).array("chances");
    for (SitePair.CurvePair curve : site.curves()) {
      if (curve.a().measure().equals(Measure.IJMA.label())
          && curve.a().statistic().equals(QuantityResult.MEAN)
          && years == comparison.sides().b().facts().years()) {
        for (Map.Entry<Double, Change> rates : curve.ratesByLevel().entrySet()) {
          if (JshisColumn.ALL.stream().anyMatch(column -> column.threshold() == rates.getKey())) {
            Change chances =
                new Change(
                    window.probability(rates.getValue().a()),
                    window.probability(rates.getValue().b()));
            change(chances, json.object(null).text("at", "IJMA ≥ " + rates.getKey())).end();
          }
        }
      }
    }
    json.end();
  }

  private void writeExplanation(Explanation explanation, Json json) throws IOException {
    String measure = look.measure(explanation.measure());
    json.object(null)
        .flag("ranked", isOfRanks(explanation))
        .flag("threshold", explanation.isAtThreshold());
    json.text(
        "label",
        explanation.isAtThreshold()
            ? (measure
                    + " ≥ "
                    + Numbers.format(explanation.level().a())
                    + " "
                    + Words.unit(explanation.unit()))
                .strip()
            : measure + words.get("comma") + look.at(explanation.annualRate()));
    json.array("rows");
    List<Explanation.Contribution> shown =
        explanation.rows().stream().filter(ComparedSiteData::counts).limit(MOST_SOURCES).toList();
    for (Explanation.Contribution row : shown) {
      writeContribution(row, json.object(null)).end();
    }
    List<Explanation.Contribution> rest =
        explanation.rows().stream().filter(row -> !shown.contains(row)).toList();
    if (!rest.isEmpty()) {
      json.object(null).text("name", words.get("otherSources"));
      json.rounded("shareA", rest.stream().mapToDouble(row -> row.share().a()).sum());
      json.rounded("shareB", rest.stream().mapToDouble(row -> row.share().b()).sum());
      json.rounded("rateA", rest.stream().mapToDouble(row -> row.annualRate().a()).sum());
      json.rounded("rateB", rest.stream().mapToDouble(row -> row.annualRate().b()).sum()).end();
    }
    json.end().end();
  }
}
