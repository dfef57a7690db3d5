package dev.primacy.kernel.internal.loops;

import static dev.primacy.kernel.internal.graph.Cellwise.EXP;
import static dev.primacy.kernel.internal.graph.Cellwise.PLUS;
import static dev.primacy.kernel.internal.graph.Cellwise.TIMES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is stored and what is fused shows in no result, but decides the speed. */
class PlanLoopsTest {
  private static Node state(int variable, int size) {
    return node(new Operation.State(variable), size);
  }

  private static Node node(Operation operation, int size, Node... operands) {
    return new Node(operation, size, List.of(operands), operation);
  }

  private static Node apply(Cellwise function, Node... operands) {
    return node(function, Math.max(operands[0].size, operands[operands.length - 1].size), operands);
  }

  private static Plan plan(List<Node> roots) {
    return new Plan(roots, false, List.of(), Sources.fixed(new double[][] {new double[4]}));
  }

  private static Node sumOfStates(int count, int size) {
    return IntStream.range(0, count)
        .mapToObj(v -> state(v, size))
        .reduce((a, b) -> apply(PLUS, a, b))
        .orElseThrow();
  }

  private static long storedSums(Node root) {
    Plan plan = plan(List.of(root));
    return Node.inOrder(List.of(root)).stream()
        .filter(node -> node.operation == PLUS && plan.find(node) != null)
        .count();
  }

  @ParameterizedTest
  @CsvSource({
    "EXP, 4, 1, false",
    "EXP, 4, 2, true",
    "EXP, 1, 3, false",
    "ABS, 4, 2, false",
    "ABS, 4, 3, true",
    "ABS, 1, 3, false"
  })
  void whatSeveralReadIsStoredUnlessItIsCheaperToRepeat(
      Cellwise function, int size, int readers, boolean stored) {
    Node shared = apply(function, state(0, size));
    List<Node> roots = new ArrayList<>();
    IntStream.rangeClosed(1, readers).forEach(v -> roots.add(apply(PLUS, shared, state(v, 4))));
    assertThat(plan(roots).find(shared) != null).isEqualTo(stored);
    roots.set(0, shared);
    assertThat(plan(roots).find(shared) != null).isEqualTo(stored);
  }

  @Test
  void aSquareReadsItsOperandOnce() {
    Node costly = apply(EXP, state(0, 4));
    assertThat(plan(List.of(apply(TIMES, costly, costly))).find(costly)).isNull();
  }

  @Test
  void whatDependsOnInputsAloneIsStoredWhereItMeetsTheState() {
    Node inner = apply(EXP, node(new Operation.Supplied(0, false), 4));
    Node outer = apply(PLUS, inner, Node.constant(1));
    Node cheapNumber = apply(PLUS, Node.constant(1), Node.constant(2));
    Node costlyNumber = apply(EXP, Node.constant(1));
    Node x = state(0, 4);
    Plan plan =
        plan(
            List.of(
                apply(PLUS, outer, x), apply(PLUS, cheapNumber, x), apply(PLUS, costlyNumber, x)));
    assertThat(plan.find(inner)).isNull();
    assertThat(plan.find(outer)).isNotNull();
    assertThat(plan.find(cheapNumber)).isNull();
    assertThat(plan.find(costlyNumber)).isNotNull();
  }

  @ParameterizedTest
  @CsvSource({
    "6, 48, 0",
    "7, 48, 1",
    "16, 48, 2",
    "17, 48, 3",
    "17, 47, 0",
    "60, 47, 0",
    "62, 47, 1"
  })
  void aLongSumIsSplitOnlyAsFarAsTheJitNeeds(int terms, int size, int splits) {
    assertThat(storedSums(sumOfStates(terms, size))).isEqualTo(splits);
  }

  @ParameterizedTest
  @CsvSource({"ABS, 256, true", "ABS, 255, false", "EXP, 256, false"})
  void withVectorsALargeSignalAndItsSumShareALoop(Cellwise function, int size, boolean shared) {
    Node signal = apply(function, state(0, size));
    assertThat(plan(List.of(node(Operation.Plain.SUM, 1, signal))).summed())
        .hasSize(shared && Vectors.WIDTH > 0 ? 1 : 0);
  }
}
