package org.hazmap.diagnostics;

/** What can be said about the model file, its logic tree, and what it asks for. */
public enum ModelMessage implements Code {
  NO_MODEL_FILE("no such file; give a model file, or a folder that holds {0}"),
  FORMAT_MISSING("needs 'format: 1' at its top"),
  FORMAT_UNKNOWN("is not 1, the only one that this hazmap reads; upgrade hazmap"),
  DESIGN_COVERS_NOTHING(
      "covers none of the measures; it needs the columns period_s and horizontal or vertical, in"
          + " the hazard's unit, over the periods of the measures"),
  DESIGN_TOO_SHORT("spectrum {0} does not reach the period of {1}"),
  DESIGN_PERIOD_TWICE("each period must come once, with an acceleration above 0"),
  SOURCE_LENGTH_UNCONFIRMED(
      "source_length: magnitude uses log10 L = 0.75 Mw - 3.77, whose coefficients are unconfirmed;"
          + " prefer the faults' own lengths (source_length: rupture)"),
  OPTION_OF_OTHER_MODEL("is an option of {0}, not of {1}; remove it"),
  AMPLITUDE_NEEDS_AD(
      "{0} was fitted to the average slip only; use normalise: AD, or amplitude: 2013"),
  CORDILLERA_UNCONFIRMED(
      "it is unconfirmed that the coefficients of data_set: cordillera are those of the extensional"
          + " Cordillera"),
  NO_DISTRIBUTED_FAULTING("{0} has no distributed faulting, so it gives no hazard off a trace"),
  DISPLACEMENT_REACH_MATTERS(
      "{0} fades only slowly with distance, so it matters that faults beyond {1} km are left out;"
          + " set max_distance_km to choose the limit"),
  BY_DEFAULT(" by default"),
  CELL_SIZE_UNFITTED(
      "cell_m is {0}{1}, but {2} was fitted only for cells of {3} m; give such a size"),
  GROUND_CELL_OUT_OF_RANGE(
      "the value at ({0}, {1}) is {2}, but must be {3}; mark cells without data as nodata"),
  MEASURE_COUNT("must list from 1 to {0} measures, such as [PGA, SA(1.0)]"),
  BAD_MEASURE("'{0}' is not a measure; use PGA, PGV, IJMA, SA(T), PGA_V or SA_V(T)"),
  MEASURE_NOT_LISTED("{0} is not among the measures; add it there"),
  BAD_BREAKS("must list from 1 to {0} rising values, at which the colour changes"),
  BREAKS_WITHOUT_MAP("breaks has '{0}', but there is no such map; name one of {1}"),
  BREAKS_TAKEN_FOR("is one list, which is taken for the maps of {0} alone"),
  BOUNDS_COUNT("must be [west, south, east, north]"),
  BOUNDS_ORDER("must be [west, south, east, north], with west < east and south < north"),
  AROUND_WITHOUT_SITES("needs sites to go around; add them, or give bounds"),
  AROUND_TOO_FAR("reaches past a pole or 180°; give bounds instead"),
  OUTSIDE_MESH("has codes only for 100°E to 180°E and 0°N to 66°N; use step_deg"),
  BOUNDS_EXTENDED("the bounds are not a whole number of steps, so the map ends at {0} E, {1} N"),
  MAP_TOO_LARGE(
      "makes {0} by {1} cells, and the limit is 200 million, or 100,000 a side; use a larger step"
          + " or a smaller map"),
  NOTHING_ASKED("needs 'hazard' or 'displacement'; add one"),
  WINDOW_DIFFERS("and hazard differ in '{0}'; give it once"),
  LEVELS_ORDER("must have 'to' above 'from'"),
  TOO_MANY_VALUES("has {0} values, and the limit is {1}; give fewer"),
  SITES_SHARE_NAME(
      "sites share a name, such as '{0}'; the outputs tell them apart by lon and lat alone"),
  VS30_COLUMN_UNREAD("the column {0} is not read; name it vs30 if it is the sites' Vs30 in m/s"),
  SITE_OPTION("is {0}; give a longitude and a latitude in degrees, as 140.51,43.04"),
  OTHER_SITES_ASKED("are those of the command line: {0}"),
  BAD_SITE_GEOMETRY("a site must be one point or a polygon; a table needs lon and lat columns"),
  TOO_MANY_VARIANTS("one source has over 60,000 variants; let it depend on fewer branch sets"),
  CANNOT_BRANCH("this value sets what is computed, so it cannot vary by branch; give one value"),
  NO_SUCH_SET("no logic_tree has a set '{0}'; {1}"),
  LAYER_EMPTY("is '{0}', which has no features"),
  POLYGON_NEEDED("a polygon is needed here, but it has {0}"),
  UNKNOWN_KEY("unknown key '{0}' in {1}; {2}"),
  KEY_TWICE("'{0}' is given twice; keep one"),
  KEY_MISSING("needs '{0}'; add it"),
  EXACTLY_ONE_KEY("needs exactly one of {0}"),
  SET_ALREADY_SHARED("set '{0}' is already shared; rename this one"),
  SET_CIRCULAR("set '{0}' depends on itself; break the circle"),
  SET_WITHOUT_BRANCHES("set '{0}' must give branches and weights, as {a: 1/2, b: 1/2}"),
  SET_CHAIN_TOO_LONG(
      "set '{0}' is in a chain of over {1} sets that depend on each other; shorten it"),
  WEIGHTS_MISSING("set '{0}' has no weights for branch '{1}' of set '{2}'; add them"),
  THE_WEIGHT_OF("in set '{0}' the weight of '{1}'"),
  WEIGHT_BY_BRANCH("{0} must be a number; put `by` around the whole set"),
  THE_SET("set '{0}'"),
  THE_WEIGHTS_SUM_TO("the weights of {0} sum to {1}"),
  WEIGHTS_SUM("{0}; make them sum to 1"),
  WEIGHTS_SCALED("{0} and were scaled to 1"),
  BRANCH_VALUE_MISSING("{0} has no value for branch '{1}' of set '{2}'; add one"),
  NO_SUCH_BRANCH("set '{0}' has no branch '{1}'; {2}"),
  NOT_SINGLE_VALUE("must be a single value, not a list or mapping"),
  NOT_NUMBER("is '{0}', but must be a number"),
  OUT_OF_RANGE("is {0}, but must be {1}"),
  NOT_WHOLE_NUMBER("is {0}, but must be a whole number"),
  UNKNOWN_WORD("is '{0}'; {1}"),
  NOT_INTERVAL("must be [from, to], with the smaller first"),
  NOT_MAPPING("must be a mapping, such as {key: value}"),
  NAMED_FILE_MISSING("is '{0}', but there is no file {1}; paths start at the model file"),
  BAD_FILE_NAME("is '{0}', which is no file name here; for Japanese use a UTF-8 locale"),
  NOT_PAIRS("must be a list of pairs: [[lon, lat], [lon, lat], ...]"),
  TOO_FEW_POINTS("needs at least {0} points"),
  MODEL_EMPTY("the file is empty; `hazmap init DIR` writes a model"),
  YAML_INVALID(
      "not valid YAML ({0}); indent with spaces, write key: value with a half-width colon and a"
          + " space, close brackets, and quote text that holds : or #"),
  YAML_UNREADABLE(
      "cannot be read as YAML ({0}); a model is plain text, with long lists in layers of their"
          + " own"),
  FULL_WIDTH_INDENT("the line is indented with a full-width space; use ordinary spaces"),
  MODEL_TOO_LARGE(
      "with its aliases the model has over a million values or 40 levels of nesting; move long"
          + " lists to layers"),
  KEY_NOT_PLAIN("a key must be a plain name, not a list or mapping"),
  BAD_MERGE("only a mapping can be merged with <<"),
  DEFAULT_TAKEN("is not given, and is taken as {0}"),

  AND_MORE("and {0} more like it"),
  UNIT_DOUBTED("is {0}, which is used as it stands, but {1}"),
  AMPLITUDES_DOUBTED("goes up to {0}, which is used as it stands, but {1}"),
  IN_RADIANS("looks like radians; give degrees"),
  IN_G("looks like g; give cm/s2, or say `unit: g`"),
  IN_CM_S2("looks like cm/s2, and `unit` is g"),
  IN_M_S("looks like m/s; give cm/s"),
  IN_LOG10("looks like a base-10 sigma, or is no sigma of ln motion; 2.303 times a base-10 one is"),
  IN_PERCENT("looks like a percentage or a logarithm; give a plain factor"),
  NOT_IN_SIGMAS("cuts off most of the scatter; give a number of sigmas, not a probability"),
  IN_CM("looks like another unit than metres"),
  IN_KM("looks like km; give metres"),
  RETURN_PERIOD("looks like a return period; give one over it"),
  LIKE_RATE("looks like an annual rate; give one over it, or use annual_rates"),
  BETA("is no usual b-value; if it is β, divide it by 2.303"),
  IN_M_A_YEAR("looks like metres a year; give mm"),
  SETS_UNUSED(
      "no value or source depends on {0} of logic_tree, so it adds nothing to the fractiles; use it"
          + " with `by` or `when`, or remove it"),
  MOTIONS_UNUSED(
      "no source uses {0} of ground_motion; name it in a source's `motion`, or remove it"),
  CATALOGS_UNUSED(
      "no zone takes its rate from {0} of catalogs; name it in a zone's `catalog`, or remove it"),
  REGION_HOLDS_NOTHING(
      "a region of '{0}' holds none of its sources, so it changes nothing; check its area"),
  FRACTILES_WITHOUT_TREE(
      "fractiles equal the mean, as no source has branches; add a logic_tree, or remove them"),
  NEEDS_SITES("has no effect without sites; add some, or remove it"),
  START_UNUSED(
      "start has no effect, as no source has `last`; `elapsed` is counted at the window's start"),
  VS30_UNUSED(
      "vs30 is not used, as {0} has no site term; remove it, or correct for the ground with"
          + " `factor`"),

  VS30_BEYOND_MODEL(
      "the site term of {0} is meant for {1} to {2} m/s (unconfirmed), but vs30 is {3} at {4}"),
  Z1400_UNUSED("z1400_m is not used, as no model in use has a term for deep sediments; remove it"),
  Z1400_TOO_SHALLOW(
      "z1400_m is {0} at {1}, which cannot go with a vs30 of {2} m/s; give metres, not km, and"
          + " leave it empty where it is not known"),
  Z1400_MISSING(
      "z1400_m has no value at {0}, so {1} m is taken there; extend the file, or give the sites"
          + " their own"),

  ELSEWHERE_IDLE("vs30_elsewhere has no effect, as vs30 is no file; remove it"),
  Z1400_COLUMN_UNREAD(
      "the column {0} is not read; name it z1400_m if it is the depth to 1,400 m/s in metres"),
  SITE_COLUMN_UNREAD("the column {0} is not read; name it {1} if that is what it holds"),
  SITE_PARAMETER_UNUSED("{0} is not used, as no model in use reads it; remove it"),
  SITE_PARAMETER_UNREADABLE("{0} must be {1}, or empty where it is not known; correct it at {2}"),
  SITE_PARAMETER_MISSING("{0} has no value at {1}, so it is taken there as {2}"),
  DEPTH_FROM_VS30("the model's own depth for the site's vs30 ({0})"),
  TRUE_OR_FALSE("true or false, or 1 or 0"),
  THE_MAP_NEAR("the map near {0}"),

  GROUND_NOT_ROCK(
      "{0} has no site term, and gives the motion on rock of {1} m/s or more, but vs30 is {2} at"
          + " {3}; correct for the ground with `factor`, or take another model"),
  ELSEWHERE_TAKEN("is taken as {0} wherever its file has no value"),
  SITE_CELL_EMPTY("is empty for the site '{0}', which takes that of `ground`"),
  NO_FILES("names no file; give a file, a list of them, or a folder of tables or GeoTIFFs"),
  AMPLIFICATION_UNUSED(
      "amplification is a factor on PGV for si1999, so {0} does not use it for {1}"),
  STATED("is assumed: {0}"),
  STATED_UNCONFIRMED("is assumed, and unconfirmed: {0}"),
  ASSUMPTIONS_UNCONFIRMED(
      "the model rests on assumptions that are unconfirmed, about {0}; the report lists them"),
  LAYOUT_NEEDS_MESH("names its rows by mesh code; give the map a `mesh` in place of a step"),
  LAYOUT_NEEDS_WINDOW(
      "has columns for 30 and 50 years only, not {0}; set `years` in hazard to one of them"),
  LAYOUT_NEEDS_MAPS(
      "needs maps that are not asked for; in hazard give measures: [IJMA, PGV], probabilities: {0},"
          + " and remove the map's own `measures` and `annual_rates`"),
  LAYOUT_NEEDS_AMPLIFICATION(
      "divides by the amplification to find the bedrock velocity; give ground one `amplification`,"
          + " the same on every branch"),
  LAYOUT_NEEDS_BEDROCK(
      "needs the bedrock velocity, which {0} does not give; use si1999, or remove the key and read"
          + " maps/mesh.csv"),
  MASK_WITHOUT_GROUND(
      "is ground, which needs a file of `amplification` or `vs30` in ground, without"
          + " vs30_elsewhere");

  private final String english;

  ModelMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
