package org.hazmap.hazard;

import org.hazmap.motion.Motion;
import org.hazmap.source.Earthquakes;

/**
 * One variant of a source, with the model of the motion that it causes.
 *
 * @param ground which of the study's ground models goes with this branch
 */
public record Shaking(Earthquakes earthquakes, Motion motion, int ground) {}
