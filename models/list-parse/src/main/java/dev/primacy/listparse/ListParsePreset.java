package dev.primacy.listparse;

import dev.primacy.kernel.PrimacyException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Our changes to the printed equations, each of which makes a claim of the paper hold that fails at
 * the defaults. No two set the same parameter.
 */
public enum ListParsePreset {
  /** The working memory is emptied for good by a burst of {@code F = 1000} for 100 units. */
  CLEARING(Map.of("feedbackThreshold", 0.001, "tonicInhibition", 0.001)),

  /** The next plan is selected while the present movement is still under way. */
  ANTICIPATING(Map.of("targetDecay", 0.05, "moveGain", 0.5, "estimatorDecay", 0.8)),

  /**
   * Chunks learn their lists by {@link ChunkLayer#learn}, with no teacher. The layer needs a chunk
   * for each beginning of a list too, as {@link ChunkLayer#withEverySet} gives it.
   */
  SELF_ORGANIZING(
      Map.of(
          "itemSurround",
          1.0,
          "headStart",
          1.0,
          "gateRatio",
          0.3,
          "filterGain",
          1.0,
          "readOutPulse",
          1.25));

  @SuppressWarnings("ImmutableEnumChecker") // The map is unmodifiable.
  private final Map<String, Double> changes;

  ListParsePreset(Map<String, Double> changes) {
    this.changes = Collections.unmodifiableMap(new TreeMap<>(changes));
  }

  /** The preset that {@link #toString} names so. */
  public static ListParsePreset of(String name) {
    for (ListParsePreset preset : values()) {
      if (preset.toString().equalsIgnoreCase(name)) {
        return preset;
      }
    }
    throw new PrimacyException(
        "unknown preset '" + name + "'; known are " + Arrays.toString(values()));
  }

  /** The parameters that it sets, by name. */
  public Map<String, Double> changes() {
    return changes;
  }

  /** Its name in lower case, such as {@code self-organizing}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
