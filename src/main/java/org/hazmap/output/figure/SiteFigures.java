package org.hazmap.output.figure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.io.FileNames;
import org.hazmap.output.chart.Figure;
import org.hazmap.output.style.Look;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Ranking;
import org.hazmap.results.SiteResult;

/** Writes every chart of the first sites into {@code figures/}. */
public final class SiteFigures {
  private static final int MOST_SITES = 30;

  /** No further site is begun after so many files. */
  private static final int MOST_FILES = 2_000;

  /** Leaves room in a file's name for what the figure is. */
  private static final int MOST_NAME_CHARACTERS = 28;

  private SiteFigures() {}

  /** A quantity as it is in the names of files. */
  static String stem(Quantity quantity) {
    return quantity.fullLabel().replaceAll("[()]", "");
  }

  public static void write(Look look, Path folder) throws IOException {
    FileNames sites = new FileNames();
    FileNames names = new FileNames();
    int files = 0;
    for (SiteResult site :
        Ranking.of(look.results()).stream().limit(MOST_SITES).map(Ranking.Place::site).toList()) {
      String name = site.site().name();
      int length = Math.min(MOST_NAME_CHARACTERS, name.codePointCount(0, name.length()));
      String stem = sites.unique(name.substring(0, name.offsetByCodePoints(0, length)));
      for (Figure figure : files < MOST_FILES ? all(look, site) : List.<Figure>of()) {
        figure.write(folder, names.unique(stem + "_" + figure.name()), name);
        files++;
      }
    }
  }

  private static List<Figure> all(Look look, SiteResult site) {
    SiteResult.Details details = site.details().get();
    CurveFigures curves = new CurveFigures(look);
    BreakdownFigures breakdowns = new BreakdownFigures(look);
    SpectrumFigures spectra = new SpectrumFigures(look.words(), details.shaking());
    List<Figure> figures = new ArrayList<>();
    details.shaking().forEach(result -> figures.addAll(curves.shaking(result)));
    if (!details.displacement().isEmpty()) {
      figures.addAll(curves.displacement(details.displacement()));
    }
    for (QuantityResult result : details.quantities()) {
      result.breakdowns().forEach(breakdown -> figures.addAll(breakdowns.of(result, breakdown)));
    }
    for (int i = 0; i < details.quantities().get(0).curves().size(); i++) {
      figures.addAll(spectra.of(i));
    }
    figures.addAll(spectra.designRates());
    figures.addAll(breakdowns.swings(details.swings(), site.standing().value()));
    return figures;
  }
}
