package org.hazmap.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hazmap.compare.side.SavedCurve;
import org.hazmap.compare.side.SavedMap;
import org.hazmap.compare.side.Sides;
import org.hazmap.diagnostics.CompareMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.results.MapLayer;
import org.hazmap.study.Target;

/** Pairs the maps of two sides, and warns of those that are left without a pair. */
final class MapPairing {
  private static final double SAME_CENTRE_KM = 0.001;

  /** Lets the 250 m mesh stand for any place: no point of it is 190 m from a centre. */
  private static final double NEAR_CENTRE_KM = 0.2;

  private final Diagnostics diagnostics;
  private final List<MapPair> pairs = new ArrayList<>();
  private final List<String> onOtherCells = new ArrayList<>();
  private double apartKm;
  private boolean met;

  private MapPairing(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  static List<MapPair> of(Sides sides, Diagnostics diagnostics) throws IOException {
    MapPairing pairing = new MapPairing(diagnostics);
    List<SavedMap> leftA = new ArrayList<>();
    List<SavedMap> leftB = new ArrayList<>(sides.b().maps());
    for (SavedMap one : sides.a().maps()) {
      Optional<SavedMap> twin =
          leftB.stream()
              .filter(other -> alike(one, other))
              .min(Comparator.comparingDouble(other -> Math.abs(rate(other) - rate(one))));
      if (twin.isEmpty()) {
        leftA.add(one);
      } else {
        leftB.remove(twin.get());
        pairing.add(one, twin.get());
      }
    }
    pairing.warn();
    // Beside a run without maps, one of J-SHIS's is there for the sites.
    if (!sides.a().isPublished() || !sides.b().maps().isEmpty()) {
      pairing.warnOfRest("A", leftA);
    }
    if (!sides.b().isPublished() || !sides.a().maps().isEmpty()) {
      pairing.warnOfRest("B", leftB);
    }
    return pairing.pairs;
  }

  private static double rate(SavedMap map) {
    Target target = map.layer().target();
    return target == null ? 0 : target.annualRate();
  }

  private static boolean alike(SavedMap one, SavedMap other) {
    MapLayer a = one.layer();
    MapLayer b = other.layer();
    return a.kind() == b.kind()
        && a.quantity().label().equals(b.quantity().label())
        && a.statistic().equals(b.statistic())
        && a.group().equals(b.group())
        && Objects.equals(a.branch(), b.branch())
        && Alike.rates(rate(one), rate(other))
        && Alike.numbers(
            a.threshold(),
            b.threshold() * SavedCurve.factor(b.quantity().unit(), a.quantity().unit()))
        && (a.kind() != MapLayer.Kind.PROBABILITY || one.years() == other.years());
  }

  private void add(SavedMap a, SavedMap b) throws IOException {
    if (!a.cellM().equals(b.cellM())) {
      diagnostics.warn(CompareMessage.CELLS_UNLIKE.of(a.cellM(), b.cellM()));
      return;
    }
    met = true;
    SharedCells cells =
        SharedCells.of(a.opener().get().grid(), b.opener().get().grid()).orElse(null);
    if (cells == null) {
      return;
    }
    apartKm = cells.apartKm();
    // Displacement peaks along a trace one cell wide.
    if (apartKm > (a.layer().quantity().isDisplacement() ? SAME_CENTRE_KM : NEAR_CENTRE_KM)) {
      onOtherCells.add(a.layer().name());
      return;
    }
    Optional<MapPair> pair = MapPair.surveyed(a, b, cells.grid());
    pair.ifPresent(pairs::add);
    if (pair.isPresent() && apartKm > SAME_CENTRE_KM) {
      diagnostics.warn(
          CompareMessage.GRIDS_NEAR.of(cells.ofB() ? "B" : "A", Math.ceil(1000 * apartKm)));
    }
  }

  private void warn() {
    if (!onOtherCells.isEmpty()) {
      diagnostics.warn(
          CompareMessage.GRIDS_UNLIKE.of(Math.ceil(1000 * apartKm), SitePairing.few(onOtherCells)));
    } else if (met && pairs.isEmpty()) {
      diagnostics.warn(CompareMessage.GRIDS_APART.of());
    }
    List<String> zeros =
        pairs.stream()
            .filter(pair -> pair.newCells() > 0)
            .map(pair -> pair.a().layer().name() + " (" + pair.newCells() + ")")
            .toList();
    if (!zeros.isEmpty()) {
      diagnostics.warn(CompareMessage.RATIO_OF_ZERO.of(SitePairing.few(zeros)));
    }
  }

  private void warnOfRest(String letter, List<SavedMap> left) {
    if (!left.isEmpty()) {
      diagnostics.warn(
          CompareMessage.MAPS_UNPAIRED.of(
              letter, SitePairing.few(left.stream().map(map -> map.layer().name()).toList())));
    }
  }
}
