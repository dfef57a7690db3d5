package dev.primacy.tutorials;

import dev.primacy.plot.Figure;
import dev.primacy.plot.Plot;
import dev.primacy.store.ArtStore;
import java.util.List;

/** ARTSTORE learns MYSELF and keeps MY, SELF and ELF. */
public final class WholesAndParts {
  private static final List<String> WORDS = List.of("MY", "SELF", "ELF", "MYSELF");

  private WholesAndParts() {}

  /** Prints what is recognized and predicted, and draws {@code artstore.svg}. */
  public static void main(String[] args) {
    var model = ArtStore.<String, String>builder().build();
    for (String word : List.of("MY", "SELF", "ELF", "MYSELF")) {
      model = model.learn(letters(word), word);
    }
    System.out.println(model.recognize(letters("ELF")).label()); // Optional[ELF]
    System.out.println(model.recognize(letters("FLY")).label()); // Optional.empty

    var predictor = ArtStore.<String, String>builder().build();
    predictor = predictor.learnAll(ArtStore.nextItems(letters("ABACBD")));
    System.out.println(predictor.recognize(letters("ABA")).label()); // Optional[C]

    Figure.grid(2, matchesAfterLearning(0.95), matchesAfterLearning(0.3))
        .size(900, 340)
        .save(Output.folder(args).resolve("artstore.svg"));
  }

  private static Plot matchesAfterLearning(double vigilance) {
    var model = ArtStore.<String, String>builder().vigilance(vigilance).build();
    for (String word : WORDS) {
      model = model.learn(letters(word));
    }
    double[][] matches = new double[WORDS.size()][];
    for (int row = 0; row < matches.length; row++) {
      matches[row] = model.recognize(letters(WORDS.get(row))).matches();
    }
    return Plot.heatMap("category", "stored list", "match", matches)
        .yCategories(WORDS)
        .colorRange(0, 1)
        .title("Vigilance " + vigilance + ": " + model.categoryCount() + " categories");
  }

  private static List<String> letters(String word) {
    return word.chars().mapToObj(Character::toString).toList();
  }
}
