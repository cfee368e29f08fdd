package org.crosswind.app;

import static java.util.Objects.requireNonNullElse;

import picocli.CommandLine;

/** The server's name and version, from its jar. */
final class Version implements CommandLine.IVersionProvider {
  static String name() {
    return "Crosswind "
        + requireNonNullElse(
            Version.class.getPackage().getImplementationVersion(), "(development)");
  }

  @Override
  public String[] getVersion() {
    return new String[] {name()};
  }
}
