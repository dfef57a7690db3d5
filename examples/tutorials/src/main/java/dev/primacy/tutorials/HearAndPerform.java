package dev.primacy.tutorials;

import dev.primacy.cartword.Cartword;
import dev.primacy.kernel.Network;
import dev.primacy.listparse.ListParse;

/** Two models in one network: cARTWORD restores a word, and LIST PARSE's motor system says it. */
public final class HearAndPerform {
  private HearAndPerform() {}

  /** Prints what was performed. */
  public static void main(String[] args) {
    Cartword ear = Cartword.paper().build();
    var net = Network.builder();
    var heard = ear.asHeard().addTo(net, "ear", ear.lexicon().symbols());
    var voice = ListParse.human().build().motorSystem().addTo(net, "voice", heard);

    var sim = net.build().simulate();
    heard.present(sim, ear.stimulus("1 * 3"));
    System.out.println(voice.perform(sim).items()); // [1, 2, 3]
  }
}
