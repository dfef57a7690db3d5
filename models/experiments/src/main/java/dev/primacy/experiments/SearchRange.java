package dev.primacy.experiments;

import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.kernel.support.Parameter;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How far a fit may move one parameter of a {@link TrialModel}, and for which data it does. A
 * parameter that the data cannot identify stays put, and is not counted in the AIC. Immutable.
 */
public final class SearchRange {
  final String name;
  final Bounds bounds;
  private final Predicate<List<ListDesign>> wanted;

  private SearchRange(String name, Bounds bounds, Predicate<List<ListDesign>> wanted) {
    this.name = name;
    this.bounds = bounds;
    this.wanted = wanted;
  }

  /** Free for any data. A positive range of tenfold or more is searched on a log scale. */
  public static SearchRange of(Parameter parameter, double lower, double upper) {
    String name = parameter.name();
    return new SearchRange(name, Bounds.checked(name, lower, upper), lists -> true);
  }

  /** Free only if some list has a feature. */
  public SearchRange onlyWith(Feature feature) {
    return onlyIf(lists -> lists.stream().anyMatch(list -> list.has(feature)));
  }

  /** Free only if the lists differ in something, such as {@code ListDesign::length}. */
  public SearchRange onlyIfVaried(Function<ListDesign, ?> property) {
    return onlyIf(lists -> lists.stream().map(property).distinct().count() > 1);
  }

  boolean isFreeFor(List<ListDesign> lists) {
    return wanted.test(lists);
  }

  private SearchRange onlyIf(Predicate<List<ListDesign>> condition) {
    return new SearchRange(name, bounds, wanted.and(condition));
  }
}
