package org.crosswind.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** What a command printed, on either stream, and its exit code. */
record Run(int code, String text) {
  static Run of(String typed, String... arguments) {
    var text = new StringWriter();
    var out = new PrintWriter(text);
    int code =
        Main.commandLine(new ByteArrayInputStream(typed.getBytes(UTF_8)))
            .setOut(out)
            .setErr(out)
            .execute(arguments);
    return new Run(code, text.toString());
  }

  String succeeded() {
    assertThat(code).as(text).isZero();
    return text;
  }

  String failed() {
    assertThat(code).as(text).isEqualTo(1);
    assertThat(text).doesNotContain("\tat ");
    return text;
  }
}
