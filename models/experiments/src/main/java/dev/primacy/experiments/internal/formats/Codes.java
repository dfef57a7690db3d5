package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;

/** Turns cells into responses, and watches for signs that they are not study positions at all. */
final class Codes {
  private static final int STRAYS_ALWAYS_ALLOWED = 3;
  private static final double STRAY_SHARE = 0.02;

  private final Sheet sheet;
  private final Options options;
  private final Task task;
  private int responses;
  private int strays;
  private int firstStrayLine;
  private String firstStray = "";

  Codes(Sheet sheet, Options options, Task task) {
    this.sheet = sheet;
    this.options = options;
    this.task = task;
  }

  static boolean isUsualIntrusion(int value) {
    return value == 88 || value == 99;
  }

  /** The response in a cell, before the list's length is known. */
  static int rough(String cell, Options options) {
    int value = Cells.whole(cell);
    if (options.omits(cell) || Cells.isMissing(cell) || (value == 0 && options.origin() == 1)) {
      return Trial.OMISSION;
    }
    return value < 0 || isUsualIntrusion(value) || options.intrudes(cell)
        ? Trial.INTRUSION
        : value - options.origin();
  }

  static String unreadable(String cell) {
    return Cells.quoted(cell)
        + " is not a study position; correct it, or give it to --missing or --intrusions";
  }

  boolean isReadable(String cell) {
    return Cells.whole(cell) != Cells.NOT_WHOLE || Cells.isMissing(cell) || options.declares(cell);
  }

  /** The response in a readable cell. */
  int response(String cell, int length, int line) {
    responses++;
    if (options.declares(cell)) {
      return options.omits(cell) ? Trial.OMISSION : Trial.INTRUSION;
    }
    int value = Cells.whole(cell);
    if (value >= options.origin() && value < length + options.origin()) {
      return value - options.origin();
    } else if (value == Cells.NOT_WHOLE) {
      sheet.notes.count("responses that are empty or marked as missing, read as omissions", line);
      return Trial.OMISSION;
    } else if (value == 0) {
      return Trial.OMISSION;
    } else if (isUsualIntrusion(value)) {
      return Trial.INTRUSION;
    } else if (value < 0) {
      boolean omitted = task == Task.SERIAL && options.omissionCodes().isEmpty();
      sheet.notes.count("negative codes, read as " + (omitted ? "omissions" : "intrusions"), line);
      return omitted ? Trial.OMISSION : Trial.INTRUSION;
    }
    sheet.notes.count("numbers above the list length, read as intrusions", line);
    // Short serial lists often use 9 as the code; 7 or 8 would still betray a longer list.
    if (!(task == Task.SERIAL && value == 9 && length < 8) && strays++ == 0) {
      firstStray = value + " is not a position in a list of " + length;
      firstStrayLine = line;
    }
    return Trial.INTRUSION;
  }

  /** Many numbers beyond the list mean a wrong length or wrong columns, not intrusions. */
  void refuseManyStrays() {
    if (strays > STRAYS_ALWAYS_ALLOWED && strays > STRAY_SHARE * responses) {
      throw sheet.error(
          firstStrayLine,
          firstStray
              + ", nor are "
              + (strays - 1)
              + " more responses; give the right --length, --intrusions or --responses, or --study if they are items");
    }
  }
}
