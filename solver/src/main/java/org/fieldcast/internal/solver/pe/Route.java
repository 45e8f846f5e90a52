package org.fieldcast.internal.solver.pe;

import org.fieldcast.internal.solver.Canopy;
import org.fieldcast.internal.solver.Ground;
import org.fieldcast.internal.solver.Radial;
import org.fieldcast.internal.solver.Receivers;
import org.fieldcast.internal.solver.TerrainProfile;
import org.fieldcast.internal.solver.Wave;
import org.fieldcast.internal.solver.rays.Skyline;
import org.jspecify.annotations.Nullable;

/**
 * One radial on a march's stations, in a frame where rays are straight: the ground sinks by x^2 /
 * 2a. Step i runs from station i to station i + 1.
 *
 * <p>Ground steeper than a limit is a ramp at that limit and a vertical cliff at the ramp's upper
 * end. That keeps every crest where it is.
 */
final class Route {
  final Radial radial;

  /** The ground at each station. */
  final double[] groundM;

  /** The slope of each step's ramp. */
  final double[] slopes;

  /** The cliff of each step: a drop at its start if negative, else a rise at its end. */
  final double[] cliffsM;

  final Ground[] grounds;

  /** The canopy's height over the ground at each station, or an empty array. */
  final double[] canopyM;

  /** What the canopy takes from a ray that passes each station inside it. */
  final double[] canopyLossesDb;

  /** The ground behind each station that hides the mast from it, or 0 if none does. */
  final int[] horizons;

  /** The slope, against each ramp, of the ray that lights its middle. */
  final double[] grazingSlopes;

  /** The transmitter's height above {@code groundM[0]}. */
  final double mastM;

  /** The height of each receiver above {@code groundM}, as {@link WideAngle} moves it. */
  final double[] receiversM;

  /** The first receiver at each station or beyond it, and then their count. */
  final int[] firstReceivers;

  /** Lays out a route for the terrain-following march, with {@link WideAngle}'s correction. */
  static Route sheared(
      Radial radial, double[] stationsM, double curvaturePerM, double steepestSlope, Wave wave) {
    return new Route(radial, stationsM, curvaturePerM, steepestSlope, wave);
  }

  /** Lays out a route just as its profile gives it. */
  static Route plain(Radial radial, double[] stationsM) {
    return new Route(radial, stationsM, 0, Double.POSITIVE_INFINITY, null);
  }

  private Route(
      Radial radial,
      double[] stationsM,
      double curvaturePerM,
      double steepestSlope,
      @Nullable Wave narrowAngle) {
    this.radial = radial;
    int count = stationsM.length;
    groundM = new double[count];
    slopes = new double[count - 1];
    cliffsM = new double[count - 1];
    grounds = new Ground[count];
    firstReceivers = new int[count + 1];
    TerrainProfile profile = radial.profile();
    Receivers receivers = radial.receivers();
    double[] bendsM = profile.distancesM();
    for (int i = 0, segment = 0, receiver = 0; i < count; i++) {
      double x = stationsM[i];
      while (segment < bendsM.length - 2 && bendsM[segment + 1] <= x + MarchStops.SAME_M) {
        segment++;
      }
      double alongM = Math.min(x, profile.lengthM()) - bendsM[segment];
      double heightM = profile.heightsM()[segment] + alongM * profile.slope(segment);
      groundM[i] = heightM - curvaturePerM * x * x / 2;
      grounds[i] = profile.grounds().get(segment);
      while (i > 0
          && receiver < receivers.count()
          && receivers.distancesM()[receiver] <= x + MarchStops.SAME_M) {
        receiver++;
      }
      firstReceivers[i + 1] = receiver;
    }
    Canopy canopy = radial.canopy();
    canopyM = new double[canopy.isEmpty() ? 0 : count];
    canopyLossesDb = new double[canopyM.length];
    for (int i = 0; i < canopyM.length; i++) {
      int point = profile.nearest(stationsM[i]);
      double lengthM = (stationsM[Math.min(count - 1, i + 1)] - stationsM[Math.max(0, i - 1)]) / 2;
      canopyM[i] = canopy.topsM()[point];
      canopyLossesDb[i] = canopy.ratesDbPerM()[point] * lengthM;
    }
    double txM = groundM[0] + radial.txHeightM();
    receiversM = receivers.heightsM().clone();
    if (narrowAngle != null) {
      moveForWideAngles(stationsM, txM, narrowAngle.wavelengthM());
    }
    mastM = txM - groundM[0];
    for (int i = 0; i < count - 1; i++) {
      double runM = stationsM[i + 1] - stationsM[i];
      double slope = (groundM[i + 1] - groundM[i]) / runM;
      slopes[i] = Math.abs(slope) > steepestSlope ? Math.copySign(steepestSlope, slope) : slope;
      cliffsM[i] = (slope - slopes[i]) * runM;
    }
    double[] withMastM = groundM.clone();
    withMastM[0] = txM;
    horizons = Skyline.horizons(stationsM, withMastM, 1);
    grazingSlopes = new double[count - 1];
    for (int i = 0; i < count - 1; i++) {
      int from = horizons[i + 1];
      double fallM = withMastM[from] - (groundM[i] + groundM[i + 1]) / 2;
      grazingSlopes[i] =
          slopes[i] + fallM / ((stationsM[i] + stationsM[i + 1]) / 2 - stationsM[from]);
    }
  }

  /** Moves the ground, and each receiver with it, as {@link WideAngle} says. */
  private void moveForWideAngles(double[] stationsM, double txM, double wavelengthM) {
    double[] trueM = groundM.clone();
    WideAngle.liftGround(stationsM, groundM, radial.txHeightM());
    for (int i = 1; i < stationsM.length; i++) {
      for (int r = firstReceivers[i]; r < firstReceivers[i + 1]; r++) {
        double altitudeM = trueM[i] + receiversM[r];
        double movedM = altitudeM + WideAngle.liftM(stationsM[i], txM - altitudeM) - groundM[i];
        double readM = WideAngle.readingHeightM(stationsM, groundM, i, receiversM[r], wavelengthM);
        receiversM[r] = Math.max(0, Math.min(movedM, readM));
      }
    }
  }

  /** Returns how far the ramp of a step starts beneath the ground at its station. */
  double dropM(int step) {
    return cliffsM[step] < 0 ? -cliffsM[step] : 0;
  }

  /** Returns how far the ramp that arrives at a station ends beneath the ground there. */
  double riseM(int station) {
    return station > 0 && cliffsM[station - 1] > 0 ? cliffsM[station - 1] : 0;
  }

  /** Returns the canopy's top at each station, or the ground if there is none. */
  double[] topsM() {
    double[] topsM = groundM.clone();
    for (int i = 0; i < canopyM.length; i++) {
      topsM[i] += canopyM[i];
    }
    return topsM;
  }

  /** Returns the height above the ground of whatever stands highest at a station. */
  double standingM(int station) {
    return Math.max(antennaM(station), canopyM.length == 0 ? 0 : canopyM[station]);
  }

  /** Returns the height above the ground of the highest antenna at a station, or 0. */
  double antennaM(int station) {
    double highestM = station == 0 ? mastM : 0;
    for (int r = firstReceivers[station]; r < firstReceivers[station + 1]; r++) {
      highestM = Math.max(highestM, receiversM[r]);
    }
    return highestM;
  }
}
