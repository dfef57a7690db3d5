package dev.primacy.experiments.internal.formats;

import java.util.List;
import java.util.regex.Pattern;

/** Tells what separates the cells of a text table from its first lines. */
final class Separators {
  static final Pattern NUMBERS_ONLY = Pattern.compile("[-+\\d\\s.,]*+");

  private static final List<Character> MARKS = List.of('\t', ';', ',', '|');
  private static final int HEADER_LINES = 10;
  private static final double REGULAR_SHARE = 0.8;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPACED_NUMBERS = Pattern.compile("\\d ++-?\\d");
  private static final Pattern TWO_COMMAS = Pattern.compile(",[-.\\d]*+,");
  private static final Pattern SEPARATED = Pattern.compile("[\\s;,|]");

  private Separators() {}

  /** The mark of a header, or the first that most lines hold outside quotes, or else a blank. */
  static char of(List<String> sample) {
    List<String> lines =
        sample.stream()
            .map(line -> QUOTED.matcher(line).replaceAll("q"))
            .filter(line -> SEPARATED.matcher(line.strip()).find())
            .toList();
    for (char mark : MARKS) {
      if (lines.stream().limit(HEADER_LINES).anyMatch(line -> heads(line, mark, lines))) {
        return mark;
      }
    }
    for (char mark : MARKS) {
      long marked = lines.stream().filter(l -> l.indexOf(mark) >= 0 && !isSpaced(l)).count();
      if (2 * marked > lines.size()) {
        return mark;
      }
    }
    return ' ';
  }

  /** Whether a line is names with only this mark between them, as often as in nearly all lines. */
  private static boolean heads(String line, char mark, List<String> lines) {
    long marks = count(line, mark);
    return marks > (line.contains(" ") ? 1 : 0)
        && line.chars().anyMatch(Character::isLetter)
        && line.chars().noneMatch(c -> c != mark && MARKS.contains((char) c))
        && lines.stream().filter(l -> count(l, mark) == marks).count()
            >= REGULAR_SHARE * lines.size();
  }

  /** Between blank-separated numbers, a lone comma is a decimal one and a tab is one more blank. */
  private static boolean isSpaced(String line) {
    return NUMBERS_ONLY.matcher(line).matches()
        && SPACED_NUMBERS.matcher(line).find()
        && !TWO_COMMAS.matcher(line).find();
  }

  private static long count(String line, char mark) {
    return line.chars().filter(c -> c == mark).count();
  }
}
