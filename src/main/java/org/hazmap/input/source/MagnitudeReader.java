package org.hazmap.input.source;

import static org.hazmap.input.source.SourceKey.B;
import static org.hazmap.input.source.SourceKey.MAG;
import static org.hazmap.input.source.SourceKey.MAGS;
import static org.hazmap.input.source.SourceKey.MAG_CAP;
import static org.hazmap.input.source.SourceKey.MAG_FLOOR;
import static org.hazmap.input.source.SourceKey.MAG_ROUND;
import static org.hazmap.input.source.SourceKey.MAG_SD;
import static org.hazmap.input.source.SourceKey.MAG_STEP;
import static org.hazmap.input.source.SourceKey.MFD;
import static org.hazmap.input.source.SourceKey.MMAX;
import static org.hazmap.input.source.SourceKey.MMIN;
import static org.hazmap.input.source.SourceKey.RATES;
import static org.hazmap.input.source.SourceKey.SCALING;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.input.yaml.Range;
import org.hazmap.quake.Magnitude;
import org.hazmap.source.MagnitudeLaw;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.MomentBalance;
import org.hazmap.source.Scaling;
import org.hazmap.study.Source;

/** Reads a source's magnitudes: one, a table, or a distribution. */
public final class MagnitudeReader {
  public static final double USUAL_B = 0.9;
  public static final double USUAL_MMIN = 5.0;

  private final SourceValues fields;
  private final SourceTraits traits;
  private final Derived derived;

  /** The shapes that {@code mfd} names. */
  public enum Shape {
    GR,
    NORMAL,
    UNIFORM,
    YOUNGS
  }

  /** Where the events of a distribution act. */
  public enum Placing {
    CENTRES,
    STEPS
  }

  /** What a fault's size or a zone's catalogue gives. Each is asked for only if a key needs it. */
  public record Derived(
      Function<Scaling, Magnitude> scaled, DoubleSupplier b, DoubleSupplier mmax) {
    /** For a source whose b and mmax are plain numbers. */
    public static Derived of(SourceValues fields, Function<Scaling, Magnitude> scaled) {
      return new Derived(scaled, () -> fields.number(B, USUAL_B), () -> fields.number(MMAX));
    }
  }

  /**
   * A source's magnitudes.
   *
   * @param largest the one magnitude, or the upper end
   * @param tableRate the sum of {@code rates}; NaN without a table
   * @param spread whether they come from a distribution, in however few bins
   * @param momentBelow the moment of the law's events below mmin, for each event above it
   */
  public record Result(
      Magnitudes magnitudes,
      Magnitude largest,
      double b,
      double tableRate,
      boolean spread,
      DoubleSupplier momentBelow) {}

  private MagnitudeReader(SourceValues fields, SourceTraits traits, Derived derived) {
    this.fields = fields;
    this.traits = traits;
    this.derived = derived;
  }

  public static Result read(SourceValues fields, SourceTraits traits, Derived derived) {
    MagnitudeReader reader = new MagnitudeReader(fields, traits, derived);
    Optional<Shape> shape = fields.get(MFD).map(value -> value.oneOf(Shape.class));
    if (shape.isPresent()) {
      return reader.distribution(shape.get());
    }
    boolean fault = fields.source().entry().kind() == Source.Kind.FAULT;
    return switch (fault
        ? fields.requireOne(MAG, SCALING, MAGS, MMAX)
        : fields.requireOne(MMAX, MAG, MAGS)) {
      case MMAX -> reader.distribution(Shape.GR);
      case MAGS -> reader.table();
      default -> single(new Magnitude(reader.own(), traits.scale()));
    };
  }

  public static Result single(Magnitude magnitude) {
    return new Result(Magnitudes.of(magnitude), magnitude, Double.NaN, Double.NaN, false, () -> 0);
  }

  /** The magnitude that is given or scaled, on the source's own scale. */
  private double own() {
    double mag;
    if (fields.requireOne(MAG, SCALING) == MAG) {
      mag = fields.number(MAG);
    } else {
      Scaling scaling = fields.require(SCALING).oneOf(Scaling.class);
      mag = derived.scaled().apply(scaling).on(traits.scale(), traits.type());
      mag = Math.max(mag, fields.number(MAG_FLOOR, 0));
      double step = fields.number(MAG_ROUND, 0);
      mag = step > 0 ? Math.rint(Math.floor(mag / step + 0.5 + 1e-9) * step * 1e9) / 1e9 : mag;
    }
    double cap = fields.number(MAG_CAP, Double.MAX_VALUE);
    if (cap < fields.peek(MAG_FLOOR, cap)) {
      throw fields.error(SourceMessage.CAP_BELOW_FLOOR.of());
    }
    mag = Math.min(mag, cap);
    if (!Range.MAGNITUDE.has(mag)) {
      throw fields.error(SourceMessage.SCALED_MAGNITUDE.of(mag));
    }
    return mag;
  }

  private Result table() {
    double[] mags = fields.numbers(MAGS);
    double[] rates = fields.numbers(RATES);
    if (mags.length != rates.length || mags.length == 0) {
      throw fields.error(SourceMessage.RATES_COUNT.of(mags.length, rates.length));
    }
    double total = Arrays.stream(rates).sum();
    double[] weights = total > 0 ? rates : Arrays.stream(rates).map(rate -> 1).toArray();
    Magnitudes table = new Magnitudes(traits.scale(), mags, weights);
    return new Result(
        table,
        new Magnitude(table.largest(), traits.scale()),
        Double.NaN,
        total,
        table.size() > 1,
        () -> 0);
  }

  private Result distribution(Shape shape) {
    double mmin = fields.number(MMIN, USUAL_MMIN);
    boolean ownIsTop = shape != Shape.NORMAL && fields.requireOne(MMAX, MAG, SCALING) != MMAX;
    // The characteristic magnitude of Youngs and Coppersmith is the middle of the flat part.
    double mmax =
        ownIsTop ? own() + (shape == Shape.YOUNGS ? 0.25 : 0) : derived.mmax().getAsDouble();
    boolean onSteps = fields.option(SourceKey.MAG_AT, Placing.CENTRES) == Placing.STEPS;
    double step = fields.number(MAG_STEP, 0.1);
    if (onSteps && Math.abs(Math.IEEEremainder(mmax - mmin, step)) > 1e-6) {
      throw fields.error(SourceMessage.MMAX_OFF_STEP.of(mmax, mmin, step));
    }
    if (onSteps && fields.source().entry().has(SourceKey.CATALOG)) {
      throw fields.error(SourceMessage.STEPS_WITH_CATALOG.of());
    }
    if (mmax < mmin || (mmax == mmin && !onSteps)) {
      throw fields.error(SourceMessage.MMAX_NOT_ABOVE_MMIN.of(mmax, mmin));
    }
    double b = shape == Shape.GR || shape == Shape.YOUNGS ? derived.b().getAsDouble() : Double.NaN;
    MagnitudeLaw law =
        switch (shape) {
          case GR -> MagnitudeLaw.gutenbergRichter(b);
          case YOUNGS -> MagnitudeLaw.youngsCoppersmith(b, mmax);
          case NORMAL -> MagnitudeLaw.normal(own(), fields.number(MAG_SD));
          case UNIFORM -> MagnitudeLaw.uniform();
        };
    double margin = onSteps ? step / 2 : 0;
    if (!(law.between(mmin - margin, mmax + margin) > 0)) {
      throw fields.error(SourceMessage.NO_EVENTS_IN_RANGE.of());
    }
    return new Result(
        onSteps
            ? law.stepped(traits.scale(), mmin, mmax, step)
            : law.binned(traits.scale(), mmin, mmax, step),
        new Magnitude(mmax, traits.scale()),
        b,
        Double.NaN,
        true,
        () ->
            shape == Shape.UNIFORM
                ? 0
                : MomentBalance.momentBelow(
                    law, traits.scale(), traits.type(), mmin - margin, mmax + margin));
  }
}
