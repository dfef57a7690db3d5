package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Require;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A {@link MotorSystem} within a network.
 *
 * @param volition {@code Vm}: 0 at first; set it to start a performance, and to 0 to end it
 * @param attention {@code E}, a boost to single plans
 * @param loading 1 at first; while it is 0 the plans keep their activities
 * @param plans {@code F}, the motor working memory (Eq. 9)
 * @param selection {@code S}; a plan is selected while its cell is above 0.5 (Eq. 14)
 * @param difference {@code D}, target minus position; a movement ends when it is back at 0 (Eq. 16)
 * @param position {@code P} (Eq. 17)
 * @param go {@code G} (Eq. 18)
 * @param rehearsal {@code R}, which releases the next plan
 * @param velocity {@code dP/dt}, summed over the items
 * @param acceleration the rate of change of the velocity
 * @param velocityEstimate {@code B}, the slow average of the velocity
 * @param accelerationEstimate {@code A - B}, the fast average minus the slow one
 */
public record MotorLayers(
    Input volition,
    Input attention,
    Input loading,
    Layer plans,
    Layer selection,
    Layer difference,
    Layer position,
    Layer go,
    Layer rehearsal,
    Term velocity,
    Term acceleration,
    Term velocityEstimate,
    Term accelerationEstimate) {
  /**
   * Performs the plans that are loaded now. It sets {@code Vm} to the speed, 1 in the paper, and
   * back to 0 when as many movements have ended as there were plans. Refuses a performance that
   * drops, repeats or reorders them.
   */
  public Performance perform(Simulation simulation, double speed) {
    Require.within("speed (Vm)", speed, 0, Settings.MOST_SPEED);
    double[] loaded = simulation.values(plans);
    List<Integer> planned =
        IntStream.range(0, loaded.length)
            .filter(item -> loaded[item] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(item -> -loaded[item]))
            .toList();
    String advice = "; give addTo the memory's MemoryCells, which it scales";
    if (planned.isEmpty()) {
      throw new PrimacyException(
          "no plan is loaded, since no activity has passed the threshold" + advice);
    }
    Performance performance =
        new Performer(speed, simulation, this, simulation.time()).run(planned.size());
    if (!performance.order().equals(planned)) {
      throw new PrimacyException(
          "the plans %s were performed as %s, so they are too many or too alike%s"
              .formatted(planned, performance.order(), advice));
    }
    return performance;
  }

  Term term(Performance.Trace trace) {
    return switch (trace) {
      case PLANS -> plans;
      case SELECTION -> selection;
      case POSITION -> position;
      case GO -> go;
      case REHEARSAL -> rehearsal;
      case VELOCITY -> velocity;
      case ACCELERATION -> acceleration;
      case VELOCITY_ESTIMATE -> velocityEstimate;
      case ACCELERATION_ESTIMATE -> accelerationEstimate;
    };
  }
}
