package dev.primacy.kernel.internal.stepping;

/** Takes samples of a run, without changing it. */
public interface Observer {
  double nextTime();

  void sampleIfDue(double[][] state, double time);
}
