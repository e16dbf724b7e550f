package org.hazmap.records;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.motion.Component;
import org.hazmap.motion.Equation;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Validity;
import org.hazmap.motion.models.SpectrumModel;

/**
 * The geometric mean of simulated waveforms' measures, each computed at the very period asked for.
 */
public final class SimulatedMedians implements SpectrumModel.Medians {
  private final List<Accelerogram> waveforms;
  private final Component component;
  private final Map<Measure, Double> known = new ConcurrentHashMap<>();

  public SimulatedMedians(List<Accelerogram> waveforms, Component component) {
    this.waveforms = List.copyOf(waveforms);
    this.component = component;
  }

  @Override
  public Optional<Message> refusal(Measure measure) {
    if (measure.kind() == Measure.Kind.SA
        && !Validity.within(
            measure.periodS(), Observed.SHORTEST_PERIOD_S, Observed.LONGEST_PERIOD_S)) {
      return Optional.of(
          RecordMessage.WAVEFORM_PERIOD.of(
              measure.label(), Observed.SHORTEST_PERIOD_S, Observed.LONGEST_PERIOD_S));
    }
    return Double.isNaN(ln(measure))
        ? Optional.of(RecordMessage.WAVEFORM_LACKS_CHANNEL.of(measure.label()))
        : Optional.empty();
  }

  @Override
  public double ln(Measure measure) {
    return known.computeIfAbsent(
        measure,
        any ->
            waveforms.stream()
                .mapToDouble(waveform -> ln(waveform, measure))
                .average()
                .orElseThrow());
  }

  private double ln(Accelerogram waveform, Measure measure) {
    // The amplitude behind an intensity is 10^(I/2).
    return measure.equals(Measure.IJMA)
        ? waveform.intensity() * Equation.LN_10 / 2
        : Math.log(waveform.peaks(measure, component).value(measure));
  }
}
