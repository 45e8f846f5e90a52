package org.fieldcast.internal.core.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fieldcast.BadInputException;
import org.fieldcast.internal.core.coverage.SiteField;
import org.fieldcast.internal.core.coverage.SiteMap;
import org.fieldcast.internal.core.input.DriveLog;
import org.fieldcast.internal.core.input.DriveLog.LeftOut;
import org.fieldcast.internal.core.input.Transmitter;
import org.fieldcast.internal.core.job.Faults;
import org.fieldcast.internal.core.job.Workers;
import org.fieldcast.internal.core.limits.Limits;
import org.fieldcast.internal.core.options.Calibration;
import org.fieldcast.internal.core.options.JobOptions;
import org.fieldcast.internal.core.options.Option;
import org.fieldcast.internal.core.options.Radio;
import org.fieldcast.internal.core.options.RadioOptions;
import org.fieldcast.internal.core.options.TableOptions;
import org.fieldcast.internal.core.options.Values;
import org.fieldcast.internal.core.output.OutputFolder;
import org.fieldcast.internal.core.output.RunRecord;
import org.fieldcast.internal.core.output.Timings;
import org.fieldcast.internal.core.terrain.TerrainCatalog;
import org.fieldcast.internal.core.text.Numbers;
import org.fieldcast.internal.geodata.Bounds;
import org.fieldcast.internal.geodata.GeodataException;
import org.fieldcast.internal.geodata.LatLon;
import org.fieldcast.internal.geodata.Region;
import org.fieldcast.internal.geodata.Xy;
import org.fieldcast.internal.geodata.grid.Grid;
import org.fieldcast.internal.geodata.grid.Lattice;
import org.fieldcast.internal.geodata.vector.VectorLayer;
import org.fieldcast.internal.styles.report.MapPoint;
import org.fieldcast.internal.styles.report.Site;
import org.fieldcast.problem.Code;
import org.fieldcast.problem.Problem;

/**
 * A comparison that has passed every check, ready to be computed once. It solves the radials of the
 * map that covers the log, once for the chosen model and once for ITU-R P.1812, and reads each
 * point from them as that map would.
 */
public final class CompareJob {
  /** Without a radius, a fix that lies this far beyond nearly all the others is a stray one. */
  private static final double STRAY_M = 50_000;

  private static final double NEARLY_ALL = 0.99;

  /** The least radius, so that a log taken beside the mast has a map too. */
  private static final int FEWEST_CELLS = 8;

  private static final double COMPUTING_SHARE = 0.85;
  private static final double OWN_SHARE = 0.8;

  /**
   * What a run gave.
   *
   * @param files none if nothing was written
   */
  public record Outcome(Compared compared, List<Problem> warnings, List<Path> files) {
    /** Returns the points with their errors, in the CRS of the job's grid. */
    public VectorLayer layer(Grid grid) {
      return CompareFiles.layer(grid, compared.residuals());
    }
  }

  private record Placed(DriveLog.Reading reading, Xy offsetM) {
    double distanceM() {
      return offsetM.length();
    }
  }

  private final Timings timings = new Timings();
  private final Transmitter transmitter;
  private final Path file;
  private final Radio radio;
  private final Optional<Radio> standard;
  private final LatLon site;
  private final TerrainCatalog catalog;
  private final DriveLog log;
  private final Map<LeftOut, Integer> leftOut = new EnumMap<>(LeftOut.class);
  private final List<Placed> route = new ArrayList<>();
  private final double radiusM;
  private final SiteMap ownMap;
  private final Optional<SiteMap> standardMap;

  private CompareJob(
      Faults.Step<TerrainCatalog, RuntimeException> terrain,
      Transmitter transmitter,
      Values values) {
    this.transmitter = transmitter;
    file = CompareOptions.MEASURED.get(values);
    radio = Radio.of(transmitter.settings());
    if (!radio.isMedian()) {
      throw new BadInputException(
          Code.CONFLICTING_SETTINGS.of(
              "Measurements are compared with the median; drop {@time} and {@locations}"));
    }
    standard = radio.underP1812();
    SiteMap.warmUp(radio);
    site = TerrainCatalog.place(transmitter.position());
    log =
        DriveLog.read(
            file,
            CompareOptions.LEVEL_COLUMN.find(values),
            TableOptions.hints(values),
            radio,
            site);
    leftOut.putAll(log.leftOut());
    timings.ended("read");

    catalog = terrain.run();
    catalog.requireInside(site, "transmitter");
    double farthestM = layOut(JobOptions.RADIUS.find(values));
    Region circle = Region.circle(site, farthestM);
    Limits limits = Limits.of(values);
    Grid foreseen = catalog.atHand().lattice(circle).around(site, farthestM);
    limits.checkCells(foreseen.width(), foreseen.height());
    radiusM = Math.max(farthestM, FEWEST_CELLS * foreseen.cellSize().longerM());
    catalog.fetch(Stream.of(SiteMap.reach(radio, site, radiusM)));
    Lattice lattice = catalog.lattice(circle);
    ownMap = SiteMap.plan(catalog, radio, site, radiusM, lattice, limits);
    standardMap =
        standard.map(other -> SiteMap.plan(catalog, other, site, radiusM, lattice, limits));
    timings.ended("terrain");
  }

  /**
   * Reads the settings' files, the log and the terrain.
   *
   * @param values {@link CompareOptions#MEASURED}, and any of {@link CompareOptions#OPTIONAL}
   * @throws BadInputException for bad input, or a route past the limits of a map
   */
  public static CompareJob plan(
      Faults.Step<TerrainCatalog, RuntimeException> terrain,
      Transmitter transmitter,
      Values values) {
    return Faults.translated(() -> new CompareJob(terrain, transmitter, values));
  }

  /** Returns the most work that it may take: that of the whole map. */
  public double coreSeconds() {
    return ownMap.coreSeconds() + standardMap.map(SiteMap::coreSeconds).orElse(0.0);
  }

  /** Returns the settings in force, in words for people and in reading order. */
  public Map<String, String> understood() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("measured", file.getFileName() + ", column " + log.heading());
    lines.put("tx", transmitter.position().toString());
    lines.put("radius", Numbers.rounded(radiusM / 1000, 2) + " km");
    lines.putAll(radio.understood());
    for (Option<?> option : List.of(RadioOptions.DELTA_N, RadioOptions.N0)) {
      standard.ifPresent(other -> lines.put(option.name(), other.understood().get(option.name())));
    }
    lines.putAll(catalog.understood(Stream.of(Region.circle(site, radiusM))));
    return lines;
  }

  /** Returns the grid on which the points are predicted. */
  public Grid grid() {
    return ownMap.grid();
  }

  /** Compares in memory. */
  public Outcome compute(Workers workers) {
    Compared compared = Faults.translated(() -> compare(workers));
    return new Outcome(compared, compared.warnings(), List.of());
  }

  /** Compares and puts all the files in a folder, or changes nothing there. */
  public Outcome write(Path folder, Workers workers) throws IOException {
    return Faults.translatedWriting(() -> writeUntranslated(folder, workers));
  }

  private Outcome writeUntranslated(Path folder, Workers workers) throws IOException {
    List<Path> inputs =
        Stream.of(catalog.inputs(), transmitter.files(), radio.files(), log.files())
            .flatMap(List::stream)
            .toList();
    try (OutputFolder out = OutputFolder.open(folder, inputs, CompareFiles.names(catalog))) {
      Site mast = new Site(transmitter.label(), new MapPoint(site.latDeg(), site.lonDeg()));
      CompareFiles files = new CompareFiles(out, catalog, ownMap.grid(), mast);
      Compared compared = compare(workers.part(0, COMPUTING_SHARE));
      List<Problem> warnings = new ArrayList<>(compared.warnings());
      warnings.addAll(files.write(compared, understood(), workers.part(COMPUTING_SHARE, 1)));
      timings.ended("write");
      RunRecord run = new RunRecord("compare", understood(), compared.figures(), warnings, timings);
      List<Problem> shown = out.withMixingWarning(run.command(), warnings);
      return new Outcome(compared, shown, out.commit(run));
    }
  }

  /** Keeps the readings that lie on the terrain and within reach, and returns the farthest. */
  private double layOut(Optional<Double> givenRadiusM) {
    Bounds extent = catalog.extent();
    for (DriveLog.Reading reading : log.readings()) {
      if (extent.contains(reading.place()) || isSea(reading.place())) {
        route.add(new Placed(reading, site.offsetM(reading.place())));
      }
    }
    leftOut.put(LeftOut.NO_TERRAIN, log.readings().size() - route.size());
    requireSome(route.size());
    double[] distancesM = route.stream().mapToDouble(Placed::distanceM).sorted().toArray();
    double bulkM = distancesM[(int) (NEARLY_ALL * (distancesM.length - 1))];
    double mostM = givenRadiusM.orElse(bulkM + Math.max(bulkM, STRAY_M));
    route.removeIf(at -> at.distanceM() > mostM);
    leftOut.put(LeftOut.BEYOND_RADIUS, distancesM.length - route.size());
    requireSome(route.size());
    return Math.max(1, distancesM[route.size() - 1]);
  }

  /** Tells whether a place beyond the DEMs counts as the sea. */
  private boolean isSea(LatLon place) {
    try {
      catalog.requireInside(place, "receiver");
      return true;
    } catch (GeodataException outside) {
      return false;
    }
  }

  private Compared compare(Workers workers) {
    double[] bearingsDeg =
        route.stream()
            .mapToDouble(at -> Math.toDegrees(Math.atan2(at.offsetM().x(), at.offsetM().y())))
            .toArray();
    SiteField own = ownMap.solveToward(bearingsDeg, workers.part(0, OWN_SHARE), timings);
    Optional<SiteField> other =
        standardMap.map(
            map -> map.solveToward(bearingsDeg, workers.part(OWN_SHARE, 1), new Timings()));
    timings.ended("p1812");
    Residuals.Point[] all = new Residuals.Point[route.size()];
    int parts = workers.threads();
    workers
        .part(1, 1)
        .run(
            parts,
            part -> {
              for (int i = part; i < all.length; i += parts) {
                all[i] = point(route.get(i), own, other);
              }
            });
    List<Residuals.Point> points =
        Arrays.stream(all).filter(point -> !Double.isNaN(point.predictedDb())).toList();
    leftOut.merge(LeftOut.NO_TERRAIN, all.length - points.size(), Integer::sum);
    requireSome(points.size());

    Residuals residuals = new Residuals(points);
    Fit fit = residuals.fit();
    Set<Problem> warnings = new LinkedHashSet<>(transmitter.warnings());
    warnings.addAll(settingWarnings());
    warnings.addAll(log.warnings());
    warnings.addAll(LogWarnings.of(file, leftOut, log.underNoise(), residuals, fit));
    warnings.addAll(own.warnings());
    other.ifPresent(field -> warnings.addAll(field.warnings()));
    if (points.size() == all.length) {
      // The radials run on past the route, and what they lack there is of no account.
      warnings.removeIf(warning -> warning.code() == Code.TERRAIN_MISSING);
    }
    timings.ended("points");
    return new Compared(
        residuals, leftOut, fit, calibration(fit, own.window().legend()), List.copyOf(warnings));
  }

  private static Residuals.Point point(Placed at, SiteField own, Optional<SiteField> other) {
    LatLon place = at.reading().place();
    double lossDb = own.lossDb(place, at.offsetM());
    return new Residuals.Point(
        at.reading(),
        at.offsetM(),
        own.window().classAt(place),
        lossDb,
        lossDb + own.correction().addedDb(place),
        other.map(field -> field.lossDb(place, at.offsetM())).orElse(Double.NaN));
  }

  private Calibration calibration(Fit fit, String legend) {
    SortedMap<Integer, Double> termsDb = new TreeMap<>(fit.termsDb());
    termsDb.replaceAll((code, db) -> Compared.rounded(db));
    return new Calibration(
        radio.wave().frequencyHz(),
        Option.word(radio.settings().solver()),
        legend,
        Compared.rounded(fit.offsetDb()),
        termsDb);
  }

  private List<Problem> settingWarnings() {
    List<Problem> warnings = new ArrayList<>(radio.warnings());
    if (standard.isPresent()) {
      warnings.removeIf(warning -> warning.settingsNamed().contains(RadioOptions.DELTA_N.name()));
    } else {
      warnings.add(Code.SOLVER_UNSUITED.of("ITU-R P.1812 starts at 30 MHz, and is left out."));
    }
    if (radio.needsAzimuth()) {
      warnings.add(Radio.FACES_NORTH);
    }
    if (!log.holdsLosses() && !radio.hasGivenPower()) {
      warnings.add(
          Code.INPUT_ASSUMED.of(
              ("The log's levels were turned into loss with the default power, " + radio.power())
                  + ". Give the mast's own, with {@power} or {@erp}, or the bias holds the difference."));
    }
    warnings.addAll(catalog.warnings());
    return warnings;
  }

  private void requireSome(int points) {
    if (points == 0) {
      throw new BadInputException(
          Code.FILE_UNSUITABLE
              .of(
                  ("no row can be predicted (" + LogWarnings.counts(leftOut))
                      + ("); the first is at " + log.readings().get(0).place())
                      + ". Check {@dem} and {@tx}, and the order of the coordinates")
              .in(file));
    }
  }
}
