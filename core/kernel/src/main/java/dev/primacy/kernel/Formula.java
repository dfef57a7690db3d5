package dev.primacy.kernel;

/**
 * The extension point for a term of your own; see {@link Term#of}.
 *
 * <p>A formula depends on its operands alone and keeps no state: it runs at trial points that the
 * integrator may discard, and every simulation of the network shares it.
 */
@FunctionalInterface
public interface Formula {
  /** Writes every cell of {@code result}, and leaves the operands' values unchanged. */
  void compute(double[][] operands, double[] result);
}
