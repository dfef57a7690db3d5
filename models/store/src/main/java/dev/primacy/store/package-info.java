/**
 * The STORE working memories of Bradski, Carpenter and Grossberg (1994), which hold the order of a
 * list as a gradient of activity. Start at {@link dev.primacy.store.Store}.
 */
@NullMarked
package dev.primacy.store;

import org.jspecify.annotations.NullMarked;
