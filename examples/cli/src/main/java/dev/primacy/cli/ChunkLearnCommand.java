package dev.primacy.cli;

import dev.primacy.figures.MaskingFieldFigures;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.maskingfield.Epoch;
import dev.primacy.maskingfield.InitialWeights;
import dev.primacy.maskingfield.Learner;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.plot.Figure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains a full Masking Field on all of its lists. */
@Command(
    name = "learn",
    description = "Learn a chunk for every list of up to four different items.",
    footer = {
      "%nExamples:",
      "  primacy chunk learn --items 4 --mode supervised --epochs 10 --plot learn.svg",
      "  primacy chunk learn --items 5 --mode balanced --epochs 1 --save lists.field"
    })
final class ChunkLearnCommand extends Action {
  enum Mode {
    BALANCED,
    UNBALANCED,
    SUPERVISED
  }

  @Option(
      names = "--items",
      paramLabel = "N",
      description = "The items are 1 to N (default: ${DEFAULT-VALUE}).")
  int items = 4;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description =
          "balanced or unbalanced initial weights with no teacher, or supervised: unbalanced,"
              + " with reset (the default).")
  Mode mode = Mode.SUPERVISED;

  @Option(
      names = "--epochs",
      paramLabel = "N",
      description = "How often to present each list (default: ${DEFAULT-VALUE}).")
  int epochs = 10;

  @Option(
      names = "--longest",
      paramLabel = "N",
      description = "The longest list (default: ${DEFAULT-VALUE}).")
  int longest = 4;

  @Option(
      names = "--copies",
      paramLabel = "N",
      description = "Cells for each list (default: ${DEFAULT-VALUE}).")
  int copies = 1;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      converter = OutputFile.class,
      description = "Save the trained field, for chunk recognize --load.")
  @Nullable Path save;

  @Mixin final FieldPresetOption preset = new FieldPresetOption();
  @Mixin final SetOption set = new SetOption();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    MaskingField.Builder builder =
        MaskingField.builder()
            .allLists(items, longest)
            .copies(copies)
            .initialWeights(
                mode == Mode.BALANCED ? InitialWeights.BALANCED : InitialWeights.UNBALANCED)
            .seed(seed.value());
    preset.applyTo(builder);
    set.applyTo(builder::set);
    MaskingField field = builder.build();
    if (Math.min(items, longest) > 4) {
      warn("in real time, selectivity is verified only for lists of up to 4 items");
    }
    List<List<String>> lists = field.lists();
    Learner learner =
        mode == Mode.SUPERVISED ? field.supervisedLearner() : field.unsupervisedLearner();
    List<Epoch> history = learner.learn(lists, epochs, progress("learning"));
    if (save != null) {
      learner.field().save(save);
    }
    Epoch last = history.get(epochs - 1);
    long undecided = last.trials().stream().filter(trial -> trial.winner().isEmpty()).count();
    if (undecided > 0) {
      warn(undecided + " of " + lists.size() + " lists ended with no choice in the last epoch");
    }
    plot.save(() -> figure(history, lists.size()));
    Result result =
        new Result()
            .put("mode", mode.name().toLowerCase(Locale.ROOT))
            .put("cells", field.size())
            .put("lists", lists.size())
            .put("distinct", last.distinct())
            .put("resets", history.stream().map(Epoch::resets).toList())
            .put("weightError", last.weightError())
            .put("parameters", field.parameters().asMap());
    tabulate(result, history);
    return result
        .line("")
        .line(lists.size() + " lists chose " + last.distinct() + " of " + field.size() + " cells.");
  }

  private void tabulate(Result result, List<Epoch> history) {
    List<String> header = List.of("epoch", "distinct", "resets", "weightError");
    List<List<Object>> rows = new ArrayList<>();
    for (Epoch epoch : history) {
      rows.add(
          new ArrayList<>(
              List.of(rows.size() + 1, epoch.distinct(), epoch.resets(), epoch.weightError())));
    }
    csv.save(header, rows);
    rows.forEach(row -> row.set(3, Numbers.fixed((Double) row.get(3), 5)));
    result.table(header, rows);
  }

  private Figure figure(List<Epoch> history, int lists) {
    return MaskingFieldFigures.learning(history)
        .title("Learning " + lists + " lists, " + mode.name().toLowerCase(Locale.ROOT));
  }
}
