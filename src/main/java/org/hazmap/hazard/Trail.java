package org.hazmap.hazard;

import org.jspecify.annotations.Nullable;

/** Where one map's level lay at the last cell, which is where the search starts at the next. */
public final class Trail {
  /** Beyond these, the steepness at one cell says little of that at the next. */
  private static final double FLATTEST = 0.5;

  private static final double STEEPEST = 12;

  private final @Nullable Trail leader;
  private double position = Double.NaN;
  private double steepness;
  private double move;

  /** The leader is a like map that is read just before this one, and moves much as it does. */
  public Trail(@Nullable Trail leader) {
    this.leader = leader;
  }

  LevelSearch.Root start(LevelAxis axis) {
    if (Double.isNaN(position)) {
      return leader != null && !Double.isNaN(leader.position)
          ? new LevelSearch.Root(leader.position, leader.steepness)
          : new LevelSearch.Root(axis.typical(), LevelSearch.TYPICAL_STEEPNESS);
    }
    return new LevelSearch.Root(position + (leader == null ? 0 : leader.move), steepness);
  }

  void note(LevelSearch.@Nullable Root root) {
    move = root == null || Double.isNaN(position) ? 0 : root.position() - position;
    position = root == null ? Double.NaN : root.position();
    steepness = root == null ? 0 : Math.max(FLATTEST, Math.min(STEEPEST, root.steepness()));
  }
}
