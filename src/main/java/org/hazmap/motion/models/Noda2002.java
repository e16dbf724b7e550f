package org.hazmap.motion.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.motion.ByMeasure;
import org.hazmap.motion.Component;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Equation;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Ordinates;
import org.hazmap.motion.Polyline;
import org.hazmap.motion.Prediction;
import org.hazmap.motion.Validity;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;
import org.jspecify.annotations.Nullable;

/**
 * Noda et al. (2002), Response spectra for design purpose of stiff structures on rock sites,
 * OECD-NEA workshop, Istanbul: the Taisen spectrum, on seismic bedrock. The packaged tables and
 * factors are unconfirmed. Sigma is the 0.53 of the Atomic Energy Society of Japan (2015).
 */
public final class Noda2002 extends GroundMotionModel {
  private static final double SIGMA_LN = 0.53;
  private static final NodaTable PACKAGED_TABLE = NodaTable.packaged();
  private static final Ordinates PACKAGED_RATIOS = packagedRatios();
  private static final Polyline LN_INLAND = byLnPeriod(0.6, 0.6, 5, 1);
  private static final Polyline LN_DIRECTIVITY = byLnPeriod(0.3, 1, 5, 2.5);

  private final Options options;
  private final NodaTable table;
  private final Ordinates verticalRatios;

  /** The user's choices. A table or ratios left null are the packaged ones. */
  public record Options(
      @Nullable NodaTable table,
      @Nullable Ordinates verticalRatios,
      boolean inland,
      boolean directivity,
      @Nullable NodaSite site) {}

  public Noda2002(Options options) {
    super(
        new Traits(
            "noda2002",
            MagnitudeScale.MJ,
            DistanceMetric.EQUIVALENT_HYPOCENTRAL,
            Component.AVERAGE,
            false,
            false));
    this.options = options;
    table = Objects.requireNonNullElse(options.table, PACKAGED_TABLE);
    verticalRatios = Objects.requireNonNullElse(options.verticalRatios, PACKAGED_RATIOS);
  }

  /** The same model with the inland correction on or off. */
  public Noda2002 withInland(boolean inland) {
    return new Noda2002(
        new Options(
            options.table, options.verticalRatios, inland, options.directivity, options.site));
  }

  private static Ordinates packagedRatios() {
    return Ordinates.of(
        Coefficients.rows("noda2002-vertical.csv").stream()
            .collect(
                Collectors.toMap(
                    row -> Measure.acceleration(row.get("period_s"), true),
                    row -> row.get("alpha_bv"))));
  }

  private static Polyline byLnPeriod(double fromS, double from, double toS, double to) {
    return new Polyline(
        new double[] {Math.log(fromS), Math.log(toS)}, new double[] {Math.log(from), Math.log(to)});
  }

  /** Seismic bedrock, or the rock of its amplification, give or take a fifth. */
  @Override
  public Vs30Range vs30Range() {
    return new Vs30Range(
        0.8
            * (options.site == null
                ? NodaSite.BEDROCK_VS_M_S
                : options.site.horizontal().speedMS()),
        Double.POSITIVE_INFINITY);
  }

  @Override
  public List<Message> unconfirmed() {
    List<Message> warnings = new ArrayList<>();
    if (options.table == null) {
      warnings.add(MotionMessage.NODA_TABLE_UNCONFIRMED.of());
    }
    warnings.add(
        MotionMessage.NODA_INTERPOLATION_UNCONFIRMED.of(
            options.verticalRatios == null ? MotionMessage.NODA_VERTICAL_UNCONFIRMED.of() : ""));
    if (options.inland) {
      warnings.add(MotionMessage.NODA_INLAND_UNCONFIRMED.of());
    }
    if (options.directivity) {
      warnings.add(MotionMessage.NODA_DIRECTIVITY_UNCONFIRMED.of());
    }
    if (options.site != null) {
      warnings.add(MotionMessage.NODA_SITE_UNCONFIRMED.of());
    }
    return warnings;
  }

  private static Measure ordinate(Measure measure) {
    return measure.kind() == Measure.Kind.PGA
        ? Measure.acceleration(ByMeasure.RIGID_PERIOD_S, measure.vertical())
        : measure;
  }

  @Override
  public Optional<Message> refusal(Measure basis, TectonicType type) {
    Measure ordinate = ordinate(basis);
    if (ordinate.periodS() < table.shortestPeriodS()
        || ordinate.periodS() > table.longestPeriodS()) {
      return Optional.of(
          MotionMessage.NODA_PERIOD_NOT_COVERED.of(
              basis.label(),
              Validity.plain(table.shortestPeriodS()),
              Validity.plain(table.longestPeriodS())));
    }
    if (options.inland && type != TectonicType.CRUSTAL) {
      return Optional.of(MotionMessage.INLAND_NOT_CRUSTAL.of());
    }
    return verticalRatios
        .refusal(ordinate)
        .filter(why -> ordinate.vertical())
        .map(why -> MotionMessage.VERTICAL_RATIO_THAT.of(why))
        .or(() -> options.site == null ? Optional.empty() : options.site.refusal(ordinate));
  }

  @Override
  public Equation equation(Measure basis, TectonicType type, double rakeDeg) {
    Measure ordinate = ordinate(basis);
    double lnPeriod = Math.log(ordinate.periodS());
    double lnFactor = Math.log(2 * Math.PI) - lnPeriod;
    if (ordinate.vertical()) {
      lnFactor += verticalRatios.ln(ordinate);
    } else if (options.directivity) {
      lnFactor += LN_DIRECTIVITY.held(lnPeriod);
    }
    if (options.inland) {
      lnFactor += LN_INLAND.held(lnPeriod);
    }
    if (options.site != null) {
      lnFactor += options.site.lnFactor(ordinate);
    }
    return new Terms(table, ordinate.periodS(), lnFactor);
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(table.leastMag(), table.mostMag(), 0, Validity.UNLIMITED, 60);
  }

  @Override
  public boolean inRange(TectonicType type, double mag, double distanceKm, double depthKm) {
    return super.inRange(type, mag, distanceKm, depthKm) && table.spans(mag, distanceKm);
  }

  @Override
  public Message rangeText(TectonicType type) {
    return PhraseMessage.NODA_RANGE.of(validity(type).text(MagnitudeScale.MJ), table.mostMag());
  }

  private record Terms(NodaTable table, double periodS, double lnFactor) implements Equation {
    @Override
    public Prediction at(double mag) {
      DoubleUnaryOperator lnPsv = table.lnPsv(mag, periodS);
      return Prediction.of(
          (km, depthKm) -> lnFactor + lnPsv.applyAsDouble(Math.log(Math.max(km, NEAREST_KM))),
          SIGMA_LN);
    }
  }
}
