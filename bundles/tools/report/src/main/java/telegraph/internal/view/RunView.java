package telegraph.internal.view;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.page.Player;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Scale;

/** What the folder of a run shows of its solution. Each dimension has a class of its own. */
public interface RunView {
  /**
   * A figure that is made only when it is drawn, so that several can be made side by side.
   *
   * @param description a few words, such as "the solution over x"
   * @param figure empty if the run has no data for it
   */
  record Subject(String description, Supplier<Optional<Figure>> figure, boolean followsScale) {
    public Subject(String description, Supplier<Optional<Figure>> figure) {
      this(description, figure, false);
    }

    /** One that the setting {@code scale}, and the page, can make logarithmic. */
    public static Subject scaled(String description, Supplier<Optional<Figure>> figure) {
      return new Subject(description, figure, true);
    }
  }

  /** The cells, the degree and the ordinates, for a title. */
  String resolution();

  /** Writes {@code solution.csv}, and the other files of the solution and its snapshots. */
  void writeData(OutputFolder files, Monitor monitor) throws IOException;

  /**
   * The solution comes first.
   *
   * @param now the title of a figure of the last state
   * @param throughout that of a figure over time
   */
  List<Subject> figures(String now, String throughout);

  /** The snapshots in motion; empty if the run took none. */
  Optional<Player> player(Scale scale, Monitor monitor);
}
