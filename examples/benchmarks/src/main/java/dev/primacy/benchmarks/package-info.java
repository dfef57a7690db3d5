/** JMH benchmarks, and the comparison that turns them into ratios. */
@NullMarked
package dev.primacy.benchmarks;

import org.jspecify.annotations.NullMarked;
