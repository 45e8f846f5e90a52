package org.fieldcast.internal.solver.pe;

/** The column lengths that both paths transform quickly: their only factors are 2, 3 and 5. */
final class FftSizes {
  /** The shortest lengths. Doubling them gives the rest, so none is over a fifth past the last. */
  private static final int[] SHORTEST = {64, 72, 80, 96, 108, 120};

  private FftSizes() {}

  static int atLeast(double rows) {
    for (int doublings = 0; doublings < 24; doublings++) {
      for (int size : SHORTEST) {
        if (size << doublings >= rows) {
          return size << doublings;
        }
      }
    }
    return Integer.MAX_VALUE;
  }
}
