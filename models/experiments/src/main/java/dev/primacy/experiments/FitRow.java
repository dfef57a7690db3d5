package dev.primacy.experiments;

import dev.primacy.experiments.Comparison.Job;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** One fit of a {@link Comparison}. Immutable. */
public final class FitRow {
  final Job job;
  private final int index;
  private final FittedModel fitted;
  private final double heldOutLogLikelihood;
  private final int heldOutResponses;

  FitRow(int index, Job job, Map<String, Double> parameters, boolean converged) {
    this.index = index;
    this.job = job;
    fitted =
        new FittedModel(
            job.fit(),
            job.data().fitted().observations(),
            Collections.unmodifiableMap(parameters),
            converged);
    List<Observations> heldOut = job.data().heldOut().observations();
    heldOutLogLikelihood = fitted.logLikelihood(heldOut);
    heldOutResponses = heldOut.stream().mapToInt(Observations::responses).sum();
  }

  /** The fit's place in the whole comparison, from 0. */
  public int index() {
    return index;
  }

  /** The subject, or an empty string if all are pooled. */
  public String subject() {
    return job.subject();
  }

  /** The fold of a cross-validation that was held out, from 1; or 0 for the main fit. */
  public int fold() {
    return job.fold();
  }

  /** The model and its parameters. */
  public FittedModel fitted() {
    return fitted;
  }

  /** The total log-likelihood of the trials that this fit never saw. */
  public double heldOutLogLikelihood() {
    return heldOutLogLikelihood;
  }

  /** The number of responses in those trials, which may be 0. */
  public int heldOutResponses() {
    return heldOutResponses;
  }
}
