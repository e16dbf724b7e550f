package org.hazmap.metamorphic;

import static org.hazmap.input.source.SourceKey.ACTIVITY;
import static org.hazmap.input.source.SourceKey.AREA;
import static org.hazmap.input.source.SourceKey.B;
import static org.hazmap.input.source.SourceKey.BOTTOM_KM;
import static org.hazmap.input.source.SourceKey.CATALOG;
import static org.hazmap.input.source.SourceKey.DEPTH_KM;
import static org.hazmap.input.source.SourceKey.DIP;
import static org.hazmap.input.source.SourceKey.ELAPSED;
import static org.hazmap.input.source.SourceKey.GROUP;
import static org.hazmap.input.source.SourceKey.INTERVAL;
import static org.hazmap.input.source.SourceKey.KIND;
import static org.hazmap.input.source.SourceKey.MAG;
import static org.hazmap.input.source.SourceKey.MAG_STEP;
import static org.hazmap.input.source.SourceKey.MAG_TYPE;
import static org.hazmap.input.source.SourceKey.MFD;
import static org.hazmap.input.source.SourceKey.MMAX;
import static org.hazmap.input.source.SourceKey.MMIN;
import static org.hazmap.input.source.SourceKey.NAME;
import static org.hazmap.input.source.SourceKey.PARTS;
import static org.hazmap.input.source.SourceKey.PLANES_AT;
import static org.hazmap.input.source.SourceKey.POLYGON;
import static org.hazmap.input.source.SourceKey.PROB;
import static org.hazmap.input.source.SourceKey.PROB_YEARS;
import static org.hazmap.input.source.SourceKey.RATE;
import static org.hazmap.input.source.SourceKey.RUPTURE;
import static org.hazmap.input.source.SourceKey.SCALING;
import static org.hazmap.input.source.SourceKey.SHARE;
import static org.hazmap.input.source.SourceKey.SLIP_RATE;
import static org.hazmap.input.source.SourceKey.SMOOTHED;
import static org.hazmap.input.source.SourceKey.STRIKE;
import static org.hazmap.input.source.SourceKey.SURFACE;
import static org.hazmap.input.source.SourceKey.TOP_KM;
import static org.hazmap.input.source.SourceKey.TYPE;
import static org.hazmap.input.source.SourceKey.WHEN;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hazmap.geo.LonLat;
import org.hazmap.input.source.SourceKey;
import org.hazmap.metamorphic.Entry.By;
import org.hazmap.metamorphic.Model.Key;

/**
 * What a random model may have beside one fault and one zone. To try a new feature against all the
 * others and every {@link Restatement}, add a constant. Each entry is a group of its own, so that a
 * small source cannot hide behind a large one.
 */
enum Ingredient {
  FLOATING(
      (m, d) ->
          m.change(
              "Fault",
              e ->
                  e.with(
                      RUPTURE,
                      "floating",
                      AREA,
                      d.oneOf("peer", "wells1994"),
                      MFD,
                      d.oneOf("gr", "youngs"),
                      MMIN,
                      6.0,
                      MAG_STEP,
                      0.1))),
  RENEWAL(
      (m, d) ->
          m.change(
              "Fault",
              e -> e.without(SLIP_RATE).with(INTERVAL, 900, ELAPSED, d.between(500, 1200)))),
  FAULT_LAYER(
      (m, d) ->
          m.plus(
              source("Layer", "fault")
                  .with(SCALING, "matsuda1975")
                  .withRows(
                      List.of(
                          d.plane(139.8, 37.7, 3).with(NAME, "One", ACTIVITY, "A"),
                          d.plane(140.2, 37.9, 2).with(NAME, "Two", RATE, 1e-3))))),
  JOINS(Ingredient::joins),
  PATTERNS(Ingredient::patterns),
  SMOOTHING(Ingredient::smoothing),
  PLATE(Ingredient::plate),
  GRID(Ingredient::grid),
  PLANES(
      (m, d) ->
          m.change(
              "Zone",
              e -> e.with(PLANES_AT, 6.5, AREA, "peer", DIP, 50, STRIKE, d.between(0, 360)))),
  THINNING((m, d) -> m.change("Zone", e -> e.with(SourceKey.THINNING, "takao2013"))),
  REGIONS(Ingredient::regions),
  DISPLACEMENT(
      (m, d) ->
          m.withDisplacement(
              Entry.of(Key.MODEL, d.oneOf("takao2013", "youngs2003"), Key.CELL_M, 500))),
  SOURCE_BRANCHES(Ingredient::sourceBranches),
  MOTION_BRANCHES(
      (m, d) ->
          m.plus(d.choice("motion", ""))
              .change(
                  "crustal",
                  e ->
                      e.with(
                          Key.MODEL, new By("motion", List.of(e.get(Key.MODEL), "morikawa2013"))))),
  OWN_BRANCHES(
      (m, d) ->
          m.plus(d.choice("own", "Fault"))
              .change(
                  "Fault", e -> e.with(BOTTOM_KM, new By("own", List.of(e.get(BOTTOM_KM), 21)))));

  @SuppressWarnings("ImmutableEnumChecker") // A pure function.
  private final BiFunction<Model, Dice, Model> adding;

  Ingredient(BiFunction<Model, Dice, Model> adding) {
    this.adding = adding;
  }

  /** Two in three of them. Each is left out of one seed in every three, so a few seeds try all. */
  static List<Ingredient> of(int seed) {
    Dice dice = new Dice(-1 - seed / 3);
    return Stream.of(values()).filter(any -> dice.oneOf(0, 1, 2) != seed % 3).toList();
  }

  static Model model(int seed) {
    Dice dice = new Dice(seed);
    Entry fault =
        source("Fault", "fault")
            .and(dice.plane(140, 37.9, 2))
            .with(SCALING, "matsuda1975", SLIP_RATE, dice.between(0.3, 2));
    Entry zone =
        source("Zone", "zone")
            .with(
                POLYGON,
                dice.box(),
                RATE,
                dice.between(0.02, 0.2),
                MMIN,
                6.0,
                MMAX,
                6.8,
                MAG_STEP,
                0.1)
            .and(dice.oneOf(Entry.of(DEPTH_KM, 9), Entry.of(TOP_KM, 4, BOTTOM_KM, 16)));
    List<Entry> motions =
        List.of(
            Entry.of(
                NAME,
                "crustal",
                Key.MODEL,
                dice.oneOf("zhao2006", "si1999", "noda2002"),
                Key.TRUNCATE,
                dice.oneOf("none", "3")),
            Entry.of(
                NAME,
                "interface",
                Key.MODEL,
                "si1999",
                Key.SIGMA,
                "herp",
                Key.ANOMALOUS,
                dice.oneOf("none", "NE")));
    Model model = new Model(List.of(), List.of(fault, zone), motions, Entry.of(), Map.of());
    for (Ingredient ingredient : of(seed)) {
      model = ingredient.adding.apply(model, dice);
    }
    return model;
  }

  private static Entry source(String name, String kind) {
    return Entry.of(NAME, name, GROUP, name, KIND, kind, TYPE, "crustal", MAG_TYPE, "Mj");
  }

  private static Model joins(Model model, Dice dice) {
    return model.plus(
        source("South", "fault")
            .and(dice.plane(140.1, 37.7, 2))
            .with(MAG, 7.0, INTERVAL, 2000, ELAPSED, 1800),
        source("North", "fault")
            .and(dice.plane(140.1, 38.0, 2))
            .with(SCALING, "matsuda1975", INTERVAL, 1500),
        source("Both", "fault")
            .with(
                SourceKey.JOINS,
                List.of("South", "North"),
                SHARE,
                dice.between(0.1, 0.4),
                SCALING,
                "matsuda1975"));
  }

  private static Model patterns(Model model, Dice dice) {
    return model.plus(
        source("Trough", "fault")
            .with(
                TYPE,
                "interface",
                INTERVAL,
                120,
                ELAPSED,
                dice.between(40, 130),
                PARTS,
                List.of(
                    dice.plane(140.6, 37.6, 2).with(NAME, "a"),
                    dice.plane(140.6, 37.9, 2).with(NAME, "b")),
                SourceKey.PATTERNS,
                "[{weight: 0.3, ruptures: [{segments: [a, b], mag: 7.7}]}, {weight: 0.7, ruptures:"
                    + " [{segments: a, mag: 7.2}, {segments: b, mag: 7.3}]}]"));
  }

  private static Model smoothing(Model model, Dice dice) {
    Entry.Box box = dice.box();
    StringBuilder events = new StringBuilder("time,lon,lat,depth,mag\n");
    for (int year = 1950; year < 2020; year += 2) {
      events.append(
          year
              + "-06-01,"
              + dice.between(box.west(), box.east())
              + ","
              + dice.between(box.south(), box.north())
              + ",10,"
              + dice.oneOf(5.0, 5.0, 5.1, 5.2, 5.4, 5.7, 6.1)
              + "\n");
    }
    return model
        .plusFile("events.csv", events.toString())
        .plus(
            source("Counted", "zone")
                .with(
                    POLYGON,
                    box,
                    CATALOG,
                    "past",
                    SMOOTHED,
                    dice.oneOf(0.5, 1.0),
                    B,
                    0.9,
                    MMAX,
                    6.3,
                    MAG_STEP,
                    0.1,
                    DEPTH_KM,
                    12));
  }

  private static Model plate(Model model, Dice dice) {
    StringBuilder plate = new StringBuilder("lon,lat,depth_km\n");
    double slope = dice.between(10, 25);
    for (int i = 0; i < 25; i++) {
      plate.append(
          (139 + i % 5 * 0.5)
              + ","
              + (37 + i / 5 * 0.5)
              + ","
              + (70 - slope * 0.5 * (i % 5))
              + "\n");
    }
    Entry onPlate = Entry.of(TYPE, "interface", SURFACE, "plate.csv");
    return model
        .plusFile("plate.csv", plate.toString())
        .plus(
            source("Plate", "zone")
                .and(onPlate)
                .with(POLYGON, dice.box(), RATE, 0.1, MMIN, 6.6, MMAX, 7.4, MAG_STEP, 0.1),
            source("Draped", "fault")
                .and(onPlate)
                .with(POLYGON, dice.box(), MAG, 7.8, PROB, 0.2, PROB_YEARS, 30));
  }

  private static Model grid(Model model, Dice dice) {
    List<Entry> rows =
        Stream.generate(
                () ->
                    Entry.of(
                        Key.POINT,
                        new LonLat(dice.between(139.8, 140.4), dice.between(37.7, 38.2)),
                        RATE,
                        dice.between(0.001, 0.01)))
            .limit(4)
            .toList();
    return model.plus(
        source("Grid", "grid").with(MMAX, 6.8, MAG_STEP, 0.1, DEPTH_KM, 11).withRows(rows));
  }

  private static Model regions(Model model, Dice dice) {
    Entry region =
        Entry.of(
            AREA,
            List.of(139.0, 37.0, dice.between(140.02, 140.2), 39.0),
            Key.FACTOR,
            1.5,
            Key.SIGMA,
            0.45);
    UnaryOperator<Entry> corrected = motion -> motion.with(Key.REGIONS, List.of(region));
    return model.change("crustal", corrected).change("interface", corrected);
  }

  /** One shared set that reaches into every kind of source. */
  private static Model sourceBranches(Model model, Dice dice) {
    Model branched = model.plus(dice.choice("shared", ""));
    for (SourceKey key : List.of(INTERVAL, SLIP_RATE, B, DEPTH_KM)) {
      branched =
          branched.change(
              e -> e.has(key),
              e -> e.with(key, new By("shared", List.of(e.get(key), 1.2 * e.number(key)))));
    }
    return branched.change(
        "Zone", e -> e.with(WHEN, new Entry.When("shared", List.of(dice.oneOf(0, 1)))));
  }
}
