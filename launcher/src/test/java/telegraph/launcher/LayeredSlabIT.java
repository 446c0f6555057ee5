package telegraph.launcher;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import outsider.WarnedClient;

/** A newcomer describes a layered slab, and gets the right result or one line that says why not. */
class LayeredSlabIT {
  private static final String HEADER = "from,to,scattering,absorption\n";

  @TempDir Path folder;

  /** On so coarse a mesh ρ jumps at the interface, so the two sides can be told apart. */
  @ParameterizedTest
  @CsvSource({"1, 100, 0", "100, 1, 2"})
  void aProbeOnAnInterfaceReadsTheBetterConductor(double left, double right, int side)
      throws IOException {
    Path table = folder.resolve("layers.csv");
    Files.writeString(table, HEADER + "0,1/3," + left + ",1\n1/3,1," + right + ",1\n");
    JsonArray rho =
        Embedded.run(
                "run model=heat end=steady walls=vacuum source=1 cells=6 degree=1 check=off probe=0.33332,0.333333,0.33335",
                "materials=" + table)
            .succeeded()
            .json()
            .getAsJsonArray("probe_rho");
    double jump = Math.abs(rho.get(2).getAsDouble() - rho.get(0).getAsDouble());
    assertTrue(jump > 1e-3, rho.toString());
    assertEquals(rho.get(side).getAsDouble(), rho.get(1).getAsDouble(), 0.01 * jump);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      thickness,optical depth,albedo / 1,2,0.5 | model=heat           | true
      thickness,optical depth,albedo / 1,2,0.5 | model=slab epsilon=1 | false
      from,to,scattering,absorption / 0,1,1,1  | model=heat           | false
      """)
  void opticalColumnsWarnOfTheFactorThatHeatLacks(String rows, String model, boolean warns)
      throws IOException {
    Path table = Files.writeString(folder.resolve("layers.csv"), rows.replace(" / ", "\n"));
    Outcome run = Embedded.run("run end=steady walls=1 check=off " + model, "materials=" + table);
    assertEquals(warns, run.succeeded().err().contains("without the factor 3"), run.err());
  }

  /** In a table, / ends a line and H is the usual header. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      H 0,1,-1,0                  |                | layers.csv:2: scattering: is -1 at x =
      H 0,1,1,0 / 1,2,1,1.5-x     |                | layers.csv:3: absorption: is -0.003522 at x = 1.504
      H 0,1,NaN,0                 |                | layers.csv:2: scattering is 'NaN'
      H 0,1,#DIV/0!,0             |                | layers.csv:2: scattering is '#DIV/0!'
      H 0,1,1,1e999               |                | absorption: the formula has no finite value at x =
      H 0,1,sqrt(x-0.5),0         |                | scattering: the formula has no finite value at x =
      H 0,1,t,0                   |                | unknown name 't'
      H 0,1,,0                    |                | layers.csv:2: the value of scattering is missing
      H 0,1,0,5,0,1               |                | with decimal commas
      H 0 cm,1 cm,1,0             |                | layers.csv:2: from:
      H 0,1,1,0 / 1.1,2,1,0       |                | layers.csv:3: from = 1.1 leaves a gap
      H 0,1,1,0 / 0.9,2,1,0       |                | layers.csv:3: from = 0.9 overlaps
      H 0,1,1,0 / 0,1,1,0         |                | overlaps the material of line 2
      H 1,0,1,0                   |                | must be less than
      H 0,1,1,0 / 1,1+1e-14,1,0   |                | would vanish
      from,to,scattering,absorption |              | holds no material
      0,1,1,0                     |                | found no header line
      from,to,scatering,absorption / 0,1,1,0 |     | 'scatering'
      from,to,sigma_s,sigma_a,soruce / 0,1,1,0,1 | | did you mean 'source'
      from,to,sigma_s,sigma_a,scattering / 0,1,1,0,2 | | two columns
      H 0,1,1,0 / 1,2,0,0         | model=heat     | layers.csv:3: scattering: is 0
      H 0,1,1,0                   | scattering=2   | scattering contradicts materials
      H 0,1,1,0                   | interfaces=0.5 | interfaces contradicts materials
      H 0,1,1,0                   | domain=0,2     | domain contradicts materials
      from,to,sigma_s,sigma_a,q / 0,1,1,0,1 | source=2 | source contradicts materials
      | materials=absent.csv                       | no such file
      | absorption=-1e-300                         | must not be negative
      | scattering=1e308                           | past the limit
      | source=log(x)                              | no finite value at x =
      | source=1/(t-0.5) steps=4 stepping=implicit | t = 0.5
      | interfaces=4                               | x = 4 is outside the domain
      | probe=9                                    | x = 9 is outside the domain
      | left=vacuum                                | one wall needs the other
      | left=periodic right=vacuum                 | one end cannot be periodic
      | walls=vaccum                               | did you mean 'vacuum'
      | walls=mirror                               | is called reflecting
      | walls=x                                    | a formula in t and v
      | walls=log(t)                               | no finite value at t = 0
      | walls=reflecting model=advection           | nothing to reflect
      | end=stedy                                  | 'steady'
      | end=steady source=1                        | not unique
      | end=steady source=1 walls=reflecting       | not unique
      | end=steady source=1 walls=reflecting absorption=1e-14 | not unique to working precision
      | end=steady source=1 walls=reflecting absorption=1e-30 model=slab | not unique to working precision
      | walls=1 scattering=0 epsilon=1e-9          | try stepping=implicit
      | model=slab ordinates=7                     | 7 is odd
      | model=slab ordinates=258                   | from 2 to 256
      | ordinates=16                               | belongs to model=slab
      | model=slab ordinates=256 cells=10000000 degree=10 | would fit
      | model=slab ordinates=256 cells=100000 walls=1 end=steady | would fit
      | snapshots=10001 out=OUT                    | from 1 to 10000
      | snapshots=10000 cells=10000 end=1e-9 out=OUT | 2 GB
      | snapshots=0.5,2 out=OUT                    | t = 2 is outside the run
      """)
  @Tag("long")
  void aSlipGetsOneLine(String table, String settings, String cause) throws IOException {
    Stream<String> words = settings == null ? Stream.of() : Stream.of(settings.split(" "));
    if (table != null) {
      words =
          Stream.concat(
              words, Stream.of(materials(table.replace("H ", HEADER).replace(" / ", "\n"))));
    }
    Path out = folder.resolve("out");
    Embedded.run("run", words.map(word -> word.replace("OUT", "" + out)).toArray(String[]::new))
        .failed(2, cause);
    assertFalse(Files.exists(out));
  }

  @Test
  @Tag("long")
  void listsPastTheirLimitsAreRefused() throws IOException {
    String layers =
        IntStream.rangeClosed(0, 100_000)
            .mapToObj(k -> k + "," + (k + 1) + ",1,0\n")
            .collect(Collectors.joining());
    Embedded.run("run", materials(HEADER + layers)).failed(2, "limit of 100000 materials");
    Embedded.run("run interfaces=1" + ",1".repeat(100_000)).failed(2, "interfaces", "100000");
    Embedded.run("run probe=1" + ",1".repeat(10_000)).failed(2, "probe", "10000");
  }

  /** Each is a scatterer of optical depth 2.5 with a void inside. */
  static Stream<Arguments> savedTables() {
    return Stream.of(
        arguments(UTF_8, HEADER + "0,0.7,2.5,0\n0.7,1.25,0,0\n1.25,2,1,0\n"),
        arguments(UTF_8, HEADER + "1.25,2,1,0\n0,0.7,x/0.14,0\n0.7,5/4,0,0"),
        arguments(
            UTF_8,
            "\ufeffsep=;\r\nFrom;To;Sigma_s;Sigma_a;Name\r\n0;0,7;2,5;0;Blei\r\n"
                + "0,7;1,25;0;0;\"Luft; trocken\"\r\n1,25;2;1,00E+00;0;Wasser\r\n;;;;\r\n"),
        arguments(
            UTF_16,
            "My slab\t\t\t\r\n\r\nto [cm]\tfrom [cm]\tabsorption [1/cm]\tscattering [1/cm]\r\n"
                + "0.7\t0\t0\t2.5\r\n1.25\t0.7\t0\t0\r\n2\t1.25\t0\t1\r\n"),
        arguments(
            Charset.forName("windows-1252"),
            "name,from,to,sigma_s,sigma_a,q\rKühler,0,.7,2.5,0,\r\"air, dry\",.7,1.25,0,0,\r"
                + "<b>,1.25,2,1,0,0\r"),
        arguments(
            UTF_8, "# from to scattering absorption\n0 0.7 2.5d0 0\n0.7  1.25 0 0\n1.25 2 1 0\n"));
  }

  /** Two streams carry the current 1/(2 + τ) through a pure scatterer of optical depth τ. */
  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("savedTables")
  void aTableMeansTheSameHoweverItWasSaved(Charset encoding, String table) throws IOException {
    Path file = Files.writeString(folder.resolve("layers.csv"), table, encoding);
    Outcome run =
        Embedded.run("run epsilon=1 left=1 right=vacuum end=steady cells=17", "materials=" + file);
    assertEquals(1 / (2 + 2.5), run.number("current_right"), 1e-10);
    assertEquals("", run.err());
  }

  @Test
  void weakAbsorptionBetweenMirrorsStillBalancesTheSource() {
    Outcome run = Embedded.run("run end=steady walls=reflecting source=1 absorption=1e-8 probe=0");
    assertEquals(1e8, run.number("probe_rho"), 100);
  }

  @Test
  @Tag("long")
  void aReadersWarningReachesTheWorkbenchService() throws IOException {
    materials("from,to,sigma_s,sigma_a,nu_sigma_f\n0,1,1,0.1,0.2\n");
    new OutsideBundle("client", WarnedClient.class)
        .with("Bundle-Activator", WarnedClient.class.getName())
        .writeTo(folder.resolve("deploy/client.jar"));
    Outcome outcome = Installation.run(folder, "list", "basis").succeeded();
    assertContains(
        outcome.out() + outcome.err(),
        "heard: ",
        "layers.csv:1: the column 'nu_sigma_f' is ignored");
  }

  private String materials(String table) throws IOException {
    return "materials=" + Files.writeString(folder.resolve("layers.csv"), table);
  }
}
