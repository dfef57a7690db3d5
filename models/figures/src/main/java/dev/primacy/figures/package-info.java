/**
 * The standard plots of each model, one class to a model. Each method returns a new {@link
 * dev.primacy.plot.Plot} or {@link dev.primacy.plot.Figure}, which you can retitle, resize, combine
 * with others and save.
 */
@NullMarked
package dev.primacy.figures;

import org.jspecify.annotations.NullMarked;
