package org.crosswind.content;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosswind.content.text.Problems;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The stock world, loaded once for all tests. */
public final class StockWorld implements ExecutionCondition {
  public static final Path DATA = Path.of("/usr/share/games/crossfire");
  public static final Path CONFIG = Path.of("/etc/crossfire");

  private static final Supplier<Content> CONTENT =
      Suppliers.memoize(() -> Content.load(List.of(Layer.of(DATA)), new Problems()));

  public static Content content() {
    return CONTENT.get();
  }

  /** The path of every map. */
  public static List<String> maps() {
    Path root = DATA.resolve("maps");
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .filter(StockWorld::isMap)
          .map(file -> "/" + root.relativize(file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isMap(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(9), UTF_8).equals("arch map\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (Files.isDirectory(DATA.resolve("maps"))) {
      return ConditionEvaluationResult.enabled("the stock world is installed");
    }
    String advice =
        "needs the stock world: apt-get install --no-install-recommends crossfire-server crossfire-maps";
    checkState(!Boolean.getBoolean("stock.required"), advice);
    System.out.println("Skipping " + context.getDisplayName() + ", which " + advice);
    return ConditionEvaluationResult.disabled(advice);
  }
}
