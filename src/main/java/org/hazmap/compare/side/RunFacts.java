package org.hazmap.compare.side;

import java.util.List;
import org.hazmap.results.Results;
import org.hazmap.study.Study;

/**
 * What a run says of itself. A text that it does not give is empty.
 *
 * @param mean {@code rates} or {@code probabilities}
 * @param components how its ground-motion models make one value of two horizontal ones
 * @param inputs the model file first
 */
public record RunFacts(
    String title,
    Study.Language language,
    String version,
    String kernel,
    double years,
    String mean,
    List<String> components,
    List<Results.InputFile> inputs,
    List<Said> warnings,
    List<Said> assumptions) {
  /** A warning or an assumption. A folder of release 1.0.0 has it only in English. */
  public record Said(String english, String japanese) {
    public String in(boolean inJapanese) {
      return inJapanese ? japanese : english;
    }
  }
}
