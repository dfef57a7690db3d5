package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.Trial;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The items of one list, to which recalled items are matched by name. */
final class StudyItems {
  private final List<String> items;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();

  StudyItems(List<String> items) {
    this.items = items;
    for (int position = 0; position < items.size(); position++) {
      exact.putIfAbsent(items.get(position), position);
    }
  }

  boolean hasRepeats() {
    return exact.size() < items.size();
  }

  /**
   * The response that each name stands for. In serial recall an item that was studied twice is
   * right at either place; otherwise it is credited to the first.
   */
  int[] responses(
      List<String> said, boolean serial, Predicate<String> isOmission, Notes notes, int line) {
    if (hasRepeats()) {
      notes.count(
          "lists with an item studied twice, which is credited to "
              + (serial ? "its own place, or else " : "")
              + "the first",
          line);
    }
    int[] responses = new int[said.size()];
    for (int output = 0; output < responses.length; output++) {
      String name = said.get(output);
      Integer position = exact.get(name);
      if (position == null && !name.isEmpty()) {
        position = foldedPosition(name);
        if (position != null) {
          notes.count(
              "recalls that match an item only in another case or spelling of a number", line);
        }
      }
      if (position == null) {
        responses[output] = isOmission.test(name) ? Trial.OMISSION : Trial.INTRUSION;
      } else {
        boolean inPlace =
            serial && output < items.size() && items.get(output).equals(items.get(position));
        responses[output] = inPlace ? output : position;
      }
    }
    if (serial && hasRepeats()) {
      spreadRepeats(responses);
    }
    return responses;
  }

  /** A misplaced copy goes to a place of that item which no other response has taken. */
  private void spreadRepeats(int[] responses) {
    var taken = new BitSet();
    IntStream.range(0, responses.length).filter(p -> responses[p] == p).forEach(taken::set);
    for (int output = 0; output < responses.length; output++) {
      int first = responses[output];
      if (first >= 0 && first != output) {
        responses[output] =
            IntStream.range(first, items.size())
                .filter(p -> !taken.get(p) && items.get(p).equals(items.get(first)))
                .findFirst()
                .orElse(first);
        taken.set(responses[output]);
      }
    }
  }

  private @Nullable Integer foldedPosition(String name) {
    if (folded.isEmpty()) {
      for (int position = 0; position < items.size(); position++) {
        folded.putIfAbsent(Cells.folded(items.get(position)), position);
      }
    }
    return folded.get(Cells.folded(name));
  }
}
