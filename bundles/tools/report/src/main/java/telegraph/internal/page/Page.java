package telegraph.internal.page;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import telegraph.internal.plot.Picture;
import telegraph.internal.report.Json;
import telegraph.internal.report.Markup;
import telegraph.internal.report.Table;

/** One HTML file that needs no other, and no network. All that it is given is text, not markup. */
public final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  public Page(String title) {
    add("<title>" + escape(title) + " – Telegraph Workbench</title>");
    add("<style>\n" + Resources.text("page.css") + "</style>");
    add("<h1>" + escape(title) + "</h1>");
  }

  public Page heading(String text) {
    return add("<h2 id=\"" + anchor(text) + "\">" + escape(text) + "</h2>");
  }

  /** Links to headings that follow. */
  public Page contents(List<String> headings) {
    add("<nav>");
    headings.forEach(text -> add("<a href=\"#" + anchor(text) + "\">" + escape(text) + "</a>"));
    return add("</nav>");
  }

  public Page paragraph(String text) {
    return add(Markup.HTML.note(text));
  }

  /** A box that catches the eye, unless there is nothing to put in it. */
  public Page aside(String title, List<String> items) {
    if (items.isEmpty()) {
      return this;
    }
    add("<aside><strong>" + escape(title) + "</strong><ul>");
    items.forEach(item -> add("<li>" + escape(item) + "</li>"));
    return add("</ul></aside>");
  }

  public Page table(Table table) {
    return add(table.in(Markup.HTML));
  }

  public Page picture(String description, Optional<Picture> picture) {
    if (picture.isEmpty()) {
      return paragraph("A figure is missing, as no font was installed: " + description);
    }
    return image(description, picture.get().svg());
  }

  /** One figure on two scales, with a box that switches between them. */
  public Page pictures(String description, byte[] shown, byte[] other, boolean logarithmic) {
    add(
        "<figure><label><input type=\"checkbox\" autocomplete=\"off\""
            + (logarithmic ? " checked" : "")
            + "> logarithmic</label>");
    return image(description, logarithmic ? other : shown)
        .image(description + ", on a logarithmic scale", logarithmic ? shown : other)
        .add("</figure>");
  }

  private Page image(String description, byte[] svg) {
    return add(
        "<img alt=\""
            + escape(description)
            + "\" src=\"data:image/svg+xml;base64,"
            + Base64.getEncoder().encodeToString(svg)
            + "\">");
  }

  /** With a slider and a play button. A page has at most one. */
  public Page player(Player player) {
    add(Resources.text("movie.html"));
    add(
        "<script type=\"application/json\" id=\"movie-data\">"
            + Json.forPage(player.data())
            + "</script>");
    add("<script>\n" + player.script() + "</script>");
    return player.shown() == player.snapshots()
        ? this
        : paragraph(
            "To stay light, the page holds "
                + player.shown()
                + " of the "
                + player.snapshots()
                + " snapshots.");
  }

  public String html() {
    return html + "</html>\n";
  }

  private Page add(String markup) {
    html.append(markup.stripTrailing()).append('\n');
    return this;
  }

  private static String escape(String text) {
    return Markup.HTML.escape(text);
  }

  private static String anchor(String heading) {
    return heading.replaceAll("[^\\p{L}\\p{N}]+", "-");
  }
}
