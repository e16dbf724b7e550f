package org.hazmap.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.geo.RuptureView;
import org.hazmap.quake.TectonicType;
import org.jspecify.annotations.Nullable;

/**
 * A model with a factor on its median and a sigma: what an entry, or one of its regions, gives.
 *
 * @param asType the type that every earthquake is taken for, if not its own
 */
public record AdjustedModel(
    GroundMotionModel model, List<Ordinates> factors, Sigma sigma, @Nullable TectonicType asType) {
  public AdjustedModel(GroundMotionModel model, List<Ordinates> factors, Sigma sigma) {
    this(model, factors, sigma, null);
  }

  TectonicType takenFor(TectonicType type) {
    return asType == null ? type : asType;
  }

  /** A variant bound to one measure and kind of earthquake. */
  record Bound(Equation equation, double lnFactor, SigmaLaw scatter) {
    Prediction at(double mag) {
      Prediction own = equation.at(mag);
      return new Prediction(own.shifted(lnFactor).median(), scatter.at(mag, own.sigma()));
    }

    Forecast at(double mag, Ground ground) {
      Forecast own = equation.at(mag, ground);
      if (lnFactor == 0 && scatter instanceof SigmaLaw.OfModel) {
        return own;
      }
      ToDoubleBiFunction<RuptureView, Lognormal> sigma = scatter.ofRuptures(mag);
      return rupture -> {
        Lognormal motion = own.of(rupture);
        return new Lognormal(motion.lnMedian() + lnFactor, sigma.applyAsDouble(rupture, motion));
      };
    }
  }

  /** Warnings for whatever is unconfirmed in the model, or in the one behind its sigma. */
  public List<Message> unconfirmed() {
    List<Message> warnings = new ArrayList<>(model.unconfirmed());
    if (sigma instanceof Sigma.Herp && model.metric() != DistanceMetric.RUPTURE) {
      warnings.add(MotionMessage.SIGMA_HERP_ON_XEQ.of());
    }
    return warnings;
  }

  Optional<Message> refusal(Measure basis, TectonicType own) {
    TectonicType type = takenFor(own);
    Optional<Message> refusal = medianRefusal(basis, type);
    if (sigma instanceof Sigma.ByPeriod table) {
      return refusal.or(
          () -> table.values().refusal(basis).map(why -> MotionMessage.ITS_SIGMA.of(why)));
    }
    if (sigma instanceof Sigma.ByAmplitude table) {
      return refusal.or(
          () ->
              medianRefusal(table.of(), type)
                  .map(why -> MotionMessage.ITS_SIGMA_DEPENDS.of(table.of().label(), why)));
    }
    return refusal;
  }

  private Optional<Message> medianRefusal(Measure basis, TectonicType type) {
    return model
        .refusal(basis, type)
        .map(why -> why.about(model.traits().name()))
        .or(
            () ->
                factors.stream()
                    .flatMap(factor -> factor.refusal(basis).stream())
                    .findFirst()
                    .map(why -> MotionMessage.ITS_FACTOR.of(why)));
  }

  Bound bind(Measure basis, TectonicType own, double rakeDeg) {
    TectonicType type = takenFor(own);
    return new Bound(
        model.equation(basis, type, rakeDeg), lnFactor(basis), scatter(basis, type, rakeDeg));
  }

  private double lnFactor(Measure basis) {
    return factors.stream().mapToDouble(factor -> factor.ln(basis)).sum();
  }

  private SigmaLaw scatter(Measure basis, TectonicType type, double rakeDeg) {
    if (sigma instanceof Sigma.ByPeriod table) {
      return new SigmaLaw.Constant(table.values().linear(basis));
    }
    if (sigma instanceof Sigma.ByMagnitude table) {
      return new SigmaLaw.ByMagnitude(table.values());
    }
    if (sigma instanceof Sigma.ByAmplitude table) {
      Equation amplitude = model.equation(table.of(), type, rakeDeg);
      return new SigmaLaw.ByAmplitude(amplitude, lnFactor(table.of()), table.values());
    }
    if (sigma instanceof Sigma.Herp herp) {
      return herp.shallow().contains(type)
          ? new SigmaLaw.HerpCrustal()
          : new SigmaLaw.HerpSubduction(
              herp.pgvModel().apply(model.metric()).equation(Measure.PGV, type, rakeDeg),
              model.traits().scale(),
              type);
    }
    return new SigmaLaw.OfModel();
  }
}
