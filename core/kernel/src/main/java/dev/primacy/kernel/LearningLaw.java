package dev.primacy.kernel;

/**
 * How a weight {@code w} changes, given the signal {@code x_i} of its source and {@code y_j} of its
 * target. This is the extension point for a law of your own; the Hebb law, for one, is {@code s ->
 * Rate.of(s.source().times(s.target()), Term.constant(0))}. Each built-in law also takes a
 * {@linkplain NetworkParameter setting} as its rate.
 *
 * <p>Equation numbers are those of Grossberg's review, "Recurrent neural networks".
 */
@FunctionalInterface
public interface LearningLaw {
  /** The rate of every weight. Called once, while the network is being described. */
  Rate rate(Synapses synapses);

  /** Eq. 12: {@code dw/dt = rate y_j (x_i - w)}. An active target learns its input pattern. */
  static LearningLaw instar(double rate) {
    return instar(Setting.of(rate));
  }

  /** Like {@link #instar(double)}. */
  static LearningLaw instar(Term rate) {
    Setting.nonNegative("the learning rate", rate);
    return s -> Rate.toward(s.source()).gatedBy(rate.times(s.target()));
  }

  /** Eq. 11: {@code dw/dt = rate x_i (y_j - w)}. An active source learns the pattern it samples. */
  static LearningLaw outstar(double rate) {
    return outstar(Setting.of(rate));
  }

  /** Like {@link #outstar(double)}. */
  static LearningLaw outstar(Term rate) {
    Setting.nonNegative("the learning rate", rate);
    return s -> Rate.toward(s.target()).gatedBy(rate.times(s.source()));
  }

  /** {@code dw/dt = rate y_j (x_i - w sum_k x_k)}, which converges to {@code x_i / sum x}. */
  static LearningLaw selfNormalizingInstar(double rate) {
    return selfNormalizingInstar(Setting.of(rate));
  }

  /** Like {@link #selfNormalizingInstar(double)}. */
  static LearningLaw selfNormalizingInstar(Term rate) {
    Setting.nonNegative("the learning rate", rate);
    return s -> Rate.of(s.source(), s.sourceCells().sum()).gatedBy(rate.times(s.target()));
  }

  /**
   * {@code dw/dt = rate y_j ((1 - w) x_i - surround w sum_{k != i} x_k)}. A surround of 1 gives
   * {@link #selfNormalizingInstar(double)}; Grossberg and Pearson (2008, Eq. 6) use 2.
   */
  static LearningLaw selfNormalizingInstar(double rate, double surround) {
    return selfNormalizingInstar(Setting.of(rate), Setting.of(surround));
  }

  /** Like {@link #selfNormalizingInstar(double, double)}. */
  static LearningLaw selfNormalizingInstar(Term rate, Term surround) {
    Setting.nonNegative("the learning rate", rate);
    Setting.nonNegative("surround", surround);
    return s -> {
      Term x = s.sourceCells();
      Term decay = s.atSource(x.plus(surround.times(x.offSurround())));
      return Rate.of(s.source(), decay).gatedBy(rate.times(s.target()));
    };
  }

  /** Eq. 39, the signal Hebb law: {@code dw/dt = rate (x_i y_j - w)}. */
  static LearningLaw passiveDecay(double rate) {
    return passiveDecay(Setting.of(rate));
  }

  /** Like {@link #passiveDecay(double)}. */
  static LearningLaw passiveDecay(Term rate) {
    Setting.nonNegative("the learning rate", rate);
    return s -> Rate.toward(s.source().times(s.target())).gatedBy(rate);
  }

  /**
   * Oja (1982): {@code dw/dt = rate y_j (x_i - y_j w)}. The weights of a linear target turn to the
   * first principal component of its input, and reach length 1.
   */
  static LearningLaw oja(double rate) {
    return oja(Setting.of(rate));
  }

  /** Like {@link #oja(double)}. */
  static LearningLaw oja(Term rate) {
    Setting.nonNegative("the learning rate", rate);
    return s -> Rate.of(s.source(), s.target()).gatedBy(rate.times(s.target()));
  }

  /**
   * Bienenstock, Cooper and Munro (1982): {@code dw/dt = rate x_i y_j (y_j - threshold_j)}. The
   * threshold is a term of the target cells, usually a layer that averages {@code y^2}.
   */
  static LearningLaw bcm(double rate, Term threshold) {
    return bcm(Setting.of(rate), threshold);
  }

  /** Like {@link #bcm(double, Term)}. */
  static LearningLaw bcm(Term rate, Term threshold) {
    Setting.nonNegative("the learning rate", rate);
    return s ->
        new Rate(s.source().times(s.target().minus(s.atTarget(threshold))))
            .gatedBy(rate.times(s.target()));
  }
}
