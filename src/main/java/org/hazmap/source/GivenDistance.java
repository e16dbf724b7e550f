package org.hazmap.source;

/** A rupture known only by its published equivalent hypocentral distance from the one site. */
public record GivenDistance(Magnitudes magnitudes, double xeqKm, double depthKm)
    implements Ruptures {
  @Override
  public void survey(Survey survey) {
    if (xeqKm <= survey.maxKm()) {
      survey.reach(0, xeqKm * xeqKm);
      survey.report(
          new Survey.Rupture(
              magnitudes, Survey.Extent.PLANE, survey.sites().place(0), depthKm, false),
          1,
          Cutoff.NONE);
    }
  }
}
