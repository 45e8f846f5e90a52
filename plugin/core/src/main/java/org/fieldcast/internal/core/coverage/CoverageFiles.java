package org.fieldcast.internal.core.coverage;

import static org.fieldcast.internal.styles.Quantity.FIELD_STRENGTH;
import static org.fieldcast.internal.styles.Quantity.LEAST_HEIGHT;
import static org.fieldcast.internal.styles.Quantity.PATH_LOSS;
import static org.fieldcast.internal.styles.Quantity.RECEIVED_POWER;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fieldcast.VectorFormat;
import org.fieldcast.internal.core.input.Transmitter;
import org.fieldcast.internal.core.job.Workers;
import org.fieldcast.internal.core.options.Option;
import org.fieldcast.internal.core.options.Radio;
import org.fieldcast.internal.core.output.Layers;
import org.fieldcast.internal.core.output.OutputFolder;
import org.fieldcast.internal.core.terrain.TerrainCatalog;
import org.fieldcast.internal.core.text.Sentences;
import org.fieldcast.internal.core.visibility.Visibility;
import org.fieldcast.internal.geodata.LatLon;
import org.fieldcast.internal.geodata.grid.Grid;
import org.fieldcast.internal.geodata.tiff.Band;
import org.fieldcast.internal.geodata.vector.Feature;
import org.fieldcast.internal.geodata.vector.Field;
import org.fieldcast.internal.geodata.vector.Shapes;
import org.fieldcast.internal.geodata.vector.VectorLayer;
import org.fieldcast.internal.styles.Quantity;
import org.fieldcast.internal.styles.Ramp;
import org.fieldcast.internal.styles.layer.Attributes;
import org.fieldcast.internal.styles.layer.LayerStyle;
import org.fieldcast.internal.styles.report.Kmz;
import org.fieldcast.internal.styles.report.MapLayer;
import org.fieldcast.internal.styles.report.MapPoint;
import org.fieldcast.internal.styles.report.Raster;
import org.fieldcast.internal.styles.report.Report;
import org.fieldcast.internal.styles.report.Site;
import org.fieldcast.problem.Problem;

/** Writes the files of one coverage map, several at a time. */
final class CoverageFiles {
  private static final List<Quantity> RASTERS = List.of(FIELD_STRENGTH, PATH_LOSS, RECEIVED_POWER);

  private static final String LINE_OF_SIGHT = "line-of-sight";

  /** Each writer holds a copy of the raster, and the memory estimate allows for this many. */
  static final int MOST_AT_ONCE = 3;

  private static final List<Field> SITE_FIELDS =
      List.of(
          Field.text(Attributes.NAME),
          Field.real("lat", 7),
          Field.real("lon", 7),
          Field.real("ground_m", 2),
          Field.real("height_m", 2),
          Field.real("freq_mhz", 6),
          Field.real("eirp_dbm", 2));

  private final OutputFolder out;
  private final Layers layers;
  private final List<String> credits;
  private final Radio radio;
  private final MapStyle mapStyle;
  private final Transmitter transmitter;
  private final Site site;

  CoverageFiles(
      OutputFolder out,
      TerrainCatalog catalog,
      Transmitter transmitter,
      Radio radio,
      MapStyle mapStyle) {
    this.out = out;
    this.layers = new Layers(out, catalog);
    this.credits = catalog.credits();
    this.radio = radio;
    this.mapStyle = mapStyle;
    this.transmitter = transmitter;
    this.site =
        new Site(
            transmitter.label(),
            new MapPoint(
                transmitter.position().latitudeDeg(), transmitter.position().longitudeDeg()));
  }

  /** Returns the main file of each result. */
  static List<String> names(VectorFormat format, boolean visibility) {
    List<String> names = new ArrayList<>(List.of("report.html", "coverage.kmz"));
    RASTERS.forEach(quantity -> names.add(Option.word(quantity) + ".tif"));
    names.add(Layers.fileName("contours", format));
    names.add(Layers.fileName("sites", format));
    if (visibility) {
      names.addAll(List.of(LINE_OF_SIGHT + ".tif", Option.word(LEAST_HEIGHT) + ".tif"));
    }
    return names;
  }

  /** Writes everything but the run's record, and returns the contours' areas. */
  List<ContourSet.Area> write(
      SiteLoss loss,
      Optional<Visibility> visibility,
      Map<String, String> settings,
      List<Problem> warnings,
      Workers workers) {
    List<Workers.Task> tasks = new ArrayList<>();
    List<ContourSet.Area> areas = new ArrayList<>();
    tasks.add(unused -> areas.addAll(writeContours(loss)));
    tasks.add(unused -> writeReport(loss, visibility, settings, warnings));
    tasks.add(unused -> writeKmz(loss));
    for (Quantity quantity : RASTERS) {
      tasks.add(
          unused ->
              layers.raster(
                  Option.word(quantity),
                  loss.grid(),
                  loss.values(quantity, radio),
                  ramp(quantity),
                  settings));
    }
    tasks.add(
        unused -> layers.vector("sites", siteLayer(transmitter, radio, loss), LayerStyle.sites()));
    visibility.ifPresent(seen -> tasks.add(unused -> writeVisibility(loss.grid(), seen, settings)));
    workers.atMost(MOST_AT_ONCE).run(tasks.size(), i -> tasks.get(i).run(i));
    return areas;
  }

  private List<ContourSet.Area> writeContours(SiteLoss loss) throws IOException {
    Levels levels = mapStyle.contours();
    float[] values = loss.values(levels.quantity(), radio);
    ContourSet contours =
        new ContourSet(loss.grid(), values, levels, share -> Workers.stopIfInterrupted());
    LayerStyle style = LayerStyle.contours(ramp(levels.quantity()), levels.toArray());
    layers.vector("contours", contours.layer(), style);
    return contours.areas();
  }

  /** Neither unit is a length alone, so neither raster is ever taken for a DEM. */
  private void writeVisibility(Grid grid, Visibility seen, Map<String, String> settings)
      throws IOException {
    Band sight = Layers.band(Band.Type.BYTE, "Line of sight", "class", settings);
    layers.raster(LINE_OF_SIGHT, grid, seen.lineOfSight(), sight, LayerStyle.lineOfSight());
    Band height = Layers.band(Band.Type.FLOAT32, LEAST_HEIGHT.title(), "m AGL", settings);
    LayerStyle style = LayerStyle.raster(LEAST_HEIGHT.ramp());
    layers.raster(Option.word(LEAST_HEIGHT), grid, seen.leastHeightsM(), height, style);
  }

  /** Returns the mast as a layer of one point. */
  static VectorLayer siteLayer(Transmitter transmitter, Radio radio, SiteLoss loss) {
    LatLon place = TerrainCatalog.place(transmitter.position());
    Feature mast =
        Feature.of(
            Shapes.point(loss.grid(), place),
            transmitter.label(),
            place.latDeg(),
            place.lonDeg(),
            loss.siteGroundM(),
            radio.txHeight().aboveGroundM(loss.siteGroundM()),
            radio.wave().frequencyHz() / 1e6,
            radio.eirpDbm());
    return new VectorLayer(loss.grid().crs(), VectorLayer.Kind.POINT, SITE_FIELDS, List.of(mast));
  }

  private void writeReport(
      SiteLoss loss,
      Optional<Visibility> visibility,
      Map<String, String> settings,
      List<Problem> warnings)
      throws IOException {
    Raster lossDb = raster(loss.grid(), loss.lossesDb());
    Report report =
        new Report(title())
            .terrain(raster(loss.grid(), loss.heightsM()))
            .layer(MapLayer.fromLoss(ramp(FIELD_STRENGTH), radio.fieldDbuvM(0), lossDb))
            .layer(MapLayer.fromLoss(ramp(RECEIVED_POWER), radio.receivedDbm(0), lossDb))
            .layer(MapLayer.of(ramp(PATH_LOSS), lossDb));
    if (radio.scatters()) {
      float[] carried = new float[loss.scattered().length];
      for (int i = 0; i < carried.length; i++) {
        carried[i] = Float.isNaN(loss.lossesDb()[i]) ? Float.NaN : loss.scattered()[i] ? 2 : 1;
      }
      report.layer(MapLayer.signalPath(raster(loss.grid(), carried)));
    }
    visibility.ifPresent(
        seen ->
            report
                .layer(MapLayer.lineOfSight(raster(loss.grid(), seen.lineOfSight())))
                .layer(
                    MapLayer.of(LEAST_HEIGHT.ramp(), raster(loss.grid(), seen.leastHeightsM()))));
    report
        .site(site)
        .table("Settings", settings)
        .warnings(Sentences.of(warnings))
        .write(out.file("report.html"));
  }

  private void writeKmz(SiteLoss loss) throws IOException {
    Raster field = raster(loss.grid(), loss.values(FIELD_STRENGTH, radio));
    Kmz.write(
        out.file("coverage.kmz"), title(), ramp(FIELD_STRENGTH), field, List.of(site), credits);
  }

  private String title() {
    return "Coverage: " + site.name() + ", " + radio.understood().get("frequency");
  }

  private Ramp ramp(Quantity quantity) {
    return mapStyle.ramp(quantity, radio);
  }

  private static Raster raster(Grid grid, float[] values) {
    return Raster.of(grid.width(), grid.height(), values, Layers.placement(grid));
  }
}
