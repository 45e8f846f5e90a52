package org.fieldcast.internal.solver.pe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldcast.internal.solver.Atmosphere;
import org.fieldcast.internal.solver.ElevationPattern;
import org.fieldcast.internal.solver.FieldSolver;
import org.fieldcast.internal.solver.Ground;
import org.fieldcast.internal.solver.Radial;
import org.fieldcast.internal.solver.RadialField;
import org.fieldcast.internal.solver.Receivers;
import org.fieldcast.internal.solver.Smooth;
import org.fieldcast.internal.solver.SolverQuality;
import org.fieldcast.internal.solver.TerrainProfile;
import org.fieldcast.internal.solver.Wave;
import org.fieldcast.internal.solver.WavePolarization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solvers against exact answers. */
class ClosedFormTest {
  private static final List<Ground> GROUNDS =
      List.of(
          Ground.DIRICHLET,
          Ground.AVERAGE,
          Ground.DRY,
          Ground.WET,
          Ground.FRESH_WATER,
          Ground.SEA,
          new Ground(1, 1e7));

  @ParameterizedTest
  @ValueSource(doubles = {20, 30, 60, 150, 450, 1000, 2400, 5800, 20_000})
  void everyGroundGivesNortonsFieldInBothPolarizationsOnBothPaths(double megahertz) {
    double[] x = Worlds.range(400, 10_000, 200);
    for (WavePolarization polarization : WavePolarization.values()) {
      Wave wave = new Wave(megahertz * 1e6, polarization);
      FieldSolver solver = Worlds.solver(wave, Atmosphere.FLAT);
      List<Radial> radials =
          GROUNDS.stream().map(g -> Worlds.radial(Worlds.plain(10_000, g), 12, 2, x)).toList();
      List<RadialField> lanes = solver.solve(radials);
      for (int g = 0; g < GROUNDS.size(); g++) {
        Ground ground = GROUNDS.get(g);
        double[] exactDb =
            Arrays.stream(x).map(d -> Worlds.groundWaveDb(wave, ground, 12, 2, d)).toArray();
        // Above 1 GHz the rays cancel in nulls, whose depth a hair of phase decides.
        double aboveDb = megahertz > 1000 ? -20 : -80;
        for (double[] factorsDb :
            List.of(lanes.get(g).factorsDb(), Worlds.solve(solver, radials.get(g)))) {
          assertThat(StatUtils.max(Worlds.errorsDb(factorsDb, exactDb, aboveDb)))
              .as("%s, %s", ground, polarization)
              .isLessThan(0.5);
        }
      }
    }
  }

  /** Finds the grounds whose surface wave neither dies at once nor stays near the ground. */
  @Property(tries = 150, seed = "3")
  void anyLossyGroundGivesNortonsField(@ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Wave wave = Worlds.wave(20 * Math.pow(50, random.nextDouble()));
    Ground ground =
        new Ground(
            4 * Math.pow(20, random.nextDouble()), Math.pow(10, 0.7 - 3.7 * random.nextDouble()));
    double[] x = Worlds.range(400, 3000, 30 + 170 * random.nextDouble());
    double[] exactDb =
        Arrays.stream(x).map(d -> Worlds.groundWaveDb(wave, ground, 12, 2, d)).toArray();
    double[] factorsDb =
        Worlds.solve(
            Worlds.solver(wave, Atmosphere.FLAT),
            Worlds.radial(Worlds.plain(4000, ground), 12, 2, x));
    assertThat(StatUtils.max(Worlds.errorsDb(factorsDb, exactDb, -80)))
        .as("%s, %s", wave, ground)
        .isLessThan(1);
  }

  @ParameterizedTest
  @CsvSource({"200, 25, 2", "50, 2, 1.5", "900, 30, 2", "100, 300, 10"})
  void raysAndMarchJoinWithNoHoleOrRing(double megahertz, double txM, double rxM) {
    Wave wave = Worlds.wave(megahertz);
    double[] x = SolverQuality.NORMAL.distancesM(6000, 30);
    TerrainProfile plain = new TerrainProfile(x, new double[x.length], Ground.AVERAGE);
    double[] exactDb =
        Arrays.stream(x, 1, x.length)
            .map(d -> Worlds.groundWaveDb(wave, Ground.AVERAGE, txM, rxM, d))
            .toArray();
    double[] factorsDb =
        Worlds.solve(Worlds.solver(wave, Atmosphere.FLAT), Worlds.everyPoint(plain, txM, rxM));
    assertThat(StatUtils.max(Worlds.errorsDb(factorsDb, exactDb, -80))).isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.3, -0.1, 0.1, 0.3})
  void anInclinedPlaneGivesTheTwoRaysOfThatPlane(double slope) {
    Wave wave = Worlds.wave(300);
    double[] x = Worlds.range(0, 3000, 30);
    TerrainProfile plane =
        new TerrainProfile(x, Arrays.stream(x).map(d -> slope * d).toArray(), Ground.DIRICHLET);
    double cosine = 1 / Math.hypot(1, slope);
    double[] exactDb =
        Arrays.stream(x, 1, x.length)
            .map(
                d ->
                    Worlds.groundWaveDb(
                        wave,
                        Ground.DIRICHLET,
                        20 * cosine,
                        2 * cosine,
                        d / cosine - 18 * slope * cosine))
            .toArray();
    double[] factorsDb =
        Worlds.solve(Worlds.solver(wave, Atmosphere.FLAT), Worlds.everyPoint(plane, 20, 2));
    assertThat(StatUtils.percentile(Worlds.errorsDb(factorsDb, exactDb, -80), 90)).isLessThan(0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-15, 0, 20, 60, 150})
  void aThinWallIsAKnifeEdge(double aboveM) {
    Wave wave = Worlds.wave(600);
    TerrainProfile wall =
        new TerrainProfile(
            new double[] {0, 1999, 2000, 2001, 5000},
            new double[] {0, 0, 600 + aboveM, 0, 0},
            Ground.DIRICHLET);
    // A beam that does not light the ground leaves the edge's ray alone.
    ElevationPattern beam = angle -> Smooth.rise((angle + 0.25) / 0.15);
    Radial radial = new Radial(wall, 600, beam, Receivers.atHeight(new double[] {5000}, 600));
    Plan plan =
        new Plan(
            new Envelope(List.of(radial), wave, Atmosphere.FLAT, Tuning.of(SolverQuality.NORMAL)));
    double[][] powers = new double[1][1];
    new March(plan, new PlainColumns(plan.mostRows()), 0).run(powers);
    double nu = aboveM * Math.sqrt(2 / wave.wavelengthM() * (1 / 2000.0 + 1 / 3000.0));
    assertThat(RadialField.decibels(powers[0][0])).isCloseTo(Worlds.knifeEdgeDb(nu), within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 1", "5, -2", "10, 0"})
  void aBeamKeepsItsPatternInFreeSpace(double widthDeg, double tiltDeg) {
    ElevationPattern beam =
        angle ->
            Math.exp(-2 * Math.log(2) * Math.pow((Math.toDegrees(angle) + tiltDeg) / widthDeg, 2));
    double[] heightsM = Worlds.range(160, 260, 10);
    double[] x = new double[heightsM.length];
    Arrays.fill(x, 2500);
    Radial radial =
        new Radial(Worlds.plain(2500, Ground.DIRICHLET), 220, beam, new Receivers(x, heightsM));
    double[] factorsDb = Worlds.solve(Worlds.solver(Worlds.wave(1000), Atmosphere.FLAT), radial);
    for (int i = 0; i < x.length; i++) {
      double direct = beam.amplitude(Math.atan((heightsM[i] - 220) / 2500));
      double bounce = beam.amplitude(-Math.atan((heightsM[i] + 220) / 2500));
      assertThat(Math.pow(10, factorsDb[i] / 20)).isCloseTo(direct, within(bounce + 0.005));
    }
  }

  @Test
  void theStaircaseGivesTwoRays() {
    Wave wave = Worlds.wave(200);
    double[] x = Worlds.range(100, 5000, 50);
    double[] exactDb =
        Arrays.stream(x).map(d -> Worlds.groundWaveDb(wave, Ground.DIRICHLET, 25, 2, d)).toArray();
    FieldSolver solver = ParabolicEquation.staircase(wave, Atmosphere.FLAT, SolverQuality.NORMAL);
    double[] factorsDb =
        Worlds.solve(solver, Worlds.radial(Worlds.plain(5000, Ground.DIRICHLET), 25, 2, x));
    assertThat(StatUtils.max(Worlds.errorsDb(factorsDb, exactDb, -80))).isLessThan(0.1);
  }
}
