/**
 * Property tests for working memories. {@link dev.primacy.testkit.Generators} draws lists, timings
 * and parameters for jqwik; {@link dev.primacy.testkit.MemoryCheck} presents a list to a {@link
 * dev.primacy.testkit.MemoryUnderTest} and fails with the counterexample when a law is broken.
 */
@NullMarked
package dev.primacy.testkit;

import org.jspecify.annotations.NullMarked;
