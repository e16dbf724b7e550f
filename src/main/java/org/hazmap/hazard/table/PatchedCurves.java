package org.hazmap.hazard.table;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.hazmap.hazard.Curves;

/** Table curves in which some slots have been replaced by exact ones. */
final class PatchedCurves implements Curves {
  private final Curves tables;
  private final IntFunction<Curves> exactOfSlot;
  private final Map<Integer, Curves> patches = new TreeMap<>();

  PatchedCurves(Curves tables, int slot, IntFunction<Curves> exactOfSlot) {
    this.tables = tables;
    this.exactOfSlot = exactOfSlot;
    patches.put(slot, exactOfSlot.apply(slot));
  }

  @Override
  public void addRates(double position, double[] bySlot) {
    addUnpatched(scratch -> tables.addRates(position, scratch), bySlot);
    patches.values().forEach(exact -> exact.addRates(position, bySlot));
  }

  @Override
  public void addErrors(double position, double[] bySlot) {
    addUnpatched(scratch -> tables.addErrors(position, scratch), bySlot);
  }

  private void addUnpatched(Consumer<double[]> adder, double[] bySlot) {
    double[] before = bySlot.clone();
    adder.accept(bySlot);
    patches.keySet().forEach(slot -> bySlot[slot] = before[slot]);
  }

  @Override
  public Curves better(int slot) {
    patches.put(slot, exactOfSlot.apply(slot));
    return this;
  }
}
