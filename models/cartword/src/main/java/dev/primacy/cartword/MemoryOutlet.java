package dev.primacy.cartword;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pace;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Require;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Offers a cARTWORD as a memory, with the cells of each symbol side by side. */
final class MemoryOutlet {
  private final Cartword model;
  private final Items items;
  private final List<String> names;
  private final int[] symbolOfName;

  /** Noise can bring any symbol into memory, so those that were not asked for follow the rest. */
  MemoryOutlet(Cartword model, Items items, List<String> askedFor) {
    this.model = model;
    this.items = items;
    List<String> symbols = model.lexicon().symbols();
    for (String name : askedFor) {
      if (!symbols.contains(name)) {
        throw new PrimacyException(
            "cARTWORD has no item '" + name + "'; its lexicon's symbols are " + symbols);
      }
    }
    names =
        Stream.concat(askedFor.stream(), symbols.stream().filter(s -> !askedFor.contains(s)))
            .toList();
    symbolOfName = names.stream().mapToInt(symbols::indexOf).toArray();
  }

  MemoryCells said(NetworkBuilder net, String name) {
    Input sound = net.input(name + ".sound", items.count());
    Term stored = model.addTo(net, name, sound).memoryLayer4();
    return offer(net, name, sound, stored, model.parameters().get(Constants.PULSE));
  }

  /** {@code dH/dt = 1} while {@code R + H > 0}: the time since the item was first heard. */
  MemoryCells heard(NetworkBuilder net, String name) {
    Input sound = net.input(name + ".sound", items.count());
    Term resonance = model.addTo(net, name, sound).resonance();
    Layer heard = net.additive(name + ".H", items.count());
    heard.excitedBy(resonance.plus(heard).through(Signal.step(0)));
    return offer(net, name, sound, heard, model.parameters().get(Constants.END));
  }

  private MemoryCells offer(
      NetworkBuilder net, String name, Input sound, Term activity, double readDelay) {
    int[] bySymbol =
        IntStream.of(symbolOfName)
            .flatMap(symbol -> IntStream.range(0, items.positions()).map(p -> items.of(symbol, p)))
            .toArray();
    Pace pace =
        Pace.of(model.parameters().get(Constants.PULSE), 0)
            .readAfter(readDelay)
            .entering(this::pulse);
    return MemoryCells.of(net, name, names, sound, activity.select(bySymbol), pace);
  }

  private Stimulus pulse(int item, int position) {
    Require.count("the length of a list in this cARTWORD", position + 1, 1, items.mostSlots());
    return Stimulus.cells(items.of(symbolOfName[item], position))
        .times(model.parameters().get(Constants.AMPLITUDE));
  }
}
