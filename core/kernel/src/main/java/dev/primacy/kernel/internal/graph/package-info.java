/**
 * A network as plain data: a {@link dev.primacy.kernel.internal.graph.Graph} of variables, inputs,
 * delays and events, whose expressions are {@link dev.primacy.kernel.internal.graph.Node}s. Names
 * and notation are gone by now, so they cannot change a result. Not part of the API.
 */
@NullMarked
package dev.primacy.kernel.internal.graph;

import org.jspecify.annotations.NullMarked;
