package org.hazmap.displacement;

/** The two kinds of ground break. */
public enum Faulting {
  /** Slip on the fault that is tied to the earthquake source. */
  PRINCIPAL,
  /** All other slip, away from that fault. */
  DISTRIBUTED
}
