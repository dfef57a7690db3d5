/**
 * LIST PARSE (Grossberg and Pearson, 2008): a list is stored as a gradient of activity, learned as
 * a chunk, and performed at a chosen speed.
 *
 * <p>Start from {@link dev.primacy.listparse.ListParse}, and give it a {@link
 * dev.primacy.listparse.StudyList}. One unit of time is 100 ms. Items and positions count from 0.
 * Equation numbers are those of the paper's appendix.
 */
@NullMarked
package dev.primacy.listparse;

import org.jspecify.annotations.NullMarked;
