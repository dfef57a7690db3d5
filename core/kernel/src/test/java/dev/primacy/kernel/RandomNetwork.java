package dev.primacy.kernel;

import dev.primacy.kernel.Known.World;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random network, with its equations written out a second time in the plainest way. */
final class RandomNetwork {
  /** One cell's {@code ds/dt = gate (growth - decay s)}. */
  record Law(double growth, double decay, double gate) {}

  interface Laws {
    Law of(World world, int cell);
  }

  final RandomTerms terms;
  final Network network;
  final Input input;
  final Map<Variable, Laws> laws = new LinkedHashMap<>();
  final Map<Variable, double[]> limits = new HashMap<>();
  final Map<Term, double[]> starts = new HashMap<>();

  /** Null, or the layer under white noise and its strength. */
  Layer noisy;

  Known noise;

  /** Null, or an event that sets the cells of {@code fired} to {@code reset} when above a level. */
  Event event;

  Layer fired;
  Known reset;

  private final NetworkBuilder net = Network.builder();
  private final Random random;

  /** Delays, white noise and events are easy to follow naively under Euler's method only. */
  RandomNetwork(long seed, boolean euler) {
    random = new Random(seed);
    int[][] shapes = {{1, 1}, {1, 2}, {1, 7}, {3, 5}, {5, 11}};
    int[] drawn = shapes[random.nextInt(shapes.length)];
    Shape shape = Shape.of(drawn[0], drawn[1]);
    terms = new RandomTerms(net, random, shape, euler);
    input = net.input("input", shape).startingAt(0.25);
    if (euler && random.nextBoolean()) {
      input.withNoise(Noise.gaussian(0.1), 2 * RandomTerms.STEP);
    }
    List<Layer> layers =
        List.of(net.additive("a", shape), net.shunting("s", shape), net.generalized("g", shape));
    terms.known.add(Known.leaf(input));
    for (Layer layer : layers) {
      starts.put(layer, Arrays.stream(terms.values()).map(v -> v / 2).toArray());
      terms.known.add(Known.leaf(layer.startingAt(starts.get(layer))));
    }
    for (int k = 0; k < 2; k++) {
      Weights w = net.weights("w" + k, terms.wiring());
      starts.put(w, random.doubles(w.size(), -0.2, 0.2).toArray());
      terms.weights.add(w.startingAt(starts.get(w)));
    }
    gate();
    IntStream.range(0, 14).forEach(k -> terms.grow());
    IntStream.range(0, 3).forEach(k -> connect(layers.get(k), k));
    terms.weights.forEach(this::teach);
    if (euler && random.nextBoolean()) {
      fired = layers.get(random.nextInt(3));
      reset = terms.gentle();
      event = net.when("event", fired.eachAbove(0.3)).set(fired, reset.term().times(0.25));
    }
    network = net.build();
  }

  private void gate() {
    Known signal = terms.full(terms.gentle());
    Known recovery = terms.setting();
    double capacity = 0.5 + random.nextDouble();
    Known linear = terms.setting();
    var gate =
        net.habituativeGate("z", signal.term())
            .recovery(recovery.term())
            .capacity(capacity)
            .depletion(linear.term(), Term.constant(0.3));
    starts.put(gate, DoubleStream.generate(() -> capacity).limit(gate.size()).toArray());
    terms.known.add(Known.leaf(gate));
    laws.put(
        gate,
        (w, i) -> {
          double s = signal.at(w, i);
          return new Law(
              recovery.at(w, i) * capacity,
              recovery.at(w, i) + linear.at(w, i) * s + 0.3 * s * s,
              1);
        });
  }

  private void connect(Layer layer, int form) {
    Known decay = terms.setting();
    Known rate = terms.setting();
    Known top = form == 0 ? Known.constant(1) : terms.setting();
    double rest = random.nextBoolean() ? 0 : 0.2;
    double[] slopes =
        form == 0 ? new double[] {0, 0} : form == 1 ? new double[] {1, 1} : new double[] {0.3, 0.6};
    double depth = form == 0 ? 1 : 0.4;
    if (form == 1) {
      layer.bounds(Term.constant(-depth), top.term());
    } else if (form == 2) {
      layer
          .excitationFactor(top.term(), Term.constant(slopes[0]))
          .inhibitionFactor(depth, slopes[1]);
    }
    Known[] in = Stream.generate(terms::gentle).limit(5).toArray(Known[]::new);
    Known open = terms.gentle();
    Known gate =
        random.nextBoolean()
            ? Known.constant(1)
            : open.map(open.term().rectified(), v -> Math.max(v, 0));
    layer.decay(decay.term()).restingAt(rest).rate(rate.term()).gatedBy(gate.term());
    layer
        .excitedBy(in[0].term(), in[1].term())
        .inhibitedBy(in[2].term())
        .drivenBy(in[3].term())
        .shuntedBy(in[4].term());
    if (random.nextBoolean()) {
      layer.floor(-0.5).ceiling(0.5);
      limits.put(layer, new double[] {-0.5, 0.5});
    }
    if (form == 0 && terms.delays && random.nextBoolean()) {
      Known strength = terms.gentle();
      noisy = layer.withNoise(strength.term().times(0.1));
      noise = strength.with(gate, layer, (s, g) -> 0.1 * s * g);
    }
    laws.put(
        layer,
        (w, i) -> {
          double excitation = in[0].at(w, i) + in[1].at(w, i);
          return new Law(
              decay.at(w, i) * rest
                  + top.at(w, i) * excitation
                  - depth * in[2].at(w, i)
                  + in[3].at(w, i),
              decay.at(w, i) + slopes[0] * excitation + slopes[1] * in[2].at(w, i) + in[4].at(w, i),
              rate.at(w, i) * gate.at(w, i));
        });
  }

  private void teach(Weights weights) {
    Known source = terms.full(terms.gentle());
    Known target = terms.gentle();
    Known threshold = terms.gentle();
    Known rate = terms.setting();
    Term r = weights.wiring().sourceSize() > 20 ? rate.term().times(0.02) : rate.term().times(0.2);
    double share = weights.wiring().sourceSize() > 20 ? 0.02 : 0.2;
    List<LearningLaw> choices =
        List.of(
            LearningLaw.instar(r),
            LearningLaw.outstar(r),
            LearningLaw.selfNormalizingInstar(r),
            LearningLaw.selfNormalizingInstar(r, Term.constant(2)),
            LearningLaw.passiveDecay(r),
            LearningLaw.oja(r),
            LearningLaw.bcm(r, threshold.term()));
    int choice = random.nextInt(choices.size() + 1);
    if (choice == choices.size()) {
      return;
    }
    weights.learning(choices.get(choice), source.term(), target.term());
    if (random.nextBoolean()) {
      weights.floor(-0.2).ceiling(0.2);
      limits.put(weights, new double[] {-0.2, 0.2});
    }
    Wiring wiring = weights.wiring();
    int[] targets = new int[wiring.size()];
    IntStream.range(0, wiring.targetSize())
        .forEach(j -> Arrays.fill(targets, wiring.firstSynapse(j), wiring.firstSynapse(j + 1), j));
    laws.put(
        weights,
        (w, k) -> {
          int j = targets[k];
          double x = source.at(w, wiring.source(k));
          double y = target.at(w, j);
          double total = Arrays.stream(source.in(w)).sum();
          double speed = share * rate.at(w, 0);
          return switch (choice) {
            case 0 -> new Law(x, 1, speed * y);
            case 1 -> new Law(y, 1, speed * x);
            case 2 -> new Law(x, total, speed * y);
            case 3 -> new Law(x, x + 2 * (total - x), speed * y);
            case 4 -> new Law(x * y, 1, speed);
            case 5 -> new Law(x, y, speed * y);
            default -> new Law(x * (y - threshold.at(w, j)), 0, speed * y);
          };
        });
  }
}
