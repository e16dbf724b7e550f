package org.hazmap.catalog;

import java.util.List;
import java.util.function.IntConsumer;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.locationtech.jts.geom.Envelope;

/** Finds events by place and time: cells of a quarter degree, each in order of time. */
final class EventIndex {
  private static final int CELLS_PER_DEG = 4;
  private static final int COLUMNS = 360 * CELLS_PER_DEG;
  private static final int ROWS = 180 * CELLS_PER_DEG + 1;

  /** Where each cell's events begin in the two arrays below. */
  private final int[] starts = new int[COLUMNS * ROWS + 1];

  private final int[] positions;
  private final long[] millis;

  /** Indexes events that are in order of time. */
  EventIndex(List<Event> events) {
    positions = new int[events.size()];
    millis = new long[events.size()];
    events.forEach(event -> starts[cell(event.place())]++);
    for (int cell = 1; cell < starts.length; cell++) {
      starts[cell] += starts[cell - 1];
    }
    for (int i = events.size() - 1; i >= 0; i--) {
      int slot = --starts[cell(events.get(i).place())];
      positions[slot] = i;
      millis[slot] = events.get(i).epochMillis();
    }
  }

  /** A box that holds every place within a distance of a centre. It may reach past 180°. */
  static Envelope around(LonLat centre, double km) {
    double latDeg = km / Sphere.KM_PER_DEG;
    double poleward = Math.min(90, Math.abs(centre.lat()) + latDeg);
    double lonDeg = Math.min(180, latDeg / Math.cos(Math.toRadians(poleward)));
    return new Envelope(
        centre.lon() - lonDeg, centre.lon() + lonDeg, centre.lat() - latDeg, centre.lat() + latDeg);
  }

  /** Visits the list position of each event between two times in the cells that a box touches. */
  void visit(Envelope box, long fromMillis, long toMillis, IntConsumer visitor) {
    int west = column(box.getMinX());
    int east = Math.min(column(box.getMaxX()), west + COLUMNS - 1);
    for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
      for (int column = west; column <= east; column++) {
        int cell = row * COLUMNS + Math.floorMod(column, COLUMNS);
        int end = starts[cell + 1];
        for (int i = first(starts[cell], end, fromMillis); i < end && millis[i] <= toMillis; i++) {
          visitor.accept(positions[i]);
        }
      }
    }
  }

  private int first(int start, int end, long fromMillis) {
    int low = start;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (millis[middle] < fromMillis) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int cell(LonLat place) {
    return row(place.lat()) * COLUMNS + Math.floorMod(column(place.lon()), COLUMNS);
  }

  private static int column(double lon) {
    return (int) Math.floor(lon * CELLS_PER_DEG);
  }

  private static int row(double lat) {
    return Math.max(0, Math.min(ROWS - 1, (int) Math.floor((lat + 90) * CELLS_PER_DEG)));
  }
}
