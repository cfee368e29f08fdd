package org.crosswind.python.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunawayScriptTest {
  private static final Duration LIMIT = Duration.ofMillis(200);

  @TempDir Path folder;
  private final List<String> stuck = new CopyOnWriteArrayList<>();
  private BarePython python;

  private void start(TimeBudget budget) throws IOException {
    budget.onStuck(stuck::add);
    python = new BarePython(folder, budget);
  }

  @AfterEach
  void stop() {
    if (python != null) {
      python.close();
    }
  }

  @TestFactory
  Stream<DynamicTest> aScriptThatWouldHangIsEndedAndTheNextRuns() throws IOException {
    start(new TimeBudget(LIMIT));
    return ScriptCase.readAll("runaway-scripts.txt").stream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.name(),
                    () -> {
                      stuck.clear();
                      assertThat(ScriptCase.endingOf(python.run(each.source())))
                          .as(each.name())
                          .containsPattern(each.ending());
                      assertThat(stuck).isEmpty();
                      assertThat(Thread.interrupted()).isFalse();
                      assertThat(python.run("assert repr([[1]]) == '[[1]]'")).isNull();
                    }));
  }

  @Test
  void noScriptUsesUpASmallHeap() throws Exception {
    Path output = folder.resolve("output");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseG1GC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                CaseRunner.class.getName(),
                "greedy-scripts.txt",
                folder.toString(),
                "60000")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      int status = java.waitFor();
      assertThat(status).as(Files.readString(output)).isZero();
    } finally {
      java.destroyForcibly();
    }
  }

  @Test
  void aStoppedScriptIsPlacedAtItsOwnLine() throws IOException {
    start(new TimeBudget(LIMIT));
    ScriptFault fault = python.run("import re\nre.match('(a+)+$', 'a' * 60 + 'b')");
    assertThat(fault.overran()).isTrue();
    assertThat(fault.place()).matches(".*script\\d+.py:2");
  }

  @Test
  void itsThreadsAndProcessesEndWithIt() throws Exception {
    start(new TimeBudget(Duration.ofSeconds(2)));
    Files.writeString(folder.resolve("kept.py"), "");
    python.run(
        """
        import kept, itertools, subprocess, threading, time
        kept.thread = threading.Thread(target=sum, args=(itertools.count(),))
        kept.thread.start()
        kept.process = subprocess.Popen(['sleep', '100'])
        time.sleep(100)
        """);
    assertThat(python.run("import kept\nkept.thread.join()\nassert kept.process.wait() != 0"))
        .isNull();
  }

  @Test
  void theThreadOfAnotherEventGoesOn() throws IOException {
    start(new TimeBudget(Duration.ofSeconds(1)));
    Files.writeString(folder.resolve("kept.py"), "going, finished = True, False");
    python.run(
        """
        import kept, threading, time
        def work():
            while kept.going: time.sleep(0.001)
            kept.finished = True
        kept.thread = threading.Thread(target=work)
        kept.thread.start()
        """);
    assertThat(python.run("import time\ntime.sleep(100)").overran()).isTrue();
    assertThat(
            python.run("import kept\nkept.going = False\nkept.thread.join()\nassert kept.finished"))
        .isNull();
  }

  @Test
  void largeValuesWithinTheLimitsAreRight() throws IOException {
    start(new TimeBudget(Duration.ofMinutes(1)));
    assertThat(
            python.run(
                """
                import math
                assert len(str(2 ** 100000)) == 30103 and int('9' * 5000) + 1 == 10 ** 5000
                assert len(str(math.factorial(5000))) == 16326
                assert 1 ** 10 ** 12 == 1 and (-1) ** (10 ** 12 + 1) == -1 and 0 ** 2 ** 32 == 0
                prime = 2 ** 4423 - 1
                assert pow(3, prime - 1, prime) == 1 and pow(-3, prime, prime) == prime - 3
                text, word = 'ab' * 50000 + 'c' + 'ab' * 50000, 'ab' * 500 + 'c'
                assert text.find(word) == text.rfind(word) == 99000 and word + 'c' not in text
                assert text.replace(word, 'é') == 'ab' * 49500 + 'é' + 'ab' * 50000
                """))
        .isNull();
  }

  /** A script can call Java itself, where nothing reaches it. */
  @Test
  void oneThatCannotBeStoppedIsNamedToTheLastResort() throws IOException {
    var budget = new TimeBudget(LIMIT, Duration.ofMillis(300));
    start(budget);
    var gate = new Semaphore(0);
    System.getProperties().put("test.gate", gate);
    budget.onStuck(
        reason -> {
          stuck.add(reason);
          gate.release();
        });
    try {
      python.run(
          "from java.lang import System\nSystem.getProperties()['test.gate'].acquireUninterruptibly()");
    } finally {
      System.getProperties().remove("test.gate");
    }
    assertThat(stuck)
        .singleElement()
        .asString()
        .matches("The script .*\\.py is stuck at .*\\.py:2, .*");
  }
}
