/**
 * The {@code primacy} command. A subcommand extends {@code Action}, mixes in the shared options
 * that apply to it, and is listed in {@link dev.primacy.cli.Main}.
 */
@NullMarked
package dev.primacy.cli;

import org.jspecify.annotations.NullMarked;
