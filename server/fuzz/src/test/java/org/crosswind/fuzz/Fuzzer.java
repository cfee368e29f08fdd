package org.crosswind.fuzz;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosswind.tools.ContentOptions;

/** What Jazzer calls. It runs in the target's own folder, and starts by sowing the corpus. */
public final class Fuzzer {
  private static Target target;
  private static Readers readers;

  private Fuzzer() {}

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = Target.valueOf(Ascii.toUpperCase(arguments[0]));
    readers =
        new Readers(
            ContentOptions.home(), Files.createDirectories(Path.of("scratch").toAbsolutePath()));
    List<byte[]> seeds = target.seeds(ContentOptions.home());
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of("corpus", "seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.feed(readers, input);
  }
}
