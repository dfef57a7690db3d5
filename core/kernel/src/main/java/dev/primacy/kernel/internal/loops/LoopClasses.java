package dev.primacy.kernel.internal.loops;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps one class per shape of loop, so that a rebuilt network reuses the JIT's work. */
final class LoopClasses {
  private static final int MOST_CLASSES = 4096;
  private static final Map<String, Constructor<? extends Loop>> BY_SHAPE =
      new ConcurrentHashMap<>();

  private LoopClasses() {}

  static Loop newLoop(LoopShape shape) {
    if (BY_SHAPE.size() > MOST_CLASSES) {
      forget();
    }
    try {
      return BY_SHAPE.computeIfAbsent(shape.key(), unused -> define(shape)).newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot create a compiled loop", e);
    }
  }

  /** Hidden classes are unloaded once their last loop is gone. */
  static void forget() {
    BY_SHAPE.clear();
  }

  private static Constructor<? extends Loop> define(LoopShape shape) {
    try {
      return MethodHandles.lookup()
          .defineHiddenClass(LoopCompiler.compile(shape), true)
          .lookupClass()
          .asSubclass(Loop.class)
          .getDeclaredConstructor();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot define a compiled loop", e);
    }
  }
}
