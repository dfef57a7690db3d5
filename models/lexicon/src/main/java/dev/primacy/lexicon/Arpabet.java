package dev.primacy.lexicon;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** CMUdict's 39 phonemes, and the further ARPAbet symbols that its relatives use. */
final class Arpabet {
  private static final Set<String> VOWELS =
      Set.copyOf(Alphabet.split("AA AE AH AO AW AY EH ER EY IH IY OW OY UH UW AX AXR IX UX"));
  private static final List<String> CONSONANTS =
      Alphabet.split(
          "B CH D DH F G HH JH K L M N NG P R S SH T TH V W Y Z ZH DX EL EM EN NX Q WH SIL");
  private static final Map<String, String> PLAIN = plainForms();

  private Arpabet() {}

  /** The symbol in capitals and without its stress digit, or null if it is not ARPAbet. */
  static @Nullable String plain(String symbol) {
    return PLAIN.get(symbol.toUpperCase(Locale.ROOT));
  }

  /** Whether the symbols are ARPAbet. Without a vowel they could as well be letters. */
  static boolean spells(List<String> symbols) {
    boolean vowel = false;
    for (String symbol : symbols) {
      String plain = plain(symbol);
      if (plain == null) {
        return false;
      }
      vowel |= VOWELS.contains(plain);
    }
    return vowel;
  }

  private static Map<String, String> plainForms() {
    Map<String, String> forms = new HashMap<>();
    CONSONANTS.forEach(consonant -> forms.put(consonant, consonant));
    for (String vowel : VOWELS) {
      List.of("", "0", "1", "2").forEach(stress -> forms.put(vowel + stress, vowel));
    }
    return Map.copyOf(forms);
  }
}
