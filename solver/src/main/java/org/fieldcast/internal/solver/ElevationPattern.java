package org.fieldcast.internal.solver;

/** The transmit antenna's pattern in the vertical plane of one radial. */
@FunctionalInterface
public interface ElevationPattern {
  ElevationPattern ISOTROPIC = elevationRad -> 1;

  /** Returns the field, 1 at the antenna's peak, at an angle above the horizontal. */
  double amplitude(double elevationRad);

  /** Returns the field along a ray of some slope. The arctangent is slow, so it may be spared. */
  default double amplitudeAlong(double slope) {
    return equals(ISOTROPIC) ? 1 : amplitude(Math.atan(slope));
  }
}
