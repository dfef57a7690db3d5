/**
 * lisTELOS (Silver, Grossberg, Bullock, Histed and Miller, 2012): a sequence of places is stored in
 * an Item-Order-Rank memory, and performed as saccades through three basal ganglia gates.
 *
 * <p>Start from {@link dev.primacy.listelos.LisTelos}, and give it a {@link
 * dev.primacy.listelos.Task}. {@link dev.primacy.listelos.RankMemory} and {@link
 * dev.primacy.listelos.BasalGangliaGate} also work alone. Tasks and their results are timed in
 * milliseconds; within a network, one unit of time is 100 ms. Equation numbers are the article's.
 */
@NullMarked
package dev.primacy.listelos;

import org.jspecify.annotations.NullMarked;
