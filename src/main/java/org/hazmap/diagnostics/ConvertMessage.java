package org.hazmap.diagnostics;

/** What can be said about conversions to and from other programs' formats. */
public enum ConvertMessage implements Code {
  NOTHING_TO_CONVERT("no such file"),
  TARGET_NOT_NRML("a model becomes NRML; name an .xml file, a job.ini or a folder"),
  TARGET_NOT_MODEL("this input becomes a model; name a .yaml file or a folder"),
  STAND_INS(
      "the input has sources alone, so these are stand-ins for you to replace: the site, the map,"
          + " the measures, ground of vs30 760 m/s and the ground-motion model zhao2006"),
  TARGET_IS_INPUT("is an input; write somewhere else"),
  TARGET_IS_FOLDER("is a folder; write somewhere else"),
  TARGET_EXISTS("already exists; write somewhere else, or replace it with --force"),
  NOT_GEM_LAYER(
      "has no field net_slip_rate, so it is no GEM active-fault layer; other layers need no"
          + " converting: name them as a source's 'file'"),
  GEM_TUPLES(
      "tuples are read as {0}; their ranges, last_movement and the ratings of quality are not"
          + " used"),
  GEM_NO_FAULT("has no crustal fault with a slip rate"),
  GEM_ASSUMPTIONS(
      "each fault breaks whole and alone, as a Poisson process, with the magnitude and slip of"
          + " Matsuda (1975) for its length; where the layer gives no depths it lies from 3 to 18"
          + " km. There is no background or subduction seismicity, so hazard is understated"),
  GEM_NOT_CRUSTAL("subduction zones and spreading ridges, which are no crustal faults"),
  GEM_NOT_LINE("features that are no open lines"),
  GEM_DIP_ASSUMED(
      "with no dip from 0° to 90°, reverse faults dip at 45°, normal at 60°, others at 90°"),
  GEM_RAKE_ASSUMED("with no rake and no known slip_type, a fault is taken as reverse"),
  GEM_DEPTHS_UNUSED("depths that leave a fault no width are not used"),
  GEM_NO_SLIP("faults whose slip rate is 0 or missing; unknown may not mean inactive"),
  GEM_SLIP_FROM_COMPONENTS("with no net slip rate, that of its components is used"),
  GEM_DIP_SIDE_ASSUMED(
      "where dip_dir is missing or within 5° of the strike, a fault dips to the right of its trace;"
          + " check these"),
  GEM_MEAN_OF_BOUNDS("with no preferred {0}, the mean of its given bounds is used"),
  GEM_BAD_TUPLE("{0} is {1}, but must be a number or three, as (1,0.5,2)"),
  HOLES_FILLED("holes are filled, as OpenQuake reads only a polygon's exterior"),
  MULTIPOINT_COUNT("needs as many points as the source has distributions of magnitude"),
  POINTS_BECAME_GRID(
      "point sources became rows of a grid, which keep their group but not their names"),
  PLANES_MOVED(
      "a plane that would leave its seismogenic layer is moved straight up or down, with its focus;"
          + " OpenQuake slides it along the dip and keeps the focus"),
  STRIKES_BECAME_EVEN("evenly spaced and equally likely strikes became every strike alike"),
  PROBABILITIES_SUM("has probabilities that sum to {0}; make them positive, with a sum of 1"),
  ELEMENT_MISSING("has no <{0}>; add it"),
  ATTRIBUTE_NOT_NUMBER("needs a number as its {0}"),
  ELEMENT_NOT_NUMBER("holds {0} where a number is needed"),
  FLOATING_SMOOTH("ruptures float smoothly; OpenQuake moves and sizes them in steps of its mesh"),
  PLANE_CORNERS("needs two different top corners, and bottom corners below them"),
  PLANE_LEVELLED("a plane whose corners make no level rectangle became one, below its top edge"),
  EDGES_DEGENERATE("needs edges that lie apart and run the same way"),
  MFD_MISSING("has no magnitude-frequency distribution; add one"),
  MFD_GR_VALUES("needs maxMag above minMag, and bValue above 0"),
  GR_BINS(
      "Gutenberg-Richter bins are 0.1 wide; OpenQuake takes their width from its job file, and"
          + " rounds minMag and maxMag to it"),
  MFD_RATES("needs one rate, of 0 or more, for each magnitude"),
  MFD_YOUNGS_VALUES("needs bValue and binWidth above 0, and characteristicMag above minMag"),
  MFD_SIZE("needs a size, and as many lengths"),
  MFD_VALUE_COUNT("has the wrong number of values in <{0}>"),
  EXPORT_WITHOUT_HAZARD("has no 'hazard', and NRML describes shaking alone; add it"),
  EXPORT_WITHOUT_SOURCE(
      "has no source with both a place and a rate, which NRML needs; xeq_km is no place"),
  EXPORT_ASPERITIES("asperities are left out"),
  EXPORT_FLOAT_KM("float_km is left to OpenQuake's job file"),
  EXPORT_TIED_BRANCHES("branches that go with those of the ground or its motion lose that tie"),
  EXPORT_SETTINGS(
      "NRML source models have no sites, ground, hazard settings or ground-motion models. These,"
          + " and the entries that are approximated, are kept in a comment that only hazmap reads"),
  EXPORT_MEAN("the logic tree became its weighted mean: each branch's rates times its weight"),
  EXPORT_RENEWAL(
      "renewal, or `once`, became the Poisson rate with the same chance in the window, which"
          + " overstates strong shaking where that chance is high"),
  EXPORT_MJ("Mj became Mw: 0.78 Mj + 1.08 for crustal events, and the same for others"),
  EXPORT_IDLE_SOURCES("LEFT OUT: sources with no rate or no place"),
  NO_SOURCE_MODEL(
      "has no <sourceModel>; give an NRML source model, such as one that a logic tree file names"),
  NOTHING_CONVERTIBLE("has no source that can be converted. {0}"),
  REGION_MISSING("has no tectonicRegion; add one, here or to its group"),
  REGION_TAKEN_AS("the region '{0}' is taken as {1}"),
  NOT_POISSON("only sources that occur as a Poisson process are read"),
  SOURCE_KIND_UNSUPPORTED("a {0} is not read"),
  KEPT_AS_NRML(
      "sources that no fault, zone or grid can express are read from a copy of the file, by an"
          + " entry of kind nrml"),
  RATE_ZERO("the rate is 0"),
  TOO_FEW_COORDINATES("needs at least {0} points of {1} numbers each"),
  COMMENT_EMPTY("hazmap's comment has no settings; remove it"),
  COMMENT_UNUSED("the settings in hazmap's comment are not used, for want of {0}"),
  COMMENT_USED("the sites, ground, hazard and ground motion are those in hazmap's comment"),
  SOURCES_EDITED("as its sources were edited"),
  FOR_WANT_OF("for want of {0}"),
  ENTRIES_APPROXIMATED("these entries come back only as NRML approximates them, {0}"),
  ENTRIES_FROM_COMMENT(
      "these entries are taken from that comment, not from NRML's approximation of them"),
  EXPORT_DISPLACEMENT("LEFT OUT: fault displacement, which NRML source models do not describe"),
  EXPORT_FRACTILES("LEFT OUT: fractiles and maps by branch, which a mean cannot give"),
  NRML_DOCTYPE("has a DOCTYPE, which NRML never needs; remove it"),
  NRML_MALFORMED("is not well-formed XML: {0}"),
  NRML_TOO_DEEP("is nested far deeper than NRML is; give a source model"),
  EXPORT_ZONE_AS_POINTS(
      "a zone that is smoothed or on a plate became points: four to a cell of 0.1°, and closer near"
          + " the sites"),
  EXPORT_PLATE_ROUNDED("depths on a plate are rounded to 1%, and its strike and dip to 5° and 2°"),
  EXPORT_PLATE_FAULT(
      "a fault on a plate became small planes, with the area and attitude of its own"),
  EXPORT_BENT_LINES("a fault of several bent lines became a rectangle below each straight piece"),
  EXPORT_FLOATING_PARTS("ruptures float on each part of a fault alone, and share its rate by area"),
  EXPORT_PATTERNS(
      "the ruptures of patterns became independent sources, which overstates weak shaking"),
  EXPORT_XEQ("LEFT OUT: faults that are known by xeq_km alone"),
  EXPORT_IRIKURA("rupture areas follow WC1994 instead of irikura2001"),
  EXPORT_AREA_SCATTER("the scatter of rupture area is left out"),
  EXPORT_DISCS("discs became squares of the same area"),
  DOWNLOAD_DAMAGED("is damaged, encrypted or not a zip; download it again"),
  JSHIS_FIELD_MISSING(
      "has {0} fields where {1} are expected; the file is damaged, or its layout is unknown; hazmap"
          + " reads the edition of 2017 (P-Y2017-PRM), so download that one"),
  JSHIS_NOT_NUMBER(
      "field {0} is {1}, which is not the number that is expected; the file is damaged, or its"
          + " layout is unknown; hazmap reads the edition of 2017 (P-Y2017-PRM), so download that"
          + " one"),
  JSHIS_OUT_OF_RANGE("field {0} is {1}, but must be from {2} to {3}; download the file again"),
  JSHIS_CUT_SHORT("ends before all that its counts announce; download it again"),
  JSHIS_BEYOND_COUNT(
      "is beyond what the file's counts announce; correct the counts, or download the file again"),
  JSHIS_EDITIONS_MIXED("holds several editions or models ({0}); give each a folder of its own"),
  JSHIS_FILE_MISSING("the parameter file {0} is missing; unpack the whole download again"),
  JSHIS_FILE_UNKNOWN(
      "is a kind of parameter file that hazmap cannot read, and may hold a source; hazmap reads the"
          + " edition of 2017 (P-Y2017-PRM), so download that one"),
  JSHIS_VALUE_UNKNOWN(
      "{0} is {1}, which hazmap cannot compute; hazmap reads the edition of 2017 (P-Y2017-PRM), so"
          + " download that one"),
  JSHIS_NO_FORMULA(
      "ATTENUATION_FORMULA has no row, or several, for {0}; unpack the whole download again"),
  JSHIS_FAMILY_WITHOUT_FILE(
      "no file holds the earthquakes of {0}, which would be missing from the model; unpack the"
          + " whole download again"),
  JSHIS_CODE_TWICE("{0} is listed twice; keep one"),
  JSHIS_ROW_WITHOUT_SHAPE(
      "no file gives the shape of {0}, which would be missing from the model; unpack the whole"
          + " download again, or if it is there, take the edition of 2017"),
  JSHIS_SHAPE_WITHOUT_ROW("LEFT OUT: shapes that have no row of activity"),
  JSHIS_NOT_EVALUATED("LEFT OUT: faults whose chance HERP did not evaluate (XXX)"),
  JSHIS_SHARES_SUM("the magnitudes' shares sum to {0}, and not 1; download the file again"),
  JSHIS_DOMAIN_EMPTY("domain {0} has no planes; download the file again"),
  JSHIS_JOINT_UNKNOWN(
      "{0} is a joint rupture whose two members, each with a chance, are not known; name them in a"
          + " table of joint,first,second with --joint, or take the edition of 2017"),
  JSHIS_PATTERNS_NEEDED(
      "the patterns of {0} and its ruptures do not match ({1}); give a table of"
          + " source,pattern,ruptures,weight with --patterns, or take the edition of 2017"),
  JSHIS_MMAX_NEEDED(
      "zone {0} of {1} {2} has no greatest magnitude in any file; give a table of"
          + " eqcode,type,zones,mmax with --mmax, or take the edition of 2017"),
  JSHIS_COLUMNS_MISSING("has no header with the columns {0}; give the files as J-SHIS serves them"),
  DOWNLOAD_NESTED("holds another zip, {0}; unpack it once, and give the folder"),
  JSHIS_NO_ROWS("has no row with a value; download it again"),
  JSHIS_ENDS_IN_LINE(
      "ends within a line, so it may be cut short; unless you edited it, download it again"),
  JSHIS_ROW_CUT(
      "has {0} fields under a header of {1}; the file is cut short, so download it again"),
  JSHIS_MESH_CODE(
      "{0} is no code of the 10 km, 1 km, 500 m or 250 m mesh; download the file again"),
  JSHIS_MESHES_MIXED("{0} is on another mesh or datum than {1}; convert each kind by itself"),
  JSHIS_MAPS_MIXED("holds several maps ({0}); give each a folder of its own"),
  JSHIS_COLUMNS_UNKNOWN("LEFT OUT: the columns {0}, which hazmap does not know"),
  JSHIS_MAP_TARGET("is a file, but J-SHIS's map becomes several rasters; name a folder"),
  JSHIS_LAYOUT_WITHOUT_MAP("needs a map, and --sites alone gives none; add --mesh or --bounds"),
  JSHIS_OTHER_AMPLIFICATION(
      "is on the Tokyo datum or from another bedrock than 400 m/s; download"
          + " Z-V3-JAPAN-AMP-VS400_M250 or a later version"),
  JSHIS_OPTIONS_ONLY(
      "is not J-SHIS's parameter files, which --ground and the like are for; give the folder or zip"
          + " of P-Y2017-PRM (as CSV; unpack a tar.gz first), or remove those options"),
  JSHIS_TWINS_DIFFER("differs from {0}, which has the same name; keep one of them"),
  JSHIS_PATTERN_FILES(
      "{0} has a file for each pattern, as from 2020; that layout is unconfirmed, as it is known"
          + " only from descriptions"),
  JSHIS_ROW_UNUSED(
      "rows of your tables are not used: their codes or zones are not in these files, or a file"
          + " gives the value"),
  JSHIS_TABLE_RANGE("{0} is {1}, but must be from {2} to {3}; correct it"),
  JSHIS_CELL_TWICE(
      "an earlier row or file gives another value for {0}; keep one version of the files"),
  JSHIS_GROUND_NEEDED(
      "is J-SHIS's model, which needs its site amplification; add --ground with the folder or zip"
          + " of Z-V3-JAPAN-AMP-VS400_M250"),
  JSHIS_NO_AMPLIFICATION(
      "holds no file of amplification with a value; give the folder or zip of"
          + " Z-V3-JAPAN-AMP-VS400_M250"),
  JSHIS_BOUNDS_OFF_GROUND(
      "holds no ground; give west, south, east and north within the amplification files"),
  JSHIS_OTHER_CASE("some files have no {0} case, so their {1} case is used"),
  JSHIS_OTHER_YEAR(
      "the built-in pattern weights and greatest magnitudes are those of 2017, and the edition of"
          + " {0} has not been tried; check them, or give --patterns and --mmax"),
  JSHIS_TERMS(
      "NIED's terms forbid passing on this folder or the files that it was made from; results may"
          + " be published, with credit to HERP and J-SHIS"),
  EXPORT_POINTS(
      "a fault that is given as points cannot be written as NRML; leave it out of the model, or"
          + " draw it as a polygon on a plate"),
  JOB_CANNOT_SAY("cannot become an OpenQuake job: {0}"),
  JOB_WOULD_DIFFER("its sources would differ in this way, which only an .xml target accepts: {0}"),
  JOB_MODEL_UNKNOWN("OpenQuake has no equal of {0}; use another model"),
  JOB_MODEL_ADJUSTED(
      "OpenQuake has no class for {0} with this entry's options, factor, sigma or regions; it has"
          + " one for `{1}`"),
  JOB_TRUNCATION(
      "a job has one truncation, of both tails; give every entry the same `truncate` and no"
          + " `tails`"),
  JOB_TIED_BRANCHES(
      "a job's two trees are independent; give sources and ground motion branch sets of their own"),
  JOB_MOTIONS_CORRELATED(
      "a job draws the ground motion of each tectonic region anew, where these share a branch set."
          + " That keeps the mean of rates, but not fractiles or the mean of probabilities; give"
          + " each type its own entry and set"),
  JOB_GROUND_BRANCHES("a job has one site model, but `ground` varies by branch; give one ground"),
  JOB_SITES_COINCIDE("a job takes one site at each place; move or remove the others"),
  JOB_NOWHERE("a job needs a site, or a map with a cell that has ground; add one"),
  JOB_SITE_OUTLINE("a site that is a polygon became its middle"),
  JOB_MAP_TOO_LARGE("a map of over {0} cells is too large for a site model; make it coarser"),
  JOB_MAP_AS_SITES(
      "the map's cells became sites, after the named ones; those with no ground at their centre are"
          + " left out"),
  JOB_MEASURE("a job takes horizontal PGA, PGV and SA; remove the other measures"),
  JOB_TREE_TOO_LARGE(
      "the tree has more than {0} combinations of related branches, or {1} end branches; prune it,"
          + " or ask for the mean of rates with no fractiles"),
  JOB_SOURCES_AVERAGED(
      "the source tree is too large for OpenQuake, and became its weighted mean, which keeps the"
          + " mean of rates"),
  JOB_OUTPUTS_LEFT_OUT("LEFT OUT: results that a classical job does not give"),
  JOB_QUANTILES("fractiles became quantiles, which OpenQuake interpolates between branches"),
  EXPORT_FOCUS("focal_depth_km is not written: OpenQuake takes the middle of the surface");

  private final String english;

  ConvertMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
