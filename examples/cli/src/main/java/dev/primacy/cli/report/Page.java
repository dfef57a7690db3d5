package dev.primacy.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.primacy.cli.report.Report.Entry;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The report as one HTML page, with its styles and figures inside it and no scripts. */
final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{(\\d)}");

  /** Markup. Whatever else is put into a template is escaped as text. */
  private record Html(String markup) {}

  private final List<Entry> entries;
  private final String version;

  Page(List<Entry> entries, String version) {
    this.entries = entries;
    this.version = version;
  }

  String html() {
    List<Section> sections = entries.stream().map(Page::sectionOf).distinct().toList();
    return fill(
            resource("page.html"),
            new Html(resource("page.css")),
            Report.BASIS,
            each(List.of(Scope.values()), this::summary),
            each(sections, this::section),
            version)
        .markup();
  }

  /** The counts of one scope by section, and its claims that fail. */
  private Html summary(Scope scope) {
    List<Entry> own = entries.stream().filter(e -> !claims(List.of(e), scope).isEmpty()).toList();
    if (own.isEmpty()) {
      return new Html("");
    }
    return fill(
        """
        <div><table>
        <thead><tr><th>{0}</th>{1}</tr></thead>
        <tbody>
        {2}</tbody>
        <tfoot><tr><th>All</th>{3}</tr></tfoot>
        </table>
        <p>{4}</p>
        {5}</div>
        """,
        scope.heading(),
        each(scope.statuses(), s -> fill("<th>{0}</th>", badge(scope, s, scope.verdict(s)))),
        each(own.stream().map(Page::sectionOf).distinct().toList(), s -> summaryRow(s, scope)),
        counts(own, scope),
        explanation(scope),
        unlessEmpty(
            "<details><summary>Those that fail</summary><ul>\n{0}</ul></details>",
            each(own, entry -> failures(entry, scope))));
  }

  private static String explanation(Scope scope) {
    return switch (scope) {
      case PAPER ->
          "A stated change is a departure from a paper's printed equations or values on which the result rests. It is named beside the claim.";
      case PRESET ->
          "A preset is a named set of our values. A claim that holds only under one still counts above as not reproduced.";
      case EXTENSION ->
          "These claims are ours, about models or uses that no paper simulates. They are no evidence for the papers.";
    };
  }

  private Html summaryRow(Section section, Scope scope) {
    return fill(
        "<tr><th><a href=\"#{0}\">{1}</a></th>{2}</tr>\n",
        section.name(), section.model, counts(entriesOf(section), scope));
  }

  private static Html counts(List<Entry> entries, Scope scope) {
    List<Status> statuses = claims(entries, scope).stream().map(Claim::status).toList();
    return each(
        scope.statuses(),
        status -> fill("<td>{0}</td>", statuses.stream().filter(status::equals).count()));
  }

  private static List<Claim> claims(List<Entry> entries, Scope scope) {
    return entries.stream()
        .flatMap(entry -> entry.exhibit().claims.stream())
        .filter(claim -> claim.scope() == scope)
        .toList();
  }

  private static Html failures(Entry entry, Scope scope) {
    return each(
        claims(List.of(entry), scope).stream().filter(claim -> !claim.holds()).toList(),
        claim ->
            fill(
                "<li><a href=\"#{0}\">{1}, {2}</a>: {3}</li>\n",
                entry.id(), sectionOf(entry).model, entry.exhibit().figure, claim.text()));
  }

  private Html section(Section section) {
    List<Entry> own = entriesOf(section);
    return fill(
        """
        <section id="{0}">
        <h2>{1}</h2>
        <p class="paper">{2}</p>
        <p>{3}</p>
        <nav>{4}</nav>
        {5}</section>
        """,
        section.name(),
        section.model,
        section.paper,
        section.summary,
        each(own, Page::link),
        each(own, Page::exhibit));
  }

  private static Html link(Entry entry) {
    return fill(
        "<div><a href=\"#{0}\">{1}</a> <span>{2}</span></div>\n",
        entry.id(), entry.exhibit().title, entry.exhibit().figure);
  }

  private static Html exhibit(Entry entry) {
    Exhibit exhibit = entry.exhibit();
    return fill(
        """
        <article id="{0}">
        <h3><span>{1}</span> {2}</h3>
        <figure><div class="plots">
        {3}</div>
        <figcaption>{4} {5}</figcaption></figure>
        {6}<dl class="redraw"><dt>Redraw</dt><dd><code>{7}</code></dd>
        {8}<dt>Code</dt><dd><code>{9}.java</code></dd></dl>
        </article>
        """,
        entry.id(),
        exhibit.figure,
        exhibit.title,
        each(exhibit.pictures, Page::picture),
        exhibit.caption.replace(" = ", "\u00a0=\u00a0"),
        unlessEmpty("<span class=\"credit\">Human data: {0}</span>", fill("{0}", exhibit.credit)),
        each(exhibit.claims, claim -> claim(claim, exhibit)),
        entry.command(),
        each(exhibit.commands, line -> fill("<dt>Try</dt><dd><code>{0}</code></dd>\n", line)),
        exhibit.source);
  }

  private static Html picture(Exhibit.Picture picture) {
    return fill(
        picture.wide().equals(picture.narrow())
            ? "<div>{0}</div>\n"
            : "<div class=\"wide\">{0}</div><div class=\"narrow\">{1}</div>\n",
        new Html(picture.wide()),
        new Html(picture.narrow()));
  }

  private static Html claim(Claim claim, Exhibit exhibit) {
    int place = exhibit.claims.indexOf(claim);
    boolean repeated =
        place > 0
            && !claim.change().isEmpty()
            && claim.change().equals(exhibit.claims.get(place - 1).change());
    return fill(
        """
        <div class="claim"><div>{0}</div><div><p class="text">{1}</p>
        <p><b>Measured:</b> {2}</p>{3}</div></div>
        """,
        badge(claim.scope(), claim.status(), claim.scope().verdict(claim.status(), claim.preset())),
        claim.text(),
        claim.measured(),
        unlessEmpty(
            claim.scope() == Scope.EXTENSION
                ? "<p><b>Condition:</b> {0}</p>"
                : "<p><b>Change:</b> {0}</p>",
            fill("{0}", repeated ? "As above." : claim.change())));
  }

  private static Html badge(Scope scope, Status status, String words) {
    return fill("<span class=\"status {0}\">{1}</span>", scope.brief(status), words);
  }

  private List<Entry> entriesOf(Section section) {
    return entries.stream().filter(entry -> sectionOf(entry).equals(section)).toList();
  }

  private static Section sectionOf(Entry entry) {
    return entry.experiment().section();
  }

  private static <T> Html each(List<T> items, Function<T, Html> render) {
    return new Html(items.stream().map(render).map(Html::markup).collect(Collectors.joining()));
  }

  private static Html unlessEmpty(String template, Html content) {
    return content.markup().isEmpty() ? content : fill(template, content);
  }

  /** Puts values into the numbered slots of a template. */
  private static Html fill(String template, Object... values) {
    List<String> parts =
        Arrays.stream(values)
            .map(value -> value instanceof Html html ? html.markup() : escape(value.toString()))
            .toList();
    return new Html(
        SLOT.matcher(template)
            .replaceAll(
                slot -> Matcher.quoteReplacement(parts.get(Integer.parseInt(slot.group(1))))));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
