package dev.primacy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.primacy.experiments.benchmarks.Benchmark;
import dev.primacy.experiments.benchmarks.Benchmark.Axes;
import dev.primacy.experiments.benchmarks.Benchmarks;
import dev.primacy.experiments.benchmarks.DataFile;
import dev.primacy.experiments.benchmarks.Verdict;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The benchmarks by models as one HTML page, with its plots inside it. */
record BenchmarkPage(List<BenchmarkGrid> grids, Benchmarks data, long seed) {
  private static final int MOST_LISTED_VALUES = 10;
  private static final int MOST_BARS = 4;
  private static final int BLACK = 6;

  String html() {
    return resource("benchmarks.html")
        .formatted(
            resource("report/page.css"),
            all(grids, BenchmarkPage::summary),
            all(grids, BenchmarkPage::section),
            all(Benchmarks.files(), this::file),
            text(Main.version()),
            seed);
  }

  private static String summary(BenchmarkGrid grid) {
    return "<div class=\"scroll\"><table><thead><tr><th>%s</th>%s</tr></thead>\n<tbody>%s</tbody><tfoot><tr><th>Passed, of those attempted</th>%s</tr></tfoot></table></div>\n"
        .formatted(
            grid.title(),
            all(grid.models(), model -> "<th>" + text(model) + "</th>"),
            all(grid.benchmarks(), benchmark -> row(benchmark, grid.of(benchmark))),
            all(grid.models(), model -> "<td>" + grid.score(model) + "</td>"));
  }

  private static String row(Benchmark benchmark, List<Verdict> verdicts) {
    return "<tr><td><a href=\"#%s\">%s</a></td>%s</tr>\n"
        .formatted(
            id(benchmark), text(benchmark), all(verdicts, v -> "<td>" + status(v) + "</td>"));
  }

  private static String section(BenchmarkGrid grid) {
    return "<h2>" + grid.title() + "</h2>\n" + all(grid.benchmarks(), b -> article(b, grid.of(b)));
  }

  private static String article(Benchmark benchmark, List<Verdict> verdicts) {
    List<Double> human = verdicts.get(0).human();
    String credits =
        benchmark.files().stream()
            .map(DataFile::credit)
            .distinct()
            .collect(Collectors.joining("; "));
    return """
    <article id="%s"><h3>%s<span>Data: %s</span></h3>
    <p><b>To pass:</b> %s. %s</p>
    <div class="plots"><div>%s</div><div class="scroll"><table class="values">
    %s%s</table></div></div></article>
    """
        .formatted(
            id(benchmark),
            text(benchmark),
            text(credits),
            text(benchmark.rule()),
            text(benchmark.method()),
            human.isEmpty() ? "" : plot(benchmark.axes(), verdicts).svg(),
            values(human).isEmpty()
                ? ""
                : "<tr><th>people</th><td></td><td>" + values(human) + "</td></tr>\n",
            all(verdicts, BenchmarkPage::finding));
  }

  private static String finding(Verdict verdict) {
    return "<tr><th>%s</th><td>%s</td><td>%s<small>%s</small></td></tr>\n"
        .formatted(
            text(verdict.model()),
            status(verdict),
            values(verdict.measured()),
            text(verdict.reason()));
  }

  /** Bars for a few values and curves for more; very many go against people's, on the diagonal. */
  private static Plot plot(Axes axes, List<Verdict> verdicts) {
    double[] human = array(verdicts.get(0).human());
    boolean bars = human.length <= MOST_BARS;
    boolean scatter = human.length > MOST_LISTED_VALUES;
    Plot plot =
        scatter
            ? Plot.of(axes.quantity() + ", people", "model")
                .add(Series.line("", human, human).muted())
            : Plot.of(axes.axis(), axes.quantity())
                .xCategories(axes.points())
                .add(
                    (bars ? Series.bars("people", human) : Series.points("people", human))
                        .color(BLACK));
    for (int i = 0; i < verdicts.size(); i++) {
      String model = verdicts.get(i).model();
      double[] measured = array(verdicts.get(i).measured());
      if (measured.length > 0) {
        Series series =
            scatter
                ? Series.points(model, human, measured)
                : bars ? Series.bars(model, measured) : Series.line(model, measured);
        plot = plot.add(series.color(i));
      }
    }
    return plot.size(540, 320);
  }

  private String file(DataFile file) {
    return "<tr><td><code>%s</code></td><td>%s</td><td>%s</td><td>%s</td></tr>\n"
        .formatted(
            text(file),
            data.find(file).isPresent() ? "found" : "absent",
            text(file.credit()),
            text(file.origin()));
  }

  private static String status(Verdict verdict) {
    String style =
        switch (verdict.status()) {
          case PASSES -> "yes";
          case FAILS -> "no";
          case NOT_RUN -> "changed";
          case CANNOT_ATTEMPT -> "none";
        };
    return "<span class=\"status %s\">%s</span>".formatted(style, verdict.status());
  }

  private static String values(List<Double> values) {
    return values.size() > MOST_LISTED_VALUES
        ? ""
        : all(values, v -> Numbers.fixed(v, v >= 100 ? 0 : 2) + " ");
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(v -> Double.isFinite(v) ? v : Double.NaN).toArray();
  }

  private static String id(Benchmark benchmark) {
    return benchmark.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
  }

  private static <T> String all(List<T> items, Function<T, String> markup) {
    return items.stream().map(markup).collect(Collectors.joining());
  }

  private static String text(Object value) {
    return value.toString().replace("&", "&amp;").replace("<", "&lt;");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(BenchmarkPage.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
