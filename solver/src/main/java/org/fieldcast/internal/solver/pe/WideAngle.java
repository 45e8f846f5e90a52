package org.fieldcast.internal.solver.pe;

/**
 * Mends the narrow-angle equation's phase for the rays that bounce off slopes beside the antennas.
 *
 * <p>The equation takes a ray that falls D over a range x to be x + D^2 / 2x long, not sqrt(x^2 +
 * D^2). For a mast on a steep summit that error moves every lobe. Both corrections here come from
 * equating the two lengths, and have no free constant.
 */
final class WideAngle {
  /** Steeper rays do not leave the mast's foot, and are given this slope's correction. */
  private static final double STEEPEST_RAY = 0.7;

  /** Ground that takes more antenna heights than this to rise or fall by one is level. */
  private static final double FARTHEST_BOUNCE_HEIGHTS = 20;

  /**
   * A receiver moves by this much at most. More would shift it against the shadows, to place lobes
   * that no DEM can place.
   */
  private static final double MOST_SHIFT_WAVELENGTHS = 1.5;

  private static final double MOST_STRETCH = (1 + Math.sqrt(1 + square(1))) / 2;

  private WideAngle() {}

  /** Moves the ground up or down to where the equation gives its true distance from the mast. */
  static void liftGround(double[] x, double[] groundM, double mastM) {
    double txM = groundM[0] + mastM;
    double liftM = 0;
    for (int i = x.length - 1; i > 0; i--) {
      liftM = liftM(x[i], txM - groundM[i]);
      groundM[i] += liftM;
    }
    // The foot has no slope of its own, and moves with its neighbour as far as the mast allows.
    groundM[0] += Math.max(-mastM / 10, Math.min(mastM / 10, liftM));
  }

  /** Returns how far up to move a point that lies some way beneath the antenna. */
  static double liftM(double distanceM, double fallM) {
    return fallM * (1 - Math.sqrt(2 / (1 + Math.sqrt(1 + square(fallM / distanceM)))));
  }

  /** Returns the true slope of a ray from the antenna, given its slope among the moved points. */
  static double trueSlope(double slope) {
    return slope * Math.sqrt(Math.min(1 + slope * slope / 4, MOST_STRETCH));
  }

  /**
   * Returns the height at which to read a receiver. Over a slope s, the bounce of a level ray lags
   * by 2 h s / (1 + s^2), where the equation has 2 h s.
   */
  static double readingHeightM(
      double[] x, double[] groundM, int station, double heightM, double wavelengthM) {
    int back = station - 1;
    while (back > 0
        && Math.abs(groundM[station] - groundM[back]) < heightM
        && x[station] - x[back] < FARTHEST_BOUNCE_HEIGHTS * heightM) {
      back--;
    }
    double slope = (groundM[station] - groundM[back]) / (x[station] - x[back]);
    double square = square(slope);
    return heightM
        - Math.min(MOST_SHIFT_WAVELENGTHS * wavelengthM, heightM * square / (1 + square));
  }

  private static double square(double slope) {
    return Math.abs(slope) < STEEPEST_RAY ? slope * slope : STEEPEST_RAY * STEEPEST_RAY;
  }
}
