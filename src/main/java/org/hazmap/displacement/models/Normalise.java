package org.hazmap.displacement.models;

/** The measure of slip on the principal fault that a model scales: average or maximum. */
public enum Normalise {
  AD,
  MD
}
