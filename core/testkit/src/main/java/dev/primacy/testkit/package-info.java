/**
 * Property tests for working memories and other networks. {@link dev.primacy.testkit.Generators}
 * draws lists, timings, patterns, wirings and parameters for jqwik. {@link
 * dev.primacy.testkit.MemoryCheck} presents a list to a {@link
 * dev.primacy.testkit.MemoryUnderTest}, and {@link dev.primacy.testkit.NetworkCheck} a pattern to a
 * network. Each fails with the counterexample when a law is broken.
 */
@NullMarked
package dev.primacy.testkit;

import org.jspecify.annotations.NullMarked;
