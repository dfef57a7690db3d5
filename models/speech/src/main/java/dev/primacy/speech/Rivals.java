package dev.primacy.speech;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the cells that were most active, by the sum over time of their activity above 0. */
final class Rivals implements Observer {
  private static final double SAMPLES_PER_UNIT = 4;

  private final Map<Cell, Double> totals = new LinkedHashMap<>();
  private long samples;

  @Override
  public double nextTime() {
    return samples / SAMPLES_PER_UNIT;
  }

  @Override
  public void sample(List<AwakeCell> cells, double[] activities, long erased) {
    samples++;
    for (int j = 0; j < activities.length; j++) {
      Chunk chunk = cells.get(j).chunk;
      if (activities[j] > 0 && chunk.word != null) {
        int start = Math.toIntExact(erased + cells.get(j).start);
        totals.merge(new Cell(chunk.word, chunk.form, start), activities[j], Double::sum);
      }
    }
  }

  /** The cells of the words heard, and then the most active ones of other words. */
  List<Cell> strongest(List<HeardWord> heard, int rivals) {
    List<Cell> cells = new ArrayList<>();
    for (HeardWord word : heard) {
      word.word()
          .ifPresent(e -> cells.add(new Cell(e, word.form(), Math.toIntExact(word.start()))));
    }
    Stream<Cell> others =
        totals.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(Map.Entry::getKey)
            .filter(cell -> cells.stream().noneMatch(won -> isSameWord(won, cell)));
    return Stream.concat(cells.stream(), others.limit(rivals)).toList();
  }

  private static boolean isSameWord(Cell one, Cell other) {
    return one.start() == other.start() && one.word().equals(other.word());
  }
}
