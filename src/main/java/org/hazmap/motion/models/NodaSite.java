package org.hazmap.motion.models;

import java.util.Objects;
import java.util.Optional;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Ordinates;
import org.jspecify.annotations.Nullable;

/**
 * The amplification of Noda et al. (2002) from seismic bedrock to a free rock surface.
 *
 * @param exponents δh for the horizontal measures and δv for the vertical ones
 * @param vertical null where only horizontal motion is wanted
 */
public record NodaSite(Layers horizontal, @Nullable Layers vertical, Ordinates exponents) {
  static final double BEDROCK_VS_M_S = 2200;
  private static final double BEDROCK_VP_M_S = 4200;

  /** The wave speed at the surface, and the fundamental period of the layers above bedrock. */
  public record Layers(double speedMS, double periodS) {}

  Optional<Message> refusal(Measure ordinate) {
    Layers layers = ordinate.vertical() ? vertical : horizontal;
    if (layers == null) {
      return Optional.of(MotionMessage.VERTICAL_LAYERS_MISSING.of());
    }
    return exponents
        .refusal(upTo(ordinate, layers))
        .map(why -> MotionMessage.EXPONENTS_THAT.of(why));
  }

  /** ln of α β: α stops changing at the site's period, and β undoes it by ten times that period. */
  double lnFactor(Measure ordinate) {
    Layers layers = ordinate.vertical() ? Objects.requireNonNull(vertical) : horizontal;
    double speedRatio = layers.speedMS / (ordinate.vertical() ? BEDROCK_VP_M_S : BEDROCK_VS_M_S);
    double lnAlpha = -exponents.linear(upTo(ordinate, layers)) * Math.log(Math.min(1, speedRatio));
    double undone = Math.max(0, Math.min(1, Math.log10(ordinate.periodS() / layers.periodS)));
    return lnAlpha * (1 - undone);
  }

  private static Measure upTo(Measure ordinate, Layers layers) {
    return Measure.acceleration(Math.min(ordinate.periodS(), layers.periodS), ordinate.vertical());
  }
}
