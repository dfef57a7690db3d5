/**
 * The classic circuits of Grossberg's review, "Recurrent neural networks", whose equation numbers
 * are used throughout, and reconstructions of systems that the papers tell only in words. A
 * reconstruction says so, and numbers its own equations.
 *
 * <p>Each circuit joins a network by {@code addTo(net, name, inputs...)}. A circuit of one layer
 * returns that {@link dev.primacy.kernel.Layer}; a larger one returns a record of its parts, whose
 * names start with {@code name + "."}. The parts are ordinary kernel objects, so their decay,
 * bounds, start and further inputs can be set until the network is built.
 */
@NullMarked
package dev.primacy.circuits;

import org.jspecify.annotations.NullMarked;
