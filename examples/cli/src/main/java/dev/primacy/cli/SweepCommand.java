package dev.primacy.cli;

import dev.primacy.experiments.FittedCurve;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.RecallModel;
import dev.primacy.experiments.Sweep;
import dev.primacy.experiments.SweepResult;
import dev.primacy.experiments.Task;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Require;
import dev.primacy.listparse.StudyList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Computes a model's position curve at every point of a grid. */
@Command(
    name = "sweep",
    description = "Compute a model's position curve over a grid of parameters.",
    footer = {
      "%nWith --csv, a sweep that was killed goes on where it stopped when run again.",
      "%nExamples:",
      "  primacy sweep --grid F=0.75:2:0.25 --grid length=4,6,8",
      "  primacy sweep --grid b=0.5:1:0.05 --data fr20-1.txt --ioi 1000 --plot rmse.svg",
      "  primacy sweep --task free --grid F=1:3:0.01 --shard 2/8 --csv part2.csv"
    })
final class SweepCommand extends Action {
  private static final String LENGTH = "length";
  private static final String IOI = "ioi";
  private static final String DELAY = "delay";
  private static final Set<String> OF_THE_LIST = Set.of(LENGTH, IOI, DELAY);
  // Parameters that came later change nothing at their defaults, so older journals still fit.
  private static final Pattern LATER_DEFAULTS =
      Pattern.compile(
          ", (feedbackThreshold=0|tonicInhibition=0|targetDecay=0\\.5|filterGain=20|topDownGain=1|itemSurround=0|gateRatio=10|weightCompetition=2|headStart=0|readOutPulse=1)(?=[,)])");

  @Option(
      names = "--grid",
      required = true,
      paramLabel = "NAME=VALUES",
      converter = GridAxis.Parser.class,
      description =
          "An axis: a model parameter, length, ioi or delay, with values as 1,2,5 or FROM:TO:STEP.")
  List<GridAxis> grid = new ArrayList<>();

  @Option(
      names = "--length",
      paramLabel = "N",
      description = "The list length (default: 6 for serial recall, 20 for free).")
  @Nullable Integer length;

  @Option(
      names = "--ioi",
      paramLabel = "MS",
      description =
          "From one item's onset to the next (default: 500 for serial recall, 1250 for free).")
  @Nullable Double ioi;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "Add the RMSE against this file, read as by 'score'. Without it the task is serial unless given.")
  @Nullable Path dataFile;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description =
          "Rehearsal orders, or STORE's noisy trials, per point (default: ${DEFAULT-VALUE}).")
  int samples = 250;

  @Mixin final ShardOption shard = new ShardOption();
  @Mixin final RecallModelOptions subject = new RecallModelOptions();
  @Mixin final RecallDataOptions input = new RecallDataOptions();
  @Mixin final SetOption set = new SetOption();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    Require.count("--samples", samples, 1, 1_000_000);
    RecallData data = dataFile == null ? null : input.read(dataFile, length);
    var job = new Job(subject.model().with(set.asMap()), data);
    Sweep.Builder builder =
        Sweep.builder().seed(seed.value()).outputs(job.outputs()).description(job.toString());
    grid.forEach(
        axis -> builder.axis(axis.name(), axis.values().stream().mapToDouble(v -> v).toArray()));
    Sweep sweep = builder.shard(shard.index(), shard.count()).build();
    job.checkGrid();

    Parallel parallel = threads.parallel(progress("sweep"));
    SweepResult swept =
        csv.file == null
            ? sweep.run(job::values, parallel)
            : sweep.run(job::values, parallel, csv.file);
    var sheet = new SweepSheet(swept, grid, data == null ? "mean" : "rmse");
    plot.save(sheet::figure);
    Result result = sheet.result(csv.wanted()).put("seed", seed.value());
    List<String> notes = data == null ? List.of() : RecallDataOptions.notes(data, null);
    notes.forEach(note -> result.line("Note: " + note));
    return result.put("notes", notes);
  }

  /** What is computed at each point. */
  private final class Job {
    private final RecallModel model;
    private final Task task;
    private final double[] observed;
    private final int usualLength;
    private final int longest;

    Job(RecallModel model, @Nullable RecallData data) {
      this.model = model;
      task = data != null ? data.task() : input.task != null ? input.task : Task.SERIAL;
      observed = data == null ? new double[0] : data.score(RecallModel.measure(task)).values();
      usualLength =
          data != null ? data.length() : length != null ? length : task == Task.SERIAL ? 6 : 20;
      List<Double> lengths =
          grid.stream()
              .filter(axis -> axis.name().equals(LENGTH))
              .flatMap(axis -> axis.values().stream())
              .toList();
      if (data != null && (!lengths.isEmpty() || data.by(LENGTH).size() > 1)) {
        throw new PrimacyException("--data needs lists of one length; give it with --length");
      }
      longest =
          lengths.stream()
              .mapToInt(value -> list(Map.of(LENGTH, value)).length())
              .max()
              .orElseGet(() -> list(Map.of()).length());
    }

    List<String> outputs() {
      List<String> names =
          new ArrayList<>(observed.length > 0 ? List.of("mean", "rmse") : List.of("mean"));
      IntStream.rangeClosed(1, longest).forEach(position -> names.add("p" + position));
      return names;
    }

    /** Refuses a bad value now, and not hours into the sweep. */
    void checkGrid() {
      Set<String> seen = new HashSet<>();
      for (GridAxis axis : grid) {
        String name = axis.name();
        if (!OF_THE_LIST.contains(name) && !seen.add(model.parameters().find(name).name())) {
          throw new PrimacyException(model.parameters().find(name) + " is on the grid twice");
        }
        for (double value : axis.values()) {
          if (OF_THE_LIST.contains(name)) {
            list(Map.of(name, value));
          } else {
            model.with(Map.of(name, value));
          }
        }
      }
    }

    double[] values(Map<String, Double> point, long pointSeed) {
      Map<String, Double> changes = new HashMap<>(point);
      changes.keySet().removeAll(OF_THE_LIST);
      double[] curve = model.with(changes).curve(task, list(point), samples, pointSeed);
      int first = observed.length > 0 ? 2 : 1;
      double[] values = new double[first + longest];
      Arrays.fill(values, Double.NaN);
      values[0] = Arrays.stream(curve).average().orElseThrow();
      if (observed.length > 0) {
        values[1] = FittedCurve.rmse(curve, observed);
      }
      System.arraycopy(curve, 0, values, first, curve.length);
      return values;
    }

    private StudyList list(Map<String, Double> point) {
      double items = point.getOrDefault(LENGTH, (double) usualLength);
      if (items != Math.rint(items)) {
        throw new PrimacyException("length must be a whole number, but is " + Numbers.text(items));
      }
      return subject.list(
          task, (int) items, point.containsKey(IOI) ? point.get(IOI) : ioi, point.get(DELAY));
    }

    /** Names the settings for the journal, in the words of the first release that wrote one. */
    @Override
    public String toString() {
      return Arrays.asList(
              "0.1.0",
              LATER_DEFAULTS.matcher(model.toString()).replaceAll(""),
              task,
              usualLength,
              ioi,
              subject.lists.delay,
              subject.lists.auditory,
              subject.lists.distracters,
              samples,
              Arrays.toString(observed))
          .toString();
    }
  }
}
