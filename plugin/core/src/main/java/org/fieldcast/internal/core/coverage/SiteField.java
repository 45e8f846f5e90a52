package org.fieldcast.internal.core.coverage;

import java.util.List;
import org.fieldcast.internal.core.terrain.Correction;
import org.fieldcast.internal.core.terrain.TerrainWindow;
import org.fieldcast.internal.geodata.LatLon;
import org.fieldcast.internal.geodata.Xy;
import org.fieldcast.problem.Problem;

/** A site's solved radials, which give a map's value at any place between them. Thread-safe. */
public final class SiteField {
  private final CellLoss loss;
  private final TerrainWindow window;
  private final Correction correction;
  private final List<Problem> warnings;

  SiteField(CellLoss loss, TerrainWindow window, Correction correction, List<Problem> warnings) {
    this.loss = loss;
    this.window = window;
    this.correction = correction;
    this.warnings = warnings;
  }

  /**
   * Returns the loss before any calibration, or NaN where a map has no data.
   *
   * @param offsetM of that place from the site
   */
  public double lossDb(LatLon place, Xy offsetM) {
    double azimuthRad = Math.atan2(offsetM.x(), offsetM.y());
    return loss.lossDb(
        offsetM.length(),
        azimuthRad < 0 ? azimuthRad + 2 * Math.PI : azimuthRad,
        window.heightM(place));
  }

  public TerrainWindow window() {
    return window;
  }

  public Correction correction() {
    return correction;
  }

  /** Returns those of the terrain and the solver. */
  public List<Problem> warnings() {
    return warnings;
  }

  CellLoss cellLoss() {
    return loss;
  }
}
