package org.crosswind.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.concurrent.atomic.AtomicBoolean;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.protocol.TestClient;
import org.crosswind.storage.BackupFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Something cannot be snapshotted: everyone who looks is told, and all else is saved. */
class FailedSaveTest extends Served {
  private final AtomicBoolean failing = new AtomicBoolean(true);
  private int port;
  private TestClient ada;
  private TestClient bert;

  @BeforeEach
  void play() {
    port = server.serveStatus();
    ada = server.play("Ada");
    bert = server.play("Bert").goTo(map("street", 1, 1, "", "arch bead;nrof 7;end"));
  }

  private void addSaver(Checkpoints.Saver saver) {
    server.ask(
        game -> {
          game.core.checkpoints.add(saver);
          return true;
        });
  }

  private String get(String path) throws IOException {
    var page =
        (HttpURLConnection)
            URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(Proxy.NO_PROXY);
    int status = page.getResponseCode();
    try (InputStream body = status == 200 ? page.getInputStream() : page.getErrorStream()) {
      return status + " " + new String(body.readAllBytes(), UTF_8);
    }
  }

  private void assertBertIsSaved() throws IOException {
    run("", "backup", folder.resolve("now.gz").toString()).succeeded();
    assertThat(BackupFile.read(folder.resolve("now.gz")).get("character/bert/belongings"))
        .contains("arch bead\nnrof 7\n");
  }

  @Test
  void oneCharacterCostsNoOther() throws IOException {
    String key = "character/ada/place";
    addSaver(
        cut ->
            cut.add(
                failing.get()
                    ? Change.failed(key, new StackOverflowError())
                    : Change.put(key, "")));
    bert.type("take bead");

    assertThat(ada.type("save"))
        .contains("Your character cannot be written")
        .doesNotContain("Saved.");
    assertThat(bert.type("save")).contains("Saved. Another player's character could not");
    assertThat(get("/health")).startsWith("503 Cannot save the character ada");
    assertThat(get("/metrics"))
        .contains("\ncrosswind_saving_fails 1", "\ncrosswind_unsaved_parts 1");
    assertBertIsSaved();

    failing.set(false);
    assertThat(ada.type("save")).contains("Saved.").doesNotContain("Another");
    assertThat(get("/health")).isEqualTo("200 ok\n");
  }

  @Test
  void aFeatureThatThrowsCostsNoOther() throws IOException {
    addSaver(
        cut -> {
          if (failing.get()) {
            throw new IllegalStateException("out of order");
          }
        });
    bert.type("take bead");

    assertThat(bert.type("save"))
        .contains("a part of the world could not")
        .doesNotContain("Saved.");
    assertThat(get("/health")).startsWith("503").contains("out of order");
    assertBertIsSaved();

    failing.set(false);
    assertThat(bert.type("save")).contains("Saved.");
    assertThat(get("/health")).isEqualTo("200 ok\n");
  }
}
