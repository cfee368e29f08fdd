package org.crosswind.app;

import java.io.PrintWriter;
import java.net.InetAddress;
import org.crosswind.protocol.Gateway;
import org.jspecify.annotations.Nullable;

/** The flags for players in a browser. */
@picocli.CommandLine.Command
final class BrowserOptions {
  void apply(Gateway gateway, @Nullable InetAddress bind, PrintWriter out) {}
}
