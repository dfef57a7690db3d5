package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A list's responses by output position, with whichever of their names and times are known. */
record Responses(List<Integer> positions, List<String> names, List<Double> times) {
  Responses() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  int size() {
    return positions.size();
  }

  void add(int position, String name, double time) {
    positions.add(position);
    names.add(name);
    times.add(time);
  }

  /** Only serial recall keeps a place for an omission. The items are empty if they are unknown. */
  Trial trial(int length, Task task, List<String> items, boolean namesKnown) {
    int[] kept =
        IntStream.range(0, size())
            .filter(output -> task == Task.SERIAL || positions.get(output) != Trial.OMISSION)
            .toArray();
    Trial trial = Trial.of(length, IntStream.of(kept).map(positions::get).toArray());
    if (times.stream().anyMatch(time -> !time.isNaN())) {
      trial = trial.withResponseTimes(IntStream.of(kept).mapToDouble(times::get).toArray());
    }
    if (!items.isEmpty()) {
      trial = trial.withItems(items);
    }
    return namesKnown
        ? trial.withRecalledItems(IntStream.of(kept).mapToObj(names::get).toList())
        : trial;
  }
}
