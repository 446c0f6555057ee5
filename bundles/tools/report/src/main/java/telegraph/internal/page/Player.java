package telegraph.internal.page;

import telegraph.internal.report.Row;

/**
 * Snapshots in motion on a page. The script finds the data as JSON in the element {@code
 * movie-data}.
 *
 * @param shown how many of the snapshots the data hold
 */
public record Player(String script, Row data, int shown, int snapshots) {
  /**
   * @param painter the script that draws a frame for player.js
   */
  static Player of(String painter, Row data, int shown, int snapshots) {
    return new Player(
        "(() => {\n\"use strict\";\n"
            + Resources.text("player.js")
            + Resources.text(painter)
            + "})();\n",
        data,
        shown,
        snapshots);
  }

  /** The same, opened at its last frame. */
  public Player atEnd() {
    return new Player(script, new Row().withAll(data).with("atEnd", true), shown, snapshots);
  }
}
