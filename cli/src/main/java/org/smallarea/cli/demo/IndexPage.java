package org.smallarea.cli.demo;

import java.util.List;

/** The demo's front page: what each example did and found, with links to its reports. */
final class IndexPage {
  private final StringBuilder body = new StringBuilder();

  void heading(String title) {
    element("h2", escaped(title));
  }

  void paragraph(String text) {
    element("p", escaped(text));
  }

  /** A node's run, with its report at this address relative to the page. */
  void step(String node, String report, String summary, List<String> warnings) {
    element(
        "p",
        "<a href=\"%s\">%s</a>: %s".formatted(escaped(report), escaped(node), escaped(summary)));
    warnings.forEach(warning -> element("blockquote", "Warning: " + escaped(warning)));
  }

  void lines(List<String> lines) {
    element("pre", escaped(String.join("\n", lines)));
  }

  private void element(String tag, String html) {
    body.append("<%s>%s</%s>\n".formatted(tag, html, tag));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  String html() {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <meta charset="utf-8">
    <title>Small Area Estimation: examples</title>
    <style>
    body { font: 15px/1.5 sans-serif; max-width: 52em; margin: 2em auto; padding: 0 1em; }
    pre { background: #f4f4f4; padding: 0.7em; overflow-x: auto; }
    blockquote { border-left: 3px solid #e0a000; margin: 0.5em 0; padding-left: 0.7em; }
    </style>
    <h1>Small Area Estimation: examples</h1>
    <p>Each link opens a node's report. Its tables lie beside it as CSV files.</p>
    """
        + body
        + "</html>\n";
  }
}
