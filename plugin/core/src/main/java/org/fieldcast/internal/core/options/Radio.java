package org.fieldcast.internal.core.options;

import static org.fieldcast.internal.core.options.RadioOptions.TERRAIN_SCATTER;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fieldcast.BadInputException;
import org.fieldcast.RadioSettings;
import org.fieldcast.Solver;
import org.fieldcast.internal.core.text.Messages;
import org.fieldcast.internal.core.text.Numbers;
import org.fieldcast.internal.solver.AntennaPattern;
import org.fieldcast.internal.solver.Atmosphere;
import org.fieldcast.internal.solver.Ground;
import org.fieldcast.internal.solver.SolverQuality;
import org.fieldcast.internal.solver.Wave;
import org.fieldcast.internal.solver.WavePolarization;
import org.fieldcast.internal.solver.p1812.Climate;
import org.fieldcast.internal.solver.p1812.P1812Model;
import org.fieldcast.internal.solver.prediction.Method;
import org.fieldcast.internal.solver.prediction.PropagationModel;
import org.fieldcast.internal.solver.prediction.WaveModel;
import org.fieldcast.internal.solver.scatter.TerrainScatter;
import org.fieldcast.problem.Code;
import org.fieldcast.problem.Problem;

/** Radio settings with their defaults filled in, their files read and their conflicts ruled out. */
public final class Radio {
  /**
   * The warning of a job with one mast, whose radio {@linkplain #needsAzimuth needs an azimuth}.
   */
  public static final Problem FACES_NORTH =
      Code.NO_AZIMUTH.of("The antenna is directional and faces north; turn it with {@azimuth}.");

  /** E in dBuV/m = EIRP in dBW - loss + 20 log10(MHz) + this (ITU-R P.525, from E^2 / 120 pi). */
  private static final double FIELD_CONSTANT_DB = 107.22;

  private static final double PATH_CELL_M = 100;

  private final RadioSettings settings;
  private final Values values;
  private final List<Problem> warnings = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final Wave wave;
  private final Height txHeight;
  private final Height rxHeight;
  private final ModelChoice choice;
  private final Optional<Calibration> calibration;
  private final Ground ground;
  private final MountedAntenna antenna;
  private final Power power;
  private final AirModel air;
  private final double rxGainDbi;
  private final double fieldAtNoLossDbuvM;

  private Radio(RadioSettings settings) {
    this.settings = settings;
    values = Presets.inForce(settings);
    wave =
        new Wave(
            RadioOptions.FREQUENCY.get(values),
            WavePolarization.valueOf(settings.polarization().name()));
    txHeight = RadioOptions.TX_HEIGHT.get(values);
    rxHeight = RadioOptions.RX_HEIGHT.get(values);
    choice = new ModelChoice(values, wave);
    warnings.addAll(choice.warnings());
    calibration = settings.calibration().map(Calibration::read);
    settings.calibration().ifPresent(files::add);
    calibration.ifPresent(this::checkCalibration);
    ground = RadioOptions.ground(values);
    if (ground.isDirichlet()
        && RadioOptions.POLARIZATION.isIn(values)
        && wave.polarization() == WavePolarization.VERTICAL) {
      warnings.add(
          Code.NO_EFFECT.of(
              "Over dirichlet ground, vertical polarization gives the same as horizontal."));
    }
    antenna = MountedAntenna.of(values, wave, warnings);
    files.addAll(antenna.files());
    power = Power.of(values, antenna, warnings);
    air = AirModel.of(settings.atmosphere(), warnings);
    settings.atmosphere().file().ifPresent(files::add);
    if (!scatters() && TERRAIN_SCATTER.find(values).filter(OptionalDouble::isPresent).isPresent()) {
      warnings.add(
          Code.NO_EFFECT.of(
              "{@terrain-scatter} has no effect, as raw values and P.1812 leave it out."));
    }
    rxGainDbi = RadioOptions.RX_GAIN.get(values);
    fieldAtNoLossDbuvM =
        power.eirpDbm() - 30 + 20 * Math.log10(wave.frequencyHz() / 1e6) + FIELD_CONSTANT_DB;
  }

  /** Resolves settings, or throws {@link BadInputException}. */
  public static Radio of(RadioSettings settings) {
    return new Radio(settings);
  }

  public RadioSettings settings() {
    return settings;
  }

  public Wave wave() {
    return wave;
  }

  public Height txHeight() {
    return txHeight;
  }

  public Height rxHeight() {
    return rxHeight;
  }

  public Ground ground() {
    return ground;
  }

  public Atmosphere atmosphere() {
    return air.atmosphere();
  }

  public SolverQuality quality() {
    return SolverQuality.valueOf(settings.quality().name());
  }

  /** Returns whether values are the model's own, with no local mean or correction added. */
  public boolean raw() {
    return RadioOptions.RAW.get(values) || choice.method().isEmpty();
  }

  /** Returns whether the solver is the default one, which has the tuned kernels. */
  public boolean followsTerrain() {
    return choice.method().equals(Optional.of(Method.PE_FOLLOW));
  }

  /** Returns the model's name, for a legend. */
  public String modelName() {
    return choice.name();
  }

  /** Returns whether the loss is that for half of the time and half of the locations. */
  public boolean isMedian() {
    return choice.isMedian();
  }

  /** Returns a model for the questions that are the same everywhere, such as its batch size. */
  public PropagationModel model() {
    return model(Climate.TEMPERATE);
  }

  /** Returns the model for a path, whose receiver stands for a square of 100 m. */
  public PropagationModel model(Climate climate) {
    return model(climate, PATH_CELL_M);
  }

  /** Returns the model for a map, whose percentage of locations is of a cell with this side. */
  public PropagationModel model(Climate climate, double cellM) {
    return choice.model(
        climate, cellM, method -> new WaveModel(wave, atmosphere(), quality(), method, raw()));
  }

  public Optional<Calibration> calibration() {
    return calibration;
  }

  /** Returns whether terrain scatter is added to the model's field. */
  public boolean scatters() {
    return !raw() && TERRAIN_SCATTER.get(values).isPresent();
  }

  /** Returns the step that finds terrain scatter on a DEM of some cell size, if it is on. */
  public Optional<TerrainScatter> terrainScatter(double demCellM) {
    return scatters()
        ? Optional.of(
            new TerrainScatter(
                wave,
                atmosphere().curvaturePerM(),
                TERRAIN_SCATTER.get(values).orElseThrow(),
                demCellM))
        : Optional.empty();
  }

  /** Returns the transmit pattern as mounted. */
  public AntennaPattern pattern() {
    return antenna.pattern();
  }

  /** Returns the bearing that the antenna faces. */
  public double boresightRad() {
    return Math.toRadians(antenna.boresightDeg());
  }

  /** Returns whether the antenna is directional, and faces north only for want of an azimuth. */
  public boolean needsAzimuth() {
    return antenna.needsAzimuth();
  }

  /** Returns these settings for ITU-R P.1812, with no calibration, if it covers their frequency. */
  public Optional<Radio> underP1812() {
    Values kept =
        values.without(ModelChoice.OF_WAVE_SOLVERS).without(List.of(RadioOptions.CALIBRATION));
    return wave.frequencyHz() < P1812Model.LOWEST_FREQUENCY_HZ
        ? Optional.empty()
        : Optional.of(of(RadioSettings.fromMap(kept.with(RadioOptions.SOLVER, Solver.P1812))));
  }

  /** Returns whether the power is the user's or a preset's, and not the default. */
  public boolean hasGivenPower() {
    return Stream.of(RadioOptions.ERP, RadioOptions.EIRP, RadioOptions.POWER)
        .anyMatch(option -> option.isIn(values));
  }

  /** Returns these settings with the antenna turned to a bearing. */
  public Radio facing(double azimuthDeg) {
    return of(settings.toBuilder().azimuthDeg(azimuthDeg).build());
  }

  /** Returns these settings with a Gaussian beam that has no tilt of its own raised to an angle. */
  public Radio aimedAt(double elevationDeg) {
    boolean free = RadioOptions.V_BEAMWIDTH.isIn(values) && !RadioOptions.TILT.isIn(values);
    return free ? of(settings.toBuilder().tiltDeg(-elevationDeg).build()) : this;
  }

  public Power power() {
    return power;
  }

  public double eirpDbm() {
    return power.eirpDbm();
  }

  public double rxGainDbi() {
    return rxGainDbi;
  }

  /** Converts a path loss to field strength. */
  public double fieldDbuvM(double pathLossDb) {
    return fieldAtNoLossDbuvM - pathLossDb;
  }

  /** Converts a path loss to the power out of the receive antenna. */
  public double receivedDbm(double pathLossDb) {
    return power.eirpDbm() - pathLossDb + rxGainDbi;
  }

  /** Returns the antenna, atmosphere and calibration files that were read. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Returns sentences about settings that have no effect, and about doubtful files. */
  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns what is in force, defaults too, in words for people and in reading order. */
  public Map<String, String> understood() {
    Map<String, String> lines = new LinkedHashMap<>();
    settings.preset().ifPresent(preset -> lines.put("preset", Presets.describe(preset)));
    lines.put("frequency", Numbers.rounded(wave.frequencyHz() / 1e6, 6) + " MHz");
    lines.put("polarization", Option.word(wave.polarization()));
    lines.put("power", power.toString());
    lines.put("antenna", antenna.description());
    lines.put("tx-height", txHeight.toString());
    lines.put("rx-height", rxHeight.toString());
    lines.put("rx-gain", Numbers.rounded(rxGainDbi, 2) + " dBi");
    lines.put("ground", Grounds.describe(ground));
    lines.put("atmosphere", air.description());
    lines.put("solver", "");
    lines.put("quality", Option.word(quality()));
    lines.put(
        "terrain-scatter",
        scatters()
            ? "on, reflectivity " + TERRAIN_SCATTER.print(TERRAIN_SCATTER.get(values)) + " dB"
            : "off");
    lines.put("values", raw() ? "raw point values" : "local mean, with troposcatter and gas loss");
    choice.describe(lines);
    calibration.ifPresent(fitted -> lines.put("calibration", fitted.toString()));
    return lines;
  }

  private void checkCalibration(Calibration fitted) {
    if (!fitted.suits(wave.frequencyHz())) {
      warnings.add(
          Code.OUTSIDE_VALIDITY
              .of(
                  ("The calibration was fitted at "
                          + Numbers.rounded(fitted.frequencyHz() / 1e6, 3))
                      + " MHz, far from this frequency, and may not hold here.")
              .about("calibration"));
    }
    if (!fitted.model().isEmpty() && !fitted.model().equals(Option.word(settings.solver()))) {
      warnings.add(
          Code.OUTSIDE_VALIDITY
              .of(
                  ("The calibration was fitted to the solver " + Messages.quote(fitted.model()))
                      + ", and may not fit this one.")
              .about("calibration"));
    }
  }
}
