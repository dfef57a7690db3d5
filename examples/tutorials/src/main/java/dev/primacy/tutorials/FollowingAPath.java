package dev.primacy.tutorials;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.TimeSeries;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.nio.file.Path;
import java.util.List;

/** Drives two leaky cells with a table of times and positions. */
public final class FollowingAPath {
  private FollowingAPath() {}

  /** Follows the file named by the second argument, or else a walk around a square. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);
    Recording trace = follow(args.length > 1 ? Path.of(args[1]) : square(folder));
    Plot.of("x", "y")
        .add(Series.line("", trace.trace(0), trace.trace(1)))
        .save(folder.resolve("path.svg"));
  }

  static Recording follow(Path file) {
    var net = Network.builder("follower");
    var position = net.input("position", 2);
    var trace = net.additive("trace", 2).decay(1).drivenBy(position);
    var sim = net.build().simulate();
    var probe = sim.record(trace, 0.1);

    TimeSeries path = TimeSeries.read(file, "x", "y");
    sim.present(position, path.interpolated());
    sim.run(path.end());
    return probe.recording();
  }

  static Path square(Path folder) {
    double[][] corners = {{0, 0}, {50, 0}, {50, 50}, {0, 50}, {0, 0}};
    Path file = folder.resolve("square.csv");
    Recording.of("position", new double[] {0, 5, 10, 15, 20}, corners)
        .labelled(List.of("x", "y"))
        .saveCsv(file);
    return file;
  }
}
