package dev.primacy.experiments;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where a list takes several rows, its labels are the columns that are the same in all of them. */
final class ListLabels {
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<String, String> values = new HashMap<>();

  ListLabels(Row header, List<String> excluded) {
    int subject = Table.subjectColumn(header);
    for (int column = 0; column < header.size(); column++) {
      columns.putIfAbsent(
          column == subject ? Trial.SUBJECT : Cells.key(header.cell(column)), column);
    }
    columns.remove("");
    excluded.forEach(name -> columns.remove(Cells.key(name)));
  }

  Map<String, String> of(Row row) {
    Map<String, String> labels = new LinkedHashMap<>();
    columns.forEach((name, column) -> labels.put(name, value(row, column)));
    return labels;
  }

  void dropChanged(Map<String, String> labels, Row row) {
    labels
        .entrySet()
        .removeIf(e -> !e.getValue().equals(value(row, columns.getOrDefault(e.getKey(), -1))));
  }

  /** Remembering each spelling saves both parsing it again and a copy for every list. */
  private String value(Row row, int column) {
    return values.computeIfAbsent(row.cell(column), Cells::label);
  }
}
