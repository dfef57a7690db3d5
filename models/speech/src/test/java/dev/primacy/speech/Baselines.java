package dev.primacy.speech;

import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.ArrayList;
import java.util.List;

/** Two ways to cut phonemes into words without a network, and the score that compares them. */
final class Baselines {
  private Baselines() {}

  /** Takes the longest word at each point, or else one phoneme. */
  static List<String> greedy(Lexicon lexicon, List<String> phonemes) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < phonemes.size()) {
      int end = phonemes.size();
      while (end > start + 1 && lexicon.find(phonemes.subList(start, end)).isEmpty()) {
        end--;
      }
      words.add(name(lexicon, phonemes.subList(start, end)));
      start = end;
    }
    return words;
  }

  /** The fewest words that make up the whole stream; of several parses, the greediest. */
  static List<String> bestParse(Lexicon lexicon, List<String> phonemes) {
    int length = phonemes.size();
    double[] cost = new double[length + 1];
    int[] next = new int[length];
    for (int start = length - 1; start >= 0; start--) {
      cost[start] = cost[start + 1] + 1.5;
      next[start] = start + 1;
      for (int end = start + 1; end <= length; end++) {
        if (cost[end] + 1 <= cost[start]
            && lexicon.find(phonemes.subList(start, end)).isPresent()) {
          cost[start] = cost[end] + 1;
          next[start] = end;
        }
      }
    }
    List<String> words = new ArrayList<>();
    for (int start = 0; start < length; start = next[start]) {
      words.add(name(lexicon, phonemes.subList(start, next[start])));
    }
    return words;
  }

  static List<String> names(List<HeardWord> heard) {
    return heard.stream().map(word -> word.word().map(Entry::pronunciation).orElse("?")).toList();
  }

  /** The fewest substitutions, deletions and insertions that turn one list into the other. */
  static int errors(List<String> said, List<String> heard) {
    int[][] distance = new int[said.size() + 1][heard.size() + 1];
    for (int i = 0; i <= said.size(); i++) {
      for (int j = 0; j <= heard.size(); j++) {
        distance[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    distance[i - 1][j - 1] + (said.get(i - 1).equals(heard.get(j - 1)) ? 0 : 1),
                    1 + Math.min(distance[i - 1][j], distance[i][j - 1]));
      }
    }
    return distance[said.size()][heard.size()];
  }

  private static String name(Lexicon lexicon, List<String> phonemes) {
    return lexicon.find(phonemes).map(Entry::pronunciation).orElse("?");
  }
}
