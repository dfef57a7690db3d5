/**
 * Short programs from which the manual cuts its snippets. Each has a {@code main} whose optional
 * argument is the folder for the files that it writes.
 */
@NullMarked
package dev.primacy.tutorials;

import org.jspecify.annotations.NullMarked;
