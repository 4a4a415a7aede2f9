package org.smallarea.nodes.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes a report as JSON. Saved workflows hold this text, so the page must go on drawing every
 * {@code format} that was ever released. It is written by hand to keep the bundle free of a JSON
 * library that KNIME might have in another version.
 */
final class ReportJson {
  private static final int FORMAT = 1;

  /** Enough for any chart, at a third of the size of full precision. */
  private static final MathContext DIGITS = new MathContext(7);

  private ReportJson() {}

  static String of(Report report) {
    return object(
        field("format", String.valueOf(FORMAT)),
        field("title", string(report.title())),
        field("summary", string(report.summary())),
        field("warnings", array(report.warnings(), ReportJson::string)),
        field("charts", array(report.charts(), ReportJson::chart)));
  }

  private static String chart(Chart chart) {
    return object(
        field("title", string(chart.title())),
        field("caption", string(chart.caption())),
        field("x", axis(chart.x())),
        field("y", axis(chart.y())),
        field("panelLabel", string(chart.panelLabel())),
        field("panels", array(chart.panels(), ReportJson::panel)));
  }

  private static String axis(Axis axis) {
    return object(
        field("title", string(axis.title())), field("log", String.valueOf(axis.logarithmic())));
  }

  private static String panel(Panel panel) {
    return object(
        field("name", string(panel.name())),
        field("categories", array(panel.categories(), ReportJson::string)),
        field("guides", array(panel.guides(), ReportJson::guide)),
        field("series", array(panel.series(), ReportJson::series)));
  }

  private static String guide(Guide guide) {
    return object(
        field("direction", string(guide.direction().name())),
        field("value", number(guide.value())),
        field("label", string(guide.label())));
  }

  private static String series(Series series) {
    return object(
        field("name", string(series.name())),
        field("mark", string(series.mark().name())),
        field("x", numbers(series.x())),
        field("y", numbers(series.y())),
        field("lower", numbers(series.lower())),
        field("upper", numbers(series.upper())),
        field("labels", array(series.labels(), ReportJson::string)));
  }

  private static String object(String... fields) {
    return "{" + String.join(",", fields) + "}";
  }

  private static String field(String name, String json) {
    return '"' + name + "\":" + json;
  }

  private static <T> String array(List<T> items, Function<T, String> json) {
    return items.stream().map(json).collect(Collectors.joining(",", "[", "]"));
  }

  private static String numbers(double[] values) {
    return Arrays.stream(values)
        .mapToObj(ReportJson::number)
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toString()
        : "null";
  }

  /** All ASCII, and with no {@code <}, so that users' text cannot end the page's script element. */
  private static String string(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<') {
        json.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
