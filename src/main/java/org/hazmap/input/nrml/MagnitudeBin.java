package org.hazmap.input.nrml;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.source.Magnitudes;

/** A magnitude of a source that counts: its annual rate, and the greatest distance for it. */
record MagnitudeBin(double mag, double rate, double reachKm) {
  /** Those with a rate and a reach. */
  static List<MagnitudeBin> of(Mfd mfd, Conventions conventions, DoubleUnaryOperator reachKm) {
    Mfd.Listed all = mfd.binned(conventions.binWidth(mfd));
    return IntStream.range(0, all.mags().length)
        .mapToObj(
            i ->
                new MagnitudeBin(
                    all.mags()[i], all.rates()[i], reachKm.applyAsDouble(all.mags()[i])))
        .filter(bin -> bin.rate > 0 && bin.reachKm > 0)
        .toList();
  }

  /** Rounded, so that a centre which a sum has missed is on the right side of a model's hinge. */
  Magnitudes magnitude() {
    return Magnitudes.of(new Magnitude(Math.rint(mag * 1e4) / 1e4, MagnitudeScale.MW));
  }
}
