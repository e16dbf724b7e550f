package org.hazmap.input.nrml;

import java.util.List;
import java.util.Set;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.input.yaml.Range;

/**
 * A source of NRML after some changes. Its distributions are one for each point, or none if it
 * lists its ruptures.
 */
record SourceState(Element source, List<Mfd> mfds) {
  static final Range RAKE = Range.of(-180, 180, "degrees");

  static SourceState of(Element source, Conventions conventions) {
    if (!Set.of("", "PoissonTOM").contains(source.attribute("tom"))
        || source.children().stream().anyMatch(child -> child.name().endsWith("TOM"))) {
      throw source.error(OpenQuakeMessage.TOM_UNSUPPORTED.of(source.attribute("tom")));
    }
    return new SourceState(
        source,
        listsRuptures(source)
            ? List.of()
            : MfdReader.read(source, conventions.givenBinWidth(), () -> faultAreaKm2(source)));
  }

  static boolean listsRuptures(Element source) {
    return source.name().equals("nonParametricSeismicSource")
        || source.name().equals("multiFaultSource");
  }

  /** On a mesh of 1 km, as OpenQuake takes it. */
  static double faultAreaKm2(Element source) {
    return source
        .find("complexFaultGeometry")
        .map(geometry -> FaultMeshes.complex(geometry, 1))
        .orElseGet(() -> FaultMeshes.simple(source.child("simpleFaultGeometry"), 1))
        .areaKm2();
  }

  SourceState with(Element child) {
    return new SourceState(source.with(child), mfds);
  }
}
