package org.hazmap.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.hazard.Kernel;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.study.Site;
import org.hazmap.study.Study;

/**
 * The curves that a run would write, for tests that try more models than they could write reports
 * of.
 */
public final class SiteRates {
  private SiteRates() {}

  /** One row of a table of curves. The quantity is a measure, or a kind of faulting. */
  public record Row(
      String site,
      String quantity,
      String group,
      String statistic,
      double level,
      boolean isDisplacement) {
    public Row mean() {
      return new Row(site, quantity, group, QuantityResult.MEAN, level, isDisplacement);
    }
  }

  /** Displacement always comes from its tables, as its exact path takes seconds a curve. */
  public static Map<Row, Double> of(Study study, boolean exact) {
    Map<Row, Double> rates = new LinkedHashMap<>();
    if (study.hazard() != null) {
      add(study, Engine.shaking(study, study.hazard(), Engine.Detail.SOURCE, exact), rates);
    }
    if (study.displacement() != null) {
      add(
          study,
          Engine.displacement(study, study.displacement(), Engine.Detail.SOURCE, false, null),
          rates);
    }
    return rates;
  }

  private static void add(Study study, Engine engine, Map<Row, Double> rates) {
    SiteCurves curves = new SiteCurves(study, engine, study.groups());
    for (Site site : study.sites()) {
      try (Kernel.Batch batch =
          engine.kernel().at(SiteRunner.sites(study, site, List.of(site.place())))) {
        for (int q = 0; q < engine.quantities().size(); q++) {
          Quantity quantity = engine.quantities().get(q);
          for (QuantityResult.Curve curve : curves.result(quantity, batch.hazard(0, q)).curves()) {
            for (int i = 0; i < quantity.levels().size(); i++) {
              rates.put(
                  new Row(
                      site.name(),
                      quantity.label(),
                      curve.group(),
                      curve.statistic(),
                      quantity.levels().get(i),
                      quantity.isDisplacement()),
                  curve.annualRates()[i]);
            }
          }
        }
      }
    }
  }
}
