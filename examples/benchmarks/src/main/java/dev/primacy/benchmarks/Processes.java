package dev.primacy.benchmarks;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The runs that need a process of their own: Brian2's, and ours from a cold start. */
final class Processes {
  /** What a run of Brian2 took, and where it ended. */
  record Brian2Run(double processSeconds, double loopSeconds, List<Double> state) {}

  /** The program whose whole process is timed. */
  static final class ColdStart {
    public static void main(String[] args) {
      Workload field = Stepping.field(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
      field.run();
      System.out.println(field.result()[0]);
    }
  }

  private Processes() {}

  static Brian2Run brian2(String network, int cells, int steps) {
    try {
      Path output = Files.createTempFile("brian2-", ".txt");
      try {
        double seconds =
            seconds(
                "the comparison needs Brian2 and a C++ compiler (Debian: python3-brian)",
                System.getProperty("brian2.python"),
                "-Wignore",
                System.getProperty("brian2.script"),
                network,
                Integer.toString(cells),
                Integer.toString(steps),
                output.toString());
        List<Double> numbers = Files.readAllLines(output).stream().map(Double::valueOf).toList();
        return new Brian2Run(seconds, numbers.get(0), numbers.subList(1, numbers.size()));
      } finally {
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new PrimacyException("cannot exchange results with Brian2: " + e.getMessage(), e);
    }
  }

  /** The median of five fresh JVMs that each build the field and run it. */
  static double coldStartSeconds(int cells, int steps) {
    double[] seconds = new double[5];
    Arrays.setAll(
        seconds,
        unused ->
            seconds(
                "cannot start a JVM",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                ColdStart.class.getName(),
                Integer.toString(cells),
                Integer.toString(steps)));
    Arrays.sort(seconds);
    return seconds[2];
  }

  private static double seconds(String onFailure, String... command) {
    var process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    try {
      long start = System.nanoTime();
      if (process.start().waitFor() != 0) {
        throw new PrimacyException(onFailure);
      }
      return (System.nanoTime() - start) / 1e9;
    } catch (IOException e) {
      throw new PrimacyException(onFailure, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PrimacyException("interrupted", e);
    }
  }
}
