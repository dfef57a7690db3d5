/** The library's models as views of the explorer. */
@NullMarked
package dev.primacy.cli.views;

import org.jspecify.annotations.NullMarked;
