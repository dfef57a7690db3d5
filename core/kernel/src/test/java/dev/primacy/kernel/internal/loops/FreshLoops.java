package dev.primacy.kernel.internal.loops;

import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;

/**
 * A mutation run changes the compiler within one JVM, where loops compiled before would hide it.
 */
public final class FreshLoops implements TestExecutionListener {
  public FreshLoops() {}

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    LoopClasses.forget();
  }
}
