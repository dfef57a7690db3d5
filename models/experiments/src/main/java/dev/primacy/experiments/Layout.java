package dev.primacy.experiments;

import java.util.List;

/** One way to lay trials out in a file, bound to a file that has it. */
interface Layout {
  /** Adds the file's trials to an empty list, and returns the task that the layout implies. */
  Task readInto(List<Trial> trials);
}
