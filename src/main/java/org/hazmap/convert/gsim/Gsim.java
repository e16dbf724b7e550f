package org.hazmap.convert.gsim;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.input.motion.MotionReader;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Value;
import org.hazmap.input.yaml.YamlFile;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.models.Sadigh1997;
import org.hazmap.quake.TectonicType;
import org.jspecify.annotations.Nullable;

/**
 * One of OpenQuake's ground-motion classes, and the entry of {@code ground_motion} that equals it.
 *
 * @param name the class or its alias, without arguments
 * @param options the entry's keys other than {@code model} and {@code as_type}
 * @param type the type of earthquake that it is fixed to, whatever the source's; absent for a model
 *     with one equation
 * @param component as OpenQuake declares it, which decides its conversion to the geometric mean
 */
public record Gsim(
    String name,
    String model,
    List<Option> options,
    @Nullable TectonicType type,
    Horizontal component,
    Limit limit) {
  /** A key of an entry with its value. */
  public enum Option {
    JAPAN("japan", "true"),
    JAPAN_PATH("japan", "path"),
    JAPAN_SITE("japan", "site"),
    JAPAN_MEDIAN("japan", "median"),
    JAPAN_PACIFIC("japan", "pacific"),
    JAPAN_PHILIPPINE("japan", "philippine"),
    NO_BASIN("basin", "false"),
    HIGH_BREAK("delta_c1", "high"),
    LOW_BREAK("delta_c1", "low"),
    DEEP_SOIL("deep_soil", "true"),
    HERP_SIGMA("sigma", "herp"),
    BY_COEFFICIENTS("interpolate", "coefficients");

    private final String key;
    private final String value;

    Option(String key, String value) {
      this.key = key;
      this.value = value;
    }
  }

  /** OpenQuake's definitions of the horizontal component. */
  public enum Horizontal {
    GEOMETRIC_MEAN,
    ROTD50,
    GMROTI50,
    GREATER_OF_TWO
  }

  /** Where the two programs agree, if not everywhere. */
  public enum Limit {
    NONE,
    /** OpenQuake has its own factors for other ground, and applies those of PGV to PGA. */
    PGV_ON_BEDROCK,
    /** OpenQuake divides the others by g too. */
    ACCELERATIONS,
    /**
     * OpenQuake compares a depth in km with the model's own in metres, and finds a basin term at
     * the mean depth where it interpolates across a change of its sign.
     */
    PARKER_BASIN,

    /** OpenQuake takes softer ground as deep soil. */
    ROCK
  }

  /** The entry, to which a truncation may be added. */
  public ObjectNode entry() {
    ObjectNode entry = Yaml.mapping().put("model", model);
    options.forEach(option -> entry.put(option.key, option.value));
    return type == null ? entry : entry.put("as_type", Value.fold(type.name()));
  }

  /** The entry as a run would read it. Its model says which site parameters it reads. */
  public Motion motion() {
    BranchWalk walk = BranchWalk.none(new ModelFiles(Path.of(""), path -> path, new Diagnostics()));
    return MotionReader.read(name, Value.of(name, YamlFile.parse(Yaml.text(entry()), name), walk));
  }

  /** Why the entry would not give OpenQuake's values of some measures on some grounds. */
  public Optional<Message> refusal(Collection<Measure> measures, Collection<Ground> grounds) {
    return grounds.stream()
        .flatMap(ground -> measures.stream().flatMap(one -> refusal(one, ground).stream()))
        .findFirst();
  }

  private Optional<Message> refusal(Measure measure, Ground ground) {
    Message why =
        switch (limit) {
          case NONE -> null;
          case PGV_ON_BEDROCK ->
              measure.equals(Measure.PGV)
                      && (ground.vs30() == 400 || ground.vs30() == 600)
                      && Double.isNaN(ground.amplification())
                  ? null
                  : MotionMessage.GSIM_PGV_ON_BEDROCK.of();
          case ACCELERATIONS ->
              measure.isAcceleration() ? null : MotionMessage.GSIM_ACCELERATIONS.of();
          case PARKER_BASIN ->
              ground.z2p5Km() > 0
                      || isBetween(measure, 0.05, 0.075)
                      || isBetween(measure, 0.25, 0.3)
                  ? MotionMessage.GSIM_PARKER_BASIN.of()
                  : null;

          case ROCK ->
              ground.vs30() <= Sadigh1997.SOIL_TO_VS30 ? MotionMessage.GSIM_ROCK.of() : null;
        };
    return Optional.ofNullable(why).map(only -> MotionMessage.GSIM_DIFFERS.of(name, model, only));
  }

  private static boolean isBetween(Measure measure, double fromS, double toS) {
    return measure.periodS() > fromS && measure.periodS() < toS;
  }
}
