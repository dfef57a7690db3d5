package dev.primacy.cartword;

import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;

/** The seeded CMA-ES search that gives the long preset the five values that time its percept. */
final class PresetSearch {
  /** A parameter, where its search starts, and the first step in its logarithm. */
  private record Free(String name, double start, double spread) {}

  /** A word with one inner position replaced by the mask. */
  private record Case(List<String> word, int position, String mask) {}

  private static final List<Free> FREE =
      List.of(
          new Free("memoryTau", 100, 0.2),
          new Free("featureThreshold", 0.8, 0.05),
          new Free("topDownGain", 3, 0.2),
          new Free("topDownLead", 0.2, 0.3),
          new Free("topDownFloor", 0.015, 0.2));

  private static final int POPULATION = 12;
  private static final int RIVALS = 8;
  // Overlaps, gaps and the spacing of onsets should all be this long, so that they survive change.
  private static final double MARGIN = 3;
  private static final double LATEST_OFFSET = 120;

  private final Lexicon lexicon;
  private final List<Case> cases = new ArrayList<>();

  /** Draws words of each length, and keeps each one's nearest neighbours as its rivals. */
  PresetSearch(Lexicon words, int longest, int wordsPerLength, long seed) {
    Set<Entry> kept = new HashSet<>();
    List<Entry> pool = words.withLengths(3, 10).entries();
    for (int length = 3; length <= longest; length++) {
      for (Entry word : words.withLengths(length, length).sample(wordsPerLength, seed).entries()) {
        int position = 1 + cases.size() / 2 % (length - 2);
        cases.add(new Case(word.phonemes(), position, "*"));
        cases.add(new Case(word.phonemes(), position, "_"));
        kept.add(word);
        pool.stream()
            .map(rival -> Map.entry(rival, distance(word.phonemes(), rival.phonemes(), position)))
            .filter(rival -> rival.getValue() > 0)
            .sorted(Comparator.comparing(Map.Entry::getValue))
            .limit(RIVALS)
            .forEach(rival -> kept.add(rival.getKey()));
      }
    }
    lexicon = words.filter(kept::contains);
  }

  static Map<String, Double> start() {
    return values(new double[FREE.size()]);
  }

  Map<String, Double> run(int generations, long seed) {
    double[] ones = new double[FREE.size()];
    Arrays.fill(ones, 1);
    // The small pull towards the start settles values that the loss does not care about.
    var objective =
        new ObjectiveFunction(x -> loss(values(x)) + 1e-4 * Arrays.stream(x).map(v -> v * v).sum());
    return values(
        new CMAESOptimizer(generations, 0, true, 0, 0, new MersenneTwister(seed), false, null)
            .optimize(
                MaxEval.unlimited(),
                objective,
                GoalType.MINIMIZE,
                new InitialGuess(new double[FREE.size()]),
                SimpleBounds.unbounded(FREE.size()),
                new CMAESOptimizer.Sigma(ones),
                new CMAESOptimizer.PopulationSize(POPULATION))
            .getPoint());
  }

  double loss(Map<String, Double> values) {
    if (values.get("featureThreshold") > 1) {
      return 1000 * values.get("featureThreshold");
    }
    var builder = Cartword.longWords().lexicon(lexicon);
    values.forEach(builder::set);
    Cartword model = builder.build();
    return cases.stream().mapToDouble(trial -> loss(model, trial)).average().orElseThrow();
  }

  private static double loss(Cartword model, Case trial) {
    List<String> input = new ArrayList<>(trial.word());
    input.set(trial.position(), trial.mask());
    List<Episode> unexplained = new ArrayList<>(model.hear(String.join(" ", input)).episodes());
    List<String> items = model.items();
    double loss = 0;
    Episode previous = null;
    for (int k = 0; k < input.size(); k++) {
      if (input.get(k).equals("_")) {
        continue;
      }
      int item = items.indexOf(trial.word().get(k) + "@" + (k + 1));
      Episode episode = unexplained.stream().filter(e -> e.item() == item).findFirst().orElse(null);
      if (episode == null) {
        loss += 12;
      } else {
        unexplained.remove(episode);
        loss += 0.1 * Math.max(0, episode.offset() - LATEST_OFFSET);
        if (previous != null) {
          double gap = episode.onset() - previous.offset();
          loss += input.get(k - 1).equals("_") ? 3 * shortfall(gap) : shortfall(-gap);
          loss += shortfall(episode.onset() - previous.onset());
        }
      }
      previous = episode;
    }
    return loss + 3 * unexplained.size();
  }

  private static double shortfall(double time) {
    double lacking = Math.max(0, 1 - time / MARGIN);
    return Math.min(3, lacking * lacking);
  }

  /** Values are rounded before they are scored, so the result is exactly what ships. */
  private static Map<String, Double> values(double[] point) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int k = 0; k < point.length; k++) {
      Free free = FREE.get(k);
      double value = free.start() * StrictMath.exp(free.spread() * point[k]);
      values.put(free.name(), new BigDecimal(value).round(new MathContext(3)).doubleValue());
    }
    return values;
  }

  /** The positions, other than the masked one, at which two words differ. */
  private static long distance(List<String> word, List<String> rival, int masked) {
    return IntStream.range(0, Math.max(word.size(), rival.size()))
        .filter(k -> k != masked)
        .filter(k -> k >= word.size() || k >= rival.size() || !word.get(k).equals(rival.get(k)))
        .count();
  }
}
