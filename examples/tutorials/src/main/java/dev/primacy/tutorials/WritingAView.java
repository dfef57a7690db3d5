package dev.primacy.tutorials;

import dev.primacy.explorer.Controls;
import dev.primacy.explorer.Explorer;
import dev.primacy.explorer.Panel;
import dev.primacy.explorer.Scene;
import dev.primacy.explorer.Slider;
import dev.primacy.explorer.View;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.store.Presentation;
import dev.primacy.store.Store;
import java.util.function.Supplier;

/** A view of the explorer with a field to type in, a slider and a result. */
public final class WritingAView implements View {
  private WritingAView() {}

  /** Serves the page until Ctrl+C. */
  public static void main(String[] args) {
    System.out.println(Explorer.start(new WritingAView()).address());
  }

  @Override
  public String title() {
    return "An item that stands out";
  }

  @Override
  public Supplier<Scene> prepare(Controls controls) {
    String text = controls.text("list", "An X follows these items", "A B C");
    double attention = controls.slider(Slider.of("attention", 0.5, 5), 1);
    return () -> {
      var list = Presentation.of(SequenceMemory.items(text)).then("X").attention(attention);
      var memory = Store.builder().build();
      return new Scene()
          .result("Recall", String.join(" ", memory.store(list).recall()))
          .add(Panel.of("Working memory", memory.record(list, 1)));
    };
  }
}
