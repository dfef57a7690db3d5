package dev.primacy.kernel.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Sorts a graph without recursion, so that no depth overflows the stack. */
public final class Order {
  private record Visit<T>(T item, Iterator<? extends T> parts) {}

  private Order() {}

  /** Everything that the roots reach, each once and after its parts. */
  public static <T> List<T> of(List<? extends T> roots, Function<T, List<? extends T>> parts) {
    List<T> order = new ArrayList<>();
    Set<T> seen = new HashSet<>(8 * roots.size());
    Deque<Visit<T>> path = new ArrayDeque<>();
    for (T root : roots) {
      if (seen.add(root)) {
        path.push(new Visit<>(root, parts.apply(root).iterator()));
      }
      while (!path.isEmpty()) {
        Iterator<? extends T> rest = path.element().parts();
        if (!rest.hasNext()) {
          order.add(path.pop().item());
          continue;
        }
        T part = rest.next();
        if (seen.add(part)) {
          path.push(new Visit<>(part, parts.apply(part).iterator()));
        }
      }
    }
    return order;
  }
}
