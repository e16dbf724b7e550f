package org.hazmap.hazard;

import java.util.List;
import org.hazmap.source.Survey;
import org.jspecify.annotations.Nullable;

/** The rates of a batch's ruptures with one table, by distance node and site. */
final class Histogram {
  private final RowPool pool;
  private final float[] @Nullable [] rates = new float[DistanceNodes.COUNT][];

  Histogram(RowPool pool) {
    this.pool = pool;
  }

  /** Shares each site's part of a rate between the nodes on either side of its distance. */
  void add(Survey survey, double rate) {
    int count = survey.count();
    for (int i = 0; i < count; i++) {
      long bits = DistanceNodes.bits(survey.squaredKm(i));
      int node = DistanceNodes.node(bits);
      int site = survey.site(i);
      float whole = (float) (rate * survey.weight(i));
      float farther = whole * DistanceNodes.fraction(bits);
      row(node)[site] += whole - farther;
      row(node + 1)[site] += farther;
    }
  }

  private float[] row(int node) {
    float[] row = rates[node];
    if (row == null) {
      row = pool.take();
      rates[node] = row;
    }
    return row;
  }

  /** Lists each row in use, and beside it the table's row for the same node. */
  void pair(ExceedanceTable table, List<float[]> rows, List<ExceedanceTable.Row> chances) {
    for (int node = 0; node < rates.length; node++) {
      float[] row = rates[node];
      if (row != null) {
        rows.add(row);
        chances.add(table.row(node));
      }
    }
  }
}
