package org.smallarea.nodes.view;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.smallarea.testing.Reference;

/**
 * What headless Chromium made of a report.
 *
 * @param charts the titles of the charts that it drew
 * @param problems script errors, and charts that are blank or lack an axis title or a tooltip
 * @param answers what the scenario gave back
 */
public record RenderedPage(
    List<String> charts,
    List<String> problems,
    String text,
    String tooltips,
    List<String> answers) {

  /** Renders the report, and leaves the page and a screenshot in {@code target/views}. */
  public static RenderedPage of(String name, String reportJson)
      throws IOException, InterruptedException {
    return of(name, reportJson, "");
  }

  /** Also runs a scenario: the body of a function that uses the page and returns lines of text. */
  public static RenderedPage of(String name, String reportJson, String scenario)
      throws IOException, InterruptedException {
    return ofHtml(name, ReportPage.html(reportJson), scenario);
  }

  static RenderedPage ofHtml(String name, String html, String scenario)
      throws IOException, InterruptedException {
    String browser = browser();
    Path folder = Files.createDirectories(Reference.root().resolve("plugin/nodes/target/views"));
    Path page = folder.resolve(name + ".html");
    String scripts = "<script>%s function scenario() {%s}</script>".formatted(probe(), scenario);
    Files.writeString(page, html.replace("<title>Small", scripts + "<title>Small"));
    Path dump = folder.resolve(name + ".dom");
    List<String> command =
        new ArrayList<>(
            List.of(
                browser,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                // A profile serves one browser at a time, and the tests run in several processes.
                "--user-data-dir=" + folder.resolve("profile-" + ProcessHandle.current().pid()),
                "--window-size=1050,2400",
                "--screenshot=" + folder.resolve(name + ".png"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dump.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new IllegalStateException("Chromium did not finish " + page);
    }
    String dom = Files.readString(dump);
    return new RenderedPage(
        recorded(dom, "charts").lines().toList(),
        recorded(dom, "problems").lines().toList(),
        recorded(dom, "text"),
        recorded(dom, "tooltips"),
        recorded(dom, "answers").lines().toList());
  }

  private static String browser() {
    Optional<Path> found =
        Stream.of("chromium", "chromium-browser", "google-chrome")
            .flatMap(
                name ->
                    Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    Reference.require(found.isPresent(), "Chromium is not on the PATH");
    return found.orElseThrow().toString();
  }

  private static String probe() throws IOException {
    try (InputStream script = RenderedPage.class.getResourceAsStream("probe.js")) {
      return new String(script.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String recorded(String dom, String name) {
    Matcher attribute = Pattern.compile("<body[^>]* data-" + name + "=\"([^\"]*)\"").matcher(dom);
    if (!attribute.find()) {
      throw new AssertionError("a script failed before the page could be inspected");
    }
    return URLDecoder.decode(attribute.group(1), StandardCharsets.UTF_8);
  }
}
