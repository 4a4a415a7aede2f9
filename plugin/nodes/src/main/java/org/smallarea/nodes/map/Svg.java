package org.smallarea.nodes.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The body of an SVG document, in which users' text stays text. */
final class Svg {
  /** A generous mean for a sans-serif letter, as a share of the font's size. */
  private static final double LETTER_WIDTH = 0.6;

  private final StringBuilder body = new StringBuilder();

  /** Adds markup. Users' text among the values must have been {@link #escaped}. */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not a dependency
  void add(String markup, Object... values) {
    body.append(String.format(Locale.ROOT, markup, values)).append('\n');
  }

  void text(double x, double baseline, int size, boolean bold, String text) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%d\"%s>%s</text>",
        x, baseline, size, bold ? " font-weight=\"bold\"" : "", escaped(text));
  }

  /** A heading, broken into lines of at most {@code width}. Gives the y below it. */
  double heading(double x, double top, double width, int size, String text) {
    double y = top;
    for (String line : lines(text, (int) (width / (LETTER_WIDTH * size)))) {
      text(x, y + size, size, true, line);
      y += 1.35 * size;
    }
    return y;
  }

  private static List<String> lines(String text, int letters) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (rest.length() > letters) {
      int space = rest.lastIndexOf(' ', letters);
      int end = space > 0 ? space : rest.offsetByCodePoints(0, rest.codePointCount(0, letters));
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    lines.add(rest);
    return lines;
  }

  static double widthOf(String text, int size) {
    return LETTER_WIDTH * size * text.length();
  }

  /** In ASCII, so that no reader need guess the encoding. What XML cannot hold becomes a space. */
  static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (c < ' '
                  || c == 0xfffe
                  || c == 0xffff
                  || Character.getType(c) == Character.SURROGATE) {
                escaped.append(' ');
              } else if (c > '~' || "<>&\"".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
              } else {
                escaped.append((char) c);
              }
            });
    return escaped.toString();
  }

  /** Ends the document. Its start is put in place, since a large map should not be copied twice. */
  String document(String title, int width, int height) {
    String start =
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
        width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        font-family="Arial, Helvetica, sans-serif" fill="#222222">
        <title>%3$s</title>
        <rect width="%1$s" height="%2$s" fill="#ffffff"/>
        """
            .formatted(width, height, escaped(title));
    return body.insert(0, start).append("</svg>\n").toString();
  }
}
