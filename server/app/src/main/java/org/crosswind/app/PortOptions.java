package org.crosswind.app;

import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for the ports that a server listens on. */
final class PortOptions {
  @Option(
      names = {"-p", "--port"},
      paramLabel = "PORT",
      description = "The port to listen on. Default: the port setting, or 13327.")
  private @Nullable Integer port;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: all of this machine's.")
  private @Nullable InetAddress bind;

  @Option(
      names = "--websocket-port",
      paramLabel = "PORT",
      description = "Also listen for players in a browser, on the same address.")
  private @Nullable Integer browserPort;

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      description = "Serve /health, /metrics and /status.")
  private @Nullable Integer httpPort;

  @Option(
      names = "--http-bind",
      paramLabel = "ADDRESS",
      description = "The address for those. Default: loopback.")
  private InetAddress httpBind = InetAddress.getLoopbackAddress();

  /** The address of the game's own port. Refuses a port of any flag that is out of range. */
  InetSocketAddress game(Settings settings) {
    if (Stream.of(port, browserPort, httpPort)
        .anyMatch(given -> given != null && (given < 0 || given > 65_535))) {
      throw new Failure("A port is a number from 1 to 65535, or 0 for any free one.");
    }
    return new InetSocketAddress(bind, port != null ? port : settings.number(Setting.PORT));
  }

  /** Opens the optional ports, and says how to connect. */
  List<String> open(Server server) {
    String host = host(bind);
    var lines =
        new ArrayList<>(
            List.of(
                "To play:  crossfire-client-gtk2 --server "
                    + host
                    + ":"
                    + server.port()
                    + "   (Debian package crossfire-client)"));
    if (browserPort != null) {
      lines.add(
          "For the web client:  ws://"
              + host
              + ":"
              + server.listenForBrowsers(new InetSocketAddress(bind, browserPort)));
    }
    if (httpPort != null) {
      lines.add(
          "Status:  http://"
              + host(httpBind)
              + ":"
              + server.serveStatus(new InetSocketAddress(httpBind, httpPort))
              + "/status");
    }
    return lines;
  }

  private static String host(@Nullable InetAddress address) {
    return address == null || address.isAnyLocalAddress()
        ? "localhost"
        : InetAddresses.toUriString(address);
  }
}
