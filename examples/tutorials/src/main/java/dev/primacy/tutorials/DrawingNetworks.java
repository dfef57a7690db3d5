package dev.primacy.tutorials;

import dev.primacy.cartword.Cartword;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Wiring;
import dev.primacy.plot.Figure;
import java.nio.file.Path;
import java.util.List;

/** Draws the diagrams of a small network and of cARTWORD. */
public final class DrawingNetworks {
  private DrawingNetworks() {}

  /** Saves both in the folder given. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);

    var net = Network.builder("categories");
    var input = net.input("input", 5);
    var field = net.shunting("field", 5).decay(0.1);
    var category = net.additive("category", 3).decay(1);
    var w = net.weights("w", Wiring.dense(5, 3)).startingAt(0.2);
    var signal = field.through(Signal.sigmoid(0.25));
    field.excitedBy(input.times(net.habituativeGate("gate", input)), signal);
    field.inhibitedBy(signal.offSurround()).shuntedBy(category.sum().delayed(2));
    category.drivenBy(field.via(w));
    w.learning(LearningLaw.instar(1), field, category);
    net.when("choice", category.anyAbove(0.5)).set(field, 0);
    Figure.diagram(net.build().diagram()).save(folder.resolve("plotting-diagram.svg"));

    var hearing = Network.builder("cARTWORD");
    Cartword.paper().build().addTo(hearing, "ear", List.of("1", "2", "3"));
    Figure.diagram(hearing.build().diagram()).save(folder.resolve("plotting-cartword.svg"));
  }
}
