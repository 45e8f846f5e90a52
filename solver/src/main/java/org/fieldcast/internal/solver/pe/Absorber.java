package org.fieldcast.internal.solver.pe;

import org.fieldcast.internal.solver.Smooth;

/**
 * The top of the columns for one step: a gentle loss that takes grazing waves over many steps, and
 * within its upper part an edge that brings the field smoothly to zero.
 *
 * @param topRows for each lane, the row at which the weight reaches zero
 * @param thicknessRows the depth of the gentle loss
 * @param edgeRows the depth of the edge
 * @param strength the gentle loss at the top, in nepers while it is small
 */
record Absorber(double[] topRows, double thicknessRows, double edgeRows, double strength) {
  /** The gentle loss's rate at the top, in units of lambda over its thickness squared. */
  private static final double RATE = 800;

  /** Returns the absorber over some routes' whole field, at the start of a step. */
  static Absorber over(Envelope envelope, int[] routes, int station, Step step) {
    double spacingM = step.spacingM();
    double[] topRows = new double[routes.length];
    for (int lane = 0; lane < topRows.length; lane++) {
      topRows[lane] = envelope.arrivingTopM(routes[lane], station) / spacingM - 0.5;
    }
    double thicknessM = envelope.thicknessesM[station];
    double loss = RATE * envelope.wave.wavelengthM() * step.lengthM() / (thicknessM * thicknessM);
    return new Absorber(topRows, thicknessM / spacingM, envelope.edgesM[station] / spacingM, loss);
  }

  /** Returns an edge with no gentle loss, which ends at a height in each lane. */
  static Absorber edge(double[] topsM, double edgeM, double spacingM) {
    double[] topRows = new double[topsM.length];
    for (int lane = 0; lane < topRows.length; lane++) {
      topRows[lane] = topsM[lane] / spacingM - 0.5;
    }
    return new Absorber(topRows, edgeM / spacingM, edgeM / spacingM, 0);
  }

  /** Returns how many rows hold any field in any lane. */
  int rows() {
    double highest = 0;
    for (double top : topRows) {
      highest = Math.max(highest, top);
    }
    return (int) Math.ceil(highest);
  }

  double weight(int lane, int row) {
    double depth = topRows[lane] - row;
    double t = Math.max(0, 1 - depth / thicknessRows);
    return Smooth.rise(depth / edgeRows) / (1 + strength * t * t * t * t * t);
  }
}
