package dev.primacy.experiments;

import dev.primacy.experiments.internal.formats.Cells;
import dev.primacy.experiments.internal.formats.Limits;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One studied list and the responses to it, from a person or a model. Immutable. */
public final class Trial {
  /** The response that names something which was not in the list. */
  public static final int INTRUSION = -1;

  /** The response that leaves a position empty. */
  public static final int OMISSION = -2;

  static final int MAX_LENGTH = Limits.LENGTH;
  static final String SUBJECT = "subject";
  static final String LENGTH = "length";

  private static final double[] NO_TIMES = {};

  /** What only some files tell about the items. Intrusions are named by output position. */
  private record Names(
      List<String> items,
      @Nullable Map<Integer, String> intrusions,
      Map<String, List<String>> labels) {
    static final Names NONE = new Names(List.of(), null, Map.of());
  }

  private final int length;
  private final int[] responses;
  // Names and values in turn: a map for each of a million trials would not fit a small heap.
  private final List<String> labels;
  private final Names names;
  private final double[] times;
  private final boolean scoresOnly;

  private Trial(
      int length,
      int[] responses,
      List<String> labels,
      Names names,
      double[] times,
      boolean scoresOnly) {
    this.length = length;
    this.responses = responses;
    this.labels = labels;
    this.names = names;
    this.times = times;
    this.scoresOnly = scoresOnly;
  }

  /**
   * A trial whose responses are study positions from 0, {@link #INTRUSION} or {@link #OMISSION}.
   */
  public static Trial of(int length, int... responses) {
    checkLength(length);
    int end = responses.length;
    while (end > 0 && responses[end - 1] == OMISSION) {
      end--;
    }
    int[] kept = Arrays.copyOf(responses, end);
    for (int response : kept) {
      Require.count("a response", response, OMISSION, length - 1);
    }
    return new Trial(length, kept, List.of(), Names.NONE, NO_TIMES, false);
  }

  /**
   * A trial of which only the score at each study position is known. A right item is the response
   * at its own position, and any other is an omission.
   */
  public static Trial ofScores(boolean... right) {
    int[] responses = IntStream.range(0, right.length).map(p -> right[p] ? p : OMISSION).toArray();
    Trial plain = of(right.length, responses);
    return new Trial(plain.length, plain.responses, List.of(), Names.NONE, NO_TIMES, true);
  }

  static int checkLength(int length) {
    return Require.count("the list length", length, 1, MAX_LENGTH);
  }

  /** A copy with a label, such as {@code subject} or {@code condition}. */
  public Trial with(String label, String value) {
    return withLabels(Map.of(label, value));
  }

  /** A copy with several more labels. */
  public Trial withLabels(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(labels());
    more.forEach((label, value) -> all.put(Cells.key(label), Cells.label(value)));
    List<String> pairs = new ArrayList<>();
    all.forEach((label, value) -> Collections.addAll(pairs, label, value));
    return new Trial(length, responses, List.copyOf(pairs), names, times, scoresOnly);
  }

  /** A copy with the name of each studied item. */
  public Trial withItems(List<String> items) {
    Require.sameSize("the item names", items.size(), "the list", length);
    if (items.stream().anyMatch(String::isBlank)) {
      throw new PrimacyException("the name of a studied item is empty");
    }
    return with(new Names(List.copyOf(items), names.intrusions(), names.labels()));
  }

  /** A copy with names for its intrusions: those that stand at their output positions here. */
  public Trial withRecalledItems(List<String> said) {
    Require.count("the number of recalled items", said.size(), responses.length, Integer.MAX_VALUE);
    Map<Integer, String> intrusions = new HashMap<>();
    for (int output = 0; output < responses.length; output++) {
      if (responses[output] == INTRUSION) {
        intrusions.put(output, said.get(output));
      }
    }
    return with(new Names(names.items(), Map.copyOf(intrusions), names.labels()));
  }

  /** A copy with a value for each studied item, such as its {@code category}. */
  public Trial withItemLabel(String label, List<String> values) {
    Require.sameSize("the values of " + label, values.size(), "the list", length);
    Map<String, List<String>> more = new LinkedHashMap<>(names.labels());
    more.put(Cells.key(label), List.copyOf(values));
    return with(new Names(names.items(), names.intrusions(), more));
  }

  /** A copy with the time of each output, in any one unit, and NaN where it is unknown. */
  public Trial withResponseTimes(double... byOutput) {
    if (Arrays.stream(byOutput).anyMatch(time -> time < 0 || Double.isInfinite(time))) {
      throw new PrimacyException("a response time is negative or infinite; use NaN if unknown");
    }
    int end = byOutput.length;
    while (end > 0 && Double.isNaN(byOutput[end - 1])) {
      end--;
    }
    double[] kept = new double[end == 0 ? 0 : Math.max(end, responses.length)];
    Arrays.setAll(kept, output -> output < byOutput.length ? byOutput[output] : Double.NaN);
    return new Trial(length, responses, labels, names, kept, scoresOnly);
  }

  private Trial with(Names other) {
    return new Trial(length, responses, labels, other, times, scoresOnly);
  }

  /** The number of items studied. */
  public int length() {
    return length;
  }

  /** The responses, without any omissions at the end. */
  public int[] responses() {
    return responses.clone();
  }

  /** The labels, by their names in lower case. */
  public Map<String, String> labels() {
    Map<String, String> map = new LinkedHashMap<>();
    for (int i = 0; i < labels.size(); i += 2) {
      map.put(labels.get(i), labels.get(i + 1));
    }
    return Collections.unmodifiableMap(map);
  }

  /** The names of the studied items, in order, or none if they are unknown. */
  public List<String> items() {
    return names.items();
  }

  /** The name of each of the {@link #responses()}; empty for an omission or where unknown. */
  public List<String> recalledItems() {
    Map<Integer, String> intrusions = Objects.requireNonNullElse(names.intrusions(), Map.of());
    return IntStream.range(0, responses.length)
        .mapToObj(
            output ->
                responses[output] >= 0 && !items().isEmpty()
                    ? items().get(responses[output])
                    : intrusions.getOrDefault(output, ""))
        .toList();
  }

  /** Whether the {@linkplain #withRecalledItems recalled items} were given, intrusions included. */
  public boolean namesIntrusions() {
    return names.intrusions() != null;
  }

  /** The labels that have a value for each studied item, by their names in lower case. */
  public Map<String, List<String>> itemLabels() {
    return Collections.unmodifiableMap(names.labels());
  }

  /**
   * The time of each of the {@link #responses()}, and of any timed omissions after them, in the
   * file's own unit. One that is unknown is NaN, and there are none if all are.
   */
  public double[] responseTimes() {
    return times.clone();
  }

  /** Whether the trial is {@linkplain #ofScores only scores}, so that its errors are unknown. */
  public boolean hasScoresOnly() {
    return scoresOnly;
  }

  /** Every trial has a length and, named or not, a subject. */
  @Nullable String label(String key) {
    if (key.equals(LENGTH)) {
      return Integer.toString(length);
    }
    for (int i = 0; i < labels.size(); i += 2) {
      if (labels.get(i).equals(key)) {
        return labels.get(i + 1);
      }
    }
    return key.equals(SUBJECT) ? "1" : null;
  }

  int response(int output) {
    return output < responses.length ? responses[output] : OMISSION;
  }

  int responseCount() {
    return responses.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trial that
        && length == that.length
        && Arrays.equals(responses, that.responses)
        && labels().equals(that.labels())
        && names.equals(that.names)
        && Arrays.equals(times, that.times)
        && scoresOnly == that.scoresOnly;
  }

  @Override
  public int hashCode() {
    return Objects.hash(length, Arrays.hashCode(responses), labels());
  }

  @Override
  public String toString() {
    return Arrays.toString(responses) + " of " + length + " " + labels();
  }
}
