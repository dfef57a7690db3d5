package dev.primacy.cli;

import dev.primacy.figures.ListParseFigures;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.ListParsePreset;
import dev.primacy.listparse.SerialRecall;
import dev.primacy.listparse.SerialScores;
import dev.primacy.listparse.StudyList;
import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Stores a list in LIST PARSE, and scores noisy trials of recall in order. */
@Command(
    name = "serial",
    description = "Recall a list in order, and score many noisy trials.",
    footer = {
      "%nExamples:",
      "  primacy recall serial --length 6 --plot serial.svg",
      "  primacy recall serial --length 8 --auditory",
      "  primacy recall serial --length 6 --pause 3=200 --set F=2"
    })
final class SerialRecallCommand extends Action {
  @Mixin final StudyOptions study = new StudyOptions();

  @Option(names = "--auditory", description = "A spoken list, whose last item is always right.")
  boolean auditory;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Noisy trials (default: ${DEFAULT-VALUE}).")
  int trials = 100_000;

  @Mixin final ListParseOptions changes = new ListParseOptions();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    Require.count("--trials", trials, 1, SerialRecall.MAX_TRIALS);
    ListParse model = changes.applyTo(ListParse.human(), ListParsePreset.CLEARING).build();
    StudyList seen = study.list(StudyOptions.USUAL_IOI, 0);
    StudyList list = auditory ? seen.auditory() : seen;
    SerialRecall recall = model.serialRecall(list);
    SerialScores scores =
        recall.simulate(trials, seed.value(), threads.parallel(progress("recall")));

    Result result =
        new Result()
            .put("activity", recall.activity())
            .put("correct", scores.correct())
            .put("wholeList", scores.wholeList())
            .put("transposition", scores.transposition())
            .put("omissions", scores.omissions())
            .put("fillInShare", scores.fillInShare().orElse(Double.NaN))
            .put("trials", trials)
            .put("seed", seed.value())
            .put("parameters", model.parameters().asMap());
    tabulate(result, recall.activity(), scores);
    result
        .line("")
        .line("Whole list right in " + percent(scores.wholeList()) + " of " + trials + " trials.");
    scores
        .fillInShare()
        .ifPresent(
            share ->
                result.line(
                    "When an item comes one place early, the skipped one follows in "
                        + percent(share)
                        + "."));
    plot.save(() -> figure(model, list, scores));
    return result;
  }

  private void tabulate(Result result, double[] activity, SerialScores scores) {
    List<String> header = new ArrayList<>(List.of("position", "activity", "correct", "omitted"));
    double[] correct = scores.correct();
    double[] omitted = scores.omissions();
    List<List<Object>> rows = new ArrayList<>();
    for (int p = 0; p < correct.length; p++) {
      rows.add(
          new ArrayList<>(
              List.of(p + 1, p < activity.length ? activity[p] : "", correct[p], omitted[p])));
    }
    csv.save(header, rows);
    header.add("");
    for (int p = 0; p < correct.length; p++) {
      rows.get(p).add(Result.bar(correct[p], 1));
    }
    result.table(header, rows);
  }

  private static String percent(double share) {
    return Numbers.fixed(100 * share, 1) + "%";
  }

  private static Figure figure(ListParse model, StudyList list, SerialScores scores) {
    Plot curve = ListParseFigures.serialRecall(scores);
    Plot places = ListParseFigures.transpositions(scores);
    return Figure.grid(
        1,
        ListParseFigures.storage(model, list).size(880, 320),
        Figure.grid(2, curve.size(440, 320), places.size(440, 320)));
  }
}
