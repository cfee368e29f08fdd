package org.crosswind.bench;

import com.google.common.io.Resources;
import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts Debian's C server for {@link Comparison}. The library built from {@code preload.c} keeps
 * it on loopback and lets its Python plugin load.
 */
final class CServer implements ServerProgram {
  /** It waits with {@code select}, which can watch only the first 1,024 descriptors. */
  static final int MAX_PLAYERS = 1000;

  /** It refuses to run as root. This is the user and the group that Debian gives it. */
  private static final String USER = "games";

  private static final String SOURCE = "preload.c";
  private static final String LIBRARY = "preload.so";

  private final Path program;

  CServer(Path program) {
    CannotRun.unless(
        Files.isExecutable(program),
        "There is no C server at %s. Install Debian's crossfire-server, or add --alone.",
        program);
    this.program = program.toAbsolutePath();
  }

  @Override
  public String title() {
    return "C server";
  }

  @Override
  public List<String> prepare(Path scratch) throws IOException, InterruptedException {
    Path source = scratch.resolve(SOURCE);
    Path library = scratch.resolve(LIBRARY);
    Files.write(source, Resources.toByteArray(Resources.getResource(CServer.class, SOURCE)));
    ServerProgram.runTool("gcc", "-shared", "-fPIC", "-o", library.toString(), source.toString());
    var command = new ArrayList<String>();
    if (new UnixSystem().getUid() == 0) {
      // The folder holds links to the stock world, which must keep its owner.
      ServerProgram.runTool("chown", "--recursive", "--no-dereference", USER, scratch.toString());
      command.addAll(
          List.of(
              "setpriv",
              "--reuid=" + USER,
              "--regid=" + USER,
              "--clear-groups",
              "--pdeathsig=keep"));
    }
    command.addAll(
        List.of("env", "LD_PRELOAD=" + library, "PYTHONDONTWRITEBYTECODE=1", program.toString()));
    return command;
  }

  /** The C server goes on without a library that it cannot load. */
  @Override
  public void checkStarted(ServerProcess server) throws IOException {
    for (String library : List.of(LIBRARY, "cfpython.so")) {
      if (!server.hasLoaded(library)) {
        throw server.failure("The C server did not load " + library + ".");
      }
    }
  }
}
