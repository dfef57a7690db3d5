package dev.primacy.experiments;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The free parameters of a fit as the unit cube, and the values of the others. */
final class Space {
  final List<String> names;
  final List<Bounds> bounds;
  final Map<String, Double> given;

  /** The axes along which a model can reuse its last simulation. */
  final int[] quickAxes;

  /** Every axis, the quick ones first, while that simulation is still at hand. */
  final int[] allAxes;

  Space(Map<String, Double> values, Map<String, Bounds> free, Set<String> quick) {
    names = List.copyOf(free.keySet());
    bounds = List.copyOf(free.values());
    Map<String, Double> all = new LinkedHashMap<>(values);
    free.forEach((name, range) -> all.putIfAbsent(name, range.value(0.5)));
    given = Collections.unmodifiableMap(all);
    quickAxes = axes().filter(axis -> quick.contains(names.get(axis))).toArray();
    allAxes = IntStream.concat(IntStream.of(quickAxes), axes()).distinct().toArray();
  }

  double[] start() {
    return point(given);
  }

  double[] point(Map<String, Double> values) {
    return axes()
        .mapToDouble(i -> bounds.get(i).unit(values.getOrDefault(names.get(i), 0.0)))
        .toArray();
  }

  Map<String, Double> parameters(double[] point) {
    Map<String, Double> all = new LinkedHashMap<>(given);
    axes().forEach(axis -> all.put(names.get(axis), bounds.get(axis).value(point[axis])));
    return Collections.unmodifiableMap(all);
  }

  private IntStream axes() {
    return IntStream.range(0, names.size());
  }
}
