package org.fieldcast.internal.core.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fieldcast.Position;
import org.fieldcast.RadioSettings;
import org.fieldcast.internal.core.options.Option;
import org.fieldcast.internal.core.text.Messages;
import org.fieldcast.problem.Problem;

/**
 * One end of a path, typed as a position or named as a SPLAT! site file.
 *
 * @param name the site file's; empty for a typed position
 * @param settings those given, over those that the site's files hold
 * @param notes sentences on what was taken from the files, and what was not
 */
public record Transmitter(
    String name,
    Position position,
    RadioSettings settings,
    List<Path> files,
    List<String> notes,
    List<Problem> warnings) {

  /** Takes a plain position. */
  public Transmitter(String name, Position position, RadioSettings settings) {
    this(name, position, settings, List.of(), List.of(), List.of());
  }

  /** Reads the value of {@code --tx}. */
  public static Transmitter of(String text, RadioSettings given) {
    return isSiteFile(text)
        ? SplatSite.transmitter(Option.parsePath(text), given)
        : typed("{@tx}", text, given);
  }

  /** Reads the value of {@code --rx}, from whose file only the place and the height are taken. */
  public static Transmitter receiver(String text, RadioSettings given) {
    return isSiteFile(text)
        ? SplatSite.receiver(Option.parsePath(text), given)
        : typed("{@rx}", text, given);
  }

  /** Returns what maps and layers call the mast. */
  public String label() {
    return name.isEmpty() ? "Transmitter" : name;
  }

  private static boolean isSiteFile(String text) {
    return text.toLowerCase(Locale.ROOT).endsWith(".qth");
  }

  private static Transmitter typed(String option, String text, RadioSettings given) {
    return new Transmitter("", Messages.parse(option, text, Position::parse), given);
  }
}
