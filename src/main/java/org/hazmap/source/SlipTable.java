package org.hazmap.source;

/** The slip rates that stand for the activity classes of Japanese faults. */
public enum SlipTable {
  OKUMURA1998(2.4, 0.25, 0.047),
  MATSUDA1975(5, 0.5, 0.05);

  private final double classA;
  private final double classB;
  private final double classC;

  /** A fault's class of activity. */
  public enum Activity {
    A,
    B,
    C
  }

  SlipTable(double classA, double classB, double classC) {
    this.classA = classA;
    this.classB = classB;
    this.classC = classC;
  }

  public double mmPerYear(Activity activity) {
    return switch (activity) {
      case A -> classA;
      case B -> classB;
      case C -> classC;
    };
  }
}
