package org.fieldcast.internal.solver.pe;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.fieldcast.internal.solver.pe.Lanes.COUNT;
import static org.fieldcast.internal.solver.pe.Lanes.FIRST;
import static org.fieldcast.internal.solver.pe.Lanes.ROW;
import static org.fieldcast.internal.solver.pe.Lanes.SPECIES;

import jdk.incubator.vector.FloatVector;

/**
 * The row-by-row products of {@link VectorColumns}. An array of per-lane complex values holds the
 * real parts, then the imaginary.
 */
final class LaneProducts {
  private LaneProducts() {}

  /** Copies a run of rows into natural order, times {@code start * turn^n} for the nth. */
  static void ramp(
      float[] in, int[] offsets, float[] out, int fromRow, int toRow, float[] start, float[] turn) {
    FloatVector turnRe = fromArray(SPECIES, turn, 0);
    FloatVector turnIm = fromArray(SPECIES, turn, COUNT);
    FloatVector rampRe = fromArray(SPECIES, start, 0);
    FloatVector rampIm = fromArray(SPECIES, start, COUNT);
    for (int row = fromRow; row < toRow; row++) {
      FloatVector re = fromArray(SPECIES, in, offsets[row]);
      FloatVector im = fromArray(SPECIES, in, offsets[row] + COUNT);
      re.mul(rampRe).sub(im.mul(rampIm)).intoArray(out, FIRST + row * ROW);
      re.mul(rampIm).add(im.mul(rampRe)).intoArray(out, FIRST + row * ROW + COUNT);
      FloatVector nextRe = rampRe.mul(turnRe).sub(rampIm.mul(turnIm));
      rampIm = rampRe.mul(turnIm).add(rampIm.mul(turnRe));
      rampRe = nextRe;
    }
  }

  /** Multiplies a run of rows by {@link Absorber#weight}. */
  static void absorb(float[] data, int fromRow, int toRow, float[] topRows, Absorber absorber) {
    FloatVector zero = broadcast(SPECIES, 0f);
    FloatVector one = broadcast(SPECIES, 1f);
    FloatVector perThickness = broadcast(SPECIES, (float) (1 / absorber.thicknessRows()));
    FloatVector perEdge = broadcast(SPECIES, (float) (1 / absorber.edgeRows()));
    FloatVector strength = broadcast(SPECIES, (float) absorber.strength());
    FloatVector tops = fromArray(SPECIES, topRows, 0);
    for (int row = fromRow; row < toRow; row++) {
      FloatVector depth = tops.sub((float) row);
      FloatVector t = one.sub(depth.mul(perThickness)).max(zero);
      FloatVector e = depth.mul(perEdge).max(zero).min(one);
      FloatVector edge = e.mul(6f).sub(15f).mul(e).add(10f).mul(e.mul(e).mul(e));
      FloatVector square = t.mul(t);
      FloatVector weight = edge.div(one.add(strength.mul(t).mul(square.mul(square))));
      int at = FIRST + row * ROW;
      fromArray(SPECIES, data, at).mul(weight).intoArray(data, at);
      fromArray(SPECIES, data, at + COUNT).mul(weight).intoArray(data, at + COUNT);
    }
  }

  /** Does {@link Columns#dim}, given the lanes' tops and then their losses. */
  static void dim(float[] data, int rows, float[] values, float perEdge) {
    FloatVector zero = broadcast(SPECIES, 0f);
    FloatVector one = broadcast(SPECIES, 1f);
    FloatVector tops = fromArray(SPECIES, values, 0);
    FloatVector losses = fromArray(SPECIES, values, COUNT);
    for (int row = 0; row < rows; row++) {
      FloatVector depth = tops.sub((float) row).mul(perEdge);
      FloatVector e = depth.max(zero).min(one);
      FloatVector weight =
          one.sub(e.mul(6f).sub(15f).mul(e).add(10f).mul(e.mul(e).mul(e)).mul(losses));
      int at = FIRST + row * ROW;
      fromArray(SPECIES, data, at).mul(weight).intoArray(data, at);
      fromArray(SPECIES, data, at + COUNT).mul(weight).intoArray(data, at + COUNT);
    }
  }

  /** Adds rows in natural order, times each lane's turn, to rows at some offsets. */
  static void add(float[] in, float[] out, int[] offsets, int rows, float[] turn) {
    FloatVector turnRe = fromArray(SPECIES, turn, 0);
    FloatVector turnIm = fromArray(SPECIES, turn, COUNT);
    for (int row = 0; row < rows; row++) {
      FloatVector re = fromArray(SPECIES, in, FIRST + row * ROW);
      FloatVector im = fromArray(SPECIES, in, FIRST + row * ROW + COUNT);
      int at = offsets[row];
      fromArray(SPECIES, out, at).add(re.mul(turnRe).sub(im.mul(turnIm))).intoArray(out, at);
      at += COUNT;
      fromArray(SPECIES, out, at).add(re.mul(turnIm).add(im.mul(turnRe))).intoArray(out, at);
    }
  }

  /** Does {@link Columns#mirror} on a column in natural order. */
  static void mirror(float[] data, int rows, float[] q, float[] fade) {
    FloatVector qRe = fromArray(SPECIES, q, 0);
    FloatVector qIm = fromArray(SPECIES, q, COUNT);
    FloatVector imageRe = broadcast(SPECIES, 0f);
    FloatVector imageIm = imageRe;
    FloatVector belowRe = imageRe;
    FloatVector belowIm = imageRe;
    for (int row = 0; row < fade.length; row++) {
      FloatVector re = fromArray(SPECIES, data, FIRST + row * ROW);
      FloatVector im = fromArray(SPECIES, data, FIRST + row * ROW + COUNT);
      FloatVector sumRe = imageRe.add(re);
      FloatVector sumIm = imageIm.add(im);
      imageRe = sumRe.mul(qRe).sub(sumIm.mul(qIm)).sub(belowRe);
      imageIm = sumRe.mul(qIm).add(sumIm.mul(qRe)).sub(belowIm);
      belowRe = re;
      belowIm = im;
      int at = FIRST + (rows - 1 - row) * ROW;
      imageRe.mul(fade[row]).intoArray(data, at);
      imageIm.mul(fade[row]).intoArray(data, at + COUNT);
    }
  }

  /**
   * Multiplies the waves {@code from} to {@code to - 1} of a spectrum by the propagator. Wave m
   * goes to row -m, ready for the inverse transform.
   */
  static void propagate(
      float[] in, int[] offsets, float[] out, int rows, Propagator propagator, int from, int to) {
    for (int m = from; m < to; m++) {
      int source = offsets[m < 0 ? m + offsets.length : m];
      int target = FIRST + (m > 0 ? rows - m : -m) * ROW;
      FloatVector re = fromArray(SPECIES, in, source);
      FloatVector im = fromArray(SPECIES, in, source + COUNT);
      FloatVector byRe = broadcast(SPECIES, (float) propagator.re(m));
      FloatVector byIm = broadcast(SPECIES, (float) propagator.im(m));
      re.mul(byRe).sub(im.mul(byIm)).intoArray(out, target);
      re.mul(byIm).add(im.mul(byRe)).intoArray(out, target + COUNT);
    }
  }
}
