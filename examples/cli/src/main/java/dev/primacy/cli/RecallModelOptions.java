package dev.primacy.cli;

import dev.primacy.experiments.RecallModel;
import dev.primacy.experiments.Task;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import dev.primacy.store.Store;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code fit} and {@code sweep} that choose a model and present its lists. */
final class RecallModelOptions {
  private static final String LIST_PARSE = "list-parse";
  private static final String STORE_VARIANT = "store-";

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "list-parse (default), store, or a variant such as store-1.")
  String name = LIST_PARSE;

  @Mixin final ListOptions lists = new ListOptions();

  RecallModel model() {
    String key = name.toLowerCase(Locale.ROOT);
    if (isListParse()) {
      return RecallModel.of(ListParse.human().build());
    } else if (key.equals("store")) {
      return RecallModel.of(Store.builder().build());
    } else if (key.startsWith(STORE_VARIANT)) {
      var variant = Store.Variant.of(key.substring(STORE_VARIANT.length()));
      return RecallModel.of(Store.builder(variant).build());
    }
    String others = "; fit and compare also take " + TrialModels.NAMES;
    throw new PrimacyException(
        "unknown model '" + name + "'; known are list-parse and store" + others);
  }

  /** A list with an inter-onset interval and a delay in ms; null stands for the usual ones. */
  StudyList list(Task task, int length, @Nullable Double ioi, @Nullable Double otherDelay) {
    double wait = Require.nonNegative("the delay", otherDelay == null ? lists.delay : otherDelay);
    if (!isListParse() && (ioi != null || wait > 0 || lists.auditory || lists.distracters)) {
      throw new PrimacyException(
          "STORE has no time in ms, so --ioi, --delay, --auditory and --distracters do not apply");
    }
    StudyList list =
        StudyList.of(length)
            .withIoi(ListOptions.ioiOrUsual(task, ioi) / ListParse.MILLISECONDS_PER_UNIT)
            .withDelay(wait / ListParse.MILLISECONDS_PER_UNIT);
    list = lists.auditory ? list.auditory() : list;
    return lists.distracters ? list.withDistracters() : list;
  }

  String timing(Task task, @Nullable Double ioi) {
    String assumed = ioi == null ? " (assumed; see --ioi)" : "";
    return isListParse()
        ? ", " + Numbers.text(ListOptions.ioiOrUsual(task, ioi)) + " ms apart" + assumed
        : "";
  }

  private boolean isListParse() {
    return name.equalsIgnoreCase(LIST_PARSE);
  }
}
