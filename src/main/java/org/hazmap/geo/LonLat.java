package org.hazmap.geo;

/** A place on the sphere, in degrees. */
public record LonLat(double lon, double lat) {}
