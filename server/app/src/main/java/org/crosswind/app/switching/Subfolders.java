package org.crosswind.app.switching;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The C server's flags for the folders within its state folder. */
public final class Subfolders {
  @Option(
      names = {"-playerdir", "--playerdir"},
      paramLabel = "NAME",
      description =
          "The C server's folder of characters, within its state folder. Default: ${DEFAULT-VALUE}.")
  private String players = "players";

  @Option(
      names = {"-uniquedir", "--uniquedir"},
      paramLabel = "NAME",
      description = "Its folder of unique squares. Default: ${DEFAULT-VALUE}.")
  private String uniques = "unique-items";

  @Option(
      names = {"-templatedir", "--templatedir"},
      paramLabel = "NAME",
      description = "Its folder of template maps. Default: ${DEFAULT-VALUE}.")
  private String templates = "template-maps";

  public Layout of(Path root) {
    return new Layout(root.toAbsolutePath().normalize(), players, uniques, templates);
  }
}
