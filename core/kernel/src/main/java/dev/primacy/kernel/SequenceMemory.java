package dev.primacy.kernel;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A working memory of any model, as the parts that read one see it. STORE, LIST PARSE,
 * Item-Order-Rank and cARTWORD implement it. For layers of your own, write a lambda that ends in
 * {@link MemoryCells#of}.
 */
@FunctionalInterface
public interface SequenceMemory {
  /** Adds an empty memory for the named items to a network, with an input of its own. */
  MemoryCells addTo(NetworkBuilder net, String name, List<String> items);

  /**
   * How every model reads a list that is given as text: one string is split at its blanks, and of
   * several strings each is one item.
   */
  static List<String> items(String... list) {
    return list.length == 1
        ? Pattern.compile("[\\h\\v]+").splitAsStream(list[0]).filter(s -> !s.isEmpty()).toList()
        : List.of(list);
  }
}
