package dev.primacy.tutorials;

import dev.primacy.cartword.Cartword;
import dev.primacy.cartword.Hearing;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.lexicon.Lexicon;

/** Phonemic restoration with cARTWORD, alone and as a part of a larger network. */
public final class HearWords {
  private HearWords() {}

  /** Prints what is heard, and saves the trace of working memory. */
  public static void main(String[] args) {
    var folder = Output.folder(args);
    Cartword paper = Cartword.paper().build();
    System.out.println(paper.hear("1 * 3").percept()); // 1 2 3
    System.out.println(paper.hear("1 _ 3").percept()); // 1 _ 3
    System.out.println(Cartword.timed().build().hear("1 2 _ 3").percept()); // 1 2 _ 3

    var words = Lexicon.of("delivery D IH L IH V ER IY", "deliberation D IH L IH B ER EY SH AH N");
    Hearing heard = Cartword.longWords().lexicon(words).build().hear("D IH L IH * ER IY");
    System.out.println(heard.percept()); // D IH L IH V ER IY
    System.out.println(heard.word().orElseThrow().word()); // delivery
    heard.trace("X").saveCsv(folder.resolve("memory.csv"));

    var net = Network.builder();
    var sound = net.input("sound", paper.items().size());
    var ear = paper.addTo(net, "ear", sound);
    var total = net.additive("total", sound.size()).excitedBy(ear.resonance());
    var sim = net.build().simulate(paper.integrator());
    sim.present(sound, paper.stimulus("1 * 3", 0));
    sim.run(50);
    System.out.println("Item 2 resonated by " + Numbers.fixed(sim.value(total, 1), 2) + " in all");
  }
}
