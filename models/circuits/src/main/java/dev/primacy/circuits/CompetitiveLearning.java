package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Seeds;
import java.util.Random;

/**
 * Instars (Eq. 12) that compete in a winner-take-all field (Eq. 21). Sparse patterns get stable
 * categories; dense ones can take over each other's.
 *
 * <p>The input must not be negative, and is divided by its total. The field holds its choice while
 * any input is on and is cleared when none is, so leave a gap of about 1 between patterns.
 */
public final class CompetitiveLearning extends Circuit<CompetitiveLearning> {
  private static final Parameter RATE = Parameter.nonNegative("learningRate", "M", 1);
  private static final Parameter FEEDBACK = Parameter.positive("feedback", "C", 20);
  private static final Parameter CLEARING = Parameter.positive("clearing", "J", 20);
  private static final Parameter JITTER = Parameter.within("jitter", "jitter", 0.05, 0, 1);

  /**
   * The parts of a categorizer.
   *
   * @param categories the competing cells
   * @param choice their signal: near 1 for the winner while a pattern is on, and 0 for the others
   * @param instars the weights from the input to the categories
   */
  public record Layers(Layer categories, Term choice, Weights instars) {}

  /**
   * The parts of an instar-outstar map.
   *
   * @param categorizer the instars and their competition
   * @param outstars the weights from the categories to the output
   * @param output the target that the chosen category has learned
   */
  public record MapLayers(Layers categorizer, Weights outstars, Term output) {}

  private CompetitiveLearning(Parameters parameters) {
    super(parameters, CompetitiveLearning::new);
  }

  /** Starts from constants that choose a category in under one unit of time. */
  public static Builder<CompetitiveLearning> builder() {
    return new Builder<>(Parameters.of(RATE, FEEDBACK, CLEARING, JITTER), CompetitiveLearning::new);
  }

  /** Adds a categorizer. Its weights start nearly even; the seed draws what breaks the tie. */
  public Layers addTo(NetworkBuilder net, String name, Term input, int categories, long seed) {
    Term pattern = input.relative();
    Term on = input.anyOn();
    Random random = Seeds.random(seed, 0);
    double jitter = get(JITTER);
    Weights instars =
        net.weights(name + ".instars", Wiring.dense(input.size(), categories))
            .startingAt((category, cell) -> (1 - jitter * random.nextDouble()) / input.size());
    Layer field =
        WinnerTakeAll.addTo(
            net, name + ".categories", pattern.via(instars), on, get(FEEDBACK), get(CLEARING));
    Term choice =
        field
            .through(Signal.threshold(WinnerTakeAll.WON))
            .times(on.times(2))
            .named(name + ".choice");
    instars.learning(LearningLaw.instar(get(RATE)), pattern, choice);
    return new Layers(field, choice, instars);
  }

  /**
   * Adds an instar-outstar map: a categorizer whose outstars (Eq. 11) learn the target while some
   * cell of it is above 0, and read it out when the input comes alone.
   */
  public MapLayers addMapTo(
      NetworkBuilder net, String name, Term input, Term target, int categories, long seed) {
    Layers categorizer = addTo(net, name, input, categories, seed);
    Term choice = categorizer.choice();
    Weights outstars = Outstars.addTo(net, name, choice, target, get(RATE));
    return new MapLayers(categorizer, outstars, choice.via(outstars).named(name + ".output"));
  }
}
