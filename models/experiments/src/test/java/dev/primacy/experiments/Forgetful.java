package dev.primacy.experiments;

import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A serial model whose fits can be worked by hand: each item is in place, or else omitted. */
record Forgetful(String name) implements TrialModel {
  static final ListDesign LIST = ListDesign.of(4, 500);

  private static final Parameter KEPT = Parameter.within("kept", "p", 0.5, 0, 1);

  /** Subject s, from 1, keeps items with the chance at index s - 1. */
  static Observations people(int listsEach, double... chances) {
    List<Trial> trials = new ArrayList<>();
    for (int s = 0; s < chances.length; s++) {
      String subject = Integer.toString(s + 1);
      new Forgetful("maker")
          .predict(Map.of("p", chances[s]), LIST)
          .simulate(listsEach, s)
          .trials()
          .forEach(trial -> trials.add(trial.with("subject", subject)));
    }
    return new Observations("people", RecallData.of(Task.SERIAL, trials), LIST);
  }

  static double shareKept(RecallData data) {
    return Arrays.stream(data.score(Measure.ACCURACY).values()).average().orElseThrow();
  }

  @Override
  public Task task() {
    return Task.SERIAL;
  }

  @Override
  public Parameters parameters() {
    return Parameters.of(KEPT);
  }

  @Override
  public List<SearchRange> ranges() {
    return List.of(SearchRange.of(KEPT, 0, 1));
  }

  @Override
  public Supplier<Retrieval> study(Parameters values, ListDesign list) {
    double kept = values.get(KEPT);
    return () ->
        new Retrieval() {
          private int output;

          @Override
          public void next(double[] chances) {
            Arrays.fill(chances, 0);
            chances[output] = kept;
            chances[list.length()] = 1 - kept;
          }

          @Override
          public void respond(int response) {
            output++;
          }
        };
  }
}
