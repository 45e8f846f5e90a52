package org.fieldcast.internal.solver.pe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaneFftTest {
  @ParameterizedTest
  @ValueSource(
      ints = {64, 72, 80, 96, 108, 120, 128, 144, 216, 240, 1024, 1280, 1536, 1728, 1920, 9216})
  void everyLaneMatchesJtransforms(int size) {
    Random random = new Random(size);
    float[] data = Lanes.allocate(size);
    double[][] lines = new double[Lanes.COUNT][2 * size];
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      for (int i = 0; i < 2 * size; i++) {
        float value = (float) random.nextGaussian();
        lines[lane][i] = value;
        data[Lanes.FIRST + i * Lanes.COUNT + lane] = value;
      }
      PlainFft.forward(lines[lane], size);
    }
    LaneFft fft = LaneFft.of(size);
    fft.transform(data);
    double worst = 0;
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      for (int i = 0; i < 2 * size; i++) {
        float value = data[fft.offsets()[i / 2] + i % 2 * Lanes.COUNT + lane];
        worst = Math.max(worst, Math.abs(value - lines[lane][i]));
      }
    }
    assertThat(worst / Math.sqrt(size)).isLessThan(2e-6);
  }
}
