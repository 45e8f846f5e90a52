package org.fieldcast.internal.solver.pe;

import static org.fieldcast.internal.solver.pe.Lanes.COUNT;
import static org.fieldcast.internal.solver.pe.Lanes.FIRST;
import static org.fieldcast.internal.solver.pe.Lanes.ROW;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The tuned path: float32 on the Vector API, with one radial in each lane. */
final class VectorColumns implements Columns {
  /** The phase ramp restarts from double precision this often, so its rounding cannot build up. */
  private static final int RAMP_ROWS = 128;

  /** Copying zeros runs on whole vectors, which Arrays.fill does not on Java 17. */
  private static final float[] ZEROS = new float[1024];

  private final float[] laneValues = new float[ROW];
  private final float[] laneTurns = new float[ROW];
  private final int[] naturalOffsets;
  private float[] field;

  /** Empty until the first step, which the columns of a source never take. */
  private float[] spare = {};

  private int size;

  /** The transform whose output order the rows are in, or null for their natural order. */
  private @Nullable LaneFft order;

  VectorColumns(int mostRows) {
    field = Lanes.allocate(mostRows);
    naturalOffsets = new int[mostRows];
    Arrays.setAll(naturalOffsets, row -> FIRST + row * ROW);
  }

  @Override
  public int lanes() {
    return COUNT;
  }

  @Override
  public Columns another(int mostRows) {
    return new VectorColumns(mostRows);
  }

  @Override
  public void clear(int rows) {
    size = rows;
    order = null;
    zero(field, 0, rows);
  }

  @Override
  public double re(int lane, int row) {
    return field[offset(row) + lane];
  }

  @Override
  public double im(int lane, int row) {
    return field[offset(row) + COUNT + lane];
  }

  @Override
  public void set(int lane, int row, double re, double im) {
    field[offset(row) + lane] = (float) re;
    field[offset(row) + COUNT + lane] = (float) im;
  }

  @Override
  public void screen(double[] turnsRadPerRow, Absorber absorber, int rows) {
    if (spare.length == 0) {
      spare = new float[field.length];
    }
    int kept = absorber.rows();
    rampIntoSpare(turnsRadPerRow, kept);
    double lowestTop = kept;
    for (int lane = 0; lane < COUNT; lane++) {
      laneValues[lane] = (float) absorber.topRows()[lane];
      lowestTop = Math.min(lowestTop, laneValues[lane]);
    }
    int untouched = (int) Math.max(0, lowestTop - absorber.thicknessRows());
    LaneProducts.absorb(spare, untouched, kept, laneValues, absorber);
    zero(spare, kept, rows);
    swap(rows);
    order = null;
  }

  private void rampIntoSpare(double[] turnsRadPerRow, int rows) {
    Phasor[] starts = new Phasor[COUNT];
    Phasor[] leaps = new Phasor[COUNT];
    for (int lane = 0; lane < COUNT; lane++) {
      starts[lane] = new Phasor(turnsRadPerRow[lane] / 2);
      Phasor turn = new Phasor(starts[lane].re, starts[lane].im);
      turn.multiply(turn);
      put(laneTurns, lane, turn.re, turn.im);
      for (int n = 1; n < RAMP_ROWS; n *= 2) {
        turn.multiply(turn);
      }
      leaps[lane] = turn;
    }
    for (int from = 0; from < rows; from += RAMP_ROWS) {
      for (int lane = 0; lane < COUNT; lane++) {
        put(laneValues, lane, starts[lane].re, starts[lane].im);
        starts[lane].multiply(leaps[lane]);
      }
      int to = Math.min(rows, from + RAMP_ROWS);
      LaneProducts.ramp(field, offsets(), spare, from, to, laneValues, laneTurns);
    }
  }

  @Override
  public void dim(double[] topRows, double edgeRows, double[] losses, int rows) {
    for (int lane = 0; lane < COUNT; lane++) {
      put(laneValues, lane, topRows[lane], losses[lane]);
    }
    LaneProducts.dim(field, rows, laneValues, (float) (1 / edgeRows));
  }

  @Override
  public void copy(Columns from, int rows) {
    size = rows;
    order = null;
    System.arraycopy(((VectorColumns) from).field, FIRST, field, FIRST, rows * ROW);
  }

  @Override
  public void add(Columns from, double[] phasesRad, int rows) {
    for (int lane = 0; lane < COUNT; lane++) {
      put(laneValues, lane, Math.cos(phasesRad[lane]), Math.sin(phasesRad[lane]));
    }
    LaneProducts.add(((VectorColumns) from).field, field, offsets(), rows, laneValues);
  }

  @Override
  public void mirror(double[] qRe, double[] qIm, float[] fade) {
    for (int lane = 0; lane < COUNT; lane++) {
      put(laneValues, lane, qRe[lane], qIm[lane]);
    }
    LaneProducts.mirror(field, size, laneValues, fade);
  }

  @Override
  public void propagate(Propagator propagator, int rows) {
    LaneFft forward = LaneFft.of(size);
    forward.transform(field);
    int highest = propagator.highest();
    LaneProducts.propagate(
        field, forward.offsets(), spare, rows, propagator, -highest, highest + 1);
    zero(spare, highest + 1, rows - highest);
    swap(rows);
    synthesize();
  }

  @Override
  public void synthesize() {
    order = LaneFft.of(size);
    order.transform(field);
  }

  private int[] offsets() {
    return order == null ? naturalOffsets : order.offsets();
  }

  private int offset(int row) {
    return offsets()[row < 0 ? row + size : row];
  }

  private void swap(int rows) {
    float[] written = spare;
    spare = field;
    field = written;
    size = rows;
  }

  private static void put(float[] values, int lane, double re, double im) {
    values[lane] = (float) re;
    values[COUNT + lane] = (float) im;
  }

  private static void zero(float[] data, int fromRow, int toRow) {
    int end = FIRST + toRow * ROW;
    for (int at = FIRST + fromRow * ROW; at < end; at += ZEROS.length) {
      System.arraycopy(ZEROS, 0, data, at, Math.min(ZEROS.length, end - at));
    }
  }
}
