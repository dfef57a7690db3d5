package dev.primacy.kernel.support;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one column as people write them, with a decimal point or comma. Only the
 * column's other cells tell what {@code 1,596} means, so let it {@link #see} them all, and ask
 * whether it {@link #isAmbiguous}. Not thread-safe.
 */
public final class WrittenNumbers {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");
  private static final Pattern BLANK_IN_GROUPS = Pattern.compile("(?<=\\d)[\\h'’](?=\\d{3})");
  private static final Pattern HUNDREDS = Pattern.compile("[1-9]\\d\\d");
  private static final Pattern UNGROUPED_THOUSANDS = Pattern.compile("[1-9]\\d{3,}+");
  // Such as 999 or 888, which often stand for a missing value among numbers of any size.
  private static final Pattern CODE = Pattern.compile("(\\d)\\1\\1|99\\d");
  private static final int HUNDREDS_AGAINST_A_POINT = 3;

  /** How the column was seen to use the point, or the comma. */
  private static final class Mark {
    boolean decimal;
    boolean grouping;
    boolean doubtful;

    boolean seen() {
      return decimal || grouping || doubtful;
    }
  }

  private final boolean mayGroup;
  private final Mark point = new Mark();
  private final Mark comma = new Mark();
  private final Set<String> hundreds = new HashSet<>();
  private boolean sawCode;
  private boolean sawUngrouped;

  private WrittenNumbers(boolean mayGroup) {
    this.mayGroup = mayGroup;
  }

  /** For a column that may part its thousands, as counts and milliseconds often do. */
  public static WrittenNumbers withGroups() {
    return new WrittenNumbers(true);
  }

  /** For a column in which a mark can only be a decimal one. No cell's value hangs on another. */
  public static WrittenNumbers withoutGroups() {
    return new WrittenNumbers(false);
  }

  /** Learns from a cell of the column, which need not be a number. */
  public void see(String cell) {
    String text = tidy(cell);
    Mark first = firstMark(text);
    if (DOUBTFUL.matcher(text).matches()) {
      first.doubtful = true;
    } else if (mayGroup && GROUPED.matcher(text).matches()) {
      first.grouping = true;
      other(first).decimal |= text.contains(".") && text.contains(",");
    } else if (text.contains(".") || text.contains(",")) {
      first.decimal |= NUMBER.matcher(text).matches();
    } else if (CODE.matcher(text).matches()) {
      sawCode = true;
    } else if (HUNDREDS.matcher(text).matches()) {
      hundreds.add(text);
    } else {
      sawUngrouped |= UNGROUPED_THOUSANDS.matcher(text).matches();
    }
  }

  /** Whether the cells seen leave open, or disagree on, what a mark means. Refuse them if so. */
  public boolean isAmbiguous() {
    if (!mayGroup) {
      return comma.seen() && (point.seen() || !comma.decimal);
    }
    // A point is taken for a decimal one unless something speaks against it.
    boolean pointInDoubt = sawCode || !hundreds.isEmpty() || comma.seen();
    return isUnsettled(comma, true) || isUnsettled(point, pointInDoubt);
  }

  /** The finite number in a cell, or NaN. */
  public double parse(String cell) {
    String text = tidy(cell);
    if (mayGroup && GROUPED.matcher(text).matches()) {
      Mark first = firstMark(text);
      if (!DOUBTFUL.matcher(text).matches() || groups(first)) {
        text = text.replace(first == point ? "." : ",", "");
      }
    }
    if (!NUMBER.matcher(text).matches()) {
      return Double.NaN;
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private boolean isUnsettled(Mark mark, boolean inDoubt) {
    boolean decimal = isDecimal(mark);
    return mark.doubtful && (groups(mark) ? decimal : !decimal && inDoubt);
  }

  private boolean isDecimal(Mark mark) {
    return mark.decimal || other(mark).grouping;
  }

  private boolean groups(Mark mark) {
    boolean amongHundreds =
        !sawUngrouped
            && !mark.decimal
            && !other(mark).seen()
            && hundreds.size() >= (mark == point ? HUNDREDS_AGAINST_A_POINT : 1);
    return mark.grouping || other(mark).decimal || amongHundreds;
  }

  private Mark other(Mark mark) {
    return mark == point ? comma : point;
  }

  private Mark firstMark(String text) {
    int at = text.indexOf(',');
    return at >= 0 && text.lastIndexOf('.', at) < 0 ? comma : point;
  }

  private String tidy(String cell) {
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
    return mayGroup ? BLANK_IN_GROUPS.matcher(text).replaceAll("") : text;
  }
}
