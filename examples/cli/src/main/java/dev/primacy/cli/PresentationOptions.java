package dev.primacy.cli;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import dev.primacy.store.Presentation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** The options of {@code store} that single out positions of the list. */
final class PresentationOptions {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

  @Option(
      names = "--duration",
      paramLabel = "POS=T",
      split = ",",
      description = "How long the item at a position is on.")
  Map<Integer, Double> durations = new LinkedHashMap<>();

  @Option(
      names = "--pause",
      paramLabel = "POS=T",
      split = ",",
      description = "The gap after the item at a position.")
  Map<Integer, Double> pauses = new LinkedHashMap<>();

  @Option(
      names = "--attention",
      paramLabel = "POS=GAIN",
      split = ",",
      description = "Multiply the input of the item at a position.")
  Map<Integer, Double> attention = new LinkedHashMap<>();

  @Option(
      names = "--together",
      paramLabel = "FROM-TO",
      split = ",",
      description = "Present the items at these positions at the same time.")
  List<String> together = new ArrayList<>();

  Presentation<String> present(List<String> items) {
    int length = items.size();
    for (Map<Integer, Double> option : List.of(durations, pauses, attention)) {
      option.keySet().forEach(position -> Require.count("a position", position, 1, length));
    }
    Set<Integer> joined = joinedToNext(length);
    Presentation<String> list = Presentation.empty();
    int first = 1;
    for (int last = 1; last <= length; last++) {
      if (!joined.contains(last)) {
        list = list.thenTogether(items.subList(first - 1, last));
        list = changed(list, list::lasting, durations, first, last);
        list = changed(list, list::pausing, pauses, first, last);
        list = changed(list, list::attention, attention, first, last);
        first = last + 1;
      }
    }
    return list;
  }

  private Set<Integer> joinedToNext(int length) {
    Set<Integer> joined = new HashSet<>();
    for (String text : together) {
      Matcher range = RANGE.matcher(text);
      if (!range.matches()) {
        throw new PrimacyException("--together takes positions such as 2-3, not '" + text + "'");
      }
      String name = " of --together " + text;
      int from = Require.count("the start" + name, Long.parseLong(range.group(1)), 1, length);
      int to = Require.count("the end" + name, Long.parseLong(range.group(2)), from, length);
      IntStream.range(from, to).forEach(joined::add);
    }
    return joined;
  }

  /** A value given for any position of an event holds for the whole event. */
  private static Presentation<String> changed(
      Presentation<String> list,
      DoubleFunction<Presentation<String>> change,
      Map<Integer, Double> option,
      int first,
      int last) {
    double[] values =
        option.entrySet().stream()
            .filter(entry -> entry.getKey() >= first && entry.getKey() <= last)
            .mapToDouble(Map.Entry::getValue)
            .distinct()
            .toArray();
    if (values.length > 1) {
      throw new PrimacyException(
          "positions %d-%d are on together and share one setting, but are given %s"
              .formatted(first, last, Arrays.toString(values)));
    }
    return values.length == 0 ? list : change.apply(values[0]);
  }
}
