package dev.primacy.kernel;

/** A term in a variable's equation, and what it does there. */
record Influence(Diagram.Effect effect, Term term) {}
