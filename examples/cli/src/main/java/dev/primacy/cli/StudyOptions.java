package dev.primacy.cli;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that time a LIST PARSE list, all in milliseconds. */
final class StudyOptions {
  static final double USUAL_IOI = 500;

  private static final Pattern STRETCH = Pattern.compile("(\\d+(?:\\.\\d+)?)-(\\d+(?:\\.\\d+)?)");

  @Option(
      names = "--length",
      paramLabel = "N",
      required = true,
      description = "The number of items.")
  int length;

  @Option(
      names = "--ioi",
      paramLabel = "MS",
      description = "From one item's onset to the next (default: 500, or 1250 in free recall).")
  @Nullable Double ioi;

  @Option(
      names = "--delay",
      paramLabel = "MS",
      description = "A retention interval, without rehearsal, before the cue.")
  @Nullable Double delay;

  @Option(
      names = "--onsets",
      paramLabel = "MS",
      split = ",",
      description = "Each item's onset. The cue comes one IOI after the last.")
  List<Double> onsets = new ArrayList<>();

  @Option(
      names = "--pause",
      paramLabel = "POS=MS",
      split = ",",
      description = "Extra time after the item at a position, to group the list.")
  Map<Integer, Double> pauses = new LinkedHashMap<>();

  @Option(
      names = "--inhibition",
      paramLabel = "FROM-UNTIL=F",
      split = ",",
      description = "Hold the volitional gain F at another value between two times.")
  Map<String, Double> inhibition = new LinkedHashMap<>();

  /** The list, with these defaults for the options that were not given. */
  StudyList list(double defaultIoi, double defaultDelay) {
    StudyList list =
        StudyList.of(Require.count("--length", length, 1, StudyList.MAX_LENGTH))
            .withIoi(units("--ioi", ioi == null ? defaultIoi : ioi))
            .withDelay(units("--delay", delay == null ? defaultDelay : delay));
    if (!onsets.isEmpty()) {
      Require.sameSize("--onsets", onsets.size(), "the list", length);
      list =
          list.withOnsets(onsets.stream().mapToDouble(time -> units("--onsets", time)).toArray());
    }
    for (var pause : pauses.entrySet()) {
      list = list.withPause(pause.getKey() - 1, units("--pause", pause.getValue()));
    }
    for (var change : inhibition.entrySet()) {
      Matcher stretch = STRETCH.matcher(change.getKey());
      if (!stretch.matches() || time(stretch, 1) >= time(stretch, 2)) {
        throw new PrimacyException(
            "--inhibition needs a start and a later end, as in 3000-6000=15, but has '"
                + change.getKey()
                + "'");
      }
      list = list.withInhibition(change.getValue(), time(stretch, 1), time(stretch, 2));
    }
    return list;
  }

  static double milliseconds(double units) {
    return units * ListParse.MILLISECONDS_PER_UNIT;
  }

  private static double time(Matcher stretch, int group) {
    return units("--inhibition", Double.parseDouble(stretch.group(group)));
  }

  private static double units(String option, double milliseconds) {
    return Require.nonNegative(option, milliseconds) / ListParse.MILLISECONDS_PER_UNIT;
  }
}
