package org.fieldcast.internal.solver.pe;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs the tuned kernels on small columns, since they crawl until the JIT has compiled them. */
final class WarmUp {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private WarmUp() {}

  static void start() {
    if (!STARTED.getAndSet(true)) {
      Thread thread = new Thread(WarmUp::run, "fieldcast-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void run() {
    Columns columns = new VectorColumns(128);
    Columns strip = columns.another(128);
    double[] zeros = new double[columns.lanes()];
    double[] tops = new double[columns.lanes()];
    Arrays.fill(tops, 40);
    Propagator propagator = new Propagator(1);
    Step step = new Step(1, 80, 96, 1, new SlopeBand(1, 2), 8, 8);
    propagator.fill(step);
    columns.clear(step.rows());
    for (int round = 0; round < 200; round++) {
      columns.screen(zeros, new Absorber(tops, 20, 10, 0.5), step.rows());
      columns.dim(tops, 4, zeros, 40);
      strip.copy(columns, 40);
      columns.mirror(zeros, zeros, step.imageFade());
      columns.propagate(propagator, step.endRows());
      columns.add(strip, zeros, 40);
    }
  }
}
