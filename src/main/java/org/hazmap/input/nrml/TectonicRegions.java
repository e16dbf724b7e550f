package org.hazmap.input.nrml;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.hazmap.quake.TectonicType;

/** NRML's tectonic regions. OpenQuake picks a ground-motion model by them. */
public final class TectonicRegions {
  private static final String BEFORE_MOTION = ": ";

  private TectonicRegions() {}

  public static String key(TectonicType type) {
    return type.name().toLowerCase(Locale.ROOT);
  }

  /** The usual name of the type, followed by the motion's if that is not the type's own. */
  public static String name(TectonicType type, String motion) {
    String usual =
        switch (type) {
          case CRUSTAL -> "Active Shallow Crust";
          case INTERFACE -> "Subduction Interface";
          case SLAB -> "Subduction IntraSlab";
        };
    return motion.equals(key(type)) ? usual : usual + BEFORE_MOTION + motion;
  }

  public static TectonicType type(String region) {
    String words = region.split(BEFORE_MOTION, 2)[0].toLowerCase(Locale.ROOT);
    if (words.contains("interface")) {
      return TectonicType.INTERFACE;
    }
    if (words.contains("slab") || words.contains("deep")) {
      return TectonicType.SLAB;
    }
    return words.contains("subduction") ? TectonicType.INTERFACE : TectonicType.CRUSTAL;
  }

  public static Optional<String> motion(String region) {
    return Arrays.stream(region.split(BEFORE_MOTION, 2)).skip(1).findFirst();
  }
}
