package telegraph.internal.conduction;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** Random problems of conduction whose readings have closed forms. */
final class KnownProblems {
  /**
   * @param table of materials, or nothing
   * @param flows by key; a number stands for that row's outflow
   * @param span of all temperatures
   */
  record Known(
      String kind,
      String settings,
      String table,
      Map<String, Double> flows,
      List<Double> probes,
      double span) {}

  private final Random random;

  KnownProblems(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  Known next(int kind) {
    List<Supplier<Known>> kinds =
        List.of(
            this::eccentric,
            this::rings,
            this::slab,
            this::wedge,
            this::narrowSource,
            this::inclusion,
            this::checkerboard,
            this::shell,
            this::quench,
            this::tinyWire);
    return kinds.get(kind % kinds.size()).get();
  }

  private Known eccentric() {
    double r = between(0.05, 0.7);
    return circles("eccentric", r, 1 - r - decades(1e-4, 0.25));
  }

  private Known tinyWire() {
    return circles("tiny wire", decades(1e-7, 1e-2), between(0.01, 0.9));
  }

  /** A circle at 1 within the unit circle at 0, by bipolar coordinates. */
  private Known circles(String kind, double r, double d) {
    double angle = between(0, 2 * Math.PI);
    double k = decades(0.01, 100);
    double c = (1 + r * r - d * d) / (2 * r);
    double depth = Math.log(c + Math.sqrt(c * c - 1));
    double b = (1 + d * d - r * r) / (2 * d);
    double pole = 1 / (b + Math.sqrt(b * b - 1));
    double s = between(-0.95, d - r - 0.01);
    return new Known(
        kind,
        f(
            "conductivity=%s inside=disc(0,0,1) walls=0 probe=%s:%s",
            k, s * Math.cos(angle), s * Math.sin(angle)),
        f("shape,wall\n\"disc(%s,%s,%s)\",1", d * Math.cos(angle), d * Math.sin(angle), r),
        Map.of("0", -2 * Math.PI * k / depth),
        List.of(Math.log(Math.abs((1 - pole * s) / (s - pole))) / depth),
        1);
  }

  private Known rings() {
    double[] r = {decades(0.01, 0.3), between(0.35, 0.6), 0, 1};
    r[2] = r[1] + decades(1e-4, 0.3);
    double[] k = {decades(1e-3, 1e3), decades(1e-3, 1e3), decades(1e-3, 1e3)};
    double h = decades(0.1, 100);
    double x = between(-1, 1);
    double resistance = 1 / h;
    for (int layer = 0; layer < 3; layer++) {
      resistance += Math.log(r[layer + 1] / r[layer]) / k[layer];
    }
    double flow = 10 / resistance;
    return new Known(
        "rings",
        f(
            "conductivity=%s inside=disc(%s,0,1) walls=film(%s,290) probe=%s:%s",
            k[2], x, h, x + 0.6 * r[1], 0.8 * r[1]),
        f(
            "shape,k,wall\n\"disc(%s,0,%s)\",%s,\n\"disc(%s,0,%s)\",%s,\n\"disc(%s,0,%s)\",,300",
            x, r[2], k[1], x, r[1], k[0], x, r[0]),
        Map.of("2", -2 * Math.PI * flow),
        List.of(300 - flow * Math.log(r[1] / r[0]) / k[0]),
        10 - flow / h);
  }

  /** A turned fin of two layers that decay at one rate, held at one end. */
  private Known slab() {
    double angle = between(0, Math.PI);
    double width = decades(0.02, 1);
    double joint = between(0.2, 0.8);
    double k = decades(1e-3, 1e3);
    double m = decades(1, 12);
    double beyond = k * Math.tanh(m * (1 - joint));
    double denominator = Math.cosh(m * joint) + beyond * Math.sinh(m * joint);
    double flow = width * m * (Math.sinh(m * joint) + beyond * Math.cosh(m * joint)) / denominator;
    return new Known(
        "slab",
        f(
            "conductivity=1 absorption=%s inside=%s probe=%s",
            m * m, turned(angle, 0, 1, 0, width), point(angle, joint, width / 3, ":")),
        f(
            "shape,k,absorption,wall\n\"%s\",%s,%s,\n\"along(%s)\",,,1",
            turned(angle, joint, 2, -1, 2), k, k * m * m, turned(angle, -1, 1e-11, -1, 2)),
        Map.of("1", -flow),
        List.of(1 / denominator),
        1 - 1 / denominator / Math.cosh(m * (1 - joint)));
  }

  /** r^λ·cos λθ in a sector, whose straight sides are at 0. */
  private Known wedge() {
    double half = between(0.6, 3.1);
    double angle = between(0, 2 * Math.PI);
    double lambda = Math.PI / (2 * half);
    String x = f("(x*(%s)+y*(%s))", Math.cos(angle), Math.sin(angle));
    String y = f("(y*(%s)-x*(%s))", Math.cos(angle), Math.sin(angle));
    StringBuilder solid = new StringBuilder("polygon(0,0");
    for (int k = 0; k <= 4; k++) {
      solid.append(',').append(point(angle + half + k * (Math.PI - half) / 2, 3, 0, ","));
    }
    double r = decades(0.01, 0.9);
    return new Known(
        "wedge",
        f(
            "conductivity=1 inside=disc(0,0,1) walls=cos(%s*2*atan(%s/(1+%s))) probe=%s",
            lambda, y, x, point(angle + half / 3, r, 0, ":")),
        f("shape,wall\n\"%s)\",0", solid),
        Map.of("0", 2.0),
        List.of(Math.pow(r, lambda) * Math.cos(Math.PI / 6)),
        1);
  }

  private Known narrowSource() {
    double x = between(-0.4, 0.4);
    double y = between(0.1, 0.4);
    double width = decades(1e-5, 0.03);
    double s = between(-0.9, -0.2);
    return new Known(
        "narrow source",
        f(
            "conductivity=1 inside=disc(0,0,1) walls=0 source=exp(-((x-(%s))^2+(y-%s)^2)/%s)/(pi*%s) probe=0:%s",
            x, y, width * width, width * width, s),
        "",
        Map.of("outflow", 1.0),
        List.of(Math.log(Math.hypot(1 - s * y, s * x) / Math.hypot(x, y - s)) / (2 * Math.PI)),
        Math.log(1 / width) / (2 * Math.PI));
  }

  /** A disc of another conductivity, or a hole, in an even gradient. */
  private Known inclusion() {
    double r = decades(0.003, 0.3);
    double x = between(-0.5, 0.5);
    double y = between(-0.5, 0.5);
    double k = random.nextInt(3) == 0 ? 0 : decades(1e-6, 1e6);
    double dipole = (1 - k) / (1 + k) * r * r;
    double s = r * between(1, 1.5);
    return new Known(
        "inclusion",
        f(
            "conductivity=1 domain=-1,1,-1,1 walls=(x-(%s))*(1+(%s)/((x-(%s))^2+(y-(%s))^2)) probe=%s:%s",
            x, dipole, x, y, x + s, y),
        f("shape,k,wall\n\"disc(%s,%s,%s)\",%s", x, y, r, k == 0 ? ",insulated" : k + ","),
        Map.of(),
        List.of(s + dipole / s),
        2);
  }

  /** It conducts as the geometric mean, by duality. */
  private Known checkerboard() {
    double k = decades(2, 12);
    return new Known(
        "checkerboard",
        f("conductivity=1 domain=0,1,0,1 left=1 right=0 cells=%s", 2 + random.nextInt(6)),
        f("shape,k\n\"box(0,0.5,0,0.5)\",%s\n\"box(0.5,1,0.5,1)\",%s", k, k),
        Map.of("outflow_right", Math.sqrt(k)),
        List.of(),
        1);
  }

  private Known shell() {
    double r = decades(1e-3, 0.9);
    double h = decades(0.1, 100);
    double flow = 1 / (1 / r - 1 + 1 / h);
    return new Known(
        "shell",
        f(
            "conductivity=1 geometry=axisymmetric domain=0,%s,-1.1,%s inside=disc(0,0,1) shape-walls=film(%s,0) probe=0:%s",
            between(1, 1.2), between(1, 1.2), h, (1 + r) / 2),
        f("shape,wall\n\"disc(0,0,%s)\",1", r),
        Map.of("0", -4 * Math.PI * flow),
        List.of(1 - flow * (1 / r - 2 / (1 + r))),
        1 - flow / h);
  }

  /** A warm rectangle whose walls drop to 0, by the product of two series. */
  private Known quench() {
    double height = between(0.3, 2);
    double time = decades(2e-3, 0.1);
    double x = between(0.02, 0.5);
    double[] across = cooling(1, x, time);
    double[] up = cooling(height, height / 2, time);
    return new Known(
        "quench",
        f(
            "conductivity=1 domain=0,1,0,%s walls=0 initial=1 end=%s probe=%s:%s",
            height, time, x, height / 2),
        "",
        Map.of("outflow_left", across[1] * up[2]),
        List.of(across[0] * up[0]),
        Math.max(1e-3, cooling(1, 0.5, time)[0] * up[0]));
  }

  /** For a slab: the value at x, the flux through a wall, and the integral. */
  private static double[] cooling(double length, double x, double time) {
    double[] sums = new double[3];
    for (int n = 1; n < 999; n += 2) {
      double wave = n * Math.PI / length;
      double term = 4 / (n * Math.PI) * Math.exp(-wave * wave * time);
      sums[0] += term * Math.sin(wave * x);
      sums[1] += term * wave;
      sums[2] += term * 2 / wave;
    }
    return sums;
  }

  private static String turned(double angle, double left, double right, double bottom, double top) {
    return f(
        "polygon(%s,%s,%s,%s)",
        point(angle, left, bottom, ","),
        point(angle, right, bottom, ","),
        point(angle, right, top, ","),
        point(angle, left, top, ","));
  }

  private static String point(double angle, double x, double y, String separator) {
    return (x * Math.cos(angle) - y * Math.sin(angle))
        + separator
        + (x * Math.sin(angle) + y * Math.cos(angle));
  }

  double decades(double least, double most) {
    return Math.exp(between(Math.log(least), Math.log(most)));
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  private static String f(String format, Object... values) {
    return format.formatted(values);
  }
}
