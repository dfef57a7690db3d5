package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.ListParsePreset;
import dev.primacy.listparse.StudyList;

/** LIST PARSE from end to end: recall, chunking, performance, and its parts in a network. */
public final class RecallAndPerform {
  private RecallAndPerform() {}

  /** Prints a result of each task. */
  public static void main(String[] args) {
    var model = ListParse.human().build();
    var serial = model.serialRecall(StudyList.of(6).withPause(2, 2));
    double wholeList = serial.simulate(10_000, 1).wholeList();
    double[] curve = model.freeRecall(StudyList.of(20).withIoi(12.5), 250, 1).recall();

    var list = StudyList.ofItems(2, 0, 3, 1);
    var chunks = model.chunkLayer(4).taught(StudyList.of(4)).taught(list);
    int chunk = chunks.recognize(list).winner().orElseThrow();
    System.out.println(chunks.perform(chunk).order()); // [2, 0, 3, 1]

    System.out.println("whole list " + Numbers.fixed(wholeList, 2));
    System.out.println("last word " + Numbers.fixed(curve[19], 2));
    learnAlone(list);
    wireByHand(model);
  }

  private static void learnAlone(StudyList list) {
    var learner = ListParse.human().preset(ListParsePreset.SELF_ORGANIZING).build();
    var field = learner.chunkLayer(4).withEverySet();
    for (int round = 0; round < 5; round++) {
      field = field.learn(list).layer();
    }
    int chunk = field.recognize(list).winner().orElseThrow();
    System.out.println("untaught " + field.perform(chunk).order()); // untaught [2, 0, 3, 1]
  }

  private static void wireByHand(ListParse model) {
    var net = Network.builder();
    var items = net.input("items", 3);
    var memory = model.workingMemory().addTo(net, "memory", items);
    var chunks = model.chunkLayer(3).withNestedChunks();
    var layer = chunks.addTo(net, "chunks", memory.normalized(), memory.stored());
    memory.stored().excitedBy(layer.topDown());
    var motor = model.motorSystem().addTo(net, "motor", memory.stored());

    var sim = net.build().simulate(Integrator.adaptive(1e-6));
    sim.present(items, StudyList.of(3).stimulus());
    sim.run(20);
    sim.set(motor.volition(), 1);
    double arrival = sim.runUntil(motor.position().allAbove(0.5), 50).time();
    System.out.println("the third movement is under way at " + Numbers.fixed(arrival, 1));
  }
}
