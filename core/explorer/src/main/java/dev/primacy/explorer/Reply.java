package dev.primacy.explorer;

/** The body of a response, and its media type. */
record Reply(String type, String body) {}
