package org.crosswind.python.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransactionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"local", "elsewhere"})
  void connectionsBehaveAsInCPython(String place) throws Exception {
    Files.write(
        folder.resolve("transactions.py"),
        Resources.toByteArray(getClass().getResource("/org/crosswind/python/transactions.py")));
    try (var python = new BarePython(folder, new TimeBudget(Duration.ofMinutes(5)))) {
      assertThat(
              python.run(
                  "import folders, transactions\ntransactions.run_all(folders." + place + ")"))
          .isNull();

      assumeTrue(hasCPython(), "the random calls are compared with Python 3.11 or later");
      Files.createDirectory(folder.resolve("real"));
      List<String> expected = cpython("import transactions; transactions.run_all('real')");
      assertThat(expected).hasSizeGreaterThan(3600);
      for (int line = 0; line < expected.size(); line++) {
        assertThat(python.printed.get(line)).as("line %d", line).isEqualTo(expected.get(line));
      }
    }
  }

  private boolean hasCPython() throws InterruptedException {
    try {
      return cpython("import sys; print(sys.version_info >= (3, 11))").contains("True");
    } catch (IOException none) {
      return false;
    }
  }

  private List<String> cpython(String source) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("python3", "-c", source)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }
}
