package org.smallarea.nodes.view;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/**
 * Writes a report as JSON. Saved workflows hold this text, so the page must go on drawing every
 * {@code format} that was ever released. Format 2 only adds fields to format 1.
 */
final class ReportJson {
  private static final int FORMAT = 2;

  private final JsonWriter json;

  private ReportJson(JsonWriter json) {
    this.json = json;
  }

  static String of(Report report) {
    StringWriter text = new StringWriter();
    try {
      write(report, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static void write(Report report, Writer out) throws IOException {
    JsonWriter.write(out, json -> new ReportJson(json).report(report));
  }

  private void report(Report report) {
    json.key("format").whole(FORMAT);
    json.key("title").string(report.title());
    report.headline().ifPresent(line -> json.key("headline").object(() -> headline(line)));
    json.key("summary").string(report.summary());
    json.key("warnings").strings(report.warnings());
    json.key("advice").strings(report.advice());
    report.map().ifPresent(map -> json.key("map").object(() -> new MapJson(json).write(map)));
    json.key("charts").objects(report.charts(), this::chart);
    json.key("tables").objects(report.tables(), table -> TableJson.write(table, json));
    report.provenance().ifPresent(made -> json.key("provenance").object(() -> provenance(made)));
  }

  private void headline(Headline headline) {
    json.key("tone").string(headline.tone().name());
    json.key("text").string(headline.text());
  }

  private void chart(Chart chart) {
    json.key("title").string(chart.title());
    json.key("caption").string(chart.caption());
    axis("x", chart.x());
    axis("y", chart.y());
    json.key("panelLabel").string(chart.panelLabel());
    json.key("panels").objects(chart.panels(), this::panel);
  }

  private void axis(String key, Axis axis) {
    json.key(key)
        .object(
            () -> {
              json.key("title").string(axis.title());
              json.key("periods").flag(axis.periods());
            });
  }

  private void panel(Panel panel) {
    json.key("name").string(panel.name());
    panel
        .axes()
        .ifPresent(
            own -> {
              axis("x", own.x());
              axis("y", own.y());
            });
    json.key("categories").strings(panel.categories());
    json.key("guides").objects(panel.guides(), this::guide);
    json.key("series").objects(panel.series(), this::series);
  }

  private void guide(Guide guide) {
    json.key("direction").string(guide.direction().name());
    json.key("value").number(guide.value());
    json.key("label").string(guide.label());
  }

  private void series(Series series) {
    json.key("name").string(series.name());
    json.key("mark").string(series.mark().name());
    json.key("x").numbers(series.x());
    json.key("y").numbers(series.y());
    json.key("lower").numbers(series.lower());
    json.key("upper").numbers(series.upper());
    json.key("labels").strings(series.labels());
  }

  private void provenance(Provenance provenance) {
    json.key("methods").string(provenance.methods());
    json.key("references").strings(provenance.references());
    facts("facts", provenance.facts());
    facts("inputs", provenance.inputs());
    facts("options", provenance.options());
  }

  private void facts(String key, List<Provenance.Fact> facts) {
    json.key(key)
        .objects(
            facts,
            fact -> {
              json.key("name").string(fact.name());
              json.key("value").string(fact.value());
            });
  }
}
