package org.hazmap.convert.gsim;

import static org.hazmap.convert.gsim.Gsim.Option.DEEP_SOIL;
import static org.hazmap.convert.gsim.Gsim.Option.HERP_SIGMA;
import static org.hazmap.convert.gsim.Gsim.Option.HIGH_BREAK;
import static org.hazmap.convert.gsim.Gsim.Option.JAPAN;
import static org.hazmap.convert.gsim.Gsim.Option.JAPAN_MEDIAN;
import static org.hazmap.convert.gsim.Gsim.Option.JAPAN_PACIFIC;
import static org.hazmap.convert.gsim.Gsim.Option.JAPAN_PATH;
import static org.hazmap.convert.gsim.Gsim.Option.JAPAN_PHILIPPINE;
import static org.hazmap.convert.gsim.Gsim.Option.JAPAN_SITE;
import static org.hazmap.convert.gsim.Gsim.Option.LOW_BREAK;
import static org.hazmap.convert.gsim.Gsim.Option.NO_BASIN;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hazmap.convert.gsim.Gsim.Horizontal;
import org.hazmap.convert.gsim.Gsim.Limit;
import org.hazmap.convert.gsim.Gsim.Option;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.hazmap.quake.TectonicType;
import org.jspecify.annotations.Nullable;

/** The table of OpenQuake's classes that hazmap has exactly. None stands in for another. */
public final class Gsims {
  private static final List<Gsim> ALL =
      Stream.of(
              Family.curved("abrahamson2014", Horizontal.ROTD50)
                  .add("AbrahamsonEtAl2014")
                  .add("AbrahamsonEtAl2014RegJPN", JAPAN),
              Family.curved("boore2014", Horizontal.ROTD50)
                  .add("BooreEtAl2014", NO_BASIN)
                  .add("BooreEtAl2014CaliforniaBasin")
                  .add("BooreEtAl2014JapanBasin", JAPAN_SITE)
                  .add("BooreEtAl2014LowQ", JAPAN_PATH, NO_BASIN)
                  .add("BooreEtAl2014LowQCaliforniaBasin", JAPAN_PATH)
                  .add("BooreEtAl2014LowQJapanBasin", JAPAN),
              Family.curved("campbell2014", Horizontal.ROTD50)
                  .add("CampbellBozorgnia2014")
                  .add("CampbellBozorgnia2014JapanSite", JAPAN_SITE)
                  .add("CampbellBozorgnia2014LowQ", JAPAN_PATH)
                  .add("CampbellBozorgnia2014LowQJapanSite", JAPAN),
              Family.curved("chiou2014", Horizontal.ROTD50)
                  .add("ChiouYoungs2014")
                  .add("ChiouYoungs2014Japan", JAPAN_MEDIAN),
              Family.curved("boore2008", Horizontal.GMROTI50).add("BooreAtkinson2008"),
              Family.curved("chiou2008", Horizontal.GMROTI50).add("ChiouYoungs2008"),
              Family.curved("bchydro2016", Horizontal.GEOMETRIC_MEAN)
                  .subduction("AbrahamsonEtAl2015%s")
                  .subduction("AbrahamsonEtAl2015%sHigh", HIGH_BREAK)
                  .subduction("AbrahamsonEtAl2015%sLow", LOW_BREAK),
              Family.curved("parker2020", Horizontal.GEOMETRIC_MEAN)
                  .subduction("ParkerEtAl2020%s")
                  .subduction("ParkerEtAl2020%sB")
                  .only(Limit.PARKER_BASIN)
                  .subduction("ParkerEtAl2020%sJapanPac", JAPAN_PACIFIC)
                  .subduction("ParkerEtAl2020%sJapanPhi", JAPAN_PHILIPPINE),
              Family.curved("abrahamson2020", Horizontal.ROTD50)
                  .subduction("AbrahamsonGulerce2020%s")
                  .subduction("AbrahamsonGulerce2020%sJapan", JAPAN),
              Family.curved("kuehn2020", Horizontal.ROTD50)
                  .subduction("KuehnEtAl2020%s")
                  .subduction("KuehnEtAl2020%sJapan", JAPAN),
              new Family("sadigh1997", Horizontal.GEOMETRIC_MEAN)
                  .add("SadighEtAl1997", DEEP_SOIL)
                  .only(Limit.ROCK)
                  .add("SadighEtAl1997"),
              Family.curved("zhao2006", Horizontal.GEOMETRIC_MEAN)
                  .typed("ZhaoEtAl2006Asc", TectonicType.CRUSTAL)
                  .subduction("ZhaoEtAl2006%s"),
              new Family("si1999", Horizontal.GREATER_OF_TWO)
                  .only(Limit.PGV_ON_BEDROCK)
                  .typed("SiMidorikawa1999Asc", TectonicType.CRUSTAL, HERP_SIGMA)
                  .subduction("SiMidorikawa1999%s", HERP_SIGMA),
              Family.curved("morikawa2013", Horizontal.GEOMETRIC_MEAN)
                  .only(Limit.ACCELERATIONS)
                  .typed("MorikawaFujiwara2013Crustal", TectonicType.CRUSTAL)
                  .typed("MorikawaFujiwara2013SubInterface", TectonicType.INTERFACE)
                  .typed("MorikawaFujiwara2013SubSlab", TectonicType.SLAB))
          .flatMap(family -> family.members.stream())
          .toList();

  private Gsims() {}

  /** A name may come twice, first with the entry that equals it more widely. */
  public static List<Gsim> all() {
    return ALL;
  }

  /** By the name of a class or alias, in its own letter case. */
  public static Optional<Gsim> find(String name) {
    return ALL.stream().filter(gsim -> gsim.name().equals(name)).findFirst();
  }

  /** The same, but the simplest entry that equals it for some measures and grounds, if any does. */
  public static Optional<Gsim> find(
      String name, Collection<Measure> measures, Collection<Ground> grounds) {
    return ALL.stream()
        .filter(gsim -> gsim.name().equals(name) && gsim.refusal(measures, grounds).isEmpty())
        .reduce((wider, simpler) -> simpler)
        .or(() -> find(name));
  }

  /** The classes that are one model of hazmap's. */
  private static final class Family {
    private final String model;
    private final Horizontal component;
    private final List<Gsim> members = new ArrayList<>();
    private final List<Option> common = new ArrayList<>();
    private Limit limit = Limit.NONE;

    Family(String model, Horizontal component) {
      this.model = model;
      this.component = component;
    }

    /**
     * OpenQuake's way between periods matters where a formula is not linear in its coefficients.
     */
    static Family curved(String model, Horizontal component) {
      Family family = new Family(model, component);
      family.common.add(Option.BY_COEFFICIENTS);
      return family;
    }

    /** Sets the limit of those that follow. */
    Family only(Limit next) {
      limit = next;
      return this;
    }

    Family add(String name, Option... options) {
      return typed(name, null, options);
    }

    Family subduction(String pattern, Option... options) {
      return typed(pattern.replace("%s", "SInter"), TectonicType.INTERFACE, options)
          .typed(pattern.replace("%s", "SSlab"), TectonicType.SLAB, options);
    }

    Family typed(String name, @Nullable TectonicType type, Option... options) {
      members.add(
          new Gsim(
              name,
              model,
              Stream.concat(Stream.of(options), common.stream()).toList(),
              type,
              component,
              limit));
      return this;
    }
  }
}
