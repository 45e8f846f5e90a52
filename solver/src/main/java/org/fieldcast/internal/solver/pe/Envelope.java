package org.fieldcast.internal.solver.pe;

import java.util.List;
import org.fieldcast.internal.solver.Atmosphere;
import org.fieldcast.internal.solver.Radial;
import org.fieldcast.internal.solver.Wave;

/**
 * The heights and slopes that a batch of radials needs, found step by step from their terrain.
 *
 * <p>The field is kept up to the highest ray plus some Fresnel radii, and out to the steepest ray
 * plus some diffraction angles. Both change along the way, so flat and open stretches are cheap.
 */
final class Envelope {
  /** A source cut to fewer diffraction angles than this rings in the first steps. */
  private static final double SOURCE_ANGLES = 2.5;

  /**
   * A receiver's own rays widen the band of the step before it. A step with none gets this instead,
   * or a wave that creeps over a round hill would lose its steeper parts.
   */
  private static final double UNWATCHED_ANGLES = 1;

  final Wave wave;
  final Tuning tuning;
  final Refraction refraction;
  final double[] stationsM;
  final Route[] routes;
  final Sightlines[] sightlines;

  /** The waves of each step, against its ramps. */
  final Beam[] beams;

  /** The absorber's thickness at each station. */
  final double[] thicknessesM;

  /** The width of the tapers at the column's ends, at each station. */
  final double[] edgesM;

  /** For each route and station, the height above the ground at which the field ends. */
  final double[][] topsM;

  Envelope(List<Radial> radials, Wave wave, Atmosphere atmosphere, Tuning tuning) {
    this.wave = wave;
    this.tuning = tuning;
    refraction = new Refraction(atmosphere, wave);
    stationsM = MarchStops.of(radials, refraction.longestStepM(tuning.longestStepM()));
    routes = new Route[radials.size()];
    sightlines = new Sightlines[routes.length];
    for (int r = 0; r < routes.length; r++) {
      routes[r] =
          Route.sheared(
              radials.get(r), stationsM, refraction.curvaturePerM(), tuning.steepestSlope(), wave);
      sightlines[r] = new Sightlines(routes[r], stationsM, tuning.widestSlope());
    }
    thicknessesM = new double[stationsM.length];
    edgesM = new double[stationsM.length];
    topsM = new double[routes.length][];
    placeAbsorbers();
    beams = beams();
  }

  /** Returns the top of a route's field as it arrives at a station, above the ramp's end. */
  double arrivingTopM(int route, int station) {
    Route path = routes[route];
    return topsM[route][station] + (station == 0 ? path.dropM(0) : path.riseM(station));
  }

  /** Returns the highest top at a station. */
  double arrivingTopM(int station) {
    double highestM = 0;
    for (int r = 0; r < routes.length; r++) {
      highestM = Math.max(highestM, arrivingTopM(r, station));
    }
    return highestM;
  }

  /** Returns the Fresnel radius of a step of some length. */
  double radiusM(double lengthM) {
    return Math.sqrt(wave.wavelengthM() * lengthM);
  }

  private void placeAbsorbers() {
    int count = stationsM.length;
    double lengthM = stationsM[count - 1];
    double apertureM =
        Math.max(
            Source.reachM(routes[0].radial.pattern(), wave),
            Source.reachM(routes[routes.length - 1].radial.pattern(), wave));
    double[] roomM = new double[count];
    for (int i = 0; i < count; i++) {
      double x = stationsM[i];
      double radiusM = radiusM(x * (lengthM - x) / lengthM);
      edgesM[i] = tuning.edgeRadii() * radiusM(reachM(i));
      thicknessesM[i] = edgesM[i] + tuning.absorberRadii() * radiusM;
      double clearM = edgesM[i] + Math.max(apertureM, tuning.clearRadii() * radiusM);
      roomM[i] = clearM + thicknessesM[i];
    }
    for (int r = 0; r < routes.length; r++) {
      topsM[r] = sightlines[r].ceilingsM.clone();
      refraction.raiseOverDucts(topsM[r], routes[r], lengthM);
      for (int i = 0; i < count; i++) {
        topsM[r][i] += roomM[i];
      }
    }
  }

  private Beam[] beams() {
    double bent = refraction.steepestBentRay(routes[0], topsM[0]);
    Beam[] found = new Beam[stationsM.length - 1];
    for (int i = 0; i < found.length; i++) {
      double[] ramps = new double[routes.length];
      double ray = 0;
      for (int r = 0; r < routes.length; r++) {
        ramps[r] = routes[r].slopes[i];
        ray = Math.max(ray, sightlines[r].steepest(i, ramps[r]));
      }
      double angle = Math.sqrt(wave.wavelengthM() / reachM(i));
      double forSource =
          SOURCE_ANGLES * Math.sqrt(wave.wavelengthM() / Math.max(reachM(i), stationsM[i + 1]));
      double angles = tuning.passAngles() + (hasReceiver(i + 1) ? 0 : UNWATCHED_ANGLES);
      double pass = ray + bent + Math.max(forSource, angles * angle);
      found[i] = new Beam(ramps, new SlopeBand(pass, pass + tuning.taperAngles() * angle));
    }
    return found;
  }

  private boolean hasReceiver(int station) {
    for (Route route : routes) {
      if (route.firstReceivers[station + 1] > route.firstReceivers[station]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the longest step beside a station, so that one tiny step cannot widen the grid. */
  private double reachM(int station) {
    double longestM = 2 * wave.wavelengthM();
    for (int i = Math.max(1, station); i < Math.min(stationsM.length, station + 3); i++) {
      longestM = Math.max(longestM, stationsM[i] - stationsM[i - 1]);
    }
    return longestM;
  }
}
