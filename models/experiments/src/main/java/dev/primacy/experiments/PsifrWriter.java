package dev.primacy.experiments;

import dev.primacy.kernel.support.CsvFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Writes trials in psifr's long format. An omission is a gap in the recall positions. */
final class PsifrWriter {
  private final String task;
  private final List<String> labels;
  private final Map<String, Integer> listsSoFar = new HashMap<>();

  private PsifrWriter(RecallData data) {
    task = data.task().name().toLowerCase(Locale.ROOT);
    labels = new ArrayList<>(data.labels());
    labels.removeAll(PsifrLayout.COLUMNS);
    labels.removeAll(List.of(Trial.LENGTH, PsifrLayout.TASK, PsifrLayout.FORMAT));
  }

  static void write(RecallData data, Path file) {
    var writer = new PsifrWriter(data);
    List<String> header = new ArrayList<>(PsifrLayout.COLUMNS);
    header.addAll(writer.labels);
    header.addAll(List.of(PsifrLayout.TASK, PsifrLayout.FORMAT));
    // The rows are made as they are written, since they take far more room than the trials.
    Iterable<List<Object>> rows =
        () -> {
          writer.listsSoFar.clear();
          return data.trials().stream().flatMap(trial -> writer.rows(trial).stream()).iterator();
        };
    CsvFiles.write(file, header, rows);
  }

  private List<List<Object>> rows(Trial trial) {
    int list = listsSoFar.merge(String.valueOf(trial.label(Trial.SUBJECT)), 1, Integer::sum);
    List<List<Object>> rows = new ArrayList<>();
    for (int item = 0; item < trial.length(); item++) {
      rows.add(row(trial, list, "study", item, "item" + (item + 1)));
    }
    for (int output = 0; output < trial.responseCount(); output++) {
      int response = trial.response(output);
      if (response != Trial.OMISSION) {
        String item = response >= 0 ? "item" + (response + 1) : "intrusion" + (output + 1);
        rows.add(row(trial, list, "recall", output, item));
      }
    }
    return rows;
  }

  private List<Object> row(Trial trial, int list, String type, int position, String item) {
    String subject = String.valueOf(trial.label(Trial.SUBJECT));
    List<Object> row = new ArrayList<>(List.of(subject, list, type, position + 1, item));
    labels.forEach(label -> row.add(Objects.toString(trial.label(label), "")));
    row.add(task);
    row.add(PsifrLayout.VERSION);
    return row;
  }
}
