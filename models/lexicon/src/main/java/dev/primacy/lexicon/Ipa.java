package dev.primacy.lexicon;

import java.util.List;
import java.util.regex.Pattern;

/** Splits the International Phonetic Alphabet into phonemes. */
final class Ipa {
  /** Stress, the marks of syllables, links and groups, and what encloses a pronunciation. */
  private static final Pattern DROPPED = Pattern.compile("[ˈˌ'.,·‿|‖/\\[\\]()\\-\\h\\p{Cf}]");

  private static final String MARK = "[\\p{M}\\p{Lm}\\p{Sk}\\p{No}:]";
  private static final String TIE = "[\\u035c\\u0361]";
  private static final Pattern PHONEME =
      Pattern.compile(MARK + "*+.(?:" + TIE + "\\p{M}*+.|" + MARK + ")*+");
  private static final Pattern OWN_LETTER = Pattern.compile("[\\u0250-\\u036fæðŋøœθβχç]");
  private static final Pattern ENCLOSED = Pattern.compile("/.+/|\\[.+]");

  private Ipa() {}

  static boolean isEnclosed(String text) {
    return ENCLOSED.matcher(text).matches();
  }

  /** Whether text shows itself to be IPA, and not SAMPA or a spelling. */
  static boolean isMarked(String text) {
    return OWN_LETTER.matcher(text).find() || (isEnclosed(text) && text.matches("[^A-Z@\\d]*"));
  }

  static List<String> split(String text) {
    return PHONEME
        .matcher(DROPPED.matcher(text).replaceAll(""))
        .results()
        .map(match -> match.group())
        .toList();
  }
}
