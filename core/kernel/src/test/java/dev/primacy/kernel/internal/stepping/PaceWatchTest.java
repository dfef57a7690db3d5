package dev.primacy.kernel.internal.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaceWatchTest {
  private static final int RECORD = PaceWatch.paceOf(0) + 1;

  private double position;

  private static PaceWatch eulerWatch(boolean noisy) {
    var x = new Node(new Operation.State(0), 1, List.of(), "x");
    Node one = Node.constant(1);
    var variable =
        new Graph.Variable(0, x, false, one, new Graph.Law(one, one, one, true), null, null);
    List<Graph.WhiteNoise> noises =
        noisy ? List.of(new Graph.WhiteNoise(0, 1, false, () -> null)) : List.of();
    var graph = new Graph(List.of(variable), List.of(), noises, List.of(), List.of());
    var method = new Method(Method.Kind.EULER, 1, 0, false);
    var trajectory = new Trajectory(graph, method);
    Scheme scheme = Scheme.of(method, true, trajectory.dynamics(), trajectory.state());
    scheme.apply(trajectory.state(), 0, 1, new double[1][1]);
    return new PaceWatch(scheme);
  }

  private boolean moves(PaceWatch watch, double change, boolean divided) {
    double[][] from = {{position}};
    position += change;
    boolean calm = watch.isCalm(from, new double[][] {{position}}, 1);
    watch.accept(!calm, divided);
    return calm;
  }

  @Test
  void itSpeaksUpAtAJoltTwiceAsHardAsTheRecordWhichFades() {
    PaceWatch watch = eulerWatch(false);
    assertThat(moves(watch, 1, false)).isFalse();
    assertThat(watch.memory[RECORD]).isEqualTo(1);
    assertThat(moves(watch, -1, false)).isTrue();
    assertThat(watch.memory[RECORD]).isCloseTo(0.985, within(1e-12));
    assertThat(moves(watch, 2, false)).isFalse();
    assertThat(watch.memory[RECORD]).isEqualTo(3);
  }

  @Test
  void underNoiseTheRecordLastsAndAllowsForChance() {
    PaceWatch watch = eulerWatch(true);
    moves(watch, 1, false);
    assertThat(moves(watch, -4, false)).isTrue();
    assertThat(watch.memory[RECORD]).isEqualTo(3);
  }

  @Test
  void aDividedStepAndTheNextSetNoRecord() {
    PaceWatch watch = eulerWatch(false);
    moves(watch, 1, true);
    assertThat(watch.memory[RECORD]).isZero();
    assertThat(moves(watch, 5, false)).isFalse();
    assertThat(watch.memory[RECORD]).isZero();
    assertThat(moves(watch, 5, false)).isTrue();
  }

  @Test
  void aDetourIsTwiceTheWayBeyondBothEnds() {
    assertThat(PaceWatch.detour(1, 2, 3)).isZero();
    assertThat(PaceWatch.detour(1, 3.5, 3)).isEqualTo(1);
  }
}
