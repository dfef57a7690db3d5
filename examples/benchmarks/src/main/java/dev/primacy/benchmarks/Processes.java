package dev.primacy.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.primacy.kernel.PrimacyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The runs that need a process of their own: the peers', and ours from a cold start. */
final class Processes {
  static final Path HOME = Path.of(System.getProperty("benchmarks.home", "."));
  static final String PYTHON = System.getProperty("benchmarks.python", "python3");
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** The best CPU time of some work, and its result. */
  record Timed(double seconds, List<Double> result) {
    double[] values() {
      return result.stream().mapToDouble(x -> x).toArray();
    }
  }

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
                PYTHON,
                "-Wignore",
                HOME.resolve("brian2_peer.py").toString(),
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
                JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                ColdStart.class.getName(),
                Integer.toString(cells),
                Integer.toString(steps)));
    Arrays.sort(seconds);
    return seconds[2];
  }

  /** Compiles one of the C programs for this machine, and gives the path of the result. */
  static String compiled(String name) {
    String program = HOME.resolve("target").resolve(name).toString();
    output(
        "the comparison needs gcc",
        "gcc",
        "-O3",
        "-march=native",
        "-ffast-math",
        "-o",
        program,
        HOME.resolve(name + ".c").toString(),
        "-lm");
    return program;
  }

  static Timed stopwatch(String classes, String flag, String name, int number) {
    String lexicon =
        "-D"
            + Workloads.LEXICON_PROPERTY
            + "="
            + System.getProperty(Workloads.LEXICON_PROPERTY, "");
    Stream<String> command =
        Stream.of(
            JAVA, flag, lexicon, "-cp", classes, Stopwatch.class.getName(), name, "" + number);
    return timed(
        "cannot time " + name, command.filter(word -> !word.isEmpty()).toArray(String[]::new));
  }

  static Timed timed(String onFailure, String... command) {
    List<Double> numbers = output(onFailure, command).lines().map(Double::valueOf).toList();
    return new Timed(numbers.get(0), numbers.subList(1, numbers.size()));
  }

  private static double seconds(String onFailure, String... command) {
    long start = System.nanoTime();
    output(onFailure, command);
    return (System.nanoTime() - start) / 1e9;
  }

  static String output(String onFailure, String... command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new PrimacyException(onFailure);
      }
      return output;
    } catch (IOException e) {
      throw new PrimacyException(onFailure, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PrimacyException("interrupted", e);
    }
  }
}
