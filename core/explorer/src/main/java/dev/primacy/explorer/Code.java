package dev.primacy.explorer;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes values into the code that a {@link Scene} offers, so that typed text stays text. */
public final class Code {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./=,:+-]+");

  private Code() {}

  /** A Java string literal, in ASCII so that it compiles in any encoding. */
  public static String literal(String text) {
    var literal = new StringBuilder("\"");
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c == '"' || c == '\\') {
        literal.append('\\').append(c);
      } else if (c < ' ') {
        // The compiler would read a Unicode escape of a line end as a line end.
        literal.append("\\%03o".formatted((int) c));
      } else if (c > '~') {
        literal.append("\\u%04x".formatted((int) c));
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }

  /** A finite number with every digit, as Java and the command read it. */
  public static String literal(double value) {
    return Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
  }

  static String shell(List<String> words) {
    return words.stream()
        .map(w -> PLAIN_WORD.matcher(w).matches() ? w : "'" + w.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
