package org.fieldcast.internal.solver.pe;

import java.util.Arrays;
import org.fieldcast.internal.solver.Smooth;

/**
 * One radial in double precision on JTransforms: the fallback, and the oracle of the tuned path.
 */
final class PlainColumns implements Columns {
  private double[] field;
  private double[] spare;
  private int size;

  PlainColumns(int mostRows) {
    field = new double[2 * mostRows];
    spare = new double[2 * mostRows];
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public Columns another(int mostRows) {
    return new PlainColumns(mostRows);
  }

  @Override
  public void clear(int rows) {
    size = rows;
    Arrays.fill(field, 0, 2 * rows, 0);
  }

  @Override
  public double re(int lane, int row) {
    return field[index(row, size)];
  }

  @Override
  public double im(int lane, int row) {
    return field[index(row, size) + 1];
  }

  @Override
  public void set(int lane, int row, double re, double im) {
    field[index(row, size)] = re;
    field[index(row, size) + 1] = im;
  }

  @Override
  public void screen(double[] turnsRadPerRow, Absorber absorber, int rows) {
    Phasor ramp = new Phasor(turnsRadPerRow[0] / 2);
    Phasor turn = new Phasor(turnsRadPerRow[0]);
    int kept = absorber.rows();
    for (int row = 0; row < kept; row++) {
      double weight = absorber.weight(0, row);
      double re = weight * field[2 * row];
      double im = weight * field[2 * row + 1];
      field[2 * row] = re * ramp.re - im * ramp.im;
      field[2 * row + 1] = re * ramp.im + im * ramp.re;
      ramp.multiply(turn);
    }
    size = rows;
    Arrays.fill(field, 2 * kept, 2 * rows, 0);
  }

  @Override
  public void dim(double[] topRows, double edgeRows, double[] losses, int rows) {
    for (int row = 0; row < rows; row++) {
      double weight = 1 - losses[0] * Smooth.rise((topRows[0] - row) / edgeRows);
      field[2 * row] *= weight;
      field[2 * row + 1] *= weight;
    }
  }

  @Override
  public void copy(Columns from, int rows) {
    size = rows;
    System.arraycopy(((PlainColumns) from).field, 0, field, 0, 2 * rows);
  }

  @Override
  public void add(Columns from, double[] phasesRad, int rows) {
    Phasor turn = new Phasor(phasesRad[0]);
    for (int row = 0; row < rows; row++) {
      field[2 * row] += from.re(0, row) * turn.re - from.im(0, row) * turn.im;
      field[2 * row + 1] += from.re(0, row) * turn.im + from.im(0, row) * turn.re;
    }
  }

  @Override
  public void mirror(double[] qRe, double[] qIm, float[] fade) {
    Phasor image = new Phasor(0, 0);
    for (int row = 0; row < fade.length; row++) {
      image.add(re(0, row), im(0, row));
      image.multiply(qRe[0], qIm[0]);
      if (row > 0) {
        image.add(-re(0, row - 1), -im(0, row - 1));
      }
      set(0, -1 - row, fade[row] * image.re, fade[row] * image.im);
    }
  }

  @Override
  public void synthesize() {
    PlainFft.forward(field, size);
  }

  @Override
  public void propagate(Propagator propagator, int rows) {
    PlainFft.forward(field, size);
    Arrays.fill(spare, 0, 2 * rows, 0);
    for (int m = -propagator.highest(); m <= propagator.highest(); m++) {
      double re = re(0, m);
      double im = im(0, m);
      spare[index(m, rows)] = re * propagator.re(m) - im * propagator.im(m);
      spare[index(m, rows) + 1] = re * propagator.im(m) + im * propagator.re(m);
    }
    double[] spectrum = spare;
    spare = field;
    field = spectrum;
    size = rows;
    PlainFft.inverse(field, size);
  }

  private static int index(int row, int rows) {
    return 2 * (row < 0 ? row + rows : row);
  }
}
