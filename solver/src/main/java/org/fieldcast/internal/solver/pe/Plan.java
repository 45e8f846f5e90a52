package org.fieldcast.internal.solver.pe;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grid on which a batch of radials is marched: the fewest rows that hold its envelope. */
final class Plan {
  final Envelope envelope;
  final List<Stride> strides = new ArrayList<>();

  private final Boundary[] boundaries;

  Plan(Envelope envelope) {
    this.envelope = envelope;
    boundaries = new Boundary[envelope.routes.length];
    for (int r = 0; r < boundaries.length; r++) {
      boundaries[r] = new Boundary(envelope.routes[r], envelope.wave);
    }
    Leap next = null;
    double spacingM = spacingM(null, 0, null);
    for (int i = 0; i < envelope.beams.length; ) {
      Leap leap = next;
      int end = leap == null ? i + 1 : leap.end;
      next = Leaps.from(envelope, end);
      double endSpacingM = spacingM(leap, end, next);
      Stride stride =
          leap == null ? plain(i, spacingM, endSpacingM) : leaping(leap, spacingM, endSpacingM);
      strides.add(stride);
      spacingM = stride.step().endSpacingM();
      i = end;
    }
  }

  int mostRows() {
    int most = 0;
    for (Stride stride : strides) {
      most = Math.max(most, stride.step().mostRows());
    }
    return most;
  }

  int mostStripRows() {
    int most = 0;
    for (Stride stride : strides) {
      for (Step step : stride.stripSteps()) {
        most = Math.max(most, step.mostRows());
      }
    }
    return most;
  }

  long totalRows() {
    return strides.stream().mapToLong(Stride::rows).sum();
  }

  private Stride plain(int i, double spacingM, double endSpacingM) {
    double leavingM = envelope.arrivingTopM(i);
    for (int r = 0; r < boundaries.length; r++) {
      leavingM = Math.max(leavingM, envelope.topsM[r][i] + envelope.routes[r].dropM(i));
    }
    Step step = onGround(i, leavingM, envelope.arrivingTopM(i + 1), spacingM, endSpacingM);
    return new Stride(i, step.endingAt(endSpacingM), null, List.of());
  }

  /** The strip keeps its spacing, until its last step ends on the same rows as the sky's. */
  private Stride leaping(Leap leap, double spacingM, double endSpacingM) {
    double topM = Math.max(envelope.arrivingTopM(leap.first), envelope.arrivingTopM(leap.end));
    topM = Math.max(topM, Math.max(leap.stripTopM(leap.first), leap.stripTopM(leap.end)));
    int rows = FftSizes.atLeast((topM + leap.sky.band().stop() * leap.lengthM) / spacingM + 2);
    Step sky =
        new Step(leap.lengthM, rows, rows, spacingM, leap.sky.band(), 0, 0).endingAt(endSpacingM);
    List<Step> steps = new ArrayList<>();
    for (int i = leap.first; i < leap.end; i++) {
      boolean last = i + 1 == leap.end;
      double toM = last ? endSpacingM : spacingM;
      Step step = onGround(i, leap.stripTopM(i), leap.stripTopM(i + 1), spacingM, toM);
      steps.add(last ? step.endingLike(sky) : step);
    }
    return new Stride(leap.first, sky, leap, steps);
  }

  /** Sizes a step along the ground, given the field's top at each end. */
  private Step onGround(
      int i, double leavingM, double arrivingM, double spacingM, double endSpacingM) {
    double lengthM = envelope.stationsM[i + 1] - envelope.stationsM[i];
    SlopeBand band = envelope.beams[i].band();
    // A wave travels this far up or down in the step, so the image must be known that deep, and
    // what leaves the image's foot must not come round to the field's top.
    double travelM = band.stop() * lengthM;
    double imageM = travelM + Sampler.REACH_ROWS / 2 * endSpacingM;
    double depthM = imageM + envelope.edgesM[i];
    double heightM = Math.max(leavingM, arrivingM + travelM);
    for (Boundary boundary : boundaries) {
      double surfaceM = Boundary.surfaceWaveM(boundary.ratio(i, spacingM), spacingM, depthM);
      heightM = Math.max(heightM, surfaceM + travelM);
    }
    int rows = FftSizes.atLeast((Math.max(heightM, depthM) + depthM) / spacingM + 2);
    return new Step(lengthM, rows, rows, spacingM, band, imageM, envelope.edgesM[i]);
  }

  /** Returns the widest rows that serve at a station, and throughout a leap that starts there. */
  private double spacingM(@Nullable Leap ending, int station, @Nullable Leap starting) {
    Beam[] ground = envelope.beams;
    Beam before = ground[Math.max(0, station - 1)];
    Beam after = ground[Math.min(ground.length - 1, station)];
    Beam skyBefore = ending == null ? before : ending.sky;
    double limit = Math.max(before.limitInto(after), skyBefore.limitInto(after));
    if (starting != null) {
      limit = Math.max(limit, before.limitInto(starting.sky));
      limit = Math.max(limit, skyBefore.limitInto(starting.sky));
      for (int i = station + 1; i < starting.end; i++) {
        limit = Math.max(limit, ground[i - 1].limitInto(ground[i]));
      }
    }
    return envelope.wave.wavelengthM() / (2 * limit);
  }
}
