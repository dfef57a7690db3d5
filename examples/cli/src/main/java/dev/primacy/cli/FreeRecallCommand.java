package dev.primacy.cli;

import dev.primacy.figures.ListParseFigures;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.listparse.FreeRecall;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.ListParsePreset;
import dev.primacy.listparse.StudyList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Stores a list in LIST PARSE under random rehearsal, and recalls it in any order. */
@Command(
    name = "free",
    description = "Recall a list in any order, averaged over random rehearsals.",
    footer = {
      "%nExamples:",
      "  primacy recall free --length 20 --plot free.svg",
      "  primacy recall free --length 20 --mode delayed",
      "  primacy recall free --length 10 --set threshold=0,thresholdPerMean=1"
    })
final class FreeRecallCommand extends Action {
  private static final double IOI = 1250;
  private static final double DELAY = 12_500;

  @Mixin final StudyOptions study = new StudyOptions();

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description =
          "immediate (the default); delayed, by 12500 ms unless --delay is given; or continuous,"
              + " with that delay and a distracter after every item.")
  String mode = "immediate";

  @Option(
      names = "--orders",
      paramLabel = "N",
      description = "Rehearsal orders to average over (default: ${DEFAULT-VALUE}).")
  int orders = 2000;

  @Mixin final ListParseOptions changes = new ListParseOptions();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    ListParse model = changes.applyTo(ListParse.human(), ListParsePreset.CLEARING).build();
    FreeRecall free =
        model.freeRecall(list(), orders, seed.value(), threads.parallel(progress("recall")));
    double[] recall = free.recall();
    double[] activity = free.meanActivity();
    double[] byLastRehearsal = free.recallByLastRehearsal();

    List<String> header = new ArrayList<>(List.of("position", "activity", "recall"));
    List<List<Object>> rows = new ArrayList<>();
    for (int p = 0; p < recall.length; p++) {
      rows.add(new ArrayList<>(List.of(p + 1, activity[p], recall[p])));
    }
    csv.save(header, rows);
    header.add("");
    for (int p = 0; p < recall.length; p++) {
      rows.get(p).add(Result.bar(recall[p], 1));
    }
    plot.save(() -> ListParseFigures.freeRecall(free).title("Free recall, " + mode));
    double total = Arrays.stream(recall).sum();
    return new Result()
        .put("recall", recall)
        .put("activity", activity)
        .put("recallByLastRehearsal", byLastRehearsal)
        .put("recalledPerList", total)
        .put("orders", orders)
        .put("seed", seed.value())
        .put("parameters", model.parameters().asMap())
        .table(header, rows)
        .line("")
        .line(
            "On average "
                + Numbers.fixed(total, 2)
                + " of "
                + recall.length
                + " items are recalled.");
  }

  private StudyList list() {
    return switch (mode.toLowerCase(Locale.ROOT)) {
      case "immediate" -> study.list(IOI, 0);
      case "delayed" -> study.list(IOI, DELAY);
      case "continuous" -> study.list(IOI, DELAY).withDistracters();
      default ->
          throw new PrimacyException(
              "--mode must be immediate, delayed or continuous, but is '" + mode + "'");
    };
  }
}
