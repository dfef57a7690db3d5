package dev.primacy.listparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MotorNumberMapTest {
  private static final MotorNumberMap MOTOR = MotorNumberMap.builder().positions(4).build();
  private static final List<List<String>> LISTS =
      List.of(List.of("A", "B", "A", "C"), List.of("W", "X", "Y", "Z"));

  private static List<List<List<String>>> errors(MotorNumberMap.Builder motor, int trials) {
    return LongStream.range(0, trials)
        .mapToObj(seed -> motor.build().perform(LISTS, seed).lists())
        .filter(performed -> !performed.equals(LISTS))
        .toList();
  }

  /** Whether each rank has its own two items, in either list. */
  private static boolean keepsRanks(List<List<String>> performed) {
    return performed.stream().allMatch(list -> list.size() == 4)
        && IntStream.range(0, 4).allMatch(j -> atRank(performed, j).equals(atRank(LISTS, j)));
  }

  private static List<String> atRank(List<List<String>> lists, int rank) {
    return lists.stream().map(list -> list.get(rank)).sorted().toList();
  }

  @Test
  void performsEveryPatternOfRepeats() {
    for (String pattern :
        "AAAA AAAB AABA AABB AABC ABAA ABAB ABAC ABBA ABBB ABBC ABCA ABCB ABCC ABCD"
            .split(" ", -1)) {
      List<String> list = pattern.chars().mapToObj(Character::toString).toList();
      assertThat(MOTOR.perform(List.of(list), 0).lists()).containsExactly(list);
    }
  }

  @Test
  void theOrderComesFromTheMap() {
    assertThat(MOTOR.toBuilder().set("countRate", 0).build().perform("A B A C").lists())
        .containsExactly(List.of());
    assertThat(MOTOR.toBuilder().set("slopeRatio", 1).build().perform("A B A C").lists())
        .containsExactly(List.of("A"));
  }

  @Test
  void noiseSwapsItemsOfEqualRankBetweenActiveChunks() {
    assertThat(errors(MOTOR.toBuilder().noise(0.1), 16))
        .hasSizeBetween(3, 13)
        .allMatch(MotorNumberMapTest::keepsRanks);
    assertThat(errors(MOTOR.toBuilder(), 1)).isEmpty();
    assertThat(errors(MOTOR.toBuilder().noise(0.1).set("background", 0), 8)).isEmpty();
  }

  @Test
  void noiseThatDrownsTheMapCrossesRanks() {
    assertThat(errors(MOTOR.toBuilder().noise(0.4), 6)).anyMatch(lists -> !keepsRanks(lists));
  }

  @Test
  void performsWhatTheSensoryMemoryHoldsInOneNetwork() {
    var net = Network.builder();
    var items = net.input("items", 3);
    var memory = ItemOrderRank.builder().positions(4).build().addTo(net, "memory", items);
    var motor = MOTOR.addTo(net, "motor", memory.memory().stored().through(Signal.step(0.01)));
    var press = net.when("press", motor.position().eachAbove(0.5));
    var sim = net.build().simulate();
    sim.present(items, Stimulus.sequence(1, 4, 0, 1, 0, 2));
    sim.run(20);
    assertThat(sim.times(press)).isEmpty();
    sim.set(motor.volition(), 1);
    sim.run(25);
    double[] a = sim.times(press, 0);
    assertThat(sim.times(press))
        .containsExactly(a[0], sim.times(press, 1)[0], a[1], sim.times(press, 2)[0]);
  }

  @Test
  void refusesWhatItCannotPerform() {
    assertThatThrownBy(() -> MOTOR.perform("A B C D E")).hasMessageContaining("positions (n)");
    assertThatThrownBy(() -> MOTOR.perform(List.of(List.of(1, 2), List.of(3, 2)), 0))
        .hasMessageContaining("'2' at the same position");
    var net = Network.builder();
    assertThatThrownBy(() -> MOTOR.addTo(net, "motor", net.input("primed", 6)))
        .hasMessageContaining("needs 4 for each item");
  }
}
