package org.fieldcast.internal.solver.pe;

import java.util.Arrays;
import org.fieldcast.internal.solver.Smooth;

/**
 * The grid of one step along a straight piece of ground. The column's period, rows times spacing,
 * is the same at both ends.
 *
 * @param rows the column's length at the start
 * @param endRows the column's length at the end
 * @param spacingM the height of a row at the start
 * @param imageM the depth to which the image is exact
 * @param fadeM the further depth over which the image fades out
 */
record Step(
    double lengthM,
    int rows,
    int endRows,
    double spacingM,
    SlopeBand band,
    double imageM,
    double fadeM) {
  /** Returns this step, ending on rows no farther apart than given. */
  Step endingAt(double widestM) {
    return resized(rows, FftSizes.atLeast(periodM() / widestM - 1e-6));
  }

  /** Returns this step, made taller if need be, so that its spacing changes just as another's. */
  Step endingLike(Step other) {
    for (int size = rows; ; size = FftSizes.atLeast(size + 1.0)) {
      double endSize = (double) size * other.endRows / other.rows;
      if (FftSizes.atLeast(endSize) == endSize || size == Integer.MAX_VALUE) {
        return resized(size, (int) endSize);
      }
    }
  }

  private Step resized(int size, int endSize) {
    return new Step(lengthM, size, endSize, spacingM, band, imageM, fadeM);
  }

  int mostRows() {
    return Math.max(rows, endRows);
  }

  double periodM() {
    return rows * spacingM;
  }

  double endSpacingM() {
    return periodM() / endRows;
  }

  double depthM() {
    return imageM + fadeM;
  }

  /** Returns the weight of each row of the image. */
  float[] imageFade() {
    float[] fade = new float[(int) (depthM() / spacingM)];
    int exact = Math.min(fade.length, (int) (imageM / spacingM));
    Arrays.fill(fade, 0, exact, 1);
    double perRow = spacingM / fadeM;
    double first = depthM() / fadeM - perRow / 2;
    for (int row = exact; row < fade.length; row++) {
      fade[row] = (float) Smooth.rise(first - row * perRow);
    }
    return fade;
  }
}
