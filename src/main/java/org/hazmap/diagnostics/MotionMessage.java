package org.hazmap.diagnostics;

/** What can be said about ground-motion models and their entries. */
public enum MotionMessage implements Code {
  SPECTRUM_ONCE("needs its spectrum once, as a CSV 'file' or inline as 'medians'"),
  INTENSITY_AS_MEDIAN("IJMA is not an amplitude, so it cannot be given as a median; remove it"),
  UNIT_COLUMN("has a column 'unit', which is not read; remove it and give `unit` in the entry"),
  MEDIAN_REPEATED("repeats a magnitude, distance and period; keep one row"),
  MEDIANS_TOO_FEW(
      "needs two or more magnitudes and two or more distances; for one earthquake use the model"
          + " spectrum"),
  MEDIAN_MISSING(
      "has no {0} for magnitude {1} at {2} km; give every combination of its magnitudes, distances"
          + " and periods"),
  FILTER_WITHOUT_FILE("needs an area that is a file; remove it"),
  RING_TOO_SHORT("needs at least 3 different points"),
  BAD_REGION_AREA(
      "must be a box [west, south, east, north], a ring [[lon, lat], ...] or a file of polygons"),
  BOX_EMPTY("is an empty box; the order is west, south, east, north"),
  REGION_LAYER_EMPTY("is a layer with no features; draw a polygon in it"),
  REGION_NOT_POLYGON(
      "is not a polygon, which a region's area must be; remove it or leave it out with `where`"),
  NO_ROWS("has no rows under its header; add them"),
  CELL_OUT_OF_RANGE("{0} is {1}, but must be {2}"),
  BAD_PERIOD("{0} is neither a period in seconds nor a measure such as PGA, PGV or SA(0.2)"),
  OTHER_COMPONENT("{0} is not {1}; remove it or change its component"),
  BAD_COMPONENT("component is {0}; write horizontal or vertical"),
  KEY_OF_OTHER_MODEL("is a key of {0}, which {1} cannot use; remove it"),
  SI_WITHOUT_PH("has PH, a term of morikawa2013 that si1999 lacks; remove it"),
  ANOMALY_WITH_XEQ("is defined on the rupture distance; remove it or `distance: xeq`"),
  ANOMALIES_MIXED(
      "mixes NE, for the Pacific plate, with a term for the Philippine Sea plate; make an entry for"
          + " each plate"),
  TAILS_WITHOUT_TRUNCATE("has 'tails' but no 'truncate'; say where to cut, as truncate: 3"),
  BAD_TRUNCATE("must be a number of sigmas, or none"),
  FACTOR_LIST("is a list of numbers; give each its period, as {0.02: 1.2, 5: 1.0}"),
  SIGMA_NEEDED("has medians with no sigma of their own; add one, as sigma: 0.5"),
  SIGMA_HERP_WITHOUT_DISTANCE(
      "has no distance, which sigma herp depends on; give a number or a table by period"),
  REGION_IDLE("has an item that changes nothing; give it a factor or a sigma"),
  INLAND_NOT_NODA("is a key of noda2002 only; remove it"),
  BAD_MAGNITUDE_RANGE("must be a range [least, most], such as [5, 6.5]"),
  CONTROL_POINT_REPEATED("repeats a magnitude and distance; keep one row"),
  CONTROL_POINTS_MISSING(
      "needs two or more magnitudes with the same number of distances each, two or more; add the"
          + " missing rows"),
  BAD_PSV_COLUMN("the column {0} needs a period of its own in seconds, as psv_0.02"),
  TOO_FEW_PSV_COLUMNS("needs two or more columns of pseudo-velocity in cm/s, named as psv_0.02"),
  NOT_TABLE_BY_PERIOD("must be a table by period, as {0.02: 1.2, 5: 1.0}, or a CSV file"),
  PERIOD_TABLE_EMPTY("is an empty table; give it values by period"),
  MEASURE_TWICE("{0} is given twice; keep one"),
  SCENARIO_HAS_NO_PLACE(
      "a scenario has no place, which `anomalous` and a region's `area` need; remove them, and use"
          + " --correction with --xvf or --xtr"),
  SCENARIO_COLUMN_UNKNOWN("the column {0} is not one of hazmap's; {1}"),
  BAD_SCENARIO_MEASURE("is {0}, but must be PGA, PGV, IJMA, SA(T), PGA_V or SA_V(T)"),
  SCENARIO_OUT_OF_RANGE("a scenario lies outside the range of {0}: {1}"),
  SCENARIO_TYPE_MATTERS("is any, but the result depends on it; give crustal, interface or slab"),
  SCENARIO_DISTANCE_TWICE("is another name for the distance, which is given too; keep one"),
  SCENARIO_INPUT_MISSING("is not given, but this model needs it; add it"),
  SIGMA_FORMS(
      "must be model, herp, a number, a CSV file, or one of {period: ...}, {mag: ...} and"
          + " {amplitude: ..., of: PGV}"),
  SIGMA_TABLE_UNNAMED("does not say what its table is by; it {0}"),
  BAD_SIGMA_AMPLITUDE("is '{0}', but must be an amplitude: PGA, PGV or SA(T)"),
  SIGMA_BY_TWO(
      "is by {0} and also by period or component; keep one, or use `regions` with a `mag` range and"
          + " a sigma each"),
  SIGMA_TABLE_SHORT("needs a table of two or more sigmas by {0}, as {6: 0.6, 8: 0.45}"),
  SIGMA_TWICE("sigma at {0} is given twice; keep one"),
  SIGMA_HERP_ON_XEQ(
      "sigma herp is defined on the rupture distance; with a model on Xeq it takes Xeq instead, and"
          + " PGV from the Xeq form of si1999, whose interface term is unconfirmed"),
  ITS_SIGMA("its sigma {0}"),
  ITS_SIGMA_DEPENDS("its sigma depends on {0}, but {1}"),
  ITS_FACTOR("its factor {0}"),
  MEASURE_NOT_COVERED("has no {0}; it covers {1}"),
  CIRCULAR_FAULT_UNCONFIRMED(
      "Xeq of point ruptures is that of a circular fault of radius log r = 0.5 Mj - 2.28, a"
          + " relation that is unconfirmed"),
  PH_NOT_SLAB(
      "has the correction PH, which is for slab earthquakes only; give this source an entry without"
          + " it"),
  ANOMALY_CRUSTAL(
      "has an anomalous-intensity correction, which is not for crustal earthquakes; give this"
          + " source an entry without it"),
  MORIKAWA_COMPONENT_UNCONFIRMED(
      "morikawa2013: that it gives the peak of the vector sum of the horizontals is unconfirmed"),
  MORIKAWA_NE_RULE("NE has no limit on Xvf and fades out from 36.5N to 35.5N"),
  MORIKAWA_SW_RULE("SW takes Xvf up to 75 km, from 60 km down, at sites west of 136.9E"),
  MORIKAWA_ANOMALY_RULES(
      "morikawa2013: the anomalous-intensity term follows NIED's 2025 model, not the paper: {0}"),
  NODA_TABLE_UNCONFIRMED(
      "noda2002: its table of control points is unconfirmed (recalled, not checked against the"
          + " paper); compare it with Noda et al. (2002) or JEAG 4601 before any real use, or give"
          + " your own with `coefficients`"),
  NODA_VERTICAL_UNCONFIRMED(
      ", as are the ratios behind vertical measures; `vertical_ratio` replaces them"),
  NODA_INTERPOLATION_UNCONFIRMED(
      "noda2002: the order of interpolation (magnitude, then distance) is unconfirmed{0}"),
  NODA_INLAND_UNCONFIRMED("noda2002: the factors of the inland correction are unconfirmed"),
  NODA_DIRECTIVITY_UNCONFIRMED("noda2002: the directivity factors are unconfirmed"),
  NODA_SITE_UNCONFIRMED("noda2002: the form of the site amplification is unconfirmed"),
  NODA_PERIOD_NOT_COVERED(
      "has no {0}; it covers SA and SA_V from {1} to {2} s, with PGA as SA(0.02)"),
  INLAND_NOT_CRUSTAL(
      "has the inland correction, which is for crustal earthquakes only; give this source an entry"
          + " without it"),
  VERTICAL_RATIO_THAT("has a vertical_ratio that {0}"),
  VERTICAL_LAYERS_MISSING("needs vp and tp in its amplification for vertical motion; add them"),
  EXPONENTS_THAT("has a table of exponents that {0}"),
  SI_XEQ_UNCONFIRMED(
      "si1999: in the Xeq form, the interface term and the sigma of PGV are unconfirmed; compare"
          + " them with Si and Midorikawa (1999)"),
  SI_ANOMALY_UNCONFIRMED(
      "si1999: the rules for where the anomalous-intensity correction acts are unconfirmed (NE:"
          + " below 30 km; SW: from 60 km down, at sites west of 136.9E)"),
  NOT_FOR_CRUSTAL("is for interface and slab earthquakes; give crustal sources another model"),
  GSIM_DIFFERS("OpenQuake's {0} and hazmap's {1} agree only {2}"),
  GSIM_PGV_ON_BEDROCK("in PGV, on a vs30 of 400 or 600 m/s with no amplification"),
  GSIM_ACCELERATIONS("in PGA and SA"),
  GSIM_PARKER_BASIN(
      "where Z2.5 is not given, as OpenQuake takes its km for metres, and not between 0.05 and"
          + " 0.075 s or 0.25 and 0.3 s"),

  GSIM_ROCK("on a vs30 above 750 m/s, unless the entry has `deep_soil: true`"),
  AND_INTENSITY("{0}, IJMA");

  private final String english;

  MotionMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
