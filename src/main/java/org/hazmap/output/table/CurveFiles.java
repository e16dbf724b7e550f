package org.hazmap.output.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.hazmap.geo.LonLat;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.hazmap.results.SiteResult;
import org.hazmap.study.Target;

/** Writes {@code curves.csv}, {@code uhs.csv} and {@code displacement.csv}. */
public final class CurveFiles {
  static final String CURVES = "curves.csv";
  static final String SPECTRA = "uhs.csv";
  static final String DISPLACEMENT = "displacement.csv";

  private final Results results;

  /** Writes one row of a curve, after the site's name and place. */
  @FunctionalInterface
  private interface RowEnd {
    void write(
        CsvWriter csv, Quantity quantity, String group, String statistic, double level, double rate)
        throws IOException;
  }

  private CurveFiles(Results results) {
    this.results = results;
  }

  public static void write(Results results, Path folder) throws IOException {
    CurveFiles files = new CurveFiles(results);
    if (results.study().hazard() != null) {
      files.writeCurves(
          folder.resolve(CURVES),
          "site,lon,lat,measure,group,statistic,level,unit,annual_rate,probability",
          false,
          files::shakingRow);
      files.writeSpectra(folder.resolve(SPECTRA));
    }
    if (results.study().displacement() != null) {
      files.writeCurves(
          folder.resolve(DISPLACEMENT),
          "site,lon,lat,faulting,statistic,level_m,annual_rate,probability,cell_m",
          true,
          files::displacementRow);
    }
  }

  static CsvWriter place(CsvWriter csv, String name, LonLat place) throws IOException {
    return csv.text(name).degrees(place.lon()).degrees(place.lat());
  }

  private void shakingRow(
      CsvWriter csv, Quantity quantity, String group, String statistic, double level, double rate)
      throws IOException {
    csv.text(quantity.label()).text(group).text(statistic).number(level).text(quantity.unit());
    csv.number(rate).number(results.study().window().probability(rate)).endRow();
  }

  private void displacementRow(
      CsvWriter csv, Quantity quantity, String group, String statistic, double level, double rate)
      throws IOException {
    csv.text(quantity.label()).text(statistic).number(level).number(rate);
    csv.number(results.study().window().probability(rate))
        .text(results.displacementCell())
        .endRow();
  }

  private void writeCurves(Path file, String header, boolean displacement, RowEnd end)
      throws IOException {
    try (CsvWriter csv = new CsvWriter(file, header.split(","))) {
      for (SiteResult site : results.sites()) {
        for (QuantityResult result : site.quantities()) {
          Quantity quantity = result.quantity();
          for (int c = 0;
              quantity.isDisplacement() == displacement && c < result.curves().size();
              c++) {
            QuantityResult.Curve curve = result.curves().get(c);
            for (int i = 0; i < quantity.levels().size(); i++) {
              place(csv, site.site().name(), site.site().place());
              end.write(
                  csv,
                  quantity,
                  curve.group(),
                  curve.statistic(),
                  quantity.levels().get(i),
                  curve.annualRates()[i]);
            }
          }
        }
      }
      Results.Maps maps = results.maps();
      if (maps != null && Objects.requireNonNull(results.study().map()).curves()) {
        writeCells(csv, maps, displacement, end);
      }
    }
  }

  private void writeCells(CsvWriter csv, Results.Maps maps, boolean displacement, RowEnd end)
      throws IOException {
    int channels = maps.curves().stream().mapToInt(quantity -> quantity.levels().size()).sum();
    MapFiles.forEachCell(
        results,
        maps.layers().size(),
        channels,
        (column, row, name, rates) -> {
          int channel = 0;
          for (Quantity quantity : maps.curves()) {
            for (double level : quantity.levels()) {
              float rate = rates[channel++];
              if (quantity.isDisplacement() == displacement && !Float.isNaN(rate)) {
                place(csv, name, maps.values().grid().centre(column, row));
                end.write(csv, quantity, QuantityResult.ALL, QuantityResult.MEAN, level, rate);
              }
            }
          }
        });
  }

  private void writeSpectra(Path file) throws IOException {
    String header = "site,lon,lat,measure,period_s,group,statistic,annual_rate,value,unit";
    try (CsvWriter csv = new CsvWriter(file, header.split(","))) {
      for (SiteResult site : results.sites()) {
        List<QuantityResult> measures =
            site.quantities().stream().filter(r -> !r.quantity().isDisplacement()).toList();
        List<Target> targets = measures.get(0).quantity().targets();
        for (int c = 0; c < measures.get(0).curves().size(); c++) {
          for (int t = 0; t < targets.size(); t++) {
            for (QuantityResult result : measures) {
              QuantityResult.Curve curve = result.curves().get(c);
              place(csv, site.site().name(), site.site().place());
              csv.text(result.quantity().label()).number(result.quantity().periodS());
              csv.text(curve.group()).text(curve.statistic()).number(targets.get(t).annualRate());
              csv.number(curve.targetLevels()[t]).text(result.quantity().unit()).endRow();
            }
          }
        }
      }
    }
  }
}
