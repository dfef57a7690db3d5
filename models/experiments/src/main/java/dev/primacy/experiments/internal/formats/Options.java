package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.ResponseCells;
import dev.primacy.experiments.Task;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file; the length is 0, and any other is null, if not given. The
 * codes are {@linkplain Cells#folded folded}.
 */
public record Options(
    int length,
    @Nullable Task task,
    @Nullable ResponseCells cells,
    @Nullable String study,
    @Nullable String responses,
    @Nullable String times,
    @Nullable String subject,
    @Nullable String sheet,
    @Nullable Boolean header,
    Set<String> omissionCodes,
    Set<String> intrusionCodes) {

  boolean omits(String cell) {
    return !omissionCodes.isEmpty() && omissionCodes.contains(Cells.folded(cell));
  }

  boolean intrudes(String cell) {
    return !intrusionCodes.isEmpty() && intrusionCodes.contains(Cells.folded(cell));
  }

  boolean declares(String cell) {
    return omits(cell) || intrudes(cell);
  }

  Task taskOr(Task usual) {
    return task == null ? usual : task;
  }

  /** The number of the first study position. */
  int origin() {
    return cells == ResponseCells.POSITIONS_FROM_ZERO ? 0 : 1;
  }
}
