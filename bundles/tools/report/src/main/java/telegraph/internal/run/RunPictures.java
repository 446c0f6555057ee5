package telegraph.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import telegraph.internal.folder.Jobs;
import telegraph.internal.parts.Kind;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Picture;
import telegraph.internal.plot.Scale;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Setup;
import telegraph.internal.solver.Simulation;
import telegraph.internal.text.Numbers;
import telegraph.internal.view.HeatUnits;
import telegraph.internal.view.RunView;

/** The figures of a run. */
final class RunPictures {
  /**
   * One figure.
   *
   * @param name of its files
   * @param picture empty if no font is installed
   * @param otherScale the SVG that the page can switch to
   */
  record Drawn(
      String name,
      String description,
      Optional<Picture> picture,
      boolean logarithmic,
      Optional<byte[]> otherScale) {}

  private RunPictures() {}

  /**
   * A job for each, which finds nothing if the run has no data for it. The solution comes first.
   */
  static List<Jobs.Job<Optional<Drawn>>> of(Simulation simulation, RunView view, Scale scale) {
    Descriptor model = simulation.setup().model();
    String throughout = title(simulation, view, "");
    List<RunView.Subject> subjects =
        new ArrayList<>(view.figures(title(simulation, view), throughout));
    subjects.add(
        RunView.Subject.scaled(
            "the readings over time",
            () ->
                HistoryFiles.readings(
                    simulation.history(), model.main(), HeatUnits.of(simulation), throughout)));
    model
        .words()
        .norm()
        .ifPresent(
            norm ->
                subjects.add(
                    new RunView.Subject(
                        "the " + norm + " over time",
                        () -> HistoryFiles.norm(simulation.history(), norm, throughout))));
    return subjects.stream()
        .<Jobs.Job<Optional<Drawn>>>map(
            subject -> () -> subject.figure().get().map(figure -> draw(figure, subject, scale)))
        .toList();
  }

  /** The settings that matter most, and the time. */
  static String title(Simulation simulation, RunView view) {
    return title(
        simulation,
        view,
        simulation.isSteady()
            ? ", steady state"
            : ", t = " + Numbers.brief(simulation.state().time()));
  }

  private static String title(Simulation simulation, RunView view, String when) {
    Setup setup = simulation.setup();
    String stabilization =
        setup.kinds().contains(Kind.STABILIZATION)
            ? ", " + setup.provider(Kind.STABILIZATION).name()
            : "";
    String epsilon =
        setup.model().reads("epsilon")
            ? ", ε = " + Numbers.brief(setup.parameters().get(Kinetics.EPSILON))
            : "";
    return setup.model().name() + epsilon + when + ": " + view.resolution() + stabilization;
  }

  private static Drawn draw(Figure figure, RunView.Subject subject, Scale asked) {
    Scale scale = subject.followsScale() ? asked : Scale.AUTO;
    Optional<Picture> picture = Picture.of(figure, scale);
    boolean logarithmic = figure.isLogarithmic(scale);
    return new Drawn(
        figure.name(),
        subject.description(),
        picture,
        logarithmic,
        picture
            .filter(drawn -> subject.followsScale())
            .map(drawn -> Picture.svg(figure, logarithmic ? Scale.LINEAR : Scale.LOG)));
  }
}
