package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Fields.list;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.PrimacyException;
import java.util.Collections;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class BadInputTest {
  private final MaskingField field = MaskingField.full(3).build();

  @Test
  void lists() {
    refuses(() -> field.recognize("1", "X"), "unknown symbol 'X'; the field knows 1 2 3");
    refuses(() -> field.recognize(List.of()), "length of a list");
    refuses(() -> field.recognize(Collections.nCopies(101, "1")), "from 1 to 100");
    refuses(() -> field.itemsOf(list("1 1")), "'1' so many times");
    refuses(() -> field.record(list("1"), 15), "from 0 to 14");
    refuses(() -> field.supervisedLearner().learn(field.lists(), 0), "epochs");
  }

  @Test
  void fields() {
    refuses(() -> MaskingField.builder().build(), "at least one");
    refuses(() -> MaskingField.full(1000), "at most 1000000 cells");
    refuses(() -> MaskingField.full(9).copies(1000).build(), "at most 1000000 cells");
    refuses(() -> MaskingField.builder().allLists(2, 2).copies(2).build(), "would tie");
    refuses(() -> MaskingField.builder().chunk(list("A B"), 0.5), "size 1");
    refuses(() -> MaskingField.builder().chunk(list("A"), -1), "a weight");
    refuses(() -> field.toBuilder().surround(Pathway.oneToOne(1)).build(), "size 15");
    refuses(() -> field.toBuilder().set("dt", 0.02), "0.015");
  }

  @Test
  void memoryOfAnotherSize() {
    var net = Network.builder();
    refuses(() -> field.addTo(net, "field", net.input("memory", 4)), "size 4");
  }

  private static void refuses(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(PrimacyException.class).hasMessageContaining(cause);
  }
}
