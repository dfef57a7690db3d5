package dev.primacy.experiments.internal.formats;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the text of one cell means, however a spreadsheet spelled it. */
public final class Cells {
  static final int NOT_WHOLE = Integer.MIN_VALUE;

  /** Numbers in rising order, after other text. */
  public static final Comparator<String> NATURAL_ORDER =
      Comparator.comparingInt(Cells::whole).thenComparing(Comparator.naturalOrder());

  // Three zeros could be a thousands group, so "1.000" is not taken for 1.
  private static final Pattern WHOLE = Pattern.compile("([+-]?\\d{1,9})(?:[.,](?:00?|0{4,}))?");
  private static final Pattern SCIENTIFIC = Pattern.compile("[+-]?\\d(?:[.,]\\d+)?[eE][+-]\\d\\d");
  private static final Pattern NUMBER = Pattern.compile("[+-]?[.,]?\\d[\\d.,]*+(?:[eE][+-]?\\d+)?");
  private static final Set<String> MISSING = Set.of("", "na", "nan", "n/a", "#n/a", "null", ".");
  private static final int SHOWN = 12;
  private static final int SHOWN_CHARACTERS = 40;

  private Cells() {}

  /** The whole number in a cell such as {@code 7}, {@code 7.0} or {@code 7,00}, or NOT_WHOLE. */
  public static int whole(String cell) {
    if (isDigits(cell)) {
      return Integer.parseInt(cell);
    } else if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
      return NOT_WHOLE;
    }
    var match = WHOLE.matcher(plain(cell));
    if (match.matches()) {
      return Integer.parseInt(match.group(1));
    }
    double value =
        SCIENTIFIC.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : 0.5;
    return value == (int) value ? (int) value : NOT_WHOLE;
  }

  static boolean isNumber(String cell) {
    return isDigits(cell)
        || (!cell.isEmpty()
            && !Character.isLetter(cell.charAt(0))
            && NUMBER.matcher(plain(cell)).matches());
  }

  /** With ASCII for a typeset minus and for the wide digits of East Asian keyboards. */
  private static String plain(String cell) {
    boolean wide = cell.charAt(0) >= '\uff00';
    return (wide ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : cell).replace('\u2212', '-');
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** A column's name, so that {@code Trial Type} finds {@code trial_type}. */
  public static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace(' ', '_');
  }

  /** A label's value, so that subjects {@code 01} and {@code 1.00} are subject 1. */
  public static String label(String cell) {
    int whole = whole(cell.strip());
    String label = whole == NOT_WHOLE ? cell.strip() : Integer.toString(whole);
    return label.equals(cell) ? cell : label;
  }

  /** An item or a code, regardless of its case and of how a number or an accent is spelled. */
  public static String folded(String cell) {
    return Normalizer.normalize(label(cell), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** 1 or 0 for a cell that says so, also in words, and else NOT_WHOLE. */
  static int score(String cell) {
    return switch (folded(cell)) {
      case "1", "true", "yes" -> 1;
      case "0", "false", "no" -> 0;
      default -> NOT_WHOLE;
    };
  }

  static boolean isWord(String cell) {
    return !isNumber(cell) && !isMissing(cell);
  }

  static boolean isFraction(String cell) {
    return whole(cell) == NOT_WHOLE && isNumber(cell);
  }

  /** A cell cut and quoted to fit a one-line message. */
  static String quoted(String cell) {
    return "'" + oneLine(cell) + "'";
  }

  /** The first few of many values, for a one-line message. */
  public static String some(Collection<?> values) {
    return values.stream()
        .limit(SHOWN)
        .map(value -> oneLine(value.toString()))
        .collect(Collectors.joining(", ", "", values.size() > SHOWN ? ", ..." : ""));
  }

  /** Nearly every cell is such a one, and needs no pattern. */
  private static boolean isDigits(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty() && cell.length() <= 9;
  }

  private static String oneLine(String text) {
    String cut =
        text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
    return cut.replaceAll("\\p{Cc}", " ");
  }
}
