package org.fieldcast.internal.solver.pe;

import java.util.Arrays;
import org.fieldcast.internal.solver.rays.Skyline;

/**
 * Bounds the rays that can matter on one route: those between two points of the ground or the
 * antennas that see each other. The grid need hold only these, and some room for diffraction.
 */
final class Sightlines {
  /** The height above the ground of the highest ray at each station. */
  final double[] ceilingsM;

  /** The slope of the lowest ray over each step, which comes from the horizon behind. */
  private final double[] fallings;

  /** The slope of the highest, which goes to the horizon ahead or along the ceiling. */
  final double[] risings;

  /** The slope of the ray that lights the end of each step, even if the band may leave it out. */
  final double[] lightings;

  /**
   * Looks along a route.
   *
   * @param limit rays steeper than this against the horizontal are left out. A limit against the
   *     ramp would lose the level rays over steep ground, and with them everything beyond it.
   */
  Sightlines(Route route, double[] x, double limit) {
    ceilingsM = ceilingsM(route, x);
    fallings = new double[x.length - 1];
    risings = new double[x.length - 1];
    lightings = new double[x.length - 1];
    Arrays.fill(lightings, Double.POSITIVE_INFINITY);
    Arrays.fill(fallings, Double.POSITIVE_INFINITY);
    Arrays.fill(risings, Double.NEGATIVE_INFINITY);
    addRays(route, x, route.groundM, limit);
    if (route.canopyM.length > 0) {
      addRays(route, x, route.topsM(), limit);
    }
  }

  /** Returns the steepest ray over a step, as a slope against some line. */
  double steepest(int step, double slope) {
    return Math.max(slope - fallings[step], risings[step] - slope);
  }

  /** Returns the height above the ground of the highest ray at each station: the upper hull. */
  static double[] ceilingsM(Route route, double[] x) {
    int count = x.length;
    double[] tops = route.topsM();
    for (int i = 0; i < count; i++) {
      tops[i] = Math.max(tops[i], route.groundM[i] + route.antennaM(i));
    }
    int[] horizons = Skyline.horizons(x, tops, 1);
    double[] ceilingsM = new double[count];
    ceilingsM[0] = tops[0] - route.groundM[0];
    for (int end = count - 1; end > 0; end = horizons[end]) {
      double slope = slope(x, tops, horizons[end], end);
      for (int i = end; i > horizons[end]; i--) {
        ceilingsM[i] = tops[end] - slope * (x[end] - x[i]) - route.groundM[i];
      }
    }
    return ceilingsM;
  }

  /** Widens the bounds to hold the rays over one surface. */
  private void addRays(Route route, double[] x, double[] ground, double limit) {
    int count = x.length;
    double[] withMast = ground.clone();
    withMast[0] = route.groundM[0] + route.mastM;
    int[] behind = route.canopyM.length == 0 ? route.horizons : Skyline.horizons(x, withMast, 1);
    int[] ahead = Skyline.horizons(x, ground, -1);
    double fromMast = Double.POSITIVE_INFINITY;
    int target = count - 1;
    double targetM = 0;
    double highestString = Double.NEGATIVE_INFINITY;
    double lowestString = Double.POSITIVE_INFINITY;
    for (int i = count - 2; i >= 0; i--) {
      double antennaM = Math.max(0, route.groundM[i + 1] - ground[i + 1] + route.antennaM(i + 1));
      // The ray that bounces up to a receiver is aimed at its image.
      double toImage = Math.min(Handover.STEEPEST_BOUNCE, antennaM / (x[i + 1] - x[behind[i + 1]]));
      double lighting = slope(x, withMast, behind[i + 1], i + 1);
      double falling = lighting - toImage;
      if (behind[i + 1] == 0) {
        // Ray optics take the mast's steepest rays; the rest must pass every step before theirs.
        falling = Math.max(falling, slope(x, ground, 0, i + 1) - Handover.STEEPEST_BOUNCE);
        fromMast = falling < fromMast ? falling : fromMast;
      }
      double rising = slope(x, ground, i, ahead[i]);
      if (antennaM / (x[i + 1] - x[i]) > targetM / (x[target] - x[i])) {
        target = i + 1;
        targetM = antennaM;
      }
      double lift = Math.min(Handover.STEEPEST_BOUNCE, targetM / (x[target] - x[i]));
      rising = Math.max(rising, slope(x, ground, i, target) + lift);
      double climbM = route.groundM[i + 1] + ceilingsM[i + 1] - route.groundM[i] - ceilingsM[i];
      rising = Math.max(rising, climbM / (x[i + 1] - x[i]));
      falling = Math.min(falling, fromMast);

      // A string only bends down, so its last leg bounds its slope over every step before.
      for (int r = route.firstReceivers[i + 1]; r < route.firstReceivers[i + 2]; r++) {
        double receiverM = route.groundM[i + 1] + route.receiversM[r];
        int edge = Skyline.horizon(x, withMast, behind, behind[i + 1], x[i + 1], receiverM);
        double lastLeg = (receiverM - withMast[edge]) / (x[i + 1] - x[edge]);
        highestString = Math.max(highestString, lastLeg);
        lowestString = Math.min(lowestString, lastLeg);
      }
      rising = Math.max(rising, highestString);
      falling = Math.min(falling, Math.max(lowestString, lighting));

      lightings[i] = Math.min(lightings[i], Math.max(-limit, lighting));
      fallings[i] = Math.min(fallings[i], Math.max(-limit, falling));
      risings[i] = Math.max(risings[i], Math.min(limit, rising));
    }
  }

  private static double slope(double[] x, double[] z, int from, int to) {
    return (z[to] - z[from]) / (x[to] - x[from]);
  }
}
