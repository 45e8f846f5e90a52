package org.fieldcast.internal.solver.pe;

import org.jspecify.annotations.Nullable;

/**
 * Decides where a march {@linkplain Leap leaps}, and how far. A lone radial is quick without, and
 * layered air must refract the sky at every step.
 */
final class Leaps {
  private static final int FEWEST_STEPS = 3;

  /** A leap must promise to cost no more than this part of the steps that it replaces. */
  private static final double MOST_COST = 0.85;

  /** A strip's mean height is about this part of how far the band's steepest wave travels. */
  private static final double GROWTH = 0.9;

  private Leaps() {}

  /** Returns the leap that starts at a station, or null where a plain step does better. */
  static @Nullable Leap from(Envelope envelope, int first) {
    double[] x = envelope.stationsM;
    if (!envelope.tuning.leaps()
        || envelope.routes.length == 1
        || envelope.refraction.isLayered()
        || first + FEWEST_STEPS >= x.length
        || hasCliff(envelope, first - 1)) {
      return null;
    }
    // The sky's cost a step falls as one over the length, and the strip's grows with it.
    double columnM = envelope.arrivingTopM(first);
    double stepM = x[first + 1] - x[first];
    double bestM = Math.sqrt(columnM * stepM / (GROWTH * envelope.beams[first].band().pass()));
    int end = first;
    while (end + 1 < x.length && x[end] - x[first] < bestM && !hasCliff(envelope, end)) {
      end++;
    }
    if (end - first < FEWEST_STEPS) {
      return null;
    }
    Leap leap = new Leap(envelope, first, end);
    double leapingM = columnM + leap.sky.band().stop() * leap.lengthM;
    double steppingM = 0;
    for (int i = first; i < end; i++) {
      double imageM = 2 * envelope.beams[i].band().stop() * (x[i + 1] - x[i]) + envelope.edgesM[i];
      leapingM += leap.stripTopM(i + 1) + imageM;
      steppingM += envelope.arrivingTopM(i + 1) + imageM;
    }
    return leapingM < MOST_COST * steppingM ? leap : null;
  }

  /** A cliff moves the field by whole rows, which would put the strip out of phase with the sky. */
  private static boolean hasCliff(Envelope envelope, int step) {
    for (Route route : envelope.routes) {
      if (route.cliffsM[step] != 0) {
        return true;
      }
    }
    return false;
  }
}
