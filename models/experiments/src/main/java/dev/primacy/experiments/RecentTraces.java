package dev.primacy.experiments;

import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import dev.primacy.listparse.StudyTrace;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The last runs of the working memory, so that a change of the read-out needs no new one. */
final class RecentTraces {
  private static final int CAPACITY = 64 + 16 * Runtime.getRuntime().availableProcessors();

  private record Key(List<Double> memory, String timing, boolean distracters) {}

  private final List<Parameter> memory;
  private final Map<Key, StudyTrace> traces =
      Collections.synchronizedMap(
          new LinkedHashMap<>(CAPACITY, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Key, StudyTrace> eldest) {
              return size() > CAPACITY;
            }
          });

  /** Takes the parameters that replace those of the same name in {@link ListParse#human}. */
  RecentTraces(Parameter... memory) {
    this.memory = List.of(memory);
  }

  StudyTrace get(Parameters values, ListDesign list) {
    StudyList timing = list.studyList();
    var key =
        new Key(
            memory.stream().map(values::get).toList(),
            timing.toString(),
            list.has(Feature.DISTRACTERS));
    StudyTrace trace = traces.get(key);
    if (trace == null) {
      ListParse.Builder model = ListParse.human();
      memory.forEach(parameter -> model.set(parameter.name(), values.get(parameter)));
      trace = StudyTrace.of(model.build(), timing);
      traces.put(key, trace);
    }
    return trace;
  }
}
