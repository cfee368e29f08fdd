package org.crosswind.app.switching;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where things are in a C server's state folder.
 *
 * @param playerDir with the next two, what the C server's flag of that name says
 */
public record Layout(Path root, String playerDir, String uniqueDir, String templateDir) {

  /** The C server puts even a path that starts with a slash under its state folder. */
  private Path under(String name) {
    return Path.of(root.toString(), name).normalize();
  }

  Path players() {
    return under(playerDir);
  }

  Path uniques() {
    return under(uniqueDir);
  }

  Path templates() {
    return under(templateDir);
  }

  Path overlays() {
    return under("maps");
  }

  Path accounts() {
    return under("accounts");
  }

  /** The folder with a file for each account, which lists its characters. */
  Path rosters() {
    return under("account");
  }

  Path scores() {
    return under("highscore");
  }

  Path banishments() {
    return under("banish_file");
  }

  Path clock() {
    return under("clockdata");
  }

  /** One of the files that are named after their character. */
  Path character(String name, String ending) {
    return players().resolve(name).resolve(name + ending);
  }

  /** All that the server itself keeps. Anything else is a script's. */
  List<Path> own() {
    return List.of(
        players(),
        uniques(),
        templates(),
        overlays(),
        accounts(),
        rosters(),
        scores(),
        banishments(),
        clock());
  }

  /** Whether a C server has been here. */
  public boolean holdsState() {
    return Stream.of(accounts(), clock(), scores(), players(), uniques()).anyMatch(Files::exists);
  }
}
