package org.fieldcast.internal.core.coverage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldcast.RadioSettings;
import org.fieldcast.internal.core.input.Transmitter;
import org.fieldcast.internal.core.job.Faults;
import org.fieldcast.internal.core.job.Workers;
import org.fieldcast.internal.core.limits.Limits;
import org.fieldcast.internal.core.options.JobOptions;
import org.fieldcast.internal.core.options.Option;
import org.fieldcast.internal.core.options.Presets;
import org.fieldcast.internal.core.options.Radio;
import org.fieldcast.internal.core.options.Values;
import org.fieldcast.internal.core.output.OutputFolder;
import org.fieldcast.internal.core.output.RunRecord;
import org.fieldcast.internal.core.output.Timings;
import org.fieldcast.internal.core.terrain.TerrainCatalog;
import org.fieldcast.internal.core.text.Numbers;
import org.fieldcast.internal.core.visibility.Viewshed;
import org.fieldcast.internal.core.visibility.Visibility;
import org.fieldcast.internal.geodata.LatLon;
import org.fieldcast.internal.geodata.Region;
import org.fieldcast.internal.geodata.grid.Grid;
import org.fieldcast.internal.geodata.vector.VectorLayer;
import org.fieldcast.internal.solver.pe.ParabolicEquation;
import org.fieldcast.problem.Problem;

/** A coverage map that has passed every check, ready to be computed once. */
public final class CoverageJob {
  public static final Option<Boolean> VISIBILITY =
      Option.flag(
          "visibility", "Also map the line of sight, and the least height that sees the mast.");

  private static final double COMPUTING_SHARE = 0.9;

  /** The options of a map itself, beside its site, radio and terrain. */
  public static final List<Option<?>> OPTIONS =
      Option.all(List.of(JobOptions.RADIUS, VISIBILITY, Limits.WORK), MapStyle.OPTIONS);

  /** What the report and the KMZ take, however small the map. */
  private static final double SECONDS_FOR_FILES = 0.15;

  private static final double VIEWSHED_SHARE = 0.15;

  /**
   * What a run gave.
   *
   * @param figures the results of {@code run.json}; empty, like the areas and files, if nothing was
   *     written
   */
  public record Outcome(
      SiteLoss loss,
      Optional<Visibility> visibility,
      List<Problem> warnings,
      List<ContourSet.Area> areas,
      Map<String, Object> figures,
      List<Path> files) {}

  private final Timings timings = new Timings();
  private final Transmitter transmitter;
  private final double radiusM;
  private final Radio radio;
  private final TerrainCatalog catalog;
  private final SiteMap map;
  private final Optional<Viewshed> viewshed;

  private CoverageJob(
      Faults.Step<TerrainCatalog, RuntimeException> terrain,
      Transmitter transmitter,
      double radiusM,
      boolean visibility,
      Limits limits) {
    this.transmitter = transmitter;
    this.radiusM = radiusM;
    this.radio = Radio.of(transmitter.settings());
    SiteMap.warmUp(radio);
    this.catalog = terrain.run();
    LatLon site = TerrainCatalog.place(transmitter.position());
    catalog.requireInside(site, "transmitter");
    Region circle = Region.circle(site, radiusM);
    Grid foreseen = catalog.atHand().lattice(circle).around(site, radiusM);
    limits.checkCells(foreseen.width(), foreseen.height());
    catalog.fetch(Stream.of(SiteMap.reach(radio, site, radiusM)));
    var lattice = catalog.lattice(circle);
    this.map = SiteMap.plan(catalog, radio, site, radiusM, lattice, limits);
    this.viewshed = visibility ? Optional.of(map.viewshed(limits)) : Optional.empty();
    timings.ended("terrain");
  }

  /**
   * Reads the settings' files and the terrain, which is opened only once the solver is warming up.
   *
   * @throws org.fieldcast.BadInputException for bad input, or a map past the limits
   */
  public static CoverageJob plan(
      Faults.Step<TerrainCatalog, RuntimeException> terrain,
      Transmitter transmitter,
      double radiusM,
      boolean visibility,
      Limits limits) {
    return Faults.translated(
        () -> new CoverageJob(terrain, transmitter, radiusM, visibility, limits));
  }

  public Radio radio() {
    return radio;
  }

  /** Returns the mast as a layer of one point. */
  public VectorLayer site(SiteLoss loss) {
    return CoverageFiles.siteLayer(transmitter, radio, loss);
  }

  public double coreSeconds() {
    return SECONDS_FOR_FILES + map.coreSeconds() + viewshed.map(Viewshed::coreSeconds).orElse(0.0);
  }

  /** Returns the settings in force, in words for people and in reading order. */
  public Map<String, String> understood() {
    Map<String, String> lines = new LinkedHashMap<>();
    String name = transmitter.name();
    lines.put("tx", transmitter.position() + (name.isEmpty() ? "" : " (" + name + ")"));
    lines.put("radius", Numbers.rounded(radiusM / 1000, 6) + " km");
    lines.putAll(radio.understood());
    lines.putAll(
        catalog.understood(
            Stream.of(Region.circle(TerrainCatalog.place(transmitter.position()), radiusM))));
    Grid grid = map.grid();
    lines.put(
        "grid",
        (grid.width() + " x " + grid.height() + " cells of ")
            + (Numbers.significant(grid.cellSize().widthM(), 3) + " x ")
            + (Numbers.significant(grid.cellSize().heightM(), 3) + " m, " + grid.crs()));
    return lines;
  }

  /** Returns a map's own options, over those of the radio's preset. */
  public static Values withPreset(Values given, RadioSettings radio) {
    return Presets.fill(
        given,
        radio.preset(),
        List.of(JobOptions.RADIUS, MapStyle.CONTOURS, MapStyle.COLOUR_LIMITS));
  }

  /** Computes the map in memory. */
  public Outcome compute(Workers workers) {
    double solving = viewshed.isPresent() ? 1 - VIEWSHED_SHARE : 1;
    SiteLoss loss = Faults.translated(() -> map.compute(workers.part(0, solving), timings));
    Optional<Visibility> visibility =
        Faults.translated(
            () -> viewshed.map(view -> view.compute(loss.heightsM(), workers.part(solving, 1))));
    visibility.ifPresent(found -> timings.ended("visibility"));
    Set<Problem> warnings = new LinkedHashSet<>(transmitter.warnings());
    warnings.addAll(radio.warnings());
    if (radio.needsAzimuth()) {
      warnings.add(Radio.FACES_NORTH);
    }
    warnings.addAll(catalog.warnings());
    warnings.addAll(loss.warnings());
    warnings.addAll(loss.grid().crs().warnings());
    return new Outcome(loss, visibility, List.copyOf(warnings), List.of(), Map.of(), List.of());
  }

  /** Computes the map and puts all its files in a folder, or changes nothing there. */
  public Outcome write(Path folder, MapStyle mapStyle, Workers workers) throws IOException {
    try {
      return Faults.translatedWriting(() -> writeUntranslated(folder, mapStyle, workers));
    } catch (IOException e) {
      throw new IOException("cannot write the results to " + folder, e);
    }
  }

  private Outcome writeUntranslated(Path folder, MapStyle mapStyle, Workers workers)
      throws IOException {
    List<Path> inputs = new ArrayList<>(catalog.inputs());
    inputs.addAll(transmitter.files());
    inputs.addAll(radio.files());
    try (OutputFolder out =
        OutputFolder.open(
            folder, inputs, CoverageFiles.names(catalog.overlayFormat(), viewshed.isPresent()))) {
      CoverageFiles files = new CoverageFiles(out, catalog, transmitter, radio, mapStyle);
      Outcome computed = compute(workers.part(0, COMPUTING_SHARE));
      SiteLoss loss = computed.loss();
      List<ContourSet.Area> areas =
          files.write(
              loss,
              computed.visibility(),
              understood(),
              computed.warnings(),
              workers.part(COMPUTING_SHARE, 1));
      timings.ended("write");

      Map<String, Object> figures = figures(loss, areas, workers);
      computed
          .visibility()
          .ifPresent(
              seen ->
                  figures.put(
                      "line_of_sight_share", Math.round(seen.shareInSight() * 1000) / 1000.0));
      RunRecord run =
          new RunRecord("coverage", settings(mapStyle), figures, computed.warnings(), timings);
      List<Problem> warnings = out.withMixingWarning(run.command(), computed.warnings());
      return new Outcome(loss, computed.visibility(), warnings, areas, figures, out.commit(run));
    }
  }

  private Map<String, Object> settings(MapStyle mapStyle) {
    Map<String, Object> settings = new LinkedHashMap<>(understood());
    settings.put(MapStyle.CONTOURS.name(), mapStyle.contours().toString());
    mapStyle
        .colourLimits()
        .ifPresent(l -> settings.put(MapStyle.COLOUR_LIMITS.name(), l.toString()));
    return settings;
  }

  private Map<String, Object> figures(SiteLoss loss, List<ContourSet.Area> areas, Workers workers) {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("latitude_deg", transmitter.position().latitudeDeg());
    figures.put("longitude_deg", transmitter.position().longitudeDeg());
    figures.put("ground_m", Math.round(loss.siteGroundM() * 100) / 100.0);
    figures.put("radius_m", radiusM);
    figures.put("frequency_mhz", radio.wave().frequencyHz() / 1e6);
    figures.put("eirp_dbm", Math.round(radio.eirpDbm() * 100) / 100.0);
    figures.put("crs", loss.grid().crs().name());
    figures.put("width", loss.grid().width());
    figures.put("height", loss.grid().height());
    figures.put("radials", loss.radials());
    figures.put("scatter_share", Math.round(loss.scatteredShare() * 1000) / 1000.0);
    figures.put("threads", workers.threads());
    if (radio.followsTerrain()) {
      figures.put("solver_path", ParabolicEquation.isTuned() ? "tuned" : "plain");
    }
    figures.put("estimated_core_s", Math.round(coreSeconds() * 100) / 100.0);
    figures.put("contours", areas.stream().map(ContourSet.Area::toJson).toList());
    return figures;
  }
}
