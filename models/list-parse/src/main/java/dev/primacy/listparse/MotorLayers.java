package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Term;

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
