package org.hazmap.output;

/** The least that can be run: one site, and one fault that has no geometry. */
public final class BareModel {
  public static final String YAML =
      """
      format: 1
      sites: [{name: A, lon: 140.5, lat: 43}]
      hazard: {measures: [SA(0.02)]}
      ground_motion: {crustal: {model: noda2002, sigma: 0.5}}
      sources:
        - {name: F, kind: fault, type: crustal, mag_type: Mj, mag: 7, xeq_km: 40, interval: 2000}
      """;

  private BareModel() {}
}
