package org.fieldcast.internal.solver.pe;

/**
 * The waves that one step carries, on every route of a batch.
 *
 * @param frames the slope of the line from which each route's heights are measured
 * @param band the same on all routes, each against its own frame
 */
record Beam(double[] frames, SlopeBand band) {
  /**
   * Returns the steepest slope that rows must hold for this beam to pass into the next. The bend
   * shifts the spectrum, and what it folds over that limit must land outside the next band.
   */
  double limitInto(Beam next) {
    double bend = 0;
    for (int r = 0; r < frames.length; r++) {
      bend = Math.max(bend, Math.abs(next.frames[r] - frames[r]));
    }
    double before = band.stop();
    double after = next.band.stop();
    return Math.max(Math.max(before, after), (before + after + bend) / 2);
  }
}
