package dev.primacy.cartword;

import dev.primacy.cartword.LogSearch.Free;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The search for the timed preset: values at which a gap marks silence, and noise is restored. */
final class SilenceSearch {
  private static final List<Free> FREE =
      List.of(
          new Free("pulse", 5, 0.1),
          new Free("amplitude", 0.01, 0.2),
          new Free("chunkTau", 25, 0.2),
          new Free("featureThreshold", 0.75, 0.03));

  private record Case(String input, String percept) {}

  // With even noise alone, chunks that choose before the last item would pass by their symmetry.
  private static final List<Case> CASES =
      List.of(
          new Case("1 2 3", "1 2 3"),
          new Case("1 _ 3", "1 _ 3"),
          new Case("1 3", "1 3"),
          new Case("1 _ 2 3", "1 _ 2 3"),
          new Case("1 2 _ 3", "1 2 _ 3"),
          new Case("1 _ 2 _ 3", "1 _ 2 _ 3"),
          new Case("1 1:0.2+2:0.176+3:0.2+4:0.224+5:0.2 3", "1 2 3"),
          new Case("1 1:0.2+2:0.224+3:0.2+4:0.176+5:0.2 3", "1 2 3"));

  // Overlaps, gaps and the spacing of onsets should all be this long.
  private static final double MARGIN = 1.5;
  private static final double WRONG_EPISODE = 4;

  private SilenceSearch() {}

  /** The best values that it finds, with some parameters held. */
  static Map<String, Double> run(Map<String, Double> held, int generations, long seed) {
    var search = new LogSearch(FREE.stream().filter(f -> !held.containsKey(f.name())).toList());
    return with(held, search.minimize(values -> loss(with(held, values)), generations, seed));
  }

  static Map<String, Double> with(Map<String, Double> some, Map<String, Double> more) {
    Map<String, Double> all = new TreeMap<>(some);
    all.putAll(more);
    return all;
  }

  static boolean hearsEveryCase(Map<String, Double> values) {
    Cartword model = model(values);
    return CASES.stream().allMatch(c -> model.hear(c.input()).percept().equals(c.percept()));
  }

  static double loss(Map<String, Double> values) {
    if (values.get("featureThreshold") > 1) {
      return 1000 * values.get("featureThreshold");
    }
    Cartword model = model(values);
    return CASES.stream().mapToDouble(trial -> loss(model, trial)).sum();
  }

  private static Cartword model(Map<String, Double> values) {
    var builder = Cartword.timed();
    values.forEach(builder::set);
    return builder.build();
  }

  private static double loss(Cartword model, Case trial) {
    List<Episode> unexplained = new ArrayList<>(model.hear(trial.input()).episodes());
    double loss = 0;
    Episode previous = null;
    boolean silence = false;
    for (String symbol : trial.percept().split(" ", -1)) {
      if (!symbol.equals("_")) {
        Episode episode =
            unexplained.stream().filter(e -> e.symbol().equals(symbol)).findFirst().orElse(null);
        if (!unexplained.remove(episode)) {
          loss += WRONG_EPISODE;
        } else if (previous != null) {
          double gap = episode.onset() - previous.offset();
          loss += shortfall(silence ? gap : -gap) + shortfall(episode.onset() - previous.onset());
        }
        previous = episode;
      }
      silence = symbol.equals("_");
    }
    return loss + WRONG_EPISODE * unexplained.size();
  }

  private static double shortfall(double time) {
    double lacking = Math.max(0, 1 - time / MARGIN);
    return Math.log1p(lacking * lacking) + (time > 0 ? 0 : 1);
  }
}
