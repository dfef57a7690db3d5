package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;

/**
 * How a weight {@code w} changes, given the signal {@code x_i} of its source and {@code y_j} of its
 * target. This is the extension point for a law of your own; Oja's rule, for one, is {@code s ->
 * Rate.of(s.source().times(s.target()), s.target().times(s.target()))}.
 *
 * <p>Equation numbers are those of Grossberg's review, "Recurrent neural networks".
 */
@FunctionalInterface
public interface LearningLaw {
  /** The rate of every weight. Called once, while the network is being described. */
  Rate rate(Synapses synapses);

  /** Eq. 12: {@code dw/dt = rate y_j (x_i - w)}. An active target learns its input pattern. */
  static LearningLaw instar(double rate) {
    Require.nonNegative("the learning rate", rate);
    return s -> Rate.toward(s.source()).gatedBy(s.target().times(rate));
  }

  /** Eq. 11: {@code dw/dt = rate x_i (y_j - w)}. An active source learns the pattern it samples. */
  static LearningLaw outstar(double rate) {
    Require.nonNegative("the learning rate", rate);
    return s -> Rate.toward(s.target()).gatedBy(s.source().times(rate));
  }

  /** {@code dw/dt = rate y_j (x_i - w sum_k x_k)}, which converges to {@code x_i / sum x}. */
  static LearningLaw selfNormalizingInstar(double rate) {
    Require.nonNegative("the learning rate", rate);
    return s -> Rate.of(s.source(), s.sourceCells().sum()).gatedBy(s.target().times(rate));
  }

  /**
   * {@code dw/dt = rate y_j ((1 - w) x_i - surround w sum_{k != i} x_k)}. A surround of 1 gives
   * {@link #selfNormalizingInstar(double)}; Grossberg and Pearson (2008, Eq. 6) use 2.
   */
  static LearningLaw selfNormalizingInstar(double rate, double surround) {
    Require.nonNegative("the learning rate", rate);
    Require.nonNegative("surround", surround);
    return s -> {
      Term x = s.sourceCells();
      Term decay = s.atSource(x.plus(x.offSurround().times(surround)));
      return Rate.of(s.source(), decay).gatedBy(s.target().times(rate));
    };
  }

  /** Eq. 39, the signal Hebb law: {@code dw/dt = rate (x_i y_j - w)}. */
  static LearningLaw passiveDecay(double rate) {
    Require.nonNegative("the learning rate", rate);
    return s -> Rate.toward(s.source().times(s.target())).gatedBy(Term.constant(rate));
  }
}
