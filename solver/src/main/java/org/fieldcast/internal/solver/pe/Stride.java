package org.fieldcast.internal.solver.pe;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of the whole column.
 *
 * @param first the station at which it starts
 * @param leap null for a plain step, which follows the ground to the next station
 * @param stripSteps the steps that a leap's strip takes meanwhile
 */
record Stride(int first, Step step, @Nullable Leap leap, List<Step> stripSteps) {
  /** Returns the rows that its transforms hold, taking each as the mean of its two ends. */
  long rows() {
    long twice = (long) step.rows() + step.endRows();
    for (Step strip : stripSteps) {
      twice += (long) strip.rows() + strip.endRows();
    }
    return twice / 2;
  }
}
