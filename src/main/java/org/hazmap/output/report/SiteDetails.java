package org.hazmap.output.report;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.hazmap.output.figure.BreakdownFigures;
import org.hazmap.output.figure.CurveFigures;
import org.hazmap.output.figure.SpectrumFigures;
import org.hazmap.output.style.Look;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.SiteResult;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Target;

/** One site's levels and charts, packed until the page shows them. */
final class SiteDetails {
  private final Look look;
  private final Json json;
  private final CurveFigures curves;
  private final BreakdownFigures breakdowns;

  private SiteDetails(Look look, Json json) {
    this.look = look;
    this.json = json;
    curves = new CurveFigures(look);
    breakdowns = new BreakdownFigures(look);
  }

  static String packed(Look look, SiteResult site) throws IOException {
    return Page.packed(
        json -> new SiteDetails(look, json).write(site.details().get(), site.standing().value()));
  }

  private void write(SiteResult.Details details, double value) throws IOException {
    json.object(null).array("quantities");
    for (QuantityResult result : details.quantities()) {
      json.object(null).rounded("levels", result.mean().targetLevels());
      json.figures(
          "curves", result.quantity().isDisplacement() ? List.of() : curves.shaking(result));
      writeBreakdowns(result);
      json.end();
    }
    json.end().array("spectra");
    SpectrumFigures spectra = new SpectrumFigures(look.words(), details.shaking());
    List<QuantityResult.Curve> statistics = details.quantities().get(0).curves();
    for (int i = 0; i < statistics.size(); i++) {
      json.object(null).text("label", look.words().curve(statistics.get(i)));
      json.figures("figures", spectra.of(i)).end();
    }
    json.end().figures("designRates", spectra.designRates());
    json.figures("swings", breakdowns.swings(details.swings(), value));
    json.figures(
        "displacement",
        details.displacement().isEmpty() ? List.of() : curves.displacement(details.displacement()));
    json.end();
  }

  private void writeBreakdowns(QuantityResult result) throws IOException {
    HazardPlan plan = look.study().hazard();
    json.array("breakdowns");
    for (QuantityResult.Breakdown breakdown : result.breakdowns()) {
      Optional<Target> target = BreakdownFigures.target(result, breakdown);
      json.object(null).text("label", breakdowns.label(result, breakdown));
      json.flag(
          "ranked",
          plan != null
              && target.isPresent()
              && target.get().annualRate() == plan.rankAt().annualRate());
      json.figures("figures", breakdowns.of(result, breakdown)).end();
    }
    json.end();
  }
}
