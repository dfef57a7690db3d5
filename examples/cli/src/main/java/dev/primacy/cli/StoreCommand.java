package dev.primacy.cli;

import dev.primacy.figures.StoreFigures;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Progress;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.plot.Figure;
import dev.primacy.store.Presentation;
import dev.primacy.store.Store;
import dev.primacy.store.Store.Variant;
import dev.primacy.store.StoredList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Stores a list in a STORE working memory and recalls it. */
@Command(
    name = "store",
    description = "Store a list as a gradient of activity, and recall it (STORE).",
    footer = {
      "%nPositions count from 1. Put -- before items that start with a dash.",
      "%nExamples:",
      "  primacy store 8 6 7 5 3 0 9",
      "  primacy store to be or not to be --plot wm.svg",
      "  primacy store A B C D E F --attention 4=3",
      "  primacy store A B C D E F --noise 0.01 --trials 1000"
    })
final class StoreCommand extends Action {
  private static final int MAX_TRIALS = 1_000_000;

  @Parameters(paramLabel = "ITEM", arity = "1..*", description = "The list: any words or symbols.")
  List<String> items = new ArrayList<>();

  @Option(
      names = "--variant",
      paramLabel = "V",
      description =
          "0, 1, 2, 2A, 2B, 2C, 3-wta or 3-pgs (default: 2, or 3-wta if an item repeats).")
  @Nullable String variant;

  @Option(names = "--on", paramLabel = "T", description = "How long each item is on.")
  @Nullable Double on;

  @Option(names = "--off", paramLabel = "T", description = "The gap after each item.")
  @Nullable Double off;

  @Option(
      names = "--noise",
      paramLabel = "SD",
      description = "Recall with this much normal noise on each activity.")
  @Nullable Double noise;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Noisy trials from which to compute accuracy (default: 1000).")
  @Nullable Integer trials;

  @Mixin final PresentationOptions events = new PresentationOptions();
  @Mixin final SetOption set = new SetOption();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    int count = trials == null ? 1000 : Require.count("--trials", trials, 1, MAX_TRIALS);
    Require.count("the length of a list", items.size(), 1, Store.MAX_ITEMS);
    if (items.stream().anyMatch(String::isBlank)) {
      throw new PrimacyException("an item is empty");
    }
    Store memory = memory();
    Presentation<String> presentation = events.present(items);
    StoredList<String> stored = memory.store(presentation);
    double[] activity = stored.activity();
    boolean noisy = noise != null || trials != null || set.asMap().containsKey("noise");
    List<String> recall = noisy ? stored.noisyRecall(trialSeed(0)) : stored.recall();
    String gradient = stored.gradient().name().toLowerCase(Locale.ROOT);
    Result result =
        new Result()
            .put("variant", memory.variant().label())
            .put("items", items)
            .put("activity", activity)
            .put("recall", recall)
            .put("gradient", gradient)
            .put("totalActivity", stored.totalActivity())
            .put("parameters", memory.parameters().asMap())
            .line("STORE " + memory.variant().label() + " holds a " + gradient + " gradient:")
            .line("");
    double[] correct = noisy ? accuracy(stored, count) : new double[0];
    tabulate(result, activity, correct);
    result.line("").line((noisy ? "Recall on trial 1: " : "Recall: ") + spoken(recall));
    if (noisy) {
      double whole = correct[items.size()];
      result
          .put("correct", Arrays.copyOf(correct, items.size()))
          .put("wholeList", whole)
          .line(
              "Whole list right in " + Numbers.fixed(100 * whole, 1) + "% of " + count + " trials");
    } else if (!recall.equals(items) && recall.size() == items.size()) {
      result.line("The most active item comes out first, so only a primacy gradient keeps order.");
    }
    plot.save(() -> figure(stored, presentation));
    return result;
  }

  private Store memory() {
    boolean repeats = items.stream().distinct().count() < items.size();
    Variant usual = repeats ? Variant.STORE_3_WTA : Variant.STORE_2;
    Store.Builder builder = Store.builder(variant == null ? usual : Variant.of(variant));
    set.applyTo(builder::set);
    if (on != null) {
      builder.set("on", on);
    }
    if (off != null) {
      builder.set("off", off);
    }
    if (noise != null) {
      builder.noise(noise);
    }
    return builder.build();
  }

  /** The share of trials with the right item at each position, and then at all of them. */
  private double[] accuracy(StoredList<String> stored, int count) {
    Progress progress = progress("recall");
    double[] right = new double[items.size() + 1];
    for (int trial = 0; trial < count; trial++) {
      progress.checkpoint(trial, count);
      List<String> recall = stored.noisyRecall(trialSeed(trial));
      for (int i = 0; i < recall.size(); i++) {
        right[i] += recall.get(i).equals(items.get(i)) ? 1 : 0;
      }
      right[items.size()] += recall.equals(items) ? 1 : 0;
    }
    return Arrays.stream(right).map(hits -> hits / count).toArray();
  }

  private long trialSeed(int trial) {
    return Seeds.derive(seed.value(), trial);
  }

  private void tabulate(Result result, double[] activity, double[] correct) {
    List<String> header = new ArrayList<>(List.of("position", "item", "activity"));
    if (correct.length > 0) {
      header.add("correct");
    }
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      rows.add(new ArrayList<>(List.of(i + 1, items.get(i), activity[i])));
      if (correct.length > 0) {
        rows.get(i).add(correct[i]);
      }
    }
    csv.save(header, rows);
    double greatest = Arrays.stream(activity).max().orElseThrow();
    header.add("");
    for (int i = 0; i < items.size(); i++) {
      rows.get(i).set(2, Numbers.fixed(activity[i], 5));
      rows.get(i).add(Result.bar(activity[i], greatest));
    }
    result.table(header, rows);
  }

  private static String spoken(List<String> recall) {
    return recall.isEmpty() ? "(nothing)" : String.join(" ", recall);
  }

  private static Figure figure(StoredList<String> stored, Presentation<String> presentation) {
    return Figure.grid(
        1,
        StoreFigures.traces(stored.model(), presentation),
        StoreFigures.gradient(stored).size(640, 290));
  }
}
