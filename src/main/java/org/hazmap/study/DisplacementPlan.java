package org.hazmap.study;

import java.util.List;

/**
 * The fault displacement hazard that is wanted.
 *
 * @param thresholdsM the displacements whose rate is mapped
 */
public record DisplacementPlan(
    List<Double> levelsM, List<Double> thresholdsM, List<Target> targets, List<Double> fractiles) {}
