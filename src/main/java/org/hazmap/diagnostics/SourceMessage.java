package org.hazmap.diagnostics;

/** What can be said about faults, zones and grids. */
public enum SourceMessage implements Code {
  FILE_AND_GEOMETRY("has both a file and geometry of its own; keep one"),
  GRID_WITHOUT_FILE("of kind grid needs a 'file' of lon, lat and rate, or a GeoTIFF"),
  LAYER_KEY_WITHOUT_LAYER(
      "has '{0}', which applies to a vector layer or table in 'file'; remove it"),
  NO_SOURCES("has no sources; add one"),
  ON_NO_BRANCH("'when' holds on no branch, so the source is left out"),
  GROUP_BY_BRANCH("a source's group cannot vary by branch; use entries with 'when'"),
  GROUP_NAMED_ALL("the group 'all' is the sum of the others; give the entry another group"),
  CATALOG_WITHOUT_B(
      "takes its rate from a catalog, which counts all events from mmin up; give mmax and a"
          + " distribution with a b-value, or give a rate"),
  NEEDS_CATALOG("is '{0}', which needs a 'catalog'; or give a number"),
  NO_AREA("has no area; draw its outline"),
  ZONE_TOO_LARGE("covers over 5,000 square degrees; cut it to the area that matters"),
  ZONE_TOO_DEEP("events deeper than max_distance_km add no hazard; raise it, or check the depth"),
  AREAS_NOT_DISPLACED(
      "zones and grids have no trace, so they are left out of the displacement hazard"),
  PLANES_DIP_ASSUMED("with no 'dip', planes dip at 45°, or at 90° if their rake is strike-slip"),
  PLANES_FOLLOW_PLATE(
      "planes follow the plate's slope, and take 'dip' only where it has no value; give 'strike'"
          + " too to use 'dip' everywhere"),
  PLANES_NO_ROOM("has planes_km with no room between its depths; give [top, bottom]"),

  NO_EVENTS_IN_ZONE("the catalogue counts no event in the zone, so its own rate is 0"),
  TOO_FEW_TO_FIT_B("has too few events to fit b; give b, or b: pooled"),
  EVENTS_COUNTED_TWICE(
      "{0} catalogue events are counted for more than their whole by the zones of {1}; separate"
          + " them with events_km, plate_km or share"),
  GRID_ROW_NOT_POINT("each row of a grid must be a point; a table needs lon, lat and rate"),
  GRID_RATE_NEGATIVE("a cell's rate is {0}; mark cells without data as nodata"),
  THINNING_NOT_CRUSTAL("is takao2013, which holds for crustal earthquakes only; give a table"),
  THINNING_EMPTY("has no rows; give magnitudes and the part of their events that is kept"),
  CATALOG_SCALE_DIFFERS(
      "has mag_type {0}, but catalogue '{1}' lists {2}; give the zone the catalogue's"),
  EVENTS_WITHOUT_DEPTH(
      "events of '{0}' with no depth cannot be picked by depth, and are not counted"),
  NO_CATALOG_NAMED("has an empty list of catalogues; name one"),
  XEQ_UNUSED("xeq_km is not used, as {0} takes the shortest distance to the plane"),
  XEQ_ALONE("has only xeq_km, but {0} takes the shortest distance; give its trace"),
  XEQ_MANY_SITES("has xeq_km, which holds only with one site and no map; give its trace instead"),
  XEQ_OUT_OF_REACH("xeq_km is beyond max_distance_km, so the fault adds no hazard"),
  FLOATING_WITHOUT_PLANE(
      "floats, which needs a trace, dip and depths, and not `shapes`; on a plate, use a zone with"
          + " planes_at"),
  TOO_MANY_RUPTURES("would have over 20 million ruptures; raise float_km, or leave it out"),
  AREA_RELATION_ASSUMED("with no 'area', ruptures have log A = Mw − 4 (area: peer)"),
  ASPERITIES_WITHOUT_TRACE("need a fault with a trace"),
  ASPERITIES_OVERLAP("must each have an area, and must not overlap"),
  PARTS_AND_GEOMETRY("must have either a list of 'parts' or one geometry; keep one"),
  NO_TRACE("has no trace; give a line, a polygon with 'surface', or 'xeq_km'"),
  TRACE_TOO_LONG("has a line {0} km long, and the limit is {1}; check its coordinates"),
  TRACE_ENDS_AT_START(
      "has a line that ends where it starts, at ({0}, {1}), and so has no strike; remove or split"
          + " it"),
  POLYGON_WITHOUT_PLATE("is a polygon, which needs a plate 'surface' to lie on; or give a line"),
  OUTLINE_OFF_PLATE("the outline reaches beyond the plate surface, where {0}"),
  TOO_WIDE("is {0} km wide down dip, but must be {1}; check that its dip is in degrees"),
  DIP_SIDE_ASSUMED("with no dip_dir, a fault dips to the right of the way its trace was drawn"),
  DIP_DIR_ALONG_STRIKE(
      "has dip_dir {0}, which runs along its strike of {1}° and picks no side; give a direction"
          + " across the trace"),
  BAD_DIP_DIR("is '{0}', but must be an azimuth or a compass point such as NW"),
  MEMBER_AMBIGUOUS("names '{0}', which several faults are called; rename them"),
  MEMBER_OWN_TREE("ties faults together, so their entries can have no logic_tree; share the sets"),
  TOO_FEW_MEMBERS("must name at least two faults"),
  JOINT_SHARES_EXCEED("gives more than its whole rate to joint ruptures; lower their shares"),
  STRANDS_ADDED(
      "lines of one fault run side by side over {0} km apart, and their lengths are added; give"
          + " length_km if they are strands of one zone"),
  OUTCROP_UNKNOWN(
      "trace_at: top needs dip and top_km to find where the fault meets the ground, so the trace is"
          + " taken as that line"),
  FLOATING_ON_STACKED_PLANES(
      "planes lie one below another, and a floating rupture takes the same part of the width of"
          + " each; give each plane an entry of its own to keep them apart"),
  ASPERITIES_START_UNCLEAR(
      "the lines do not follow one another from the first, so asperities are placed from the end of"
          + " the whole fault that the first line points away from"),
  XEQ_WITHOUT_PLACE(
      "a fault given by xeq_km alone has no place, so it is in a region only if that holds the"
          + " whole circle at this distance from the site; give it a trace, or a motion of its"
          + " own"),
  DISPLACEMENT_OTHER_STYLE(
      "{0} is a displacement model of {1} faults, and is used where the rake is {2}"),
  DISPLACEMENT_STYLE_UNSTATED(
      "{0} is a displacement model of {1} faults, and is used where no rake is given, which means"
          + " {2}; give the rake"),
  JOINT_LACKS_MEMBER(
      "on some branches only some of the faults that it joins are there, and then none of them"
          + " break together"),
  JOINT_CLOCKS_DIFFER(
      "joins ties faults whose renewal clocks differ. Each keeps its chance of breaking, but the"
          + " joint rupture repeats as the rarest does, {0}"),
  JOINT_MEMBER_FLOATS(
      "joins takes its share of every event of a floating fault, however small, as a rupture of the"
          + " whole"),
  JOINT_RAKE_UNSTATED(
      "the joint rupture has no rake and so is reverse, unlike a fault that it joins; give it a"
          + " rake"),
  MEMBER_BY_XEQ("joins a fault that is given by xeq_km; give its members traces"),

  THE_PATTERNS_OF("the patterns of '{0}'"),
  PATTERN_EMPTY("need at least one rupture each"),

  SEGMENT_UNNAMED("has patterns, so each of its segments needs a name of its own"),
  RUPTURE_EMPTY("need at least one segment each"),
  SUBDUCTION_NOT_DISPLACED(
      "plate-boundary and slab sources are left out of the displacement hazard, as its models are"
          + " for crustal faults"),
  MEASURED_MANY_SITES(
      "has a rate 'measured' at one site, so the model must have one site and no map"),
  DISPLACEMENT_NEEDS_TRACE("has no trace, which fault displacement needs; give a line"),

  DEPTH_COUNT("needs one depth_km, perhaps with depth_sd, or a list of up to 100 without"),
  BOTTOM_NOT_BELOW_TOP(
      "has bottom_km {0}, which is not below its top_km {1}; depths are positive downwards"),
  SURFACE_WITHOUT_FILE("must name a file"),
  NEAREST_PLATE_VALUE("its nearest value is used"),
  DEPTH_KM_USED("depth_km is used"),
  CAP_BELOW_FLOOR("has a mag_cap below its mag_floor; raise the cap or lower the floor"),
  SCALED_MAGNITUDE("scales to magnitude {0}; check that its size is in km"),
  RATES_COUNT("has {0} mags and {1} rates; give a rate for each"),
  MMAX_NOT_ABOVE_MMIN(
      "has a largest magnitude of {0}, which is not above mmin ({1}); change one, or leave the"
          + " source out"),
  NO_EVENTS_IN_RANGE("has no events between mmin and mmax; move its mean between them"),
  NO_MOTION_ENTRY("ground_motion has no entry '{0}'; add one, such as {1}: {model: zhao2006}{2}"),
  SPECTRUM_MANY_SITES("a simulated spectrum holds for one site; use it with one site and no map"),
  BOUND_TO_OWN_SITE(
      "{0} holds only at the model's own site, so --site and --sites cannot be used; make a model"
          + " for the other place"),
  A_SIMULATED_SPECTRUM("a simulated spectrum"),
  OR_SITES_WITH_VS30("or give --sites a layer with a vs30 column"),
  VS30_NEEDED("{0} has a site term and needs Vs30; add ground: {vs30: ...} in m/s"),
  VS30_MISSING_AT_SITES(
      "ground has no Vs30 at {0}; give those sites a vs30, or add vs30_elsewhere to ground"),
  NO_CATALOG_ENTRY("is '{0}', which is not in catalogs; {1}"),
  COMPONENTS_DIFFER(
      "the ground-motion models define the horizontal component differently, and no conversion is"
          + " made: {0}"),
  RATES_WITHOUT_MAGS("has 'rates' but takes its magnitude elsewhere; give 'mags' with them"),
  SLIP_RATE_IS_POISSON(
      "a rate from slip is Poisson, so 'elapsed' and 'last' are not used; give 'interval' for a"
          + " renewal process"),
  BAD_ACTIVITY("is '{0}', but must be A, B or C; or give slip_rate"),
  LAST_WITHOUT_START("has 'last', which needs a 'start' in hazard that is no earlier"),
  TOO_MANY_RENEWALS(
      "would renew over 2,000 times in the window; leave out '{0}' to make it Poisson"),
  KEY_OF_OTHER_KIND("a {0} takes no '{1}'; remove it"),
  KEYS_IDLE("in '{0}' these keys have no effect: {1}"),
  ATTRIBUTE_WITHOUT_FEATURE("is ${0}, but there is no feature to read it from; give a value"),
  NO_SUCH_ATTRIBUTE("is ${0}, but {1} has no such attribute; {2}"),
  AS_ATTRIBUTE(", as an attribute or in defaults"),
  SOURCE_KEY_MISSING("needs {0}; give it in the entry{1}"),
  ALTERNATIVES_BOTH_GIVEN(
      "source '{0}' has both '{1}' and '{2}', which are alternatives; keep one"),
  THE_SOURCE("source '{0}'"),
  SOURCES_SUCH_AS("{0} of {1}, such as '{2}'"),
  RATE_OFF_PLATE(
      "{0:.3g}% of the rate of '{1}' lies where the plate surface has no value; there {2}"),
  CELL_DEFAULTED(
      "the column '{0}' is empty for some features, which take {1}: {2}; fill it in, or give a"
          + " value in `defaults`"),
  TAKEN_FROM_DEFAULTS("is not in the layer, and is taken as {0} from the entry's defaults"),
  MAGNITUDE_CONVERTED("is converted to {0} for the ground-motion model, by Mw = 0.78 Mj + 1.08"),
  MAGNITUDE_EQUATED(
      "is taken as {0} unchanged for the ground-motion model, a convention that is unconfirmed"),
  SLIP_TOO_FAST(
      "the rate needs a slip of over {0} mm a year; check that `rate` is per year and `interval` in"
          + " years"),
  MOMENT_TOO_LARGE(
      "the rate releases more seismic moment than all Japan's earthquakes do; check that `rate` is"
          + " per year and `interval` in years"),
  CRUST_TOO_DEEP(
      "crustal events lie over {0} km down; check that depths are in km, and the `type`"),
  PLANES_SQUEEZED(
      "the layer that planes are kept in is so thin that the largest are over {0} times as long as"
          + " wide; give them room with planes_km"),
  GREAT_EVENTS_AS_POINTS(
      "events of Mw {0} and more are taken as points, which understates the hazard near them; give"
          + " planes_at"),
  COLUMNS_IDLE("these columns are named as keys, but have no effect: {0}; use or rename them"),
  COLUMN_OVERRIDDEN("is given by the entry '{0}', so the column of that name is not read"),
  GRID_ROWS_REPEATED(
      "{0} rows repeat the place and kind of an earlier row, such as this one, and their rates add"
          + " up; remove them if they are there twice"),
  GRID_GROUPS_DRAWN_APART(
      "rows in different groups are separate sources, each of which draws its own branch of the"
          + " entry's logic_tree; move the sets to the model's logic_tree if they are to be"
          + " shared"),
  ONCE_COUNT("has {0} chances in `once` and {1} windows in `once_years`; give a chance for each"),
  ONCE_OTHER_WINDOW(
      "`once` is given for {0} years, and says nothing of the {1} in hazard.years; take one of"
          + " those windows"),
  MMAX_OFF_STEP(
      "has mag_at: steps, but its mmax of {0} is not its mmin of {1} and whole steps of {2}; change"
          + " one"),
  STEPS_WITH_CATALOG("has mag_at: steps, which a catalogue's rate is not counted for; remove it"),
  DISC_WITH_XEQ("has discs, which a model on Xeq cannot take; use rectangles, or points"),
  SHAPE_UNNAMED("has no `name`, which says whose shape it is; add it"),
  SHAPE_MISSING("has the shape '{0}', which `shapes` does not list; {1}"),
  SHAPE_GEOMETRY(
      "the features of a shape must be all points, or all straight lines that are the top edges of"
          + " rectangles; split it, or give it as a trace"),
  SHAPE_VALUE_MISSING(
      "has no '{0}'; a rectangle needs top_km, width_km and dip, and a point depth_km"),
  ALTERNATIVES_WITH_OUTLINE("has `shapes`, so it can have no outline and no catalog; keep one"),
  ALTERNATIVES_WITH_RATES(
      "has `rates` by magnitude, but its planes have a `mag` of their own; give one `rate`, and the"
          + " planes a `weight`"),
  ALTERNATIVES_UNEVEN(
      "has planes of which only some have a `mag` or a `weight`, or whose weights are all 0; give"
          + " it for all or none"),
  AMPLIFICATION_MISSING_AT_SITES(
      "ground has no amplification at {0}, which may be in the sea or a lake; move those sites, or"
          + " give them an amplification or a vs30 of their own"),
  TOGETHER_WITHOUT_PAIR(
      "has `together`, which is the joint rupture of a `pair`; add the pair, or remove it"),
  JOINS_WITH_OWN("has `joins`, which takes the shapes and rates of other faults; remove `{0}`"),
  PAIR_NEEDS_TWO(
      "needs just two ruptures, and no `patterns` beside it; for more, use patterns alone"),
  TOGETHER_TOO_LIKELY(
      "has the chance {0}, which is more than {1}, the chance that both of the pair come at all;"
          + " the `once` of each must include the joint rupture"),
  POINTS_WITHOUT_AREA(
      "is given as points, which have no area or width; give `mag` and a rate or chance"),
  FOCUS_OF_FLOATING(
      "focal_depth_km is not used: a floating rupture has the depth of its own centre"),
  RECTANGLE_LENGTHS_ADDED(
      "`scaling` takes the summed lengths of a shape's rectangles, even if they lie abreast or one"
          + " below another; give length_km"),
  FOCUS_OFF_FAULT("focal_depth_km is over {0} km above or below the fault; check its unit"),
  SHAPES_AND_GEOMETRY(
      "has `shapes`, so it can have no trace, polygon, parts or geometry of its own; keep one"),
  PATTERNS_WITHOUT_RATE("has patterns, which need a 'rate', 'interval', 'prob' or 'once'"),
  PATTERNS_NOT_DISPLACED(
      "a source with patterns, or a pair, is left out of the displacement hazard"),
  TRACELESS_NOT_DISPLACED(
      "a fault with no trace (one on a plate, or given by `shapes`) is left out of the displacement"
          + " hazard");

  private final String english;

  SourceMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
