package org.fieldcast.internal.solver.pe;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A forward FFT of every lane at once, in place, by decimation in frequency.
 *
 * <p>Lanes never mix, so the twiddles are scalars and nothing is shuffled. The output is left in
 * digit-reversed order, for the next pass over the data to undo as it reads. The inverse is this
 * same transform with the input's indices negated, which halves the code that the JIT must compile.
 */
final class LaneFft {
  private static final Map<Integer, LaneFft> PLANS = new ConcurrentHashMap<>();

  /** A block of this many floats fits in a first-level cache, so it is finished before the next. */
  private static final int CACHED_FLOATS = 8192;

  private final int size;
  private final int radix;
  private final float[] twiddles;
  private final @Nullable LaneFft inner;
  private final int[] offsets;

  /** Returns the plan for a size of {@link FftSizes}. */
  static LaneFft of(int size) {
    LaneFft plan = PLANS.get(size);
    if (plan == null) {
      plan = new LaneFft(size);
      PLANS.put(size, plan);
    }
    return plan;
  }

  private LaneFft(int size) {
    this.size = size;
    radix = size % 5 == 0 ? 5 : size % 3 == 0 ? 3 : size == 8 ? 8 : 4;
    int part = size / radix;
    inner = part == 1 ? null : of(part);
    twiddles = new float[2 * (radix - 1) * part];
    Phasor turn = new Phasor(-2 * Math.PI / size);
    Phasor first = new Phasor(0);
    for (int j = 0, at = 0; j < part; j++, first.multiply(turn)) {
      Phasor twiddle = new Phasor(1, 0);
      for (int r = 1; r < radix; r++) {
        twiddle.multiply(first);
        twiddles[at++] = (float) twiddle.re;
        twiddles[at++] = (float) twiddle.im;
      }
    }
    offsets = new int[size];
    for (int m = 0; m < size; m++) {
      int within = inner == null ? Lanes.FIRST : inner.offsets[m / radix];
      offsets[m] = m % radix * part * Lanes.ROW + within;
    }
  }

  /** Returns, for each output, the index in the data at which its row starts. */
  int[] offsets() {
    return offsets;
  }

  void transform(float[] data) {
    transform(data, Lanes.FIRST, Lanes.FIRST + size * Lanes.ROW);
  }

  /** Transforms each block of this plan's size between two indices. */
  private void transform(float[] data, int from, int to) {
    int span = size / radix * Lanes.ROW;
    if (inner == null) {
      if (radix == 8) {
        Radix8.last(data, from, to);
      } else {
        Radix4.last(data, from, to);
      }
      return;
    }
    switch (radix) {
      case 5 -> Radix5.pass(data, from, span, twiddles);
      case 3 -> Radix3.pass(data, from, span, twiddles);
      default -> Radix4.pass(data, from, to, span, twiddles);
    }
    int piece = to - from > CACHED_FLOATS || inner.radix % 2 == 1 ? span : to - from;
    for (int start = from; start < to; start += piece) {
      inner.transform(data, start, start + piece);
    }
  }
}
