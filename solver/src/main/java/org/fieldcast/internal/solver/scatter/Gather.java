package org.fieldcast.internal.solver.scatter;

import java.util.Arrays;
import org.fieldcast.internal.solver.AntennaPattern;
import org.jspecify.annotations.Nullable;

/**
 * Sums radiance times solid angle over the terrain that a receiver sees. It walks out along each
 * bearing, and whenever the horizon rises, adds that ground's radiance times the rise in
 * sin(elevation). Every node takes the same walks, so they are laid out once. Thread-safe.
 */
final class Gather {
  private final LitTerrain terrain;
  private final double wavenumberPerM;
  private final Walk[] walks;

  /**
   * The nodes nearest to one bearing, as steps from the receiver's own.
   *
   * @param stepsFromColumn for each column of the grid, how many steps stay within its sides
   * @param stepsFromRow the same for each row
   * @param sines for each step, the sine of the ground's grazing angle over the rise that it gives
   */
  private record Walk(
      double azimuthRad,
      int[] stepsFromColumn,
      int[] stepsFromRow,
      int[] nodes,
      float[] perM,
      float[] sines) {}

  /** Takes how many bearings there are, and by what part of its distance a step grows. */
  Gather(LitTerrain terrain, double wavenumberPerM, int bearings, double growth) {
    this.terrain = terrain;
    this.wavenumberPerM = wavenumberPerM;
    walks = new Walk[bearings];
    Arrays.setAll(walks, b -> walk(2 * Math.PI * (b + 0.5) / bearings, growth));
  }

  /**
   * Returns the flux at a height over a node, in the units of {@link LitTerrain#radiances}.
   *
   * @param pattern weights each direction; null for an isotropic antenna
   */
  double flux(int column, int row, float eyeM, @Nullable AntennaPattern pattern) {
    double sum = 0;
    int node = row * terrain.disc.side() + column;
    for (Walk walk : walks) {
      int steps = Math.min(walk.stepsFromColumn()[column], walk.stepsFromRow()[row]);
      sum += along(walk, node, steps, eyeM, pattern);
    }
    return sum * 2 * Math.PI / walks.length;
  }

  private double along(
      Walk walk, int node, int steps, float eyeM, @Nullable AntennaPattern pattern) {
    float[] heightsM = terrain.heightsM;
    int[] nodes = walk.nodes();
    float[] perM = walk.perM();
    float roomM = Math.max(0, terrain.highestM - eyeM);
    float horizon = LitTerrain.NONE * perM[nodes.length - 1] / 2;
    double sine = -1;
    float before = terrain.radiances[node];
    double sum = 0;
    for (int step = 0; step < steps && roomM * perM[step] >= horizon; step++) {
      float slope = (heightsM[node + nodes[step]] - eyeM) * perM[step];
      if (slope <= horizon) {
        before = -1;
        continue;
      }
      horizon = slope;
      double rise = slope / Math.sqrt(1 + slope * slope) - sine;
      float here = terrain.radiances[node + nodes[step]];
      // Both ends must be lit, or a crest would show its bright face to those behind it.
      double share =
          (before < 0 ? here : Math.sqrt((double) here * before))
              * Illumination.grazingShare(rise * walk.sines()[step], wavenumberPerM);
      if (pattern != null) {
        double beam = pattern.amplitude(walk.azimuthRad(), Math.asin(sine + rise / 2));
        share *= beam * beam;
      }
      sum += share * rise;
      sine += rise;
      before = here;
    }
    return sum;
  }

  /** Returns, for each start along one axis, how many of some ever longer offsets stay on it. */
  private int[] stepsWithin(int[] offsets, int count) {
    int[] steps = new int[terrain.disc.side()];
    boolean upward = offsets[count - 1] > 0;
    for (int room = 0, step = 0; room < steps.length; room++) {
      while (step < count && Math.abs(offsets[step]) <= room) {
        step++;
      }
      steps[upward ? steps.length - 1 - room : room] = step;
    }
    return steps;
  }

  private Walk walk(double azimuthRad, double growth) {
    int side = terrain.disc.side();
    int[] columns = new int[side];
    int[] rows = new int[side];
    double east = Math.sin(azimuthRad);
    double north = Math.cos(azimuthRad);
    double longer = Math.max(Math.abs(east), Math.abs(north));
    int count = 0;
    for (int cells = 1; cells < side; cells += (int) Math.max(1, growth * cells)) {
      columns[count] = (int) Math.rint(cells * east / longer);
      rows[count++] = (int) Math.rint(cells * north / longer);
    }
    int[] nodes = new int[count];
    float[] perM = new float[count];
    float[] sines = new float[count];
    double lastM = 0;
    for (int step = 0; step < count; step++) {
      double distanceM =
          terrain.disc.cellM() * Math.sqrt(columns[step] * columns[step] + rows[step] * rows[step]);
      nodes[step] = rows[step] * side + columns[step];
      perM[step] = (float) (1 / distanceM);
      sines[step] = (float) (distanceM / (distanceM - lastM));
      lastM = distanceM;
    }
    return new Walk(
        azimuthRad, stepsWithin(columns, count), stepsWithin(rows, count), nodes, perM, sines);
  }
}
