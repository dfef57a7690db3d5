package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import java.util.HashSet;
import java.util.Set;

/** Counts how closely responses follow the order of study, which tells serial from free recall. */
final class Order {
  private static final double MOSTLY = 0.5;
  private static final double SELDOM = 0.25;
  private static final double MOST_REPEATS = 0.3;
  private static final double BACKWARD = 0.4;
  private static final int ENOUGH = 20;

  int lists;
  int listItems;
  int inPlace;
  int repeats;

  /** Lists with an omission before some response. */
  int gapped;

  private int startingFirst;
  private int backward;

  static String name(Task task) {
    return task == Task.SERIAL ? "serial recall" : "free recall";
  }

  void add(int[] responses) {
    Set<Integer> seen = new HashSet<>();
    boolean omitted = false;
    boolean gap = false;
    for (int output = 0; output < responses.length; output++) {
      int response = responses[output];
      gap |= omitted && response != Trial.OMISSION;
      omitted |= response == Trial.OMISSION;
      if (response >= 0) {
        listItems++;
        inPlace += response == output ? 1 : 0;
        backward += output > 0 && responses[output - 1] == response + 1 ? 1 : 0;
        repeats += seen.add(response) ? 0 : 1;
      }
    }
    lists++;
    gapped += gap ? 1 : 0;
    startingFirst += responses.length > 0 && responses[0] == 0 ? 1 : 0;
  }

  /** Whether there are too few responses to doubt what the user or a header says. */
  boolean isScant() {
    return listItems < ENOUGH;
  }

  boolean looksSerial() {
    return inPlace >= (gapped > 0 ? SELDOM : MOSTLY) * listItems;
  }

  boolean looksFree() {
    return inPlace < SELDOM * listItems
        && startingFirst < MOSTLY * lists
        && gapped <= SELDOM * lists
        && (isScant() || backward < BACKWARD * listItems);
  }

  /** People seldom repeat themselves, so many repeats mean that the cells are something else. */
  boolean repeatsTooOften() {
    return !isScant() && repeats > MOST_REPEATS * listItems;
  }

  /** The task that was given, or the one that the responses show. */
  Task task(Sheet sheet, Options options) {
    if (options.task() == null && !looksSerial() && !looksFree()) {
      throw sheet.error(
          "could be serial or free recall, with "
              + inPlace
              + " of "
              + listItems
              + " items in their place; give --task serial or --task free");
    }
    return options.taskOr(looksSerial() ? Task.SERIAL : Task.FREE);
  }
}
