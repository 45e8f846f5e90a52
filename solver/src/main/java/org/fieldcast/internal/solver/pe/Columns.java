package org.fieldcast.internal.solver.pe;

/**
 * The field u(z) of a few radials at one range, one radial a lane, and the arithmetic that {@link
 * March} does on it.
 *
 * <p>Row j lies at z = (j + 1/2) dz above the ground. The column is periodic, and its last rows,
 * addressed as -1, -2 and so on, hold the image beneath the ground.
 */
interface Columns {

  int lanes();

  /** Returns new columns of this kind. */
  Columns another(int mostRows);

  /** Sets the number of rows, and the whole field to zero. */
  void clear(int rows);

  double re(int lane, int row);

  double im(int lane, int row);

  void set(int lane, int row, double re, double im);

  /**
   * Multiplies the rows beneath the absorber's top by exp(i turn (row + 1/2)) and by the absorber's
   * weight. All other rows become zero, and the column takes a new length.
   */
  void screen(double[] turnsRadPerRow, Absorber absorber, int rows);

  /**
   * Takes a part of the field from each lane's rows beneath a top, just after {@link #screen}. The
   * loss fades out over an edge that ends at the top. Only the first {@code rows} are touched.
   */
  void dim(double[] topRows, double edgeRows, double[] losses, int rows);

  /** Starts anew from the lowest rows of columns of this kind, just after their {@link #screen}. */
  void copy(Columns from, int rows);

  /** Adds the lowest rows of columns of this kind, just after their {@link #screen}, turned. */
  void add(Columns from, double[] phasesRad, int rows);

  /**
   * Fills the image, v(j) = u(-1 - j), by v(j) = q (v(j - 1) + u(j)) - u(j - 1), and then fades it
   * with depth.
   *
   * @param fade the weight of each image row
   */
  void mirror(double[] qRe, double[] qIm, float[] fade);

  /** Takes each row -m for the amplitude of wave m, and turns the column into their sum. */
  void synthesize();

  /** Transforms, multiplies by the propagator, and transforms back onto {@code rows} rows. */
  void propagate(Propagator propagator, int rows);
}
