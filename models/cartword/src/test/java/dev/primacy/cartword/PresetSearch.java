package dev.primacy.cartword;

import dev.primacy.cartword.LogSearch.Free;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The seeded CMA-ES search that gives the long preset the five values that time its percept. */
final class PresetSearch {
  /** A word with one inner position replaced by the mask. */
  private record Case(List<String> word, int position, String mask) {}

  private static final List<Free> FREE =
      List.of(
          new Free("memoryTau", 100, 0.2),
          new Free("featureThreshold", 0.8, 0.05),
          new Free("topDownGain", 3, 0.2),
          new Free("topDownLead", 0.2, 0.3),
          new Free("topDownFloor", 0.015, 0.2));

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
    return new LogSearch(FREE).start();
  }

  Map<String, Double> run(int generations, long seed) {
    return new LogSearch(FREE).minimize(this::loss, generations, seed);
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

  /** The positions, other than the masked one, at which two words differ. */
  private static long distance(List<String> word, List<String> rival, int masked) {
    return IntStream.range(0, Math.max(word.size(), rival.size()))
        .filter(k -> k != masked)
        .filter(k -> k >= word.size() || k >= rival.size() || !word.get(k).equals(rival.get(k)))
        .count();
  }
}
