package org.crosswind.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.Folder;
import org.crosswind.protocol.TestClient;

/** The server as a process of its own, on the bundled world with the folder's data on top. */
final class ServerProcess implements AutoCloseable {
  private static final Pattern LISTENING = Pattern.compile("listening on port (\\d+)");
  private static final int PATIENCE_SECONDS = 180;

  private final Process process;
  private final List<String> output = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Integer> port = new CompletableFuture<>();
  private final Thread reader = new Thread(this::readOutput, "server-output");

  /** Its state is in the folder's {@code state}, and its temporary files in {@code tmp}. */
  ServerProcess(Path folder) throws IOException {
    this(folder, List.of(), List.of());
  }

  /**
   * @param environment arguments for {@code env}
   * @param flags further arguments for the server
   */
  ServerProcess(Path folder, List<String> environment, List<String> flags) throws IOException {
    new Folder(folder)
        .write("conf/dm_file", "*:*:127.0.0.1\n")
        .write("conf/settings", "account_trusted_host 127.0.0.1\n");
    Files.createDirectories(folder.resolve("data/maps"));
    // A shell's background jobs ignore SIGINT, and their children inherit that.
    var command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(environment);
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "--bind=127.0.0.1",
            "--port=0",
            "--script-budget=60000",
            "--data=" + RunningServer.PROJECT,
            "--data=" + folder.resolve("data"),
            "--conf=" + folder.resolve("conf"),
            "--local=" + folder.resolve("state")));
    command.addAll(flags);
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    reader.start();
  }

  private void readOutput() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line; (line = lines.readLine()) != null; ) {
        output.add(line);
        Matcher listening = LISTENING.matcher(line);
        if (listening.find()) {
          port.complete(Integer.valueOf(listening.group(1)));
        }
      }
    } catch (IOException e) {
      output.add(e.toString());
    }
    port.completeExceptionally(new AssertionError("The server did not start:\n" + output()));
  }

  String output() {
    return String.join("\n", output);
  }

  TestClient connect() {
    return new TestClient(
        port.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join(), TestClient.MODERN);
  }

  /** A client with a new account and character of that name. */
  TestClient play(String name) {
    return connect().account("accountnew", name).create(name);
  }

  TestClient resume(String name) {
    return connect().account("accountlogin", name).enter("accountplay " + name);
  }

  void signal(String name) throws IOException, InterruptedException {
    run("sh", "-c", "kill -s " + name + " " + process.pid());
  }

  /** From now on the kernel fails its writes beyond so many bytes into any file. */
  void limitFiles(String bytes) throws IOException, InterruptedException {
    run("prlimit", "--pid=" + process.pid(), "--fsize=" + bytes + ":");
  }

  private static void run(String... command) throws IOException, InterruptedException {
    assertThat(new ProcessBuilder(command).start().waitFor()).as(command[0]).isZero();
  }

  int awaitExit() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as(output()).isTrue();
    reader.join();
    return process.exitValue();
  }

  /** SIGKILL. */
  void kill() {
    process.toHandle().destroyForcibly();
  }

  @Override
  public void close() {
    kill();
    process.onExit().join();
  }
}
