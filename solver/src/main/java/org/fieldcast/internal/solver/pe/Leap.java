package org.fieldcast.internal.solver.pe;

/**
 * Some steps that most of the field takes as one. At their start the field is split, smoothly, at a
 * height from which no ray comes down to the ground or a receiver before their end. The strip below
 * follows the ground step by step, in a short column. The sky above meets nothing, so it flies
 * along the chord in one step. The equation is linear, so their sum is the field.
 */
final class Leap {
  // In Fresnel radii of the leap: the room under the split and over the strip, and the fade.
  private static final double CLEAR_RADII = 1;
  private static final double FADE_RADII = 2.5;

  /** Over a leap, waves diffract by no more than this part of what a step's band allows for. */
  private static final double SKY_MARGIN = 0.75;

  /** The station at which it starts. */
  final int first;

  /** The station at which it ends. */
  final int end;

  final double lengthM;

  /** How much longer each route's ground is than its chord, in the narrow-angle equation. */
  final double[] detoursM;

  /** The height, for each route, at which the strip has faded out and the sky is whole. */
  final double[] splitsM;

  /** The depth of that fade. */
  final double fadeM;

  /** The waves of the sky, against each route's chord. */
  final Beam sky;

  private final double[] stripTopsM;

  Leap(Envelope envelope, int first, int end) {
    this.first = first;
    this.end = end;
    double[] x = envelope.stationsM;
    lengthM = x[end] - x[first];
    fadeM = Math.max(envelope.edgesM[first], FADE_RADII * envelope.radiusM(lengthM));
    double[] chords = new double[envelope.routes.length];
    detoursM = new double[chords.length];
    splitsM = new double[chords.length];
    stripTopsM = new double[end - first + 1];
    double skyRay = 0;
    double groundRay = 0;
    for (int r = 0; r < chords.length; r++) {
      Route route = envelope.routes[r];
      Sightlines rays = envelope.sightlines[r];
      chords[r] = (route.groundM[end] - route.groundM[first]) / lengthM;
      for (int i = first; i < end; i++) {
        double across = route.slopes[i] - chords[r];
        detoursM[r] += across * across * (x[i + 1] - x[i]) / 2;
      }
      splitsM[r] = reachM(route, rays, x) + CLEAR_RADII * envelope.radiusM(lengthM) + fadeM;
      raiseStrip(splitsM[r], route, rays, x);
      skyRay = Math.max(skyRay, rays.steepest(end - 1, chords[r]));
      groundRay = Math.max(groundRay, rays.steepest(end - 1, route.slopes[end - 1]));
    }
    for (int i = first + 1; i <= end; i++) {
      stripTopsM[i - first] += CLEAR_RADII * envelope.radiusM(x[i] - x[first]) + envelope.edgesM[i];
    }
    SlopeBand last = envelope.beams[end - 1].band();
    double pass = skyRay + SKY_MARGIN * (last.pass() - groundRay);
    sky = new Beam(chords, new SlopeBand(pass, pass + SKY_MARGIN * (last.stop() - last.pass())));
  }

  /** Returns the height at which the strip ends at a station, on every route. */
  double stripTopM(int station) {
    return stripTopsM[station - first];
  }

  /** Returns the greatest height at the start from which a ray meets anything by the end. */
  private double reachM(Route route, Sightlines rays, double[] x) {
    double reachM = route.standingM(first);
    double fallM = 0;
    for (int i = first; i < end; i++) {
      fallM += (route.slopes[i] - rays.lightings[i]) * (x[i + 1] - x[i]);
      reachM = Math.max(reachM, fallM + route.standingM(i + 1));
    }
    return reachM;
  }

  /** Makes room for the highest ray that leaves the top of one route's strip. */
  private void raiseStrip(double splitM, Route route, Sightlines rays, double[] x) {
    double topM = splitM;
    stripTopsM[0] = Math.max(stripTopsM[0], topM);
    for (int i = first; i < end; i++) {
      topM += (rays.risings[i] - route.slopes[i]) * (x[i + 1] - x[i]);
      stripTopsM[i + 1 - first] = Math.max(stripTopsM[i + 1 - first], topM);
    }
  }
}
