package dev.primacy.speech;

import static dev.primacy.speech.Settings.BARE_COST;
import static dev.primacy.speech.Settings.ELASTIC_FROM;
import static dev.primacy.speech.Settings.FREQUENCY_WEIGHT;
import static dev.primacy.speech.Settings.LONGER_COST;
import static dev.primacy.speech.Settings.SHORTER_COST;
import static dev.primacy.speech.Settings.SILENCE_COST;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Every chunk of a lexicon, by size, and sorted so that those that begin alike are neighbours. */
final class Chunks {
  // A shorter form needs a first and a last rank.
  private static final int SHORTEST_ELASTIC_WORD = 3;

  private final Chunk[] all;
  private final int[] sharedWithPrevious;

  Chunks(Lexicon lexicon, Parameters parameters) {
    List<Chunk> chunks = ofWords(lexicon, parameters);
    chunks.add(Chunk.ofItem(Chunk.ANYTHING, parameters.get(BARE_COST)));
    if (parameters.get(SILENCE_COST) > 0) {
      chunks.add(Chunk.ofItem(Sound.silenceSymbol(lexicon), parameters.get(SILENCE_COST)));
    }
    chunks.sort(
        Comparator.comparingInt(Chunk::size)
            .thenComparing(chunk -> chunk.form)
            .thenComparing(chunk -> chunk.expected, Arrays::compare));
    all = chunks.toArray(Chunk[]::new);
    sharedWithPrevious = new int[all.length];
    Arrays.setAll(sharedWithPrevious, k -> k == 0 ? 0 : all[k].ranksSharedWith(all[k - 1]));
  }

  int count() {
    return all.length;
  }

  Chunk get(int index) {
    return all[index];
  }

  /** The end of the run of chunks that agree with this one in size and in their leading ranks. */
  int endOfCohort(int index, int ranks) {
    int end = index + 1;
    while (end < all.length && sharedWithPrevious[end] >= ranks) {
      end++;
    }
    return end;
  }

  int indexOf(Cell cell) {
    return IntStream.range(0, all.length)
        .filter(k -> all[k].form == cell.form() && cell.word().equals(all[k].word))
        .findFirst()
        .orElseThrow(() -> new PrimacyException("the field has no cell for " + cell));
  }

  private static List<Chunk> ofWords(Lexicon lexicon, Parameters parameters) {
    double[] costs = costs(lexicon.entries(), parameters.get(FREQUENCY_WEIGHT));
    double elasticFrom = parameters.get(ELASTIC_FROM);
    double shorter = parameters.get(SHORTER_COST);
    double longer = parameters.get(LONGER_COST);
    List<Chunk> chunks = new ArrayList<>();
    for (int k = 0; k < costs.length; k++) {
      Entry word = lexicon.entries().get(k);
      int[] phonemes = lexicon.encode(word.phonemes());
      chunks.add(Chunk.ofWord(word, phonemes, Form.PLAIN, costs[k]));
      if (elasticFrom > 0 && phonemes.length >= Math.max(elasticFrom, SHORTEST_ELASTIC_WORD)) {
        chunks.add(Chunk.ofWord(word, phonemes, Form.SHORTER, costs[k] + shorter));
        chunks.add(Chunk.ofWord(word, phonemes, Form.LONGER, costs[k] + longer));
      }
    }
    return chunks;
  }

  /**
   * {@code 1 - phi + phi S / mean S}, where {@code S = -ln(relative frequency)}. A word without a
   * frequency above 0 counts as the rarest.
   */
  private static double[] costs(List<Entry> words, double weight) {
    double[] given = words.stream().mapToDouble(word -> word.frequency().orElse(0)).toArray();
    double rarest = Arrays.stream(given).filter(frequency -> frequency > 0).min().orElse(1);
    double[] counts = Arrays.stream(given).map(frequency -> Math.max(frequency, rarest)).toArray();
    double logTotal = Math.log(Arrays.stream(counts).sum());
    double[] surprisals = Arrays.stream(counts).map(count -> logTotal - Math.log(count)).toArray();
    double mean = Arrays.stream(surprisals).average().orElseThrow();
    return Arrays.stream(surprisals).map(s -> mean > 0 ? 1 + weight * (s / mean - 1) : 1).toArray();
  }
}
