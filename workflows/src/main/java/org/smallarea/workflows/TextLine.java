package org.smallarea.workflows;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of text in a preview. SVG does not wrap, and the build has no fonts to measure with, so
 * lines are broken by their number of characters.
 *
 * @param baseline its distance from the top of its text, in pixels
 */
record TextLine(String text, boolean heading, int baseline) {
  static final int SIZE = 13;
  static final int HEADING_SIZE = 16;

  /** The mean width of a character as a share of the font's size, with some to spare. */
  private static final double CHARACTER_WIDTH = 0.5;

  private static final int LEADING = 5;
  private static final int PARAGRAPH_GAP = 6;
  private static final Pattern BLOCK = Pattern.compile("<(p|li|h\\d)>(.*?)</\\1>", Pattern.DOTALL);

  /** The headings and paragraphs of an annotation, without their emphasis. */
  static List<TextLine> ofHtml(String html, int width) {
    List<TextLine> lines = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(html); block.find(); ) {
      int top = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).baseline() + PARAGRAPH_GAP;
      String text = block.group(2).replaceAll("<[^>]*>", "");
      lines.addAll(wrapped(text, block.group(1).startsWith("h"), width, top));
    }
    return lines;
  }

  static List<TextLine> ofPlain(String text, int width) {
    return wrapped(text, false, width, 0);
  }

  private static List<TextLine> wrapped(String text, boolean heading, int width, int top) {
    int size = heading ? HEADING_SIZE : SIZE;
    int characters = (int) (width / (size * CHARACTER_WIDTH));
    // As many words as fit, or else one word that is too long.
    Matcher line = Pattern.compile("(\\S.{0," + (characters - 1) + "}|\\S+)(\\s+|$)").matcher(text);
    List<TextLine> lines = new ArrayList<>();
    while (line.find()) {
      lines.add(new TextLine(line.group(1), heading, top + (lines.size() + 1) * (size + LEADING)));
    }
    return lines;
  }
}
