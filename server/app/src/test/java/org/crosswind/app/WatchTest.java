package org.crosswind.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.crosswind.content.Folder;
import org.crosswind.content.LayerWatcher;
import org.crosswind.protocol.TestClient;
import org.junit.jupiter.api.Test;

class WatchTest extends Served {
  private LayerWatcher watch() {
    return server.ask(
        game -> {
          try {
            return game.reload.reloader.watch();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Ticks are counted as packets, so a slow machine needs several rounds. */
  private static void await(TestClient client, BooleanSupplier condition) {
    for (int round = 0; round < 100 && !condition.getAsBoolean(); round++) {
      int start = client.ticks;
      client.until(() -> condition.getAsBoolean() || client.ticks > start + 100);
    }
    assertThat(condition.getAsBoolean()).as("after %s", client.messages).isTrue();
  }

  @Test
  void aConnectedClientSeesSavedFilesTakeEffect() throws IOException {
    var data = new Folder(folder.resolve("data"));
    TestClient ada = server.play("Ada").goTo(map("yard", 3, 3, "", "arch bead;end"));
    int tag = ada.item(0, "bead").tag();
    int bead = server.ask(game -> game.core.content.faces().face("bead.111").number());
    String announcement = "face2 " + TestClient.bytes(2, bead);

    var watcher = watch();
    try (watcher) {
      data.pictures("aaa.111")
          .write("z/more.arc", "Object bead\nname pearl\nface bead.111\nnrof 1\nweight 70\nend\n");
      await(ada, () -> ada.items.get(tag).name().equals("pearl"));
      assertThat(ada.items.get(tag).weight()).isEqualTo(70);

      byte[] png = Files.readAllBytes(data.root().resolve("bead.base.111.png"));
      data.write("bead.base.111.png", Bytes.concat(png, "repainted".getBytes(ISO_8859_1)));
      await(
          ada,
          () ->
              ada.packets.stream()
                      .filter(packet -> packet.startsWith(announcement))
                      .distinct()
                      .count()
                  == 2);
      assertThat(ada.faces.get(bead)).isEqualTo("bead.111");
      assertThat(ada.exchange("askface " + bead, "image2")).endsWith("repainted");

      map("yard", 3, 3, "", "arch bead;name marble;end");
      await(ada, () -> ada.at(0).stream().anyMatch(item -> item.name().equals("marble")));

      ada.type("dm");
      data.write("z/bad.trs", "treasure bad\narch nothing\nend\n");
      await(
          ada,
          () ->
              ada.messages.stream()
                  .anyMatch(text -> text.endsWith("bad.trs:2: error: no archetype 'nothing'")));
    }
  }

  @Test
  void aChangedAnimationIsSentAgainUnderItsNumber() {
    var data = new Folder(folder.resolve("data"));
    TestClient ada = server.play("Ada");
    ada.type("dm");
    data.write("spin.face", "animation spin\nbead.111\ntile.111\nmina\n");
    ada.type("reload");
    await(ada, () -> ada.messages.stream().anyMatch(text -> text.startsWith("Reloaded spin.face")));
    ada.type(
        "goto "
            + map(
                "yard",
                3,
                3,
                "",
                "arch bead;x 1;animation spin;client_anim_sync 1;anim_speed 2;end"));
    String start =
        "anim "
            + TestClient.bytes(
                2, server.ask(game -> game.core.content.faces().animation("spin").number()));
    Supplier<List<Integer>> frames =
        () ->
            ada.packets.stream()
                .filter(packet -> packet.startsWith(start))
                .map(packet -> (packet.length() - start.length() - 2) / 2)
                .toList();

    data.write("spin.face", "animation spin\nbead.111\ntile.111\nblock.111\nmina\n");
    ada.type("reload");

    await(ada, () -> frames.get().equals(List.of(2, 3)));
  }
}
