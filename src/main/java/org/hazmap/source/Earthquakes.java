package org.hazmap.source;

import org.hazmap.quake.TectonicType;

/** The events of one source on one branch: what they are, how often and where they break. */
public record Earthquakes(
    TectonicType type, double rakeDeg, Occurrence occurrence, Ruptures ruptures) {}
