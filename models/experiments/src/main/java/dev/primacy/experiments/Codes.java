package dev.primacy.experiments;

import java.util.Locale;

/** Turns cells into responses, and watches for signs that they are not study positions at all. */
final class Codes {
  private static final int STRAYS_ALWAYS_ALLOWED = 3;
  private static final double STRAY_SHARE = 0.02;

  private final RecallReader options;
  private final Task task;
  private final int length;
  private final Notes notes;
  private int responses;
  private int strays;
  private int firstStray;
  private int firstStrayLine;

  Codes(RecallReader options, Task task, int length, Notes notes) {
    this.options = options;
    this.task = task;
    this.length = length;
    this.notes = notes;
  }

  static String normalized(String code) {
    return Cells.label(code).toLowerCase(Locale.ROOT);
  }

  static boolean isUsualIntrusion(int value) {
    return value == 88 || value == 99;
  }

  static boolean isDeclared(RecallReader options, String cell) {
    if (options.omissionCodes.isEmpty() && options.intrusionCodes.isEmpty()) {
      return false;
    }
    String code = normalized(cell);
    return options.omissionCodes.contains(code) || options.intrusionCodes.contains(code);
  }

  static String unreadable(String cell) {
    return Cells.quoted(cell)
        + " is not a study position; correct it, or give it as a code for omissions or intrusions";
  }

  boolean isReadable(String cell) {
    return Cells.whole(cell) != Cells.NOT_WHOLE
        || Cells.isMissing(cell)
        || isDeclared(options, cell);
  }

  /** The response in a readable cell. */
  int response(String cell, int line) {
    responses++;
    if (isDeclared(options, cell)) {
      return options.omissionCodes.contains(normalized(cell)) ? Trial.OMISSION : Trial.INTRUSION;
    }
    int value = Cells.whole(cell);
    if (value >= 1 && value <= length) {
      return value - 1;
    } else if (value == Cells.NOT_WHOLE) {
      notes.count("responses that are empty or marked as missing, read as omissions", line);
      return Trial.OMISSION;
    } else if (value == 0) {
      return Trial.OMISSION;
    } else if (isUsualIntrusion(value)) {
      return Trial.INTRUSION;
    } else if (value < 0) {
      boolean omitted = task == Task.SERIAL && options.omissionCodes.isEmpty();
      notes.count("negative codes, read as " + (omitted ? "omissions" : "intrusions"), line);
      return omitted ? Trial.OMISSION : Trial.INTRUSION;
    }
    notes.count("numbers above the list length, read as intrusions", line);
    // Short serial lists often use 9 as the code; 7 or 8 would still betray a longer list.
    if (!(task == Task.SERIAL && value == 9 && length < 8) && strays++ == 0) {
      firstStray = value;
      firstStrayLine = line;
    }
    return Trial.INTRUSION;
  }

  /** Many numbers beyond the list mean a wrong length or wrong columns, not intrusions. */
  void refuseManyStrays(Sheet sheet) {
    if (strays > STRAYS_ALWAYS_ALLOWED && strays > STRAY_SHARE * responses) {
      throw sheet.error(
          firstStrayLine,
          firstStray
              + " is not a position in a list of "
              + length
              + ", nor are "
              + (strays - 1)
              + " more responses; give the right length, intrusion codes or response columns");
    }
  }
}
