package org.hazmap.motion.nga;

/** Which of a model's terms for Japan are used. Each model offers some of these. */
public enum JapanTerms {
  NONE,
  ALL,
  /** The anelastic attenuation alone. */
  PATH,
  /** The terms in Vs30 and basin depth alone. */
  SITE,
  /** All but the sigma. */
  MEDIAN,
  /** All, for earthquakes of the Pacific plate. */
  PACIFIC,
  /** All, for earthquakes of the Philippine Sea plate. */
  PHILIPPINE;

  boolean path() {
    return this != NONE && this != SITE;
  }

  boolean site() {
    return this != NONE && this != PATH;
  }
}
