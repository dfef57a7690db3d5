package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.testkit.Generators;
import dev.primacy.testkit.MemoryCheck;
import dev.primacy.testkit.MemoryUnderTest;
import dev.primacy.testkit.TimedList;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The testkit aimed at two memories that are no part of the library. */
class OwnMemoryTest {
  @Provide
  Arbitrary<TimedList> lists() {
    return Generators.timed(Generators.lists(8, 6), 0.5, 2);
  }

  @Property(seed = "1", tries = 20)
  void myNetworkKeepsItsRatios(@ForAll("lists") TimedList list) {
    var net = Network.builder();
    var input = net.input("input", 8);
    var x = net.shunting("x", 8).excitedBy(input).inhibitedBy(input.offSurround());
    var memory = MemoryUnderTest.of(net.build(), Integrator.rk4(0.02), input, x);

    MemoryCheck.of(memory, list).isInvariant(1e-9).isNormalized(1).staysWithin(0, 1);
  }

  @Provide
  Arbitrary<Parameters> parameters() {
    return Generators.around(Parameters.of(Parameter.within("ratio", "r", 0.6, 0.1, 0.9)), 1.5);
  }

  @Property(seed = "1", tries = 20)
  void myFormulaStoresPrimacy(@ForAll("lists") TimedList list, @ForAll("parameters") Parameters p) {
    MemoryUnderTest memory =
        l -> IntStream.range(0, l.size()).mapToDouble(i -> Math.pow(p.get("r"), i)).toArray();

    MemoryCheck.of(memory, list).storesPrimacy().isNormalized(1 / (1 - p.get("r")));
  }
}
