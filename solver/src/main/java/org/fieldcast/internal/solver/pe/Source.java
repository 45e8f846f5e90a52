package org.fieldcast.internal.solver.pe;

import org.fieldcast.internal.solver.ElevationPattern;
import org.fieldcast.internal.solver.Smooth;
import org.fieldcast.internal.solver.Wave;

/**
 * The field at the mast: the aperture whose far field is the antenna's pattern. An isotropic one
 * has unit integral, so that its free-space field is 1 / sqrt(lambda x).
 */
final class Source {
  private static final double SCAN_STEP_RAD = Math.toRadians(0.1);
  private static final int SCAN_STEPS = 400;

  /** A Gaussian aperture has fallen by 54 dB at this many times its RMS half-width. */
  private static final double REACH_WIDTHS = 5;

  private Source() {}

  /** Returns how far the aperture extends above its centre, from the pattern's sharpness. */
  static double reachM(ElevationPattern pattern, Wave wave) {
    double power = Double.MIN_NORMAL;
    double change = 0;
    double previous = pattern.amplitude(-SCAN_STEPS * SCAN_STEP_RAD);
    for (int i = 1 - SCAN_STEPS; i <= SCAN_STEPS; i++) {
      double amplitude = pattern.amplitude(i * SCAN_STEP_RAD);
      power += amplitude * amplitude + previous * previous;
      change += 2 * (amplitude - previous) * (amplitude - previous);
      previous = amplitude;
    }
    // By Parseval's theorem the RMS half-width is the pattern's RMS slope over k.
    return REACH_WIDTHS * Math.sqrt(change / power) / (SCAN_STEP_RAD * wave.wavenumberPerM());
  }

  /** Writes the source of each route, with its reflection, into the lowest rows of its lane. */
  static void launch(Columns columns, Route[] routes, Step step, Wave wave, int rows) {
    // The apertures stand in free space, on periodic lines twice as long as the columns.
    Columns lines = columns.another(2 * step.rows());
    lines.clear(2 * step.rows());
    for (int lane = 0; lane < routes.length; lane++) {
      radiate(lines, lane, routes[lane], step, wave);
    }
    lines.synthesize();
    columns.clear(step.rows());
    for (int lane = 0; lane < routes.length; lane++) {
      fold(lines, columns, lane, new Boundary(routes[lane], wave).ratio(0, step.spacingM()), rows);
    }
  }

  private static void fold(Columns lines, Columns columns, int lane, Phasor ratio, int rows) {
    double growth = Boundary.growth(ratio);
    double reachRows = growth > 0 ? 2 * Boundary.MOST_GROWTH / growth : Double.POSITIVE_INFINITY;
    // The part of the aperture beneath the ground folds up, by the image's recursion run from
    // above. Only its excess over a plain mirror image can grow, so only that is cut short.
    Phasor excess = new Phasor(0, 0);
    Phasor previous = new Phasor(0, 0);
    for (int row = rows - 1; row >= 0; row--) {
      double buriedRe = lines.re(lane, -1 - row);
      double buriedIm = lines.im(lane, -1 - row);
      double weight = row > reachRows ? 0 : Smooth.rise(2 - 2 * row / reachRows);
      Phasor change = new Phasor(weight * buriedRe - previous.re, weight * buriedIm - previous.im);
      previous.add(change.re, change.im);
      change.multiply(ratio.re + 1, ratio.im);
      excess.multiply(ratio);
      excess.add(change.re, change.im);
      columns.set(
          lane,
          row,
          lines.re(lane, row) - buriedRe + excess.re,
          lines.im(lane, row) - buriedIm + excess.im);
    }
  }

  /** Writes the plane waves of one route's aperture. */
  private static void radiate(Columns lines, int lane, Route route, Step step, Wave wave) {
    double periodM = 2 * step.periodM();
    double slopePerIndex = wave.wavelengthM() / periodM;
    int highest = Math.min(step.rows() - 1, (int) (step.band().stop() / slopePerIndex));
    double heightM = route.mastM + route.dropM(0) - step.spacingM() / 2;
    Phasor shift = new Phasor(2 * Math.PI * highest * heightM / periodM);
    Phasor turn = new Phasor(-2 * Math.PI * heightM / periodM);
    for (int m = -highest; m <= highest; m++, shift.multiply(turn)) {
      double slope = m * slopePerIndex;
      double amplitude =
          route.radial.pattern().amplitudeAlong(WideAngle.trueSlope(slope + route.slopes[0]));
      double weight = amplitude * step.band().weight(slope) / periodM;
      lines.set(lane, -m, weight * shift.re, weight * shift.im);
    }
  }
}
