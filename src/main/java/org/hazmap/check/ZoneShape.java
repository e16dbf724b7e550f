package org.hazmap.check;

import org.locationtech.jts.geom.Geometry;

/** A zone's outline in lon/lat, valid or not. */
public record ZoneShape(String name, String where, Geometry outline) implements Subject {}
