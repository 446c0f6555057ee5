package telegraph.internal.page;

import telegraph.internal.report.Row;

/**
 * Snapshots in motion on a page. The script finds the data as JSON in the element {@code
 * movie-data}.
 *
 * @param markup the controls and the picture; it holds no text of a user's
 * @param shown how many of the snapshots the data hold
 */
public record Player(String markup, String script, Row data, int shown, int snapshots) {}
