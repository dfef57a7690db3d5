package dev.primacy.listelos;

import dev.primacy.kernel.Event;
import dev.primacy.kernel.Formula;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Term;
import java.util.Arrays;

/**
 * The eye's place, the two frames of reference that it links, and the rule that moves it. As in the
 * authors' program, a shift runs along the places' numbers, and so wraps round the rows.
 */
final class Eye {
  static final Place START = Place.numbered(1);

  private static final int CENTRE = Place.CENTRE.cell();

  /** The number of the place that is looked at. */
  final Layer place;

  private final NetworkBuilder net;
  private final String name;

  Eye(NetworkBuilder net, String name) {
    this.net = net;
    this.name = name;
    place = net.additive(name, 1).startingAt(START.number());
  }

  /** 0 at the centre, and 1 at every other place. */
  static Term offCentre() {
    double[] mask = new double[Place.GRID.size()];
    Arrays.setAll(mask, cell -> cell == CENTRE ? 0 : 1);
    return Term.constant(mask);
  }

  /** {@code ret(v)_i = v_(i+e-41)}: a pattern that is fixed to the head, as the retina has it. */
  Term toRetina(Term pattern) {
    return shifted("ret", -1, pattern);
  }

  /** {@code head(v)_i = v_(i-e+41)}: the reverse. */
  Term toHead(Term pattern) {
    return shifted("head", 1, pattern);
  }

  /**
   * Makes the eye jump to the first cell off the fovea that passes the threshold. A latch then
   * holds it until every cell is below the threshold again.
   */
  Event jumpsWith(Term colliculus, double threshold) {
    Layer latch = net.additive(name + ".latch", 1);
    Term commands = colliculus.times(offCentre());
    Formula first =
        (in, out) -> {
          int cell = 0;
          while (cell < in[0].length && !(in[0][cell] > threshold)) {
            cell++;
          }
          out[0] = cell < in[0].length ? cell - CENTRE : 0;
        };
    net.when(name + ".ready", colliculus.allBelow(threshold)).set(latch, 0);
    return net.when(name + ".saccade", commands.anyAbove(threshold).and(latch.allBelow(0.5)))
        .set(place, place.plus(Term.of("firstCommand", 1, first, commands)))
        .set(latch, 1);
  }

  /** What is shifted off the grid is dropped. */
  private Term shifted(String function, int direction, Term pattern) {
    Formula shift =
        (in, out) -> {
          double gaze = Math.rint(in[1][0]) - Place.CENTRE.number();
          int by = direction * (int) Math.max(-out.length, Math.min(out.length, gaze));
          Arrays.fill(out, 0);
          System.arraycopy(
              in[0], Math.max(0, -by), out, Math.max(0, by), out.length - Math.abs(by));
        };
    return Term.of(function, pattern.size(), shift, pattern, place);
  }
}
