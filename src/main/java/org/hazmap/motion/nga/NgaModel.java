package org.hazmap.motion.nga;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.motion.CoupledEquation;
import org.hazmap.motion.Equation;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Need;
import org.hazmap.motion.Validity;
import org.hazmap.motion.models.Coefficients;
import org.hazmap.motion.models.Interpolated;
import org.hazmap.quake.TectonicType;

/** A formula as a ground-motion model. */
public final class NgaModel extends GroundMotionModel {
  private final NgaFormula formula;
  private final Interpolated interpolated;
  private final Set<Need> needs = EnumSet.noneOf(Need.class);

  public NgaModel(NgaFormula formula, Interpolated interpolated) {
    super(Traits.usual(formula.facts().name(), formula.facts().component()));
    this.formula = formula;
    this.interpolated = interpolated;
    for (TectonicType type : TectonicType.values()) {
      needs.addAll(formula.needs(type));
    }
  }

  @Override
  public Set<Need> needs() {
    return Collections.unmodifiableSet(needs);
  }

  @Override
  public Set<Need> needs(TectonicType type) {
    return formula.needs(type);
  }

  @Override
  public Optional<Message> refusal(Measure basis, TectonicType type) {
    return formula.facts().subduction() && type == TectonicType.CRUSTAL
        ? Optional.of(MotionMessage.NOT_FOR_CRUSTAL.of())
        : formula.facts().table().rows().refusal(basis);
  }

  @Override
  public Equation equation(Measure basis, TectonicType type, double rakeDeg) {
    Mechanism mechanism = formula.mechanism(type, rakeDeg);
    return interpolated.equation(
        formula.facts().table().rows(), basis, row -> new OfRow(formula, row, mechanism));
  }

  private record OfRow(NgaFormula formula, Coefficients row, Mechanism mechanism)
      implements CoupledEquation {
    @Override
    public Forecast at(double mag, Ground ground) {
      return formula.at(row, mechanism, ground, mag);
    }
  }

  @Override
  public Validity validity(TectonicType type) {
    return formula.validity(type);
  }

  @Override
  public boolean inRange(TectonicType type, double mag, double distanceKm, double depthKm) {
    return formula.facts().subduction() != (type == TectonicType.CRUSTAL)
        && super.inRange(type, mag, distanceKm, depthKm);
  }

  @Override
  public Message rangeText(TectonicType type) {
    return formula.facts().subduction()
        ? super.rangeText(type)
        : PhraseMessage.CRUSTAL_ONLY.of(super.rangeText(type));
  }

  @Override
  public Vs30Range vs30Range() {
    return formula.vs30Range();
  }

  @Override
  public double[] depthBreaksKm() {
    return formula.depthBreaksKm();
  }
}
