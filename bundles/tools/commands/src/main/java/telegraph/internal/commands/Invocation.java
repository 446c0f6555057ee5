package telegraph.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.internal.parts.Registry;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Entry;
import telegraph.internal.settings.Request;
import telegraph.internal.shape.Source;
import telegraph.internal.text.Words;

/**
 * One use of a command.
 *
 * @param operands the words before the settings, such as the time of {@code advance}
 * @param folder what relative paths are relative to
 */
record Invocation(
    Command command,
    List<String> operands,
    Request request,
    Path folder,
    Registry registry,
    Feedback feedback) {
  static Invocation parse(
      Command command, List<String> words, Path folder, Registry registry, Feedback feedback) {
    List<String> operands = new ArrayList<>();
    List<String> settings = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      boolean setting =
          command.takesSettings() || word.startsWith("--") || word.matches("[\\w-]+=.*");
      setting &= command != Command.SHAPES || drawing(word, folder).isEmpty();
      (setting ? settings : operands).add(word);
      if (word.startsWith("--") && !word.contains("=") && rest.hasNext()) {
        settings.add(rest.next());
      }
    }
    Invocation call =
        new Invocation(
            command, operands, Request.parse(settings, folder), folder, registry, feedback);
    if (!command.takesSettings()) {
      call.allowOnly("format");
    }
    call.format();
    if (call.request().has("plot-x") || call.request().has("plot-y")) {
      if (!command.takesLists()) {
        feedback.warn("plot-x and plot-y are for studies, and have no effect on " + command.word());
      } else if (call.out().isEmpty()) {
        feedback.warn("plot-x and plot-y have no effect without out=DIR, a folder for the plot");
      }
    }
    return call;
  }

  String format() {
    return request.find(CoreSettings.FORMAT).orElseThrow();
  }

  Optional<Path> out() {
    return request.find(CoreSettings.OUT);
  }

  /** The settings of the case alone. */
  Request settings() {
    Request own = request.without("out", "format", "columns");
    return command.takesLists() ? own : own.without("plot-x", "plot-y");
  }

  /** For the commands that look at a scheme and at no state. */
  Request schemeSettings() {
    if (request.has("from")) {
      throw new InputException(
          "from: " + command.word() + " takes no saved run; give its case.properties instead");
    }
    return settings();
  }

  void requireOperands(int least, int most) {
    if (operands.size() < least || operands.size() > most) {
      throw new InputException(command.usage());
    }
  }

  Path path(int operand) {
    return new Entry(operands.get(operand), folder, "", false).path(command.word());
  }

  void allowOnly(String... keys) {
    for (String key : request.without(keys).entries().keySet()) {
      throw new InputException(
          command.word()
              + " takes no setting "
              + Words.quote(key)
              + ", only "
              + String.join(", ", keys));
    }
  }

  /** The file that a word names, if its ending is that of a file of shapes and not of a case. */
  static Optional<Source> drawing(String word, Path folder) {
    return word.matches("(?i)[^=]*\\.(dxf|dwg|svgz?|(geo)?json|shp|wkt|dat|csv)(#.+)?")
        ? Source.of(word, name -> new Entry(name, folder, "", false).path("shapes"))
        : Optional.empty();
  }
}
