package org.smallarea.nodes.run;

/**
 * A file that an input was read from, for the record of a run.
 *
 * @param fileName without its folder, so that equal runs stay equal on another machine
 * @param sha256 of its bytes, in lower-case hexadecimal
 */
public record Origin(String fileName, String sha256) {}
