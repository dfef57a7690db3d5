package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Connections;

/**
 * Whether loops may use the Vector API, which they do when the JVM has its module. HotSpot
 * vectorizes plain arithmetic by itself, but no loop that keeps a sum, and none over a dense row.
 */
public final class Vectors {
  static final String PACKAGE = "jdk/incubator/vector/";

  /** How many values one vector holds; 0 without the API. */
  public static final int WIDTH = width();

  // Until it is compiled the API is slow, so only large loops use it.
  private static final int FEWEST_CELLS = 256;
  private static final int FEWEST_SOURCES = 32;
  private static final int FEWEST_SYNAPSES = 4096;

  private Vectors() {}

  static boolean suit(int cells) {
    return WIDTH > 0 && cells >= FEWEST_CELLS;
  }

  static boolean suit(Connections synapses) {
    return WIDTH > 0 && isLarge(synapses);
  }

  static boolean isLarge(Connections synapses) {
    return synapses.isDense()
        && synapses.sourceSize() >= FEWEST_SOURCES
        && synapses.sourceSize() * synapses.targetSize() >= FEWEST_SYNAPSES;
  }

  private static int width() {
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("emulated-client") || mode.contains("interpreted")) {
      // Only the optimizing compiler turns the API into vector instructions.
      return 0;
    }
    try {
      Class<?> vector = Class.forName(PACKAGE.replace('/', '.') + "DoubleVector");
      Vectors.class.getModule().addReads(vector.getModule());
      var field = vector.getField("SPECIES_PREFERRED");
      int width = (int) field.getType().getMethod("length").invoke(field.get(null));
      return width < 2 ? 0 : width;
    } catch (ReflectiveOperationException absent) {
      return 0;
    }
  }
}
