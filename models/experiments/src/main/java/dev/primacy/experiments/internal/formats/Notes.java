package dev.primacy.experiments.internal.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a reader inferred, and how often it met each quirk. */
final class Notes {
  private static final int LINES_SHOWN = 3;

  private static final class Quirk {
    final Set<Integer> lines = new TreeSet<>();
    int count;
  }

  private final List<String> statements = new ArrayList<>();
  private final Map<String, Quirk> quirks = new LinkedHashMap<>();

  /** The line that says how the file was understood, which comes first. */
  void readAs(String reading) {
    statements.add(0, "read as " + reading);
  }

  void state(String statement) {
    statements.add(statement);
  }

  void count(String what, int line) {
    Quirk quirk = quirks.computeIfAbsent(what, unused -> new Quirk());
    quirk.count++;
    if (quirk.lines.size() <= LINES_SHOWN) {
      quirk.lines.add(line);
    }
  }

  List<String> list() {
    List<String> all = new ArrayList<>(statements);
    quirks.forEach(
        (what, quirk) -> {
          String lines = Cells.some(quirk.lines.stream().limit(LINES_SHOWN).toList());
          String more = quirk.lines.size() > LINES_SHOWN ? ", ..." : "";
          String word = quirk.lines.size() > 1 ? " (lines " : " (line ";
          all.add(what + ": " + quirk.count + word + lines + more + ")");
        });
    return all;
  }
}
