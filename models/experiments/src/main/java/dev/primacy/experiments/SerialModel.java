package dev.primacy.experiments;

import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A model of serial recall that gives only the evidence for each item at each output. All such
 * models share one response stage, which is ours: it adds noise, suppression, omissions, confusions
 * among similar items and the echo of a spoken list, with parameters of its own.
 */
public abstract class SerialModel implements TrialModel {
  private final String name;
  private final Parameters parameters;
  private final List<SearchRange> ranges;
  private final Set<Feature> features;

  /** Takes what belongs to the evidence. The response stage adds its own of all three. */
  protected SerialModel(
      String name, List<Parameter> parameters, List<SearchRange> ranges, Set<Feature> features) {
    this.name = name;
    this.parameters =
        Parameters.of(
            Stream.concat(parameters.stream(), ResponseStage.PARAMETERS.stream()).toList());
    this.ranges = Stream.concat(ranges.stream(), ResponseStage.RANGES.stream()).toList();
    Set<Feature> all = EnumSet.copyOf(ResponseStage.FEATURES);
    all.addAll(features);
    this.features = Set.copyOf(all);
  }

  /**
   * {@code E[p][i]}, the evidence for the item of position i at output p, in units of the noise.
   */
  public abstract double[][] evidence(Parameters values, ListDesign list);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Task task() {
    return Task.SERIAL;
  }

  @Override
  public final Parameters parameters() {
    return parameters;
  }

  @Override
  public final List<SearchRange> ranges() {
    return ranges;
  }

  @Override
  public final Set<Feature> features() {
    return features;
  }

  @Override
  public final Supplier<Retrieval> study(Parameters values, ListDesign list) {
    double[][] evidence = evidence(values, list);
    Require.sameSize("the evidence of " + name, evidence.length, "the list", list.length());
    for (double[] row : evidence) {
      Require.sameSize("a row of evidence", row.length, "the list", list.length());
    }
    return new ResponseStage(values, list, evidence)::start;
  }
}
