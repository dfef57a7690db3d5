package dev.primacy.tutorials;

import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Pace;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.listparse.ListParse;
import dev.primacy.maskingfield.InitialWeights;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.store.RehearsalWave;
import dev.primacy.store.Store;
import java.util.List;

/** One memory under every part that reads one, and a memory of one's own under a learner. */
public final class JoiningModels {
  private JoiningModels() {}

  /** Prints what each reader makes of a list with a repeat, and what the learner learned. */
  public static void main(String[] args) {
    everyReader();
    ownMemory();
  }

  private static void everyReader() {
    var lists = List.of(List.of("A", "B"), List.of("A", "B", "A"), List.of("A", "A", "B"));
    var listParse = ListParse.human().build();
    var net = Network.builder();
    MemoryCells memory = Store.withRepeats().build().addTo(net, "memory", List.of("A", "B"));
    var field = MaskingField.builder().lists(lists).build().addTo(net, "field", memory);
    var chunks = listParse.chunkLayer(lists).addTo(net, "chunks", memory);
    var motor = listParse.motorSystem().addTo(net, "motor", memory);

    var sim = net.build().simulate();
    memory.store(sim, "A B A");
    System.out.println(field.choose(sim).winner()); // Optional[A B A]
    System.out.println(chunks.choose(sim)); // Optional[[A, B, A]]
    System.out.println(motor.perform(sim).items()); // [A, B, A]
    System.out.println(RehearsalWave.read(memory, sim).items()); // [A, B, A]
  }

  private static void ownMemory() {
    SequenceMemory growing =
        (net, name, items) -> {
          var input = net.input(name + ".items", items.size());
          var x = net.shunting(name + ".x", items.size());
          x.excitedBy(input.times(0.1), x.times(0.2));
          return MemoryCells.of(net, name, items, input, x, Pace.of(1, 1));
        };
    var field = MaskingField.full(3).initialWeights(InitialWeights.UNBALANCED).build();
    var learner = field.supervisedLearner(growing);
    learner.learn(field.lists(), 12);
    System.out.println(learner.field().recognize(growing, List.of("3", "1")).isCorrect()); // true
  }
}
