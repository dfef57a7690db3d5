package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import dev.primacy.kernel.PrimacyException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The trials of a file, with notes on how it was understood. */
public record Reading(Task task, List<Trial> trials, List<String> notes) {
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  /** Reads the bytes of a workbook or of text. Errors call them {@code source}. */
  public static Reading of(byte[] bytes, String source, Options options) {
    Sheet sheet = sheet(bytes, source, options);
    List<Trial> trials = new ArrayList<>();
    Task task = layout(sheet, options).readInto(trials);
    if (trials.isEmpty()) {
      throw sheet.error("holds no lists");
    }
    return new Reading(task, trials, sheet.notes.list());
  }

  private static Sheet sheet(byte[] bytes, String source, Options options) {
    if (Arrays.equals(Arrays.copyOf(bytes, ZIP.length), ZIP)) {
      try {
        return Workbook.sheet(bytes, source, options.sheet());
      } catch (NoClassDefFoundError e) {
        throw new PrimacyException(
            source
                + " is a workbook; add org.dhatim:fastexcel-reader to your dependencies, or save it as CSV",
            e);
      }
    } else if (options.sheet() != null) {
      throw new PrimacyException(source + " is not a workbook, so --sheet does not apply");
    }
    return Sheet.ofText(bytes, source);
  }

  private static Layout layout(Sheet sheet, Options options) {
    return PsifrLayout.find(sheet, options)
        .or(() -> WordRowLayout.find(sheet, options))
        .orElseGet(
            () -> {
              PsifrLayout.refuseIncomplete(sheet, options);
              var table = Table.of(sheet, options);
              return RecordLayout.find(table, options)
                  .orElseGet(
                      () -> {
                        table.checkLists(1);
                        return new RowLayout(table, options, new Planner(table, options).plan());
                      });
            });
  }
}
