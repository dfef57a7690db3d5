package dev.primacy.cli;

import org.slf4j.LoggerFactory;

/**
 * Gives the kernel the Vector API. The JVM's {@code --add-modules} would print a warning at every
 * start, so the module is loaded as the JDK loads one for an agent. The jar's manifest exports the
 * package for that.
 */
final class VectorModule {
  private VectorModule() {}

  static void load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException e) {
      LoggerFactory.getLogger(VectorModule.class).debug("no Vector API: {}", e.toString());
    }
  }
}
