package telegraph.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;

/** The numbers of a CSV file that the product wrote. */
record Columns(List<String> header, List<String[]> rows) {
  static Columns of(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    return new Columns(
        List.of(lines.get(0).split(",")),
        lines.stream().skip(1).map(line -> line.split(",", -1)).toList());
  }

  double[] numbers(String name) {
    return rows.stream()
        .mapToDouble(row -> Double.parseDouble(row[header.indexOf(name)]))
        .toArray();
  }

  List<Double> distinct(String name) {
    return DoubleStream.of(numbers(name)).distinct().boxed().toList();
  }
}
