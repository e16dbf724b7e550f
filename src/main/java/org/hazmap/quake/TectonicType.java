package org.hazmap.quake;

/** Where an earthquake happens relative to the plates. */
public enum TectonicType {
  CRUSTAL,
  INTERFACE,
  SLAB
}
