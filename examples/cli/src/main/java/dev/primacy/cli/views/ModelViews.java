package dev.primacy.cli.views;

import dev.primacy.explorer.View;

/** The views of {@code primacy explore}. */
public final class ModelViews {
  private ModelViews() {}

  /** In the order of the page's menu. */
  public static View[] all() {
    return new View[] {
      new StoreView(),
      new CompetitiveFieldView(),
      new MaskingFieldView(),
      new CartwordView(),
      new SpeechView(),
      new ListParseView()
    };
  }
}
