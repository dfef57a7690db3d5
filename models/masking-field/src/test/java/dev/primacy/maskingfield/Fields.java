package dev.primacy.maskingfield;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Shorthand that the tests share. */
final class Fields {
  private Fields() {}

  static List<String> list(String symbols) {
    return List.of(symbols.split(" ", -1));
  }

  static MaskingField.Builder unbalanced(int items) {
    return MaskingField.full(items).initialWeights(InitialWeights.UNBALANCED);
  }

  static int cell(Recognition recognition) {
    return recognition.winner().map(Chunk::cell).orElse(-1);
  }

  static double shareRecognized(MaskingField field, Lexicon words) {
    List<List<String>> lists = words.entries().stream().map(Entry::phonemes).toList();
    List<Recognition> results = field.recognizeAll(lists, Parallel.threads(1));
    return (double) results.stream().filter(Recognition::isCorrect).count() / lists.size();
  }

  /** Reads a lexicon of outside data, or skips the test if it is absent. */
  static Lexicon outside(String name) {
    String folder = System.getProperty("primacy.shared", "");
    assumeTrue(!folder.isEmpty() && Files.exists(Path.of(folder, name)), "no outside data");
    return Lexicon.read(Path.of(folder, name));
  }
}
