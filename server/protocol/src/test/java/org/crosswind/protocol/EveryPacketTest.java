package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Fails when the server can send a packet, or answer a topic, whose bytes no test writes out. It
 * compares the sources, in which every packet starts with {@code Packet.of} or {@code Packet.bare}.
 */
class EveryPacketTest {
  private static String read(String folder, String ending) throws IOException {
    var text = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      for (Path file : files.filter(each -> each.toString().endsWith(ending)).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }

  private static List<String> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static List<String> writtenOut(String start) throws IOException {
    return find(
        "bytes\\(\\s*\"(?:\"\"\\s+)?" + start + "(\\w+)", read("src/test/java", "BytesTest.java"));
  }

  @Test
  void everyPacketIsWrittenOut() throws IOException {
    List<String> commands =
        find("Packet\\.(?:of|bare)\\(([^)]*)\\)", read("src/main/java", ".java"));

    assertThat(commands)
        .as("each command is named where its packet starts")
        .allMatch(each -> each.contains("\""));
    assertThat(find("\"(\\w+)\"", String.join(" ", commands)))
        .isNotEmpty()
        .isSubsetOf(writtenOut(""));
  }

  @Test
  void everyTopicIsWrittenOut() throws IOException {
    String source = read("src/main/java", "InfoReplies.java");

    assertThat(find("\"(\\w+)\",\\s*(?:\\(reply|this::|Setting\\.)", source))
        .isNotEmpty()
        .isSubsetOf(writtenOut("replyinfo "));
  }
}
