package org.fieldcast.internal.solver;

/** A mounted antenna's pattern over the whole sphere. */
@FunctionalInterface
public interface AntennaPattern {
  AntennaPattern ISOTROPIC = (azimuthRad, elevationRad) -> 1;

  /**
   * Returns the field, 1 at the peak.
   *
   * @param azimuthRad clockwise from true north
   * @param elevationRad above the horizontal
   */
  double amplitude(double azimuthRad, double elevationRad);

  /** Returns the vertical cut along one bearing. */
  default ElevationPattern toward(double azimuthRad) {
    return equals(ISOTROPIC)
        ? ElevationPattern.ISOTROPIC
        : elevationRad -> amplitude(azimuthRad, elevationRad);
  }
}
