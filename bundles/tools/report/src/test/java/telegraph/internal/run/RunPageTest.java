package telegraph.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import telegraph.internal.page.MapMovie;
import telegraph.internal.page.Movie;
import telegraph.internal.page.Page;
import telegraph.internal.page.Player;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Marks;
import telegraph.internal.plot.Palette;
import telegraph.internal.plot.Scale;
import telegraph.internal.report.Row;
import telegraph.internal.setup.Kinetics;

class RunPageTest {
  static final String NAME = "</script><b>fuel";

  /** Uses the controls as a reader would, and leaves what it saw in the title. */
  static final String READER =
      """
      <script>
      const get = id => document.getElementById(id);
      const look = () => [get("time").textContent, get("play").textContent,
          document.querySelector(".curve").getAttribute("d")].join("|");
      const seen = { opened: look(), legend: get("legend").textContent === "cutswalls<\\/script><b>fuel",
          marks: document.querySelectorAll(".mark, .shade").length, bold: document.querySelectorAll("b").length };
      get("slider").value = 1;
      get("slider").dispatchEvent(new Event("input"));
      seen.moved = look();
      get("play").click();
      seen.playing = look();
      setTimeout(() => { seen.ended = look(); document.title = JSON.stringify(seen); }, 3000);
      </script>
      """;

  @TempDir Path folder;

  static String page(Movie movie) {
    Row summary = new Row().with("settings", Map.of("rho0", NAME)).with("probe_rho", List.of(0.5));
    return RunPage.of(
        NAME,
        Kinetics.TELEGRAPH.descriptor(),
        summary,
        Map.of(),
        Optional.empty(),
        List.of(NAME),
        List.of(),
        Optional.of(movie.player(Scale.AUTO)),
        List.of());
  }

  static Movie.Frame frame(double time, double[] x, double[] rho) {
    return new Movie.Frame(time, List.of(new Chart.Series("ρ", x, rho, Chart.Style.LINE)));
  }

  @Test
  @Tag("long")
  void theSliderAndThePlayButtonMoveThroughTheSnapshots() throws Exception {
    double[] x = {0, 0.5, Double.NaN, 0.5, 1};
    List<Movie.Frame> frames =
        DoubleStream.of(0, 0.5, 1)
            .mapToObj(t -> frame(t, x, new double[] {t, t, Double.NaN, 1 - t, 1 - t}))
            .toList();
    Marks marks =
        new Marks(List.of(0.5), List.of(), List.of(0.0, 1.0), List.of(new Marks.Band(0, 1, NAME)));
    String dom = inBrowser(page(new Movie(3, frames, marks)) + READER);
    JsonObject seen =
        JsonParser.parseString(dom.substring(dom.indexOf("<title>") + 7, dom.indexOf("</title>")))
            .getAsJsonObject();
    // The frame spans 80 to 740 and 212 to 12, with margins of 2% and 6% of the data's range.
    String level = "M92.7 112.0L410.0 112.0M410.0 112.0L727.3 112.0";
    assertEquals(
        "t = 0|Play|M92.7 201.3L410.0 201.3M410.0 22.7L727.3 22.7",
        seen.get("opened").getAsString());
    assertEquals("t = 0.5|Play|" + level, seen.get("moved").getAsString());
    assertEquals("t = 0.5|Pause|" + level, seen.get("playing").getAsString());
    assertEquals(
        "t = 1|Play|M92.7 22.7L410.0 22.7M410.0 201.3L727.3 201.3",
        seen.get("ended").getAsString());
    assertTrue(seen.get("legend").getAsBoolean());
    assertEquals(3, seen.get("marks").getAsInt());
    assertEquals(0, seen.get("bold").getAsInt());
  }

  /** Red marks what is negative on a logarithmic scale, and white a solid. */
  @Test
  @Tag("long")
  void aMapOpensOnAFrameWithContentAndSwitchesItsScale() throws Exception {
    Player player =
        MapMovie.player(
            List.of(0.0, 1.0),
            List.of(new MapMovie.Layer("ρ", "ρ", Palette.VIRIDIS)),
            k -> List.<double[][]>of(new double[][] {{-k, k, Double.NaN}}),
            new double[][] {{0, 0, Double.NaN}},
            new double[] {0, 3, 0, 1},
            List.of(),
            Scale.LINEAR,
            true);
    String reader =
"""
<script>
const seen = [];
async function look() {
  await new Promise(done => new MutationObserver(done).observe(document.getElementById("map"), { attributes: true }));
  seen.push(document.getElementById("time").textContent, ...colours);
}
// The browser's virtual clock waits for messages, but not for a stream.
const { port1, port2 } = new MessageChannel();
port1.onmessage = () => seen.length < 8 && port2.postMessage(0);
port2.postMessage(0);
let colours;
CanvasRenderingContext2D.prototype.putImageData = image => (colours = [0, 4, 8].map(k => image.data.slice(k, k + 3).join(" ")));
onerror = onunhandledrejection = event => (document.title = event.reason ?? event);
document.getElementById("slider").dispatchEvent(new Event("input"));
look().then(() => { document.getElementById("log").click(); return look(); }).then(() => (document.title = seen.join("|")));
</script>
""";
    String dom =
        inBrowser(
            RunPage.of(
                    "",
                    Kinetics.TELEGRAPH.descriptor(),
                    new Row(),
                    Map.of(),
                    Optional.empty(),
                    List.of(),
                    List.of(),
                    Optional.of(player),
                    List.of())
                + reader);
    assertEquals(
        "t = 1|68 2 85|251 231 37|255 255 255|t = 1|228 0 43|251 231 37|255 255 255",
        dom.substring(dom.indexOf("<title>") + 7, dom.indexOf("</title>")));
  }

  /** The second layer has half the pixels, and only one scale. */
  @Test
  @Tag("long")
  void theChooserShowsAnotherFieldAndACoarseMapStopsAtTheWall() throws Exception {
    Player player =
        MapMovie.player(
                List.of(0.0, 1.0),
                List.of(
                    new MapMovie.Layer("ρ", "ρ", Palette.VIRIDIS),
                    new MapMovie.Layer(NAME, NAME, Palette.SCHLIEREN)),
                k -> List.of(new double[][] {{1, 2}}, new double[][] {{0, 1 + k}}),
                new double[][] {{0, 0, 0, Double.NaN}},
                new double[] {0, 4, 0, 1},
                List.of(),
                Scale.LOG,
                false)
            .atEnd();
    String reader =
        """
      <script>
      const get = id => document.getElementById(id);
      const { port1, port2 } = new MessageChannel();
      let done = false;
      port1.onmessage = () => done || port2.postMessage(0);
      port2.postMessage(0);
      CanvasRenderingContext2D.prototype.putImageData = image => {
        const named = get("field").value === "<\\/script><b>fuel";
        document.title = [get("time").textContent, named, get("log").disabled, ...[0, 4, 8, 12].map(k => image.data[k])].join("|");
        done = true;
      };
      get("field").selectedIndex = 1;
      get("field").dispatchEvent(new Event("change"));
      </script>
      """;
    String dom = inBrowser(new Page("").player(player).html() + reader);
    String reds =
        IntStream.of(0, 32, 95)
            .mapToObj(code -> (Palette.SCHLIEREN.colour((code + 0.5) / 128) >> 16) + "|")
            .collect(Collectors.joining());
    assertEquals(
        "t = 1|true|true|" + reds + 255,
        dom.substring(dom.indexOf("<title>") + 7, dom.indexOf("</title>")));
  }

  @Test
  void aMillionCellsAndTenThousandSnapshotsStayLightAndKeepASpike() {
    double[] x = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
    double[] rho = new double[x.length];
    rho[123_457] = 7;
    List<Chart.Series> curves = frame(0, x, rho).curves();
    assertEquals(7, DoubleStream.of(curves.get(0).y()).max().orElseThrow());
    List<Movie.Frame> frames =
        IntStream.range(0, 10_000).mapToObj(k -> new Movie.Frame(k, curves)).toList();
    Movie movie = new Movie(frames.size(), frames, Marks.NONE);
    assertEquals(0, movie.frames().get(0).time());
    assertEquals(9999, movie.frames().get(200).time());
    String page = page(movie);
    assertTrue(page.length() < 201 * 1400 * 6);
    assertTrue(page.contains("201 of the 10000 snapshots"));
    assertFalse(page.contains("http:") || page.contains("https:"));
  }

  private String inBrowser(String html) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                ("chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync"
                        + " --disable-background-networking --disable-component-update"
                        + " --virtual-time-budget=5000 --dump-dom")
                    .split(" ")));
    if (System.getProperty("user.name").equals("root")) { // as root it starts in no other way
      command.add("--no-sandbox");
    }
    command.add("--user-data-dir=" + folder.resolve("profile"));
    command.add(Files.writeString(folder.resolve("index.html"), html).toUri().toString());
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("dom").toFile())
            .redirectError(folder.resolve("log").toFile())
            .start();
    try {
      assertTrue(browser.waitFor(120, TimeUnit.SECONDS), "the browser hangs");
      assertEquals(0, browser.exitValue(), Files.readString(folder.resolve("log")));
      return Files.readString(folder.resolve("dom"));
    } finally {
      browser.descendants().forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly();
    }
  }
}
