package dev.primacy.listparse;

import java.util.Arrays;
import java.util.List;

/**
 * One simulated trial, to be scored like a person's.
 *
 * @param studied the items in order of presentation
 * @param recalled the items reported; for an auditory list, {@link #OMISSION} fills the places that
 *     omissions leave before the last item
 * @param ordered whether the order of {@code recalled} is a prediction; in free recall it is not,
 *     and the items come in order of presentation
 */
public record RecallTrial(List<Integer> studied, List<Integer> recalled, boolean ordered) {
  /** An output position that was left empty. */
  public static final int OMISSION = -2;

  /** Copies the lists. */
  public RecallTrial {
    studied = List.copyOf(studied);
    recalled = List.copyOf(recalled);
  }

  static RecallTrial of(StudyList list, int[] positions, boolean ordered) {
    List<Integer> recalled =
        Arrays.stream(positions).mapToObj(p -> p == OMISSION ? OMISSION : list.item(p)).toList();
    return new RecallTrial(list.items(), recalled, ordered);
  }
}
