package dev.primacy.explorer;

import dev.primacy.kernel.support.Require;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The views of an explorer, by the names that they have in addresses. */
final class Catalog {
  private final Map<String, View> views = new LinkedHashMap<>();

  Catalog(List<View> all) {
    Require.count("the number of views", all.size(), 1, Integer.MAX_VALUE);
    for (View view : all) {
      String words = view.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip();
      String stem = words.isEmpty() ? "view" : words.replace(' ', '-');
      String id = stem;
      for (int copy = 2; views.containsKey(id); copy++) {
        id = stem + "-" + copy;
      }
      views.put(id, view);
    }
  }

  Map<String, View> byId() {
    return Collections.unmodifiableMap(views);
  }
}
