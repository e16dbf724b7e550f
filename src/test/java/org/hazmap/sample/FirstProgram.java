package org.hazmap.sample;

import java.nio.file.Path;
import java.util.Arrays;
import org.hazmap.HazardCurve;
import org.hazmap.HazardMap;
import org.hazmap.HazardModel;
import org.hazmap.HazardResults;
import org.hazmap.HazardSpectrum;

/** The program in docs/java.md. It lies outside the facade's package, as a user's does. */
public final class FirstProgram {
  private FirstProgram() {}

  public static void main(String[] args) {
    HazardResults results = HazardModel.load(Path.of(args[0])).run(Path.of(args[1]));
    results.warnings().forEach(System.err::println);

    HazardCurve curve = results.curve("Harbour", "PGA");
    System.out.println(Arrays.toString(curve.annualRates()));
    for (HazardSpectrum spectrum : results.spectra("Harbour")) {
      System.out.println(spectrum.annualRate() + ": " + Arrays.toString(spectrum.values()));
    }
    for (HazardMap map : results.maps()) {
      System.out.println(map.title() + ": " + map.valueAt(140.51, 43.04) + " " + map.unit());
    }
  }
}
