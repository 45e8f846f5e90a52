package org.fieldcast.internal.solver.pe;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The terrain-following split-step solution of du/dx = (i / 2k) d2u/dz2 + i k M 1e-6 u (Akhiyarov
 * 2011, eq. 5), for the radials that fill one set of {@link Columns}.
 *
 * <pre>
 *   x   range                      u   the field, less its carrier exp(i k x)
 *   z   height above the ground    p   vertical wavenumber
 *   k   wavenumber                 M   modified refractivity
 * </pre>
 *
 * <p>This narrow-angle equation keeps its form when z is sheared. So over straight ground of any
 * slope a step is exact, whatever its length, and a bend in the ground is a phase ramp. It neglects
 * backscatter, and its phases are wrong for steep rays, which a {@link Handover} leaves out.
 *
 * <p>Far above the ground, several steps are taken as one {@link Leap}.
 */
final class March {
  /** A canopy fades in over this many rows. A sharp top would make waves too steep for the grid. */
  private static final double CANOPY_EDGE_ROWS = 4;

  private final Plan plan;
  private final Envelope envelope;
  private final Columns whole;
  private final Columns strip;
  private final double k;
  private final Propagator propagator;
  private final Sampler sampler = new Sampler();

  /** The index of each lane's route. Spare lanes repeat the last route, and are never read. */
  private final int[] laneRoutes;

  private final Route[] routes;
  private final Boundary[] boundaries;
  private final @Nullable SurfaceWave[] surfaceWaves;

  /** The slope of the line from which each lane's heights are now measured. */
  private double[] frames;

  /** Prepares to march as many routes as there are lanes, from {@code firstRoute} on. */
  March(Plan plan, Columns columns, int firstRoute) {
    this.plan = plan;
    envelope = plan.envelope;
    whole = columns;
    strip = columns.another(plan.mostStripRows());
    k = envelope.wave.wavenumberPerM();
    propagator = new Propagator(k);
    laneRoutes = new int[columns.lanes()];
    routes = new Route[Math.min(columns.lanes(), envelope.routes.length - firstRoute)];
    boundaries = new Boundary[routes.length];
    surfaceWaves = new SurfaceWave[routes.length];
    for (int lane = 0; lane < laneRoutes.length; lane++) {
      laneRoutes[lane] = firstRoute + Math.min(lane, routes.length - 1);
    }
    for (int lane = 0; lane < routes.length; lane++) {
      routes[lane] = envelope.routes[firstRoute + lane];
      boundaries[lane] = new Boundary(routes[lane], envelope.wave);
    }
    frames = inLanes(envelope.beams[0].frames());
  }

  /** Writes the squared propagation factor of each receiver into {@code powers[route]}. */
  void run(double[][] powers) {
    launch(plan.strides.get(0).step());
    for (Stride stride : plan.strides) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      Absorber top = Absorber.over(envelope, laneRoutes, stride.first(), stride.step());
      Leap leap = stride.leap();
      if (leap == null) {
        advance(whole, stride.first(), stride.step(), top, powers);
      } else {
        leap(leap, stride, top, powers);
      }
    }
  }

  private void advance(Columns u, int i, Step step, Absorber top, double[][] powers) {
    bendAndAbsorb(u, envelope.beams[i], step, top); // u *= exp(-i k (change of slope) z) w(z)
    int rows = passCliffs(u, i, step, top.rows()); // u(z) = u(z + rise - drop)
    passCanopy(u, i, step, rows); // u *= 10^(-a dx / 20) under the treetops
    refract(u, i, step, rows); // u *= exp(i k M 1e-6 dx)
    reflect(u, i, step, rows); // u(-z) = the ground's image of u(z)
    propagate(u, step); // U(p) *= exp(-i p^2 dx / 2k)
    receive(u, i + 1, step, powers); // F = |u| sqrt(lambda x)
  }

  private void leap(Leap leap, Stride stride, Absorber top, double[][] powers) {
    bendAndAbsorb(whole, leap.sky, stride.step(), top); // z is now above the chord
    Absorber stripTop = split(leap, stride.step()); // strip = u s(z), sky = u (1 - s(z))
    propagate(whole, stride.step()); // the sky, in one step
    for (int i = leap.first; i < leap.end; i++) {
      Step step = stride.stripSteps().get(i - leap.first);
      advance(strip, i, step, stripTop, powers); // the strip, along the ground
      stripTop =
          Absorber.edge(all(leap.stripTopM(i + 1)), envelope.edgesM[i + 1], step.endSpacingM());
    }
    join(leap, stride.step(), stripTop); // u = sky + strip exp(i k detour)
  }

  private void launch(Step step) {
    int rows = Absorber.over(envelope, laneRoutes, 0, step).rows();
    Source.launch(whole, routes, step, envelope.wave, rows);
  }

  private void bendAndAbsorb(Columns u, Beam beam, Step step, Absorber top) {
    u.screen(bend(beam, step.spacingM()), top, step.rows());
  }

  /** Takes a beam's frames, and returns the turn a row that brings each lane's field into them. */
  private double[] bend(Beam beam, double spacingM) {
    double[] before = frames;
    frames = inLanes(beam.frames());
    double[] turnsRadPerRow = new double[frames.length];
    for (int lane = 0; lane < frames.length; lane++) {
      turnsRadPerRow[lane] = -k * (frames[lane] - before[lane]) * spacingM;
    }
    return turnsRadPerRow;
  }

  /** Moves the field's foot into the strip, and returns the fade s(z) that it has yet to take. */
  private Absorber split(Leap leap, Step step) {
    Absorber fade = Absorber.edge(inLanes(leap.splitsM), leap.fadeM, step.spacingM());
    strip.copy(whole, fade.rows());
    whole.dim(fade.topRows(), fade.edgeRows(), all(1), fade.rows());
    return fade;
  }

  private void join(Leap leap, Step step, Absorber stripTop) {
    strip.screen(bend(leap.sky, step.endSpacingM()), stripTop, stripTop.rows());
    double[] phasesRad = inLanes(leap.detoursM);
    for (int lane = 0; lane < phasesRad.length; lane++) {
      phasesRad[lane] *= k;
    }
    whole.add(strip, phasesRad, stripTop.rows());
  }

  private double[] inLanes(double[] byRoute) {
    double[] values = new double[laneRoutes.length];
    for (int lane = 0; lane < values.length; lane++) {
      values[lane] = byRoute[laneRoutes[lane]];
    }
    return values;
  }

  private double[] all(double value) {
    double[] values = new double[laneRoutes.length];
    Arrays.fill(values, value);
    return values;
  }

  /** Drops the field that meets a rising cliff, and leaves none in the lee of a falling one. */
  private int passCliffs(Columns u, int i, Step step, int rows) {
    double spacingM = step.spacingM();
    int mostRows = rows;
    for (int lane = 0; lane < routes.length && i > 0; lane++) {
      int rise = (int) Math.round(routes[lane].riseM(i) / spacingM);
      int drop = (int) Math.round(routes[lane].dropM(i) / spacingM);
      if (rise > 0 || drop > 0) {
        int end = Math.min(step.rows(), Math.max(rows, rows - rise + drop));
        for (int n = 0; n < end; n++) {
          int row = rise >= drop ? n : end - 1 - n;
          int from = row + rise - drop;
          boolean lit = row >= drop && from < rows;
          u.set(lane, row, lit ? u.re(lane, from) : 0, lit ? u.im(lane, from) : 0);
        }
        mostRows = Math.max(mostRows, end);
      }
    }
    return mostRows;
  }

  private void passCanopy(Columns u, int i, Step step, int rows) {
    double[] topRows = new double[laneRoutes.length];
    double[] losses = new double[laneRoutes.length];
    double highest = 0;
    for (int lane = 0; lane < routes.length; lane++) {
      Route route = routes[lane];
      if (route.canopyM.length > 0 && route.canopyM[i] > 0) {
        double middleRow = (route.canopyM[i] + route.dropM(i)) / step.spacingM() - 0.5;
        topRows[lane] = middleRow + CANOPY_EDGE_ROWS / 2;
        losses[lane] = 1 - Math.pow(10, -route.canopyLossesDb[i] / 20);
        highest = Math.max(highest, topRows[lane]);
      }
    }
    if (highest > 0) {
      u.dim(topRows, CANOPY_EDGE_ROWS, losses, Math.min(rows, (int) highest + 1));
    }
  }

  private void refract(Columns u, int i, Step step, int rows) {
    Refraction air = envelope.refraction;
    if (!air.isLayered()) {
      return;
    }
    double spacingM = step.spacingM();
    double lengthM = (envelope.stationsM[i + 1] - envelope.stationsM[Math.max(0, i - 1)]) / 2;
    double[] units = {};
    double lastBaseM = Double.NaN;
    for (int lane = 0; lane < routes.length; lane++) {
      double baseM = air.baseM(routes[lane], i);
      if (baseM != lastBaseM) {
        units = air.units(envelope.stationsM[i], baseM + spacingM / 2, spacingM, rows);
        lastBaseM = baseM;
      }
      air.apply(u, lane, units, lengthM);
    }
  }

  private void reflect(Columns u, int i, Step step, int rows) {
    float[] fade = step.imageFade();
    double[] qRe = new double[laneRoutes.length];
    double[] qIm = new double[laneRoutes.length];
    @Nullable Phasor[] growing = new Phasor[routes.length];
    for (int lane = 0; lane < routes.length; lane++) {
      Phasor q = boundaries[lane].ratio(i, step.spacingM());
      if (Boundary.surfaceWaveM(q, step.spacingM(), step.depthM()) > 0) {
        growing[lane] = q;
      } else {
        qRe[lane] = q.re;
        qIm[lane] = q.im;
      }
    }
    u.mirror(qRe, qIm, fade);
    for (int lane = 0; lane < routes.length; lane++) {
      Phasor q = growing[lane];
      surfaceWaves[lane] = q == null ? null : SurfaceWave.split(u, lane, q, rows, fade, step, k);
    }
  }

  private void propagate(Columns u, Step step) {
    propagator.fill(step);
    u.propagate(propagator, step.endRows());
  }

  /** Reads the receivers at a station, and then returns each surface wave to its column. */
  private void receive(Columns u, int station, Step step, double[][] powers) {
    double spacingM = step.endSpacingM();
    double spreadM2 = envelope.wave.wavelengthM() * envelope.stationsM[station];
    for (int lane = 0; lane < routes.length; lane++) {
      Route route = routes[lane];
      SurfaceWave surfaceWave = surfaceWaves[lane];
      for (int r = route.firstReceivers[station]; r < route.firstReceivers[station + 1]; r++) {
        double heightM = route.riseM(station) + route.receiversM[r];
        Phasor field = sampler.read(u, lane, heightM, spacingM);
        if (surfaceWave != null) {
          Phasor bound = surfaceWave.at(heightM);
          field.add(bound.re, bound.im);
        }
        powers[laneRoutes[lane]][r] = field.power() * spreadM2;
      }
      if (surfaceWave != null) {
        surfaceWave.addTo(u, lane, spacingM);
      }
    }
  }
}
