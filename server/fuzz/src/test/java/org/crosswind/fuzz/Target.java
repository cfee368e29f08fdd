package org.crosswind.fuzz;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Each target hands its input to every reader of a family. */
enum Target {
  PACKETS(Readers::packet),
  MAPS(Readers::map, "maps/harbour/*", "maps/dungeons/*", "maps/styles/**"),
  OBJECTS(Readers::objects, "archetypes/**.{arc,face}", "treasures/*.artifacts"),
  LISTS(Readers::lists, "treasures/*.trs", "formulae/*", "archetypes/**.materials"),
  LORE(
      Readers::lore,
      "maps/**.{quests,reg}",
      "treasures/*.messages",
      "server/game/src/main/resources/**/stock.*"),
  CONFIG(Readers::config, "server/content/src/main/resources/**/config/*"),
  LAYER(
      Readers::layer,
      "archetypes/{walls,system,people}/*.{arc,face}",
      "treasures/*",
      "maps/**.{quests,reg}"),
  PYTHON(Readers::python, "maps/**.py", "plugins/python/src/main/resources/**.py"),
  IMPORT(Readers::oldState),
  BINARY(Readers::binary, "server/app/src/test/resources/**/shelves/*");

  private static final int LONGEST_SEED = 3000;

  private interface Feeder {
    void feed(Readers readers, byte[] input) throws IOException;
  }

  @SuppressWarnings("ImmutableEnumChecker") // method references, which hold nothing
  private final Feeder feeder;

  private final ImmutableList<String> samples;

  Target(Feeder feeder, String... samples) {
    this.feeder = feeder;
    this.samples =
        ImmutableList.<String>builder()
            .add(samples)
            .add("server/fuzz/src/test/inputs/" + Ascii.toLowerCase(name()) + "/*")
            .build();
  }

  void feed(Readers readers, byte[] input) throws IOException {
    feeder.feed(readers, input);
  }

  /** The project's own files of this family, and the inputs kept for it. */
  List<byte[]> seeds(Path project) throws IOException {
    var seeds = new ArrayList<byte[]>();
    for (String glob : samples) {
      PathMatcher wanted = project.getFileSystem().getPathMatcher("glob:" + glob);
      Path top = project.resolve(glob.replaceFirst("/[*{].*", ""));
      try (Stream<Path> files = Files.walk(top)) {
        for (Path file :
            files
                .filter(Files::isRegularFile)
                .filter(each -> wanted.matches(project.relativize(each)))
                .sorted()
                .toList()) {
          byte[] bytes = Files.readAllBytes(file);
          boolean kept = glob.contains("/src/test/");
          seeds.add(kept ? bytes : Arrays.copyOf(bytes, Math.min(bytes.length, LONGEST_SEED)));
        }
      }
    }
    return seeds;
  }
}
