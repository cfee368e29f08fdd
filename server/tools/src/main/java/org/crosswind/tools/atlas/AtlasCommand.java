package org.crosswind.tools.atlas;

import java.io.IOException;
import java.net.BindException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.crosswind.tools.ContentOptions;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Serves the atlas until it is interrupted. */
@CommandLine.Command(
    name = "atlas",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Serves a page, to this machine only, for looking through maps, treasure, recipes and findings. It follows your saves.",
    footer = {
      "",
      "Examples:",
      "  crosswind atlas",
      "  crosswind atlas --stock -data mine --port 8080"
    })
public final class AtlasCommand implements Callable<Integer> {
  @Option(
      names = {"-p", "--port"},
      paramLabel = "PORT",
      description = "The port to listen on, or 0 for any free one. Default: ${DEFAULT-VALUE}.")
  private int port = 13380;

  @CommandLine.Mixin private OutputOptions output = new OutputOptions();
  @CommandLine.Mixin private ContentOptions options = new ContentOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > 65_535) {
      throw new Failure("A port is a number from 1 to 65535, or 0 for any free one.");
    }
    try (var editions = new Editions(options.layers(), options.configFolder(), output.progress());
        var server = new AtlasServer(editions, port)) {
      output.print(
          Map.of("url", server.url()),
          () -> List.of("The atlas is at " + server.url() + " (Ctrl-C stops it)"));
      new CountDownLatch(1).await();
    } catch (BindException e) {
      throw new Failure(
          "Port " + port + " cannot be used: " + e.getMessage() + ". Choose another with --port.",
          e);
    }
    return 0;
  }
}
