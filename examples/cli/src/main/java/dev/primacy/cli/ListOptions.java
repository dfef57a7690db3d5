package dev.primacy.cli;

import dev.primacy.experiments.Task;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how all the lists of a fit, a comparison or a sweep were presented. */
final class ListOptions {
  @Option(names = "--delay", paramLabel = "MS", description = "A delay before the recall cue.")
  double delay;

  @Option(names = "--auditory", description = "Serial recall of spoken lists.")
  boolean auditory;

  @Option(names = "--distracters", description = "A distracter task follows every item.")
  boolean distracters;

  static double ioiOrUsual(Task task, @Nullable Double ioi) {
    return ioi != null ? ioi : task == Task.SERIAL ? 500 : 1250;
  }

  /** The same as the settings of a {@link DesignRule}. */
  Map<String, String> asDesign() {
    Map<String, String> settings = new HashMap<>(Map.of("delay", Double.toString(delay)));
    if (auditory) {
      settings.put("auditory", "");
    }
    if (distracters) {
      settings.put("distracters", "");
    }
    return settings;
  }
}
