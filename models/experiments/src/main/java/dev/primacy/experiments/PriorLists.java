package dev.primacy.experiments;

import dev.primacy.experiments.internal.formats.Cells;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Traces intrusions to earlier lists. A selection of trials shares that of the whole data. */
final class PriorLists {
  private final List<Trial> trials;
  private final IdentityHashMap<Trial, int[]> lags = new IdentityHashMap<>();

  PriorLists(List<Trial> trials) {
    this.trials = trials;
  }

  /** For each prior-list intrusion of a trial, how many lists back its item was last studied. */
  synchronized int[] lags(Trial trial) {
    if (lags.isEmpty()) {
      trials.stream()
          .collect(Collectors.groupingBy(t -> String.valueOf(t.label(Trial.SUBJECT))))
          .values()
          .forEach(this::trace);
    }
    return Objects.requireNonNull(lags.get(trial));
  }

  private void trace(List<Trial> subject) {
    Map<String, Integer> lastStudied = new HashMap<>();
    int lists = 0;
    for (Trial trial : inOrderOfStudy(subject)) {
      int now = lists++;
      List<String> said = trial.recalledItems();
      lags.put(
          trial,
          IntStream.range(0, said.size())
              .filter(output -> trial.response(output) == Trial.INTRUSION)
              .map(output -> now - lastStudied.getOrDefault(Cells.folded(said.get(output)), now))
              .filter(lag -> lag > 0)
              .toArray());
      trial.items().forEach(item -> lastStudied.put(Cells.folded(item), now));
    }
  }

  /** By their numbers if a label numbers them all, and else as they stand. */
  private static List<Trial> inOrderOfStudy(List<Trial> subject) {
    for (String label : List.of("trial", "list")) {
      if (subject.stream().mapToInt(t -> number(t, label)).filter(n -> n >= 0).distinct().count()
          == subject.size()) {
        return subject.stream().sorted(Comparator.comparingInt(t -> number(t, label))).toList();
      }
    }
    return subject;
  }

  private static int number(Trial trial, String label) {
    return Cells.whole(Objects.toString(trial.label(label), ""));
  }
}
