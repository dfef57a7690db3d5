package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import java.util.List;

/** One way to lay trials out in a file, bound to a file that has it. */
interface Layout {
  /** Adds the file's trials to an empty list, and returns their task. */
  Task readInto(List<Trial> trials);
}
