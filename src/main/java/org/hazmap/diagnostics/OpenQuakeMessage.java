package org.hazmap.diagnostics;

/**
 * What can be said about OpenQuake's jobs, and about the sources of NRML that are read as they
 * stand.
 */
public enum OpenQuakeMessage implements Code {
  NRML_VALUE_RANGE("has {1} as {0}, which must be {2}"),
  NRML_UNSUPPORTED("is not supported"),
  TOM_UNSUPPORTED("has a temporal model (tom) other than Poisson's, which is not supported: '{0}'"),
  AREA_RELATION_UNKNOWN(
      "is {0}, which is not supported; hazmap has {1}, and CScalingMSR needs its C"),
  TOO_MANY_POINTS("the spacing gives over {0:,d} points; widen it"),
  NO_POINT_INSIDE("no point at a spacing of {0} km lies within the outline; narrow the spacing"),
  MESH_TOO_FINE("would have over {0:,d} nodes; widen the mesh spacing"),
  MESH_TOO_COARSE(
      "is less than one cell long or wide at a mesh spacing of {0} km; narrow the spacing"),
  LAYER_UPSIDE_DOWN("needs a lowerSeismoDepth below its upperSeismoDepth"),
  TOO_FEW_PROFILES("needs two or more profiles that lie apart"),
  KITE_TOO_SMALL(
      "ruptures of Mw {0} do not fit on this kite fault, so it has none, as in OpenQuake"),
  SURFACE_NEEDED("needs a surface, and a griddedSurface must be its only one"),
  RUPTURES_ELSEWHERE(
      "lists no ruptures; those in an HDF5 file are not supported, so write them into the XML"),
  SHARES_NEEDED("needs as its {0} a list of {1} that are not negative and sum to 1"),
  SECTION_UNKNOWN("names the section {0}, which no geometryModel has"),
  GROUP_UNSUPPORTED("has what is not supported in a group: {0}"),
  TOO_MANY_CHOICES(
      "has over {0:,d} ways to combine its sources' exclusive ruptures, which is not supported"),
  REGION_DIFFERS("has another tectonicRegion than its group, which has '{0}'"),
  REGION_WITHOUT_VALUE("has nothing for the region '{0}'; add it"),
  REGION_TWICE("is the second set for the region '{0}'; keep one"),
  OTHER_INVESTIGATION_TIME(
      "gives chances for an investigation_time of {0} years, but the run is for {1}; make them"
          + " agree"),
  SOURCE_IDS_UNKNOWN("names {0}, but no source has such an id"),
  DISTANCE_LACKING(
      "'{0}' lacks a distance or dimension that {1} reads: NRML's sources have no Xeq, and a"
          + " griddedSurface has no edges, dip or width"),
  NRML_NOT_DISPLACED("fault displacement passes by the sources of kind nrml"),
  EXPORT_NRML_ENTRY(
      "an entry of kind nrml is not written again; give OpenQuake its own file, and convert the"
          + " model without it"),
  SITE_DEPTH_COUNT("needs a depth for each of the {0} sites"),
  SITE_DEPTHS_DIFFER(
      "has two depths at the place of '{0}', which is not supported; run them apart"),
  TOO_MANY_REALIZATIONS(
      "needs the curves of over {0:,d} end branches, which is not supported; remove it"),
  NOT_MAGNITUDE_PAIRS("must be a distance, or a list of (magnitude, distance)"),
  CHANGE_MISFITS(
      "{0} is not supported for the source '{1}' at {2}; keep it to others with applyToSources"),
  CHANGE_VALUE_COUNT("needs {0} numbers"),
  NOT_SETTING("is no [section], comment or name = value"),
  NOT_LITERAL("is no number, list or dictionary; check its brackets and quotes"),
  NOT_COORDINATES("has {0} where a longitude, a latitude and perhaps a depth are needed"),
  JOB_WITHOUT_SITES(
      "has no sites; give sites, sites_csv, site_model_file, or region with region_grid_spacing"),
  MODE_UNSUPPORTED("is {0}, which is not supported; hazmap runs classical and disaggregation jobs"),
  MEASURE_UNSUPPORTED("has {0}, which is not supported; hazmap has PGA, PGV and SA(T)"),
  SETTING_UNSUPPORTED("is not supported, and would change the answer; remove it to run without it"),
  SETTING_UNKNOWN("is no setting that hazmap knows, and is not used; check its spelling"),
  WHOLE_TREE("is not followed: the mean, quantiles and realizations are those of the whole tree"),
  NOT_POSTPROCESSED("is not run; it works on the results, and changes no curve"),
  OWN_DISAGGREGATION("the disaggregation is hazmap's own, of the mean and in its own bins"),
  TREE_WITHOUT_MODELS("must start with a branch set of sourceModel"),
  TREE_UNSUPPORTED("has {0}, which is not supported; hazmap has {1}"),
  BRANCH_UNKNOWN("applies to the branch {0}, which no earlier set has"),
  WEIGHTS_BY_MEASURE("differs by imt, which is not supported; run each measure with its own tree"),
  GSIM_UNKNOWN("the ground-motion model {0} is not supported, and no other is put in its place"),
  GSIM_ARGUMENTS("{0} is not supported with the arguments {1}"),
  COMPONENT_UNSUPPORTED("is not supported for {0}, whose sigma it would change"),
  CONVERGED_WITHOUT_JOB(
      "is for an OpenQuake job; in a model, set 'converged: true' under 'openquake'");
  private final String english;

  OpenQuakeMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
