package dev.primacy.cartword;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.CRC32;

/** Files that are not in the repository. A test that needs a missing one is skipped. */
final class OutsideData {
  private static Lexicon cmudict;

  private OutsideData() {}

  static Path file(String name) {
    String folder = System.getProperty("primacy.shared", "");
    assumeTrue(!folder.isEmpty() && Files.exists(Path.of(folder, name)), name + " is not here");
    return Path.of(folder, name);
  }

  /** The half of CMUdict that the search may see, less "delivery" and "deliberation". */
  static Lexicon searchWords() {
    return cmudict()
        .filter(word -> half(word) == 0 && !word.pronunciation().startsWith("D IH L IH"));
  }

  /** Words from the other half, with equal numbers of each length from 3 to {@code longest}. */
  static Lexicon unseenWords(int count, int longest) {
    Lexicon unseen = cmudict().filter(word -> half(word) == 1);
    Set<Entry> chosen = new HashSet<>();
    for (int length = 3; length <= longest; length++) {
      chosen.addAll(unseen.withLengths(length, length).sample(count / (longest - 2), 1).entries());
    }
    return unseen.filter(chosen::contains);
  }

  private static long half(Entry word) {
    var checksum = new CRC32();
    checksum.update(word.pronunciation().getBytes(UTF_8));
    return checksum.getValue() % 2;
  }

  private static synchronized Lexicon cmudict() {
    if (cmudict == null) {
      cmudict = Lexicon.read(file("data/lexicons/cmudict.dict.gz"));
    }
    return cmudict;
  }
}
