package org.crosswind.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Stopwatch;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crosswind.content.text.Lines;

/**
 * A server in a process and a scratch folder of its own, on a free loopback port. Closing it ends
 * the process and removes the folder, and so does Ctrl-C or SIGTERM.
 */
final class ServerProcess implements AutoCloseable {
  private static final Duration START_TIMEOUT = Duration.ofMinutes(1);
  private static final int RETRY_MILLIS = 20;
  private static final int LOG_TAIL = 1500;

  private boolean stopped;
  private Path scratch;
  private Process process;
  private InetSocketAddress address;
  private Duration startTime;

  ServerProcess() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
  }

  /**
   * Returns when the server has answered a connection.
   *
   * @param maps texts of maps to add to the stock world, by path
   */
  void start(ServerProgram program, Map<String, String> maps)
      throws IOException, InterruptedException {
    Stopwatch sinceLaunch = launch(program, maps);
    while (!answers()) {
      if (!process.isAlive() || sinceLaunch.elapsed().compareTo(START_TIMEOUT) > 0) {
        throw failure(program.title() + " did not start.");
      }
      Thread.sleep(RETRY_MILLIS);
    }
    startTime = sinceLaunch.elapsed();
    program.checkStarted(this);
  }

  private synchronized Stopwatch launch(ServerProgram program, Map<String, String> maps)
      throws IOException, InterruptedException {
    checkState(!stopped, "the benchmark is being stopped");
    scratch = Files.createTempDirectory("crosswind-compare");
    List<String> folders = ServerFolders.create(scratch, maps);
    // Linux ends the server if this process is killed too abruptly to do so itself.
    var command = new ArrayList<>(List.of("setpriv", "--pdeathsig=KILL"));
    command.addAll(program.prepare(scratch));
    try (var spare = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = new InetSocketAddress(spare.getInetAddress(), spare.getLocalPort());
    }
    command.addAll(List.of("-p", Integer.toString(address.getPort())));
    command.addAll(folders);
    Stopwatch sinceLaunch = Stopwatch.createStarted();
    process =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log().toFile())
            .start();
    return sinceLaunch;
  }

  private boolean answers() {
    try (var socket = new Socket(address.getAddress(), address.getPort())) {
      socket.setSoTimeout((int) START_TIMEOUT.toMillis());
      return socket.getInputStream().read() >= 0;
    } catch (IOException e) {
      return false;
    }
  }

  InetSocketAddress address() {
    return address;
  }

  /** From the launch to the first byte of the server's greeting. */
  Duration startTime() {
    return startTime;
  }

  /** Of all its threads so far, in the program and in the kernel. */
  Duration cpuTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** The most that has been resident at any time, in megabytes of 1,048,576 bytes. */
  double peakMemory() throws IOException {
    return procFile("status")
        .lines()
        .filter(line -> line.startsWith("VmHWM:"))
        .mapToDouble(line -> Long.parseLong(Lines.words(line).get(1)) / 1024.0)
        .findFirst()
        .orElseThrow();
  }

  boolean hasLoaded(String library) throws IOException {
    return procFile("maps").contains("/" + library);
  }

  private String procFile(String name) throws IOException {
    return Files.readString(Path.of("/proc/" + process.pid(), name), ISO_8859_1);
  }

  /** An error that quotes the end of the server's log, which is about to be removed. */
  synchronized CannotRun failure(String what) throws IOException {
    if (stopped) {
      return new CannotRun("The benchmark was stopped.");
    }
    String text = new String(Files.readAllBytes(log()), UTF_8);
    return new CannotRun(
        what
            + "\nThe server's log ends:\n"
            + text.substring(Math.max(0, text.length() - LOG_TAIL)));
  }

  private Path log() {
    return scratch.resolve("output");
  }

  private synchronized void stop() {
    if (stopped) {
      return;
    }
    stopped = true;
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
    if (scratch != null) {
      try {
        MoreFiles.deleteRecursively(scratch);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The shutdown hook stays, and has nothing left to do. */
  @Override
  public void close() {
    stop();
  }
}
