package org.hazmap.compare.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hazmap.compare.Change;
import org.hazmap.compare.Comparison;
import org.hazmap.compare.Explanation;
import org.hazmap.compare.InputChange;
import org.hazmap.compare.Ranks;
import org.hazmap.compare.SitePair;
import org.hazmap.compare.SourceChange;
import org.hazmap.compare.side.SavedSources;
import org.hazmap.geo.Shapes;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.io.vector.GeoJsonWriter;
import org.hazmap.output.table.RankingFiles;
import org.hazmap.results.Results;

/** Writes the tables of a comparison. Every value is in the unit of A. */
final class ComparisonTables {
  static final String LEVELS = "compare.csv";
  static final String RANKS = "ranks.csv";
  static final String SHARES = "source_shares.csv";
  static final String SOURCES = "source_changes.csv";

  private final Comparison comparison;
  private final Path folder;

  private ComparisonTables(Comparison comparison, Path folder) {
    this.comparison = comparison;
    this.folder = folder;
  }

  static void write(Comparison comparison, Path folder) throws IOException {
    ComparisonTables tables = new ComparisonTables(comparison, folder);
    tables.levels();
    tables.inputs();
    if (!comparison.sites().isEmpty()) {
      tables.exceedance();
      tables.sites();
    }
    if (comparison.ranks().isPresent()) {
      tables.ranks(comparison.ranks().get());
    }
    if (!comparison.sides().hasPublished()) {
      tables.sources();
      if (!comparison.sites().isEmpty()) {
        tables.shares();
      }
    }
  }

  private CsvWriter table(String name, String header) throws IOException {
    return new CsvWriter(folder.resolve(name), header.split(","));
  }

  private static CsvWriter both(CsvWriter csv, Change change) throws IOException {
    return csv.number(change.a()).number(change.b());
  }

  private void levels() throws IOException {
    try (CsvWriter csv = table(LEVELS, "site,measure,statistic,annual_rate,a,b,ratio")) {
      for (SitePair site : comparison.sites()) {
        for (SitePair.LevelPair level : site.levels()) {
          csv.text(site.name())
              .text(level.measure())
              .text(level.statistic())
              .number(level.annualRate());
          both(csv, level.change()).number(level.change().ratio()).endRow();
        }
      }
    }
  }

  private void exceedance() throws IOException {
    try (CsvWriter csv = table("exceedance.csv", "site,measure,statistic,level,unit,a,b,ratio")) {
      for (SitePair site : comparison.sites()) {
        for (SitePair.CurvePair curve : site.curves()) {
          for (Map.Entry<Double, Change> rates : curve.ratesByLevel().entrySet()) {
            csv.text(site.name()).text(curve.a().measure()).text(curve.a().statistic());
            csv.number(rates.getKey()).text(curve.a().unit());
            both(csv, rates.getValue()).number(rates.getValue().ratio()).endRow();
          }
        }
      }
    }
  }

  private void ranks(Ranks ranks) throws IOException {
    boolean displacement = ranks.isDisplacement();
    try (CsvWriter csv =
        table(
            RANKS,
            "site,lon,lat,rank_a,rank_b,rank_change,measure,annual_rate,displacement_m,unit,a,b,ratio")) {
      for (Ranks.Standing row : ranks.rows()) {
        csv.text(row.site().name())
            .degrees(row.site().place().lon())
            .degrees(row.site().place().lat());
        csv.number(row.rankA())
            .number(row.rankB())
            .number(row.rankB() - row.rankA())
            .text(ranks.measure());
        csv.number(displacement ? Double.NaN : ranks.at())
            .number(displacement ? ranks.at() : Double.NaN);
        csv.text(displacement ? "1/year" : ranks.unit());
        both(csv, row.change()).number(row.change().ratio()).endRow();
      }
    }
  }

  private void sites() throws IOException {
    List<Ranks.Standing> standings = comparison.ranks().map(Ranks::rows).orElse(List.of());
    try (GeoJsonWriter layer = new GeoJsonWriter(folder.resolve(RankingFiles.LAYER))) {
      for (int i = 0; i < comparison.sites().size(); i++) {
        SitePair site = comparison.sites().get(i);
        layer.feature(Shapes.point(site.place())).text("name", site.name());
        if (!standings.isEmpty()) {
          Ranks.Standing row = standings.get(i);
          layer
              .number("rank_a", row.rankA())
              .number("rank_b", row.rankB())
              .number("rank_change", row.rankB() - row.rankA());
          layer
              .number("a", row.change().a())
              .number("b", row.change().b())
              .number("ratio", row.change().ratio());
        }
        layer.end();
      }
    }
  }

  private void shares() throws IOException {
    String header =
        "site,measure,annual_rate,level_a,level_b,unit,source,entry,status,rate_a,rate_b,share_a,share_b";
    try (CsvWriter csv = table(SHARES, header)) {
      for (SitePair site : comparison.sites()) {
        for (Explanation explanation : comparison.explanations(site)) {
          for (Explanation.Contribution row : explanation.rows()) {
            csv.text(site.name()).text(explanation.measure()).number(explanation.annualRate());
            both(csv, explanation.level()).text(explanation.unit());
            csv.text(row.id().source()).text(row.id().entry()).text(row.status().word());
            both(both(csv, row.annualRate()), row.share()).endRow();
          }
        }
      }
    }
  }

  private void sources() throws IOException {
    String header =
        "source,entry,status,moved,weight_a,mag_a,mag_type_a,annual_rate_a,length_km_a,b_a,"
            + "weight_b,mag_b,mag_type_b,annual_rate_b,length_km_b,b_b";
    double nan = Double.NaN;
    SavedSources.Traits none = new SavedSources.Traits(nan, nan, "", nan, nan, nan);
    try (CsvWriter csv = table(SOURCES, header)) {
      for (SourceChange change : comparison.sourceChanges()) {
        csv.text(change.id().source()).text(change.id().entry()).text(change.status().word());
        csv.text(Boolean.toString(change.moved()));
        for (SavedSources.Traits traits :
            List.of(
                Objects.requireNonNullElse(change.a(), none),
                Objects.requireNonNullElse(change.b(), none))) {
          csv.number(traits.weight()).number(traits.mag()).text(traits.magType());
          csv.number(traits.annualRate()).number(traits.lengthKm()).number(traits.b());
        }
        csv.endRow();
      }
    }
  }

  private void inputs() throws IOException {
    Results.InputFile none = new Results.InputFile("", "");
    try (CsvWriter csv = table("inputs.csv", "status,path_a,path_b,sha256_a,sha256_b")) {
      for (InputChange input : comparison.inputs()) {
        Results.InputFile a = Objects.requireNonNullElse(input.a(), none);
        Results.InputFile b = Objects.requireNonNullElse(input.b(), none);
        csv.text(input.status().word()).text(a.path()).text(b.path());
        csv.text(a.sha256()).text(b.sha256()).endRow();
      }
    }
  }
}
