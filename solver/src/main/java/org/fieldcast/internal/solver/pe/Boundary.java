package org.fieldcast.internal.solver.pe;

import org.apache.commons.math3.complex.Complex;
import org.fieldcast.internal.solver.Ground;
import org.fieldcast.internal.solver.Wave;

/**
 * The ground's condition du/dz + alpha u = 0, alpha = i k Delta, on rows dz apart.
 *
 * <p>The left side obeys the same equation as u and vanishes on the ground, so it is odd in z.
 * Written between two rows, that gives the recursion of {@link Columns#mirror}, with q = (1 + alpha
 * dz / 2) / (1 - alpha dz / 2). Dirichlet ground is q = -1, the plain mirror image. The column's
 * top has no such condition, which is what keeps this stable where the mixed Fourier transform is
 * not.
 */
final class Boundary {
  /** The image may grow by this many nepers before its growing part is split off. */
  static final double MOST_GROWTH = 5;

  /**
   * A surface wave is followed until it has fallen by this many nepers. A cut edge would radiate.
   */
  private static final double NEGLIGIBLE = 14;

  /** Half a row's phase for the steepest wave that is matched, at 0.85 of the grid's limit. */
  private static final double MOST_MATCHED_RAD = 0.85 * Math.PI / 2;

  private final Route route;
  private final Wave wave;
  private Ground ground = Ground.DIRICHLET;
  private Complex impedance = Complex.ZERO;

  Boundary(Route route, Wave wave) {
    this.route = route;
    this.wave = wave;
  }

  /**
   * Returns q for one step. Rows see a wave p as (2 / dz) tan(p dz / 2), so alpha is stretched by
   * as much for the ray that lights this step, whose reflection is then exact on any grid.
   */
  Phasor ratio(int step, double spacingM) {
    if (route.grounds[step].isDirichlet()) {
      return new Phasor(-1, 0);
    }
    if (!route.grounds[step].equals(ground)) {
      ground = route.grounds[step];
      impedance = ground.surfaceImpedance(wave);
    }
    double halfRowRad = wave.wavenumberPerM() * spacingM / 2;
    double rayRad = Math.min(MOST_MATCHED_RAD, halfRowRad * route.grazingSlopes[step]);
    double scale = rayRad > 1e-6 ? halfRowRad * Math.tan(rayRad) / rayRad : halfRowRad;
    double re = -scale * impedance.getImaginary();
    double im = scale * impedance.getReal();
    double norm = (1 - re) * (1 - re) + im * im;
    return new Phasor((1 - re * re - im * im) / norm, 2 * im / norm);
  }

  /** Returns the nepers by which the recursion grows in one row. */
  static double growth(Phasor ratio) {
    return Math.log(ratio.power()) / 2;
  }

  /**
   * Returns the height to which a {@link SurfaceWave} must be followed, or 0 if the image grows so
   * little over its depth that none need be split off.
   */
  static double surfaceWaveM(Phasor ratio, double spacingM, double depthM) {
    // Half the excess of the power over 1 bounds the growth, and spares most logarithms.
    if ((ratio.power() - 1) / 2 * depthM <= MOST_GROWTH * spacingM) {
      return 0;
    }
    double growthPerM = growth(ratio) / spacingM;
    return growthPerM * depthM > MOST_GROWTH ? NEGLIGIBLE / growthPerM : 0;
  }
}
