package org.smallarea.workflows;

/**
 * A framed text on the canvas. Places and sizes are in cells of the grid that nodes sit on: a frame
 * at column 0 and row 0, 2 wide and 1 high, surrounds the nodes at (0, 0) and (1, 0). The text
 * starts at the top of the frame, so start a row higher to leave room for it.
 *
 * @param html paragraphs, headings, lists and emphasis
 */
public record Annotation(String html, double column, double row, double width, double height) {}
