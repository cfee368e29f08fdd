package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.Folder;
import org.crosswind.content.Layer;
import org.crosswind.content.text.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... arguments) {
    return Main.commandLine(InputStream.nullInputStream())
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(arguments);
  }

  private int serve(String... more) {
    return run(
        Stream.concat(
                Stream.of("--bind", "127.0.0.1", "-local", folder.resolve("state").toString()),
                Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void helpListsTheCServersFlagsAndTheirLongForms() {
    assertThat(run("-h")).isZero();
    assertThat(out.toString())
        .contains(
            "-p, --port",
            "-data, --data",
            "-conf, --conf",
            "-local, --local",
            "-maps, --maps",
            "-tmpdir",
            "-log, --log",
            "-d, --debug",
            "--stock",
            "--bind");
  }

  @Test
  void aMissingFolderIsNamed() {
    assertThat(serve("-data", "/no/such/folder")).isEqualTo(1);
    assertThat(err.toString()).contains("-data names /no/such/folder, which is not a folder.");
  }

  @Test
  void aWorldThatNobodyCouldPlayIsRefused() {
    assertThat(serve("-data", folder.toString())).isEqualTo(1);
    assertThat(err.toString()).contains("no race", "no class", "no starting map");
  }

  @Test
  void aBusyPortSaysWhatToDo() throws IOException {
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(serve("-data", RunningServer.PROJECT.toString(), "-p", "" + taken.getLocalPort()))
          .isEqualTo(1);
    }
    assertThat(err.toString()).contains("Cannot listen on port", "choose another with -p");
  }

  @Test
  void aBrokenTableStopsTheStartWithItsLine() {
    new Folder(folder).write("conf/stat_bonus", "max_stat 30\ncon_hp_bonus { 1, two }\n");

    assertThat(serve("-conf", folder.resolve("conf").toString())).isEqualTo(1);
    assertThat(err.toString()).contains("stat_bonus:2: error: 'two'");
  }

  @Test
  void printShowsAFileInStandardFormWithItsFaults() {
    new Folder(folder).write("a.trs", "TREASURE loot\r\n\tarch gem\r\n\tchanse 5\r\nend");

    assertThat(run("print", "-data", folder.toString(), folder.resolve("a.trs").toString()))
        .isZero();
    assertThat(out).hasToString("treasure loot\n  arch gem\nend\n");
    assertThat(err.toString())
        .contains("a.trs:3: warning: 'chanse' means nothing in a treasure list");
  }

  @Test
  void everyBundledMapLoadsCleanly() throws IOException {
    var problems = new Problems();
    Content content = Content.load(List.of(Layer.of(RunningServer.PROJECT)), problems);
    Path maps = RunningServer.PROJECT.resolve("maps");

    try (Stream<Path> files = Files.walk(maps)) {
      assertThat(
              files
                  .filter(
                      file ->
                          Files.isRegularFile(file) && !file.getFileName().toString().contains("."))
                  .map(file -> content.readMap("/" + maps.relativize(file), problems)))
          .isNotEmpty()
          .doesNotContainNull();
    }
    assertThat(problems.all()).isEmpty();
  }
}
