package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.Trial;
import dev.primacy.kernel.support.CsvFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes trials in psifr's long format. An omission is a gap in the recall positions. */
public final class PsifrWriter {
  /** The type of a row that only holds an omission's time. psifr passes over such rows. */
  static final String OMISSION = "omission";

  static final String ITEMS = "items";
  static final String INTRUSIONS = "intrusions";
  static final String SCORES = "scores";
  static final String ALL_NAMES = ITEMS + " " + INTRUSIONS;

  private final String task;
  private final List<String> labels;
  private final boolean detailed;
  private final boolean keepsListNames;
  private final Map<String, Integer> listsSoFar = new HashMap<>();

  private PsifrWriter(RecallData data) {
    List<Trial> trials = data.trials();
    task = data.task().name().toLowerCase(Locale.ROOT);
    Set<String> names = new LinkedHashSet<>(data.labels());
    trials.forEach(trial -> names.addAll(trial.itemLabels().keySet()));
    names.remove("length");
    PsifrLayout.OWN.forEach(names::remove);
    PsifrLayout.COLUMNS.forEach(names::remove);
    labels = List.copyOf(names);
    detailed = trials.stream().anyMatch(t -> !known(t).isEmpty() || t.responseTimes().length > 0);
    Set<List<String>> lists = new HashSet<>();
    keepsListNames =
        trials.stream()
            .map(Trial::labels)
            .allMatch(
                of ->
                    !of.getOrDefault("list", "").isEmpty()
                        && lists.add(List.of(subject(of), of.getOrDefault("list", ""))));
  }

  /** Saves atomically. Trials without names or times are still written in format 1. */
  public static void write(RecallData data, Path file) {
    var writer = new PsifrWriter(data);
    List<String> header = new ArrayList<>(PsifrLayout.COLUMNS);
    header.addAll(writer.labels);
    header.addAll(
        writer.detailed ? PsifrLayout.OWN : List.of(PsifrLayout.TASK, PsifrLayout.FORMAT));
    // The rows are made as they are written, since they take far more room than the trials.
    Iterable<List<Object>> rows =
        () -> {
          writer.listsSoFar.clear();
          return data.trials().stream().flatMap(trial -> writer.rows(trial).stream()).iterator();
        };
    CsvFiles.write(file, header, rows);
  }

  static boolean areMadeUp(List<String> items) {
    return IntStream.range(0, items.size())
        .allMatch(i -> items.get(i).equalsIgnoreCase("item" + (i + 1)));
  }

  private List<List<Object>> rows(Trial trial) {
    Map<String, String> own = trial.labels();
    String subject = subject(own);
    Object list =
        keepsListNames ? own.getOrDefault("list", "") : listsSoFar.merge(subject, 1, Integer::sum);
    String known = known(trial);
    int[] responses = trial.responses();
    double[] times = trial.responseTimes();
    List<String> said = trial.recalledItems();
    List<List<Object>> rows = new ArrayList<>();
    for (int event = -trial.length(); event < Math.max(responses.length, times.length); event++) {
      boolean study = event < 0;
      int position = study ? event + trial.length() : event;
      int item = study ? position : event < responses.length ? responses[event] : Trial.OMISSION;
      boolean timed = !study && event < times.length && !Double.isNaN(times[event]);
      if (item == Trial.OMISSION && !timed) {
        continue;
      }
      String name =
          item == Trial.OMISSION
              ? ""
              : item >= 0
                  ? itemName(trial, item)
                  : known.contains(INTRUSIONS) ? said.get(event) : "intrusion" + (event + 1);
      String type = study ? "study" : item == Trial.OMISSION ? OMISSION : "recall";
      List<Object> row = new ArrayList<>(List.of(subject, list, type, position + 1, name));
      for (String label : labels) {
        List<String> values = trial.itemLabels().get(label);
        row.add(values == null ? own.getOrDefault(label, "") : item >= 0 ? values.get(item) : "");
      }
      if (detailed) {
        row.addAll(
            List.of(timed ? times[event] : "", type.equals("recall") ? item + 1 : "", known));
      }
      row.addAll(List.of(task, detailed ? PsifrLayout.VERSION : 1));
      rows.add(row);
    }
    return rows;
  }

  private static String itemName(Trial trial, int item) {
    return trial.items().isEmpty() ? "item" + (item + 1) : trial.items().get(item);
  }

  private static String subject(Map<String, String> labels) {
    return labels.getOrDefault(Labels.SUBJECT, "1");
  }

  /** Which of a trial's names are real, and whether its responses are only scores. */
  private static String known(Trial trial) {
    return Stream.of(
            trial.items().isEmpty() ? "" : ITEMS,
            trial.namesIntrusions() ? INTRUSIONS : "",
            trial.hasScoresOnly() ? SCORES : "")
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
