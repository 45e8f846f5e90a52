package org.fieldcast.internal.solver.pe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldcast.internal.solver.Atmosphere;
import org.fieldcast.internal.solver.Canopy;
import org.fieldcast.internal.solver.Ground;
import org.fieldcast.internal.solver.Radial;
import org.fieldcast.internal.solver.RadialField;
import org.fieldcast.internal.solver.SolverQuality;
import org.fieldcast.internal.solver.TerrainProfile;
import org.fieldcast.internal.solver.Wave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A march that leaps gives the field of one that takes every step, with fewer rows. */
class LeapTest {
  private static final Tuning LEAPING = Tuning.of(SolverQuality.NORMAL);
  private static final Tuning STEPPING =
      new Tuning(
          LEAPING.steepestSlope(),
          LEAPING.widestSlope(),
          LEAPING.passAngles(),
          LEAPING.taperAngles(),
          LEAPING.clearRadii(),
          LEAPING.absorberRadii(),
          LEAPING.edgeRadii(),
          LEAPING.longestStepM(),
          false);

  /** The hills lie in a basin, which makes the columns tall and sends bounces far. */
  @Property(tries = 40, seed = "16")
  void leapsKeepTheFieldOnAnyTerrain(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 1.3, max = 4.3) double logMegahertz,
      @ForAll @DoubleRange(min = 0, max = 1) double relief) {
    Random random = new Random(seed);
    Wave wave = Worlds.wave(Math.pow(10, logMegahertz));
    Ground ground = List.of(Ground.AVERAGE, Ground.SEA, Ground.DIRICHLET).get(random.nextInt(3));
    double txM = Math.pow(600, random.nextDouble());
    double rxM = Math.pow(100, random.nextDouble());
    boolean wooded = rxM > 16 && random.nextBoolean();
    double steepness = relief * Math.min(0.2, 4 * wave.wavelengthM());
    double depthM = Math.min(700, 300 + 1000 * wave.wavelengthM());
    List<Radial> radials = new ArrayList<>();
    for (int r = 0; r < 4; r++) {
      TerrainProfile hills = Worlds.hills(seed + r, 9000, steepness, ground);
      double[] basinM =
          Arrays.stream(hills.distancesM()).map(x -> depthM * Math.pow(x / 5000 - 1, 2)).toArray();
      Radial bare = Worlds.everyPoint(hills.raisedBy(basinM), txM, rxM);
      radials.add(wooded ? wooded(bare, random) : bare);
    }
    assertThatLeapsKeepTheField(radials, wave, 0.4);
  }

  /** Each radial has stations of its own, some a hair apart, and walls that the march climbs. */
  @Property(tries = 25, seed = "17")
  void leapsKeepTheFieldOnRaggedProfiles(
      @ForAll long seed, @ForAll @DoubleRange(min = 1.3, max = 3.3) double logMegahertz) {
    Random random = new Random(seed);
    Wave wave = Worlds.wave(Math.pow(10, logMegahertz));
    List<Radial> radials = new ArrayList<>();
    for (int r = 0; r < 3; r++) {
      double[] x = new double[60 + random.nextInt(30)];
      double[] z = new double[x.length];
      z[0] = 500;
      for (int i = 1; i < x.length; i++) {
        x[i] = x[i - 1] + (random.nextInt(8) == 0 ? Math.pow(100, -random.nextDouble()) : 70);
        double wallM = random.nextInt(40) == 0 ? 60 * random.nextGaussian() : 0;
        double slope = (x[i] - 2500) / 8000 + 0.05 * random.nextGaussian();
        z[i] = z[i - 1] + slope * (x[i] - x[i - 1]) + wallM;
      }
      radials.add(Worlds.everyPoint(new TerrainProfile(x, z, Ground.WET), 30, 2));
    }
    // Walls are rounded to whole rows, so here any two grids differ by up to 0.5 dB.
    assertThatLeapsKeepTheField(radials, wave, 0.7);
  }

  @ParameterizedTest
  @CsvSource({"30, 70, 5", "450, 15, 0.005", "1800, 4, 0.001"})
  void leapsGiveTwoRaysOverAPlain(double megahertz, double permittivity, double siemensPerM) {
    Wave wave = Worlds.wave(megahertz);
    Ground ground = new Ground(permittivity, siemensPerM);
    double[] x = Worlds.range(4000, 12_000, 40);
    Radial radial = Worlds.radial(Worlds.plain(12_000, ground), 400, 3, x);
    List<Radial> pair = List.of(radial, radial);
    double[] expectedDb =
        Arrays.stream(x).map(d -> Worlds.groundWaveDb(wave, ground, 400, 3, d)).toArray();
    double[] actualDb = Arrays.copyOf(factorsDb(pair, wave, Atmosphere.FLAT, LEAPING), x.length);
    assertThat(rows(pair, wave, LEAPING)).isLessThan(0.8 * rows(pair, wave, STEPPING));
    assertThat(StatUtils.max(Worlds.errorsDb(actualDb, expectedDb, -6))).isLessThan(0.5);
  }

  @Test
  void leapsKeepTheWeakFieldPastTheHorizon() {
    Wave wave = Worlds.wave(900);
    double[] x = Worlds.range(1000, 90_000, 80);
    Radial radial = Worlds.radial(Worlds.plain(90_000, Ground.SEA), 100, 2, x);
    List<Radial> pair = List.of(radial, radial);
    double[] steppedDb = factorsDb(pair, wave, Atmosphere.STANDARD, STEPPING);
    double[] leaptDb = factorsDb(pair, wave, Atmosphere.STANDARD, LEAPING);
    assertThat(steppedDb[x.length - 1]).isLessThan(-60);
    assertThat(rows(pair, wave, LEAPING)).isLessThan(0.8 * rows(pair, wave, STEPPING));
    assertThat(StatUtils.percentile(Worlds.errorsDb(leaptDb, steppedDb, -100), 99)).isLessThan(0.3);
  }

  /** The limit is that of the 90th percentile. */
  private static void assertThatLeapsKeepTheField(List<Radial> radials, Wave wave, double limitDb) {
    double[] steppedDb = factorsDb(radials, wave, Atmosphere.STANDARD, STEPPING);
    double[] errorsDb =
        Worlds.errorsDb(factorsDb(radials, wave, Atmosphere.STANDARD, LEAPING), steppedDb, -60);
    assertThat(rows(radials, wave, LEAPING)).isLessThanOrEqualTo(rows(radials, wave, STEPPING));
    assertThat(StatUtils.percentile(errorsDb, 50)).isLessThan(limitDb / 6);
    assertThat(StatUtils.percentile(errorsDb, 90)).isLessThan(limitDb);
  }

  private static Radial wooded(Radial bare, Random random) {
    TerrainProfile profile = bare.profile();
    int count = profile.distancesM().length;
    double[] topsM =
        IntStream.range(0, count)
            .mapToDouble(i -> i > 0 && random.nextBoolean() ? 15 : 0)
            .toArray();
    Canopy canopy = new Canopy(topsM, Arrays.stream(topsM).map(m -> m / 100).toArray());
    return new Radial(profile, canopy, bare.txHeightM(), bare.pattern(), bare.receivers());
  }

  private static double rows(List<Radial> radials, Wave wave, Tuning tuning) {
    return new Plan(new Envelope(radials, wave, Atmosphere.STANDARD, tuning)).totalRows();
  }

  private static double[] factorsDb(
      List<Radial> radials, Wave wave, Atmosphere air, Tuning tuning) {
    return new TerrainFollowingSolver(wave, air, tuning, true)
        .solve(radials).stream()
            .map(RadialField::factorsDb)
            .flatMapToDouble(Arrays::stream)
            .toArray();
  }
}
