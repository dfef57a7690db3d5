package dev.primacy.cli.report;

import java.util.ArrayList;
import java.util.List;

/** The sections of the report, in the order of its page. */
final class Sections {
  private Sections() {}

  static List<Section> all() {
    List<Section> sections = new ArrayList<>();
    sections.add(SignalFunctionSection.section());
    sections.add(StoreSection.section());
    sections.add(MaskingFieldSection.section());
    sections.add(CartwordSection.section());
    sections.add(ListParseSection.section());
    sections.add(LisTelosSection.section());
    sections.add(SpeechSection.section());
    return sections;
  }
}
