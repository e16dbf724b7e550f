package org.hazmap.output.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hazmap.hazard.disaggregation.Disaggregation;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.hazmap.results.SiteResult;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Source;
import org.hazmap.tree.Branches;

/** Writes the tables that explain a site's hazard. One with no rows is not written. */
public final class BreakdownFiles {
  private final Results results;
  private final Path folder;

  /** Writes the rows of one site. */
  @FunctionalInterface
  private interface Rows {
    void write(CsvWriter csv, SiteResult site) throws IOException;
  }

  private BreakdownFiles(Results results, Path folder) {
    this.results = results;
    this.folder = folder;
  }

  public static void write(Results results, Path folder) throws IOException {
    BreakdownFiles files = new BreakdownFiles(results, folder);
    files.table(
        "shares.csv",
        "measure,level,unit,source,entry,group,annual_rate,share",
        site -> breakdowns(site).findAny().isPresent(),
        BreakdownFiles::shares);
    files.table(
        "disaggregation.csv",
        "measure,level,unit,source,mag_from,mag_to,mag_type,distance_from_km,distance_to_km,epsilon_from,epsilon_to,annual_rate,share,entry",
        site -> breakdowns(site).anyMatch(breakdown -> breakdown.disaggregation() != null),
        files::bins);
    files.table(
        "disaggregation_means.csv",
        "measure,level,unit,annual_rate,mag,mag_type,distance_km,epsilon",
        site -> breakdowns(site).anyMatch(breakdown -> breakdown.disaggregation() != null),
        files::means);
    files.table(
        "design_spectra.csv",
        "spectrum,measure,period_s,group,statistic,level,unit,annual_rate",
        site -> site.quantities().stream().anyMatch(result -> !result.designRates().isEmpty()),
        BreakdownFiles::designRates);
    files.table(
        "swings.csv",
        "measure,annual_rate,set,source,branch,weight,value,swing",
        site -> !site.swings().isEmpty(),
        files::swings);
  }

  private static Stream<QuantityResult.Breakdown> breakdowns(SiteResult site) {
    return site.quantities().stream().flatMap(result -> result.breakdowns().stream());
  }

  private void table(String name, String columns, Predicate<SiteResult> hasRows, Rows rows)
      throws IOException {
    if (results.sites().stream().anyMatch(hasRows)) {
      try (CsvWriter csv =
          new CsvWriter(folder.resolve(name), ("site,lon,lat," + columns).split(","))) {
        for (SiteResult site : results.sites()) {
          rows.write(csv, site);
        }
      }
    }
  }

  private static CsvWriter start(CsvWriter csv, SiteResult site) throws IOException {
    return CurveFiles.place(csv, site.site().name(), site.site().place());
  }

  private static CsvWriter start(CsvWriter csv, SiteResult site, Quantity quantity, double level)
      throws IOException {
    return start(csv, site).text(quantity.fullLabel()).number(level).text(quantity.unit());
  }

  private static void shares(CsvWriter csv, SiteResult site) throws IOException {
    for (QuantityResult result : site.quantities()) {
      for (QuantityResult.Breakdown breakdown : result.breakdowns()) {
        for (QuantityResult.Share share : breakdown.shares()) {
          Source source = share.source();
          start(csv, site, result.quantity(), breakdown.level());
          csv.text(source.name()).text(source.entry()).text(source.tree().group());
          csv.number(share.share() * breakdown.annualRate()).number(share.share()).endRow();
        }
      }
    }
  }

  private void bins(CsvWriter csv, SiteResult site) throws IOException {
    for (QuantityResult result : site.quantities()) {
      for (QuantityResult.Breakdown breakdown : result.breakdowns()) {
        Disaggregation split = breakdown.disaggregation();
        Map<Disaggregation.Bin, Double> shares = split == null ? Map.of() : split.shares();
        for (Map.Entry<Disaggregation.Bin, Double> share : shares.entrySet()) {
          Disaggregation.Bin bin = share.getKey();
          start(csv, site, result.quantity(), breakdown.level());
          Source source = results.study().sources().get(bin.source());
          csv.text(source.name());
          csv.number(bin.magFrom())
              .number(bin.magFrom() + Disaggregation.MAG_STEP)
              .text(results.magnitudeScale().label());
          csv.number(bin.distanceFromKm()).number(bin.distanceToKm());
          csv.number(bin.epsilonFrom()).number(bin.epsilonTo());
          csv.number(share.getValue() * breakdown.annualRate()).number(share.getValue());
          csv.text(source.entry()).endRow();
        }
      }
    }
  }

  private void means(CsvWriter csv, SiteResult site) throws IOException {
    for (QuantityResult result : site.quantities()) {
      for (QuantityResult.Breakdown breakdown : result.breakdowns()) {
        Disaggregation split = breakdown.disaggregation();
        if (split != null) {
          start(csv, site, result.quantity(), breakdown.level()).number(breakdown.annualRate());
          csv.number(split.meanMag()).text(results.magnitudeScale().label());
          csv.number(split.meanDistanceKm()).number(split.meanEpsilon()).endRow();
        }
      }
    }
  }

  private static void designRates(CsvWriter csv, SiteResult site) throws IOException {
    for (QuantityResult result : site.quantities()) {
      Quantity quantity = result.quantity();
      for (QuantityResult.DesignRate rate : result.designRates()) {
        start(csv, site).text(rate.spectrum()).text(quantity.label()).number(quantity.periodS());
        csv.text(rate.group()).text(rate.statistic()).number(rate.level()).text(quantity.unit());
        csv.number(rate.annualRate()).endRow();
      }
    }
  }

  private void swings(CsvWriter csv, SiteResult site) throws IOException {
    for (SiteResult.Swing swing : site.swings()) {
      HazardPlan plan = Objects.requireNonNull(results.study().hazard());
      for (int branch = 0; branch < swing.valueByBranch().length; branch++) {
        start(csv, site).text(plan.rankBy().label()).number(plan.rankAt().annualRate());
        csv.text(swing.set().name()).text(swing.source() == null ? "" : swing.source().name());
        csv.text(swing.set().branches().get(branch))
            .number(Branches.NONE.with(swing.set(), branch).weight());
        csv.number(swing.valueByBranch()[branch]).number(swing.swing()).endRow();
      }
    }
  }
}
