package org.smallarea.site.linkage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check must fail for each way in which a host can differ from what we compiled against. */
class LinkageTest {
  private static final String HOST =
      """
      package host;
      import java.lang.annotation.*;
      public class Api {
        public static String label = null;
        public static int count(String text) { return 0; }
        public static void referenced() {}
        public static void visit(Visitor visitor) {}
        public static class Spare {}
        public interface Marker {}
        public static class Item implements Marker {}
        public interface Visitor { void see(int value); }
        public interface Source { static void open() {} }
        public abstract static class Base {
          protected abstract void run();
          public void hook() {}
        }
        public enum Mode { ON, OFF }
        @Retention(RetentionPolicy.RUNTIME)
        public @interface Tag { String title(); Mode mode(); int size() default 0; }
      }
      """;

  private static final String CLIENT =
      """
      package client;
      import host.Api;
      @Api.Tag(title = "t", mode = Api.Mode.OFF, size = 1)
      public class Client extends Api.Base {
        Api.Spare spare;
        @Override protected void run() {
          Api.count(Api.label);
          Api.visit(value -> {});
          Api.Source.open();
          Runnable later = Api::referenced;
          Api.Marker marker = new Api.Item();
        }
        @Override public void hook() {}
      }
      """;

  @TempDir private static Path folder;
  private static Archive declarations;
  private static Archive client;

  @BeforeAll
  static void compileTheClient() throws IOException {
    Path declared = compile("Api", HOST, folder);
    declarations = Archive.read(declared);
    client = Archive.read(compile("Client", CLIENT, declared));
  }

  @Test
  void anUnchangedHostLinks() {
    Linkage linkage = new Linkage(client, List.of(declarations), "host/", Set.of("host"));
    assertThat(linkage.problems()).isEmpty();
    assertThat(linkage.untruths(declarations)).isEmpty();
  }

  @Test
  void aPackageMustBeExported() {
    assertThat(new Linkage(client, List.of(declarations), "host/", Set.of()).problems())
        .containsExactly("host is not exported to us");
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class Spare               | class Other                | missing type host/Api$Spare
          public static class Spare | static class Spare         | host/Api$Spare is not public
          int count                 | long count                 | missing method host/Api.count
          static int count          | int count                  | is not static
          public static int count   | protected static int count | is not accessible
          String label              | Object label               | missing field host/Api.label
          referenced                | renamed                    | missing method host/Api.referenced
          see(int                   | see(long                   | a lambda implements see(I)V
          interface Source { static | class Source { public static | other of class and interface
          void run();               | void run(int times);       | does not implement
          public void hook          | public final void hook     | overrides final
          int size() default 0;     | ''                         | missing element @host/Api$Tag.size
          int size()                | long size()                | size does not take the value
          String title();           | String title(); int id();  | id needs a value
          ON, OFF                   | ON                         | mode does not take the value
          """)
  void aChangedHostDoesNotLink(String before, String after, String problem) throws IOException {
    assertThat(against(before, after).problems()).singleElement().asString().contains(problem);
  }

  @Test
  void declarationsMustStayTrue() throws IOException {
    assertThat(against("Item implements Marker", "Item").untruths(declarations))
        .containsExactly("host/Api$Item is not a host/Api$Marker");
    assertThat(against("hook()", "hook(int times)").untruths(declarations))
        .containsExactly("missing method host/Api$Base.hook()V");
  }

  private static Linkage against(String before, String after) throws IOException {
    Archive host = Archive.read(compile("Api", HOST.replace(before, after), folder));
    return new Linkage(client, List.of(host), "host/", Set.of("host"));
  }

  private static Path compile(String name, String source, Path classPath) throws IOException {
    Path work = Files.createTempDirectory(folder, name);
    Path file = Files.writeString(work.resolve(name + ".java"), source);
    Path classes = work.resolve("classes");
    String[] arguments = {
      "-proc:none", "-cp", classPath.toString(), "-d", classes.toString(), file.toString()
    };
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(javac.run(System.out, System.err, arguments)).isZero();
    return classes;
  }
}
