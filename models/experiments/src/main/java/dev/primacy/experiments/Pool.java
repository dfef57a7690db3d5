package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Some trials of several {@link Observations}, to be divided by independent unit: the subject, or
 * the list where no two subjects are named. One label is one person in all the sets.
 */
final class Pool {
  /** A trial, with the index of its set and of its unit in the whole data. */
  record Entry(int set, Trial trial, int unit) {}

  /** Trials to fit, and others to test the fit on. */
  record Division(Pool fitted, Pool heldOut) {}

  private final List<Observations> sets;
  final List<Entry> entries;

  private Pool(List<Observations> sets, List<Entry> entries) {
    this.sets = sets;
    this.entries = entries;
  }

  static Pool of(List<Observations> sets) {
    boolean named = subjects(sets.stream().flatMap(s -> s.data().trials().stream()).toList()) > 1;
    Map<String, Integer> units = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      for (Trial trial : sets.get(set).data().trials()) {
        String subject = named ? trial.labels().get(Trial.SUBJECT) : null;
        int own = entries.size();
        entries.add(
            new Entry(
                set, trial, subject == null ? own : units.computeIfAbsent(subject, s -> own)));
      }
    }
    return new Pool(sets, entries);
  }

  /** The trials of each set that has any, by the set's index. */
  Map<Integer, Observations> bySet() {
    Map<Integer, List<Trial>> trials = new TreeMap<>();
    entries.forEach(e -> trials.computeIfAbsent(e.set, set -> new ArrayList<>()).add(e.trial));
    Map<Integer, Observations> parts = new TreeMap<>();
    trials.forEach((set, some) -> parts.put(set, sets.get(set).with(some)));
    return parts;
  }

  List<Observations> observations() {
    return List.copyOf(bySet().values());
  }

  Map<String, Pool> bySubject() {
    for (Entry entry : entries) {
      if (!entry.trial.labels().containsKey(Trial.SUBJECT)) {
        throw new PrimacyException(
            sets.get(entry.set).name() + " names no subjects, so it cannot be fitted per subject");
      }
    }
    Map<String, Pool> subjects = new LinkedHashMap<>();
    entries.stream()
        .collect(
            Collectors.groupingBy(
                entry -> entry.trial.labels().getOrDefault(Trial.SUBJECT, ""),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach((subject, own) -> subjects.put(subject, new Pool(sets, own)));
    return subjects;
  }

  static Pool joined(List<Pool> parts) {
    return new Pool(parts.get(0).sets, parts.stream().flatMap(p -> p.entries.stream()).toList());
  }

  /** Every trial fitted, and none held out. */
  Division whole() {
    return new Division(this, new Pool(sets, List.of()));
  }

  Division holdOut(double share, long seed) {
    List<List<Entry>> units = dealingOrder(seed);
    return divided(units, i -> Math.round((i + 1) * share) > Math.round(i * share));
  }

  List<Division> folds(int count, long seed) {
    List<List<Entry>> units = dealingOrder(seed);
    if (units.size() < count) {
      throw new PrimacyException(
          count + " folds need as many subjects or lists, but there are " + units.size());
    }
    List<Division> folds = new ArrayList<>();
    while (folds.size() < count) {
      folds.add(divided(units, i -> i % count == folds.size()));
    }
    return folds;
  }

  private Division divided(List<List<Entry>> units, Predicate<Integer> held) {
    List<Entry> fitted = new ArrayList<>();
    List<Entry> heldOut = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      (held.test(i) ? heldOut : fitted).addAll(units.get(i));
    }
    if (fitted.isEmpty() || heldOut.isEmpty()) {
      throw new PrimacyException(
          "holding out that share of " + units.size() + " subjects or lists leaves a side empty");
    }
    return new Division(new Pool(sets, fitted), new Pool(sets, heldOut));
  }

  /** Shuffled within each set, so that dealing gives every part its share of every condition. */
  private List<List<Entry>> dealingOrder(long seed) {
    boolean oneSubject = subjects(entries.stream().map(Entry::trial).toList()) < 2;
    Map<Integer, List<Entry>> grouped = new LinkedHashMap<>();
    for (Entry entry : entries) {
      int key = oneSubject ? grouped.size() : entry.unit;
      grouped.computeIfAbsent(key, unit -> new ArrayList<>()).add(entry);
    }
    List<List<Entry>> units = new ArrayList<>(grouped.values());
    Collections.shuffle(units, Seeds.random(seed, 0));
    units.sort(Comparator.comparingInt(unit -> unit.get(0).set));
    return units;
  }

  private static int subjects(List<Trial> trials) {
    Set<String> names = new HashSet<>();
    trials.forEach(trial -> names.add(trial.labels().getOrDefault(Trial.SUBJECT, "")));
    names.remove("");
    return names.size();
  }
}
