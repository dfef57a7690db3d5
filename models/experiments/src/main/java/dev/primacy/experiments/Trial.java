package dev.primacy.experiments;

import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One studied list and the responses to it, from a person or a model. Immutable. */
public final class Trial {
  /** The response that names something which was not in the list. */
  public static final int INTRUSION = -1;

  /** The response that leaves a position empty. */
  public static final int OMISSION = -2;

  static final int MAX_LENGTH = 1000;
  static final String SUBJECT = "subject";
  static final String LENGTH = "length";

  private final int length;
  private final int[] responses;
  private final Map<String, String> labels;

  Trial(int length, int[] responses, Map<String, String> labels) {
    this.length = checkLength(length);
    int end = responses.length;
    while (end > 0 && responses[end - 1] == OMISSION) {
      end--;
    }
    this.responses = Arrays.copyOf(responses, end);
    for (int response : this.responses) {
      Require.count("a response", response, OMISSION, length - 1);
    }
    this.labels = labels;
  }

  /**
   * A trial whose responses are study positions from 0, {@link #INTRUSION} or {@link #OMISSION}.
   */
  public static Trial of(int length, int... responses) {
    return new Trial(length, responses, Map.of());
  }

  static int checkLength(int length) {
    return Require.count("the list length", length, 1, MAX_LENGTH);
  }

  /** A copy with a label, such as {@code subject} or {@code condition}. */
  public Trial with(String label, String value) {
    Map<String, String> more = new LinkedHashMap<>(labels);
    more.put(Cells.key(label), Cells.label(value));
    return new Trial(length, responses, more);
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
    return Collections.unmodifiableMap(labels);
  }

  /** Every trial has a length and, named or not, a subject. */
  @Nullable String label(String key) {
    return switch (key) {
      case LENGTH -> Integer.toString(length);
      case SUBJECT -> labels.getOrDefault(SUBJECT, "1");
      default -> labels.get(key);
    };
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
        && labels.equals(that.labels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(length, Arrays.hashCode(responses), labels);
  }

  @Override
  public String toString() {
    return Arrays.toString(responses) + " of " + length + " " + labels;
  }
}
