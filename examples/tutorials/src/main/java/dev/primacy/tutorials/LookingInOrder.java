package dev.primacy.tutorials;

import dev.primacy.figures.LisTelosFigures;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.listelos.BasalGangliaGate;
import dev.primacy.listelos.LisTelos;
import dev.primacy.listelos.Place;
import dev.primacy.listelos.RankMemory;
import dev.primacy.listelos.Task;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;

/** lisTELOS looks at a sequence of places, and lends its memory and its gate to another network. */
public final class LookingInOrder {
  private LookingInOrder() {}

  /** Prints the saccades, and draws {@code listelos.svg}. */
  public static void main(String[] args) {
    perform(Output.folder(args));
    useTheParts();
  }

  private static void perform(Path folder) {
    var a = Place.numbered(38);
    var b = Place.numbered(14);
    var c = Place.numbered(68);
    var model = LisTelos.builder().build();
    var trial = model.record(Task.serialRecall(a, b, a, c));
    System.out.println(trial.places()); // [38, 14, 38, 68]
    LisTelosFigures.overview(trial).save(folder.resolve("listelos.svg"));

    var task = Task.fixateUntil(500).cue(a, 100, 200).cue(b, 100, 200).untilSaccades(2);
    var noisy = model.toBuilder().noisy().quick().build();
    noisy.run(Collections.nCopies(4, task), 7, Parallel.allCores()).forEach(System.out::println);
  }

  private static void useTheParts() {
    var net = Network.builder();
    var items = net.input("items", 3);
    var wait = net.input("wait", 1).startingAt(10);
    var memory = RankMemory.builder().ranks(2).build().addTo(net, "memory", items);
    var bids = memory.signal();
    var rivalry = bids.sum().times(9).plus(1);
    var gate = BasalGangliaGate.addTo(net, "gate", bids.times(30), rivalry, wait);

    var sim = net.build().simulate();
    sim.present(items, Stimulus.sequence(0.08, 1.92, 2, 0));
    sim.run(4);
    sim.set(wait, 0);
    sim.runUntil(gate.open().anyAbove(0), 10);
    System.out.println(Arrays.toString(sim.values(gate.open()))); // only item 2, at rank 0
  }
}
