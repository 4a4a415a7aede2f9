package org.smallarea.nodes.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** The self-contained page that is both a node's KNIME view and the command's report.html. */
public final class ReportPage {
  /** Each may use those before it. */
  private static final List<String> SCRIPTS =
      List.of(
          "echarts.min.js",
          "page.js",
          "chart-options.js",
          "charts.js",
          "map-canvas.js",
          "maps.js",
          "tables.js",
          "report.js");

  private ReportPage() {}

  /** The page for the text of {@link Report#toJson}, perhaps saved by an earlier release. */
  public static String html(String reportJson) {
    // A saved workflow may have been edited, so its text is made harmless again.
    return beforeReport() + reportJson.replace("<", "\\u003c") + afterReport();
  }

  /** The same page, without holding it in memory. */
  public static void write(Report report, Writer out) throws IOException {
    out.write(beforeReport());
    ReportJson.write(report, out);
    out.write(afterReport());
  }

  private static String beforeReport() {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Small Area Estimation</title>
    <style>%s</style>
    </head>
    <body>
    <main></main>
    <script type="application/json" id="report">\
    """
        .formatted(resource("report.css"));
  }

  private static String afterReport() {
    return SCRIPTS.stream()
        .map(name -> "<script>" + resource(name) + "</script>\n")
        .collect(Collectors.joining("", "</script>\n", "</body>\n</html>\n"));
  }

  private static String resource(String name) {
    try (InputStream stream = ReportPage.class.getResourceAsStream(name)) {
      if (stream == null) {
        throw new IllegalStateException(name + " is not in the bundle");
      }
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
