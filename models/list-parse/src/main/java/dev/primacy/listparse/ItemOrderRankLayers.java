package dev.primacy.listparse;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Term;

/**
 * An {@link ItemOrderRank} memory within a network. The cell for item {@code i} at position {@code
 * j} is {@code i * positions + j}.
 *
 * @param count the number of events so far
 * @param numberMap one cell per position, active while the event at that position is on
 * @param conjunction what enters each cell: its item's input, gated by its position's signal
 * @param memory the working memory over all the hypercolumns
 */
public record ItemOrderRankLayers(
    Layer count, Layer numberMap, Term conjunction, WorkingMemoryLayers memory) {}
