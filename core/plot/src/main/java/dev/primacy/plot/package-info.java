/**
 * Traces, curves, bars, heat maps and network diagrams as SVG and PNG, without a display.
 *
 * <p>A {@link dev.primacy.plot.Plot} is one pair of labelled axes. It holds {@link
 * dev.primacy.plot.Series}, and {@link dev.primacy.plot.Figure} arranges several plots.
 *
 * <pre>{@code
 * Plot.traces(probe.recording()).threshold(0.6, "choice").save(Path.of("field.svg"));
 *
 * Plot.of("serial position", "proportion recalled")
 *     .add(Series.points("people", human).errorBars(lower, upper).color(0))
 *     .add(Series.line("model", model).color(0))
 *     .save(Path.of("fit.png"));
 * }</pre>
 *
 * <p>These objects are mutable: each call changes its object and returns it. Arrays are copied.
 */
@NullMarked
package dev.primacy.plot;

import org.jspecify.annotations.NullMarked;
