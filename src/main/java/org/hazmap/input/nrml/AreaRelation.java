package org.hazmap.input.nrml;

import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.source.RuptureSize;
import org.hazmap.text.Names;

/** A rupture's area from its moment magnitude, by the name that NRML gives the relation. */
record AreaRelation(String name, double constant) {
  /** log A = first + second × Mw, for strike-slip, reverse and normal faults, or for all alike. */
  private static final Map<String, double[]> LINES =
      Map.ofEntries(
          Map.entry("WC1994", new double[] {-3.42, 0.9, -3.99, 0.98, -2.87, 0.82}),
          Map.entry("Leonard2014_Interplate", new double[] {-3.99, 1, -4, 1, -4, 1}),
          Map.entry("Leonard2014_SCR", new double[] {-4.18, 1, -4.19, 1, -4.19, 1}),
          Map.entry("Leonard2010_SCR", new double[] {-4.19, 1}),
          Map.entry("PeerMSR", new double[] {-4, 1}),
          Map.entry("PointMSR", new double[] {-4, 0}),
          Map.entry("CScalingMSR", new double[] {0, 1}),
          Map.entry("CEUS2011", new double[] {-4.366, 1}),
          Map.entry("StrasserInterface", new double[] {-3.476, 0.952}),
          Map.entry("StrasserIntraslab", new double[] {-3.225, 0.89}),
          Map.entry("AllenHayesInterfaceLinear", new double[] {-3.63, 0.96}),
          Map.entry("AllenHayesIntraslab", new double[] {-3.89, 0.96}),
          Map.entry("ThingbaijamInterface", new double[] {-3.292, 0.949}),
          Map.entry("ThingbaijamStrikeSlip", new double[] {-3.486, 0.942}),
          Map.entry("ThingbaijamNormalFault", new double[] {-2.551, 0.808}),
          Map.entry("ThingbaijamReverseFault", new double[] {-4.362, 1.049}));

  private static final Pattern WITH_CONSTANT =
      Pattern.compile("(?:CScalingMSR\\.|\\[CScalingMSR]\\s*)C\\s*=\\s*(\\d{1,2}(?:\\.\\d*)?)");

  static AreaRelation of(Element source) {
    Element element = source.child("magScaleRel");
    Matcher matcher = WITH_CONSTANT.matcher(element.text());
    if (matcher.matches()) {
      return new AreaRelation("CScalingMSR", Double.parseDouble(matcher.group(1)));
    }
    if (!LINES.containsKey(element.text()) || element.text().equals("CScalingMSR")) {
      throw element.error(
          OpenQuakeMessage.AREA_RELATION_UNKNOWN.of(
              Names.quoted(element.text()), new TreeSet<>(LINES.keySet())));
    }
    return new AreaRelation(element.text(), 0);
  }

  double areaKm2(double mw, double rakeDeg) {
    double[] line = Objects.requireNonNull(LINES.get(name));
    int at = line.length == 2 || RuptureSize.isStrikeSlip(rakeDeg) ? 0 : rakeDeg > 0 ? 2 : 4;
    return Math.pow(10, line[at] + line[at + 1] * mw - constant);
  }
}
