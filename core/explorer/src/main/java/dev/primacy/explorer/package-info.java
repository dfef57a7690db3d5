/**
 * A local web page on which a network runs again whenever a slider moves.
 *
 * <pre>{@code
 * View view = View.of(network, 20, sim -> sim.present(input, stimulus));
 * Explorer.start(view).browse();
 * }</pre>
 *
 * <p>An {@link dev.primacy.explorer.Explorer} serves views. A {@link dev.primacy.explorer.View}
 * declares its {@link dev.primacy.explorer.Controls}, and turns their values into a {@link
 * dev.primacy.explorer.Scene} of recordings. {@link dev.primacy.explorer.NetworkView} does both for
 * any network. The page computes no curve: it only draws what the view returns.
 */
@NullMarked
package dev.primacy.explorer;

import org.jspecify.annotations.NullMarked;
