package dev.primacy.cli.report;

import static dev.primacy.cli.report.ListParseSection.most;

import dev.primacy.kernel.Recording;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import java.util.stream.IntStream;

/**
 * A burst of LIST PARSE's gain {@code F} from a list's cue on, and what it leaves of the list.
 *
 * @param gain the value of {@code F}
 * @param length how long it lasts, in model time
 */
record Burst(double gain, double length) {
  private static final double WATCHED = 300;
  private static final int NEW_ITEMS = 4;

  /** The list, this burst, and then an empty wait. */
  StudyList after(StudyList list, double wait) {
    return during(list, list.cueTime()).withDelay(length + wait);
  }

  boolean clears(ListParse model, StudyList list) {
    return makesRoom(model, list) && keepsOut(model, list);
  }

  /** Whether every item stays under the threshold of recall for 30 s after the burst. */
  boolean keepsOut(ListParse model, StudyList list) {
    Recording stored = model.workingMemory().record(after(list, WATCHED), 1);
    double[] times = stored.times();
    return IntStream.range(0, times.length)
        .filter(sample -> times[sample] >= list.cueTime() + length)
        .allMatch(sample -> most(stored.sample(sample)) < model.parameters().get("threshold"));
  }

  /**
   * Whether a new list, right after the burst, leaves every cell as it would in an empty memory, to
   * within the noise of recall.
   */
  boolean makesRoom(ListParse model, StudyList list) {
    int old = list.length();
    StudyList next = StudyList.of(NEW_ITEMS);
    double start = list.cueTime() + length;
    double[] onsets =
        IntStream.range(0, old + NEW_ITEMS)
            .mapToDouble(p -> p < old ? list.onsets()[p] : start + next.onsets()[p - old])
            .toArray();
    StudyList both = during(StudyList.of(onsets.length).withOnsets(onsets), list.cueTime());
    double[] stored = model.workingMemory().store(both);
    double[] alone = model.workingMemory().store(next);
    return IntStream.range(0, stored.length)
        .mapToDouble(p -> p < old ? stored[p] : stored[p] - alone[p - old])
        .allMatch(error -> Math.abs(error) < model.parameters().get("noise"));
  }

  private StudyList during(StudyList list, double from) {
    return list.withInhibition(gain, from, from + length);
  }
}
