package org.hazmap.hazard;

/** Computes the hazard of a fixed list of sources. Safe to share between threads. */
public interface Kernel {
  /** The hazard at a batch of sites, for the use of one thread. */
  Batch at(Sites sites);

  /** The same for some cells of a square, which may share work with the squares about it. */
  default Batch at(Sites sites, MapSquare square) {
    return at(sites);
  }

  /** The work that the sites and measures of a batch have in common. */
  @FunctionalInterface
  interface Batch extends AutoCloseable {
    /** The measure is an index into the kernel's list of them. */
    SiteHazard hazard(int site, int measure);

    /** Frees working arrays for the next batch; the hazards must not be read afterwards. */
    @Override
    default void close() {}
  }
}
