package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;

/**
 * A chain of outstars that samples a space-time pattern and replays it. A link fires only with the
 * signal {@code G} of a command cell, so withdrawing it stops the act and raising it speeds it up.
 * The review gives no equations; these are ours, with a steep sigmoid {@code f}.
 *
 * <pre>{@code
 * dx_k/dt = -x_k + (1 - x_k) G (f(x_{k-1}) + D f(x_k)) - x_k G E f(x_{k+1})
 * }</pre>
 */
public final class Avalanche extends Circuit<Avalanche> {
  private static final Parameter EXCITATION = Parameter.nonNegative("selfExcitation", "D", 20);
  private static final Parameter INHIBITION = Parameter.nonNegative("inhibition", "E", 100);
  private static final Parameter RATE = Parameter.nonNegative("learningRate", "M", 2);

  /** The signal of a cell that either fires or does not. */
  static final Signal FIRING = Signal.sigmoid(0.5, 8);

  /**
   * The parts of an avalanche.
   *
   * @param chain one cell per link, and a last one that only ends the act
   * @param sampling the signal of each link
   * @param outstars the weights from the links to the output
   * @param output the pattern that the firing link has learned
   */
  public record Layers(Layer chain, Term sampling, Weights outstars, Term output) {}

  private Avalanche(Parameters parameters) {
    super(parameters, Avalanche::new);
  }

  /** Starts from constants for a command signal of about 0.5 to 4. */
  public static Builder<Avalanche> builder() {
    return new Builder<>(Parameters.of(EXCITATION, INHIBITION, RATE), Avalanche::new);
  }

  /**
   * Adds an avalanche. The start and the command have size 1; a start pulse of height 1 that lasts
   * 0.1 fires the first link. The links learn while some cell of the pattern is above 0.
   */
  public Layers addTo(
      NetworkBuilder net, String name, Term start, Term command, Term pattern, int links) {
    Require.count("the number of links", links, 1, Network.MAX_VALUES - 1);
    Require.count("the size of the start signal", start.size(), 1, 1);
    Require.count("the size of the command signal", command.size(), 1, 1);
    Layer chain = net.shunting(name + ".chain", links + 1).decay(1);

    Term firing = chain.through(FIRING);
    Term ofLinks = firing.slice(0, links);
    Term previous = Term.concat(start.times(get(EXCITATION)), ofLinks);
    // The cell that ends the act must not hold itself on, so the last link helps it instead.
    Term own = Term.concat(ofLinks, firing.select(links - 1).times(0.05));
    Term next = firing.via(Pathway.line(links + 1, 1, offset -> offset == -1 ? 1 : 0));
    chain
        .excitedBy(command.times(previous.plus(own.times(get(EXCITATION)))))
        .inhibitedBy(command.times(next.times(get(INHIBITION))));
    Term sampling = ofLinks.times(command.anyOn()).named(name + ".sampling");
    Weights outstars = Outstars.addTo(net, name, sampling, pattern, get(RATE));
    return new Layers(chain, sampling, outstars, sampling.via(outstars).named(name + ".output"));
  }
}
