package org.crosswind.tools.atlas;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.crosswind.content.Folder;
import org.crosswind.content.Layer;
import org.crosswind.tools.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The atlas as a browser meets it. The limit only ends a test that would wait for ever. */
@Timeout(300)
class AtlasTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String YARD =
      """
      arch map
      name The Yard
      width 3
      height 2
      end
      arch lever
      connected 4
      end
      arch gate
      x 2
      connected 4
      end
      arch chest
      x 1
      name %s
      msg
      </script> Crème
      endmsg
      arch apple
      end
      end
      arch door
      y 1
      slaying cellar
      end
      """
          .formatted(MARKUP);

  @SuppressWarnings("ArrayRecordComponent") // It is only read, never compared.
  private record Fetched(int status, String headers, byte[] body) {
    String text() {
      return new String(body, UTF_8);
    }
  }

  @TempDir Path root;
  private Folder folder;
  private Editions editions;
  private AtlasServer server;

  @BeforeEach
  void serve() throws IOException {
    folder =
        new Folder(root)
            .write(
                "archetypes/all.arc",
                "Object lever\ntype 93\nend\nObject gate\ntype 91\nend\nObject door\ntype 66\nend\nObject apple\nend\nObject cider\nend\nObject chest\nrandomitems fruit\nend\n")
            .write("treasures/all.trs", "treasure fruit\narch apple\nchance 26\nend\n")
            .write(
                "formulae/all.formulae",
                "Object NONE\narch cider\ningred 3 apple\nskill alchemy\ncauldron chest\n")
            .write("maps/farm/yard", YARD)
            .write("secret", "arch map\nname hidden\nwidth 1\nheight 1\nend\n");
    editions = new Editions(List.of(Layer.of(root)), null, Progress.SILENT);
    server = new AtlasServer(editions, 0);
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
    editions.close();
  }

  private Fetched send(String request, String host) throws IOException {
    try (var socket = new Socket(server.address().getAddress(), server.address().getPort())) {
      socket
          .getOutputStream()
          .write(
              (request + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      byte[] all = socket.getInputStream().readAllBytes();
      String text = new String(all, ISO_8859_1);
      int cut = text.indexOf("\r\n\r\n");
      return new Fetched(
          Integer.parseInt(text.substring(9, 12)),
          text.substring(0, cut),
          Arrays.copyOfRange(all, cut + 4, all.length));
    }
  }

  private Fetched get(String path) throws IOException {
    return send("GET " + path, "localhost:" + server.address().getPort());
  }

  private JsonElement ask(String what) throws IOException {
    Fetched reply = get("/api/" + what);
    assertThat(reply.status).as(reply.text()).isEqualTo(200);
    assertThat(reply.headers).contains("application/json");
    return JsonParser.parseString(reply.text());
  }

  private void await(String what, String text) throws Exception {
    while (!get("/api/" + what).text().contains(text)) {
      Thread.sleep(20);
    }
  }

  @Test
  void servesItsOwnFilesToThisMachineOnly() throws IOException {
    assertThat(server.address().getAddress().isLoopbackAddress()).isTrue();
    assertThat(get("/").headers).contains("text/html", "default-src 'self'", "nosniff");
    assertThat(get("/atlas.js").headers).contains("text/javascript");
    assertThat(send("GET /api/maps", "localhost.example").status).isEqualTo(403);
    assertThat(send("POST /api/maps", "127.0.0.1").status).isEqualTo(405);
    assertThat(get("/AtlasServer.class").status).isEqualTo(404);
    assertThat(get("/api/map?path=/../secret").text()).isEqualTo("There is no map /secret.");
    assertThat(get("/api/square?path=/farm/yard&x=7&y=0").text()).contains("off the map");
    assertThat(get("/api/recipes?level=high").text()).contains("from 1 to 255");
  }

  @Test
  void showsAMapWithItsWiresExitsAndObjects() throws IOException {
    JsonObject map = ask("map?path=/farm/yard").getAsJsonObject();
    JsonObject chest =
        ask("square?path=/farm/yard&x=1&y=0").getAsJsonArray().get(0).getAsJsonObject();

    assertThat(ask("maps").toString()).isEqualTo("[\"/farm/yard\"]");
    assertThat(map.get("wires").toString())
        .contains(
            "\"lever\",\"x\":0,\"y\":0,\"sends\":true", "\"gate\",\"x\":2,\"y\":0,\"sends\":false");
    assertThat(map.get("exits").toString()).contains("/farm/cellar");
    assertThat(chest.get("name").getAsString()).isEqualTo(MARKUP);
    assertThat(chest.get("message").getAsString()).isEqualTo("</script> Crème\n");
    assertThat(chest.get("inventory").toString()).contains("apple");
    assertThat(
            ImageIO.read(
                    new ByteArrayInputStream(get("/map.png?path=/farm/yard&area=0,0,49,49").body))
                .getWidth())
        .isEqualTo(96);
  }

  @Test
  void givesOddsAndRecipes() throws IOException {
    assertThat(ask("treasure?list=fruit&difficulty=1").getAsJsonObject().get("items").toString())
        .contains("\"apple\",\"probability\":0.25");
    assertThat(ask("drops?name=apple").toString()).contains("fruit", "chest");
    assertThat(ask("recipes?level=5").toString()).contains("cider", "\"count\":3");
    assertThat(ask("archetype?name=chest").toString()).contains("randomitems fruit");
  }

  @Test
  void searchesEverythingAndPlacesFindings() throws Exception {
    await("status", "\"checked\":true");

    assertThat(ask("search?q=APPLE").getAsJsonArray())
        .extracting(group -> group.getAsJsonObject().get("kind").getAsString())
        .containsExactly("ARCHETYPE", "TREASURE_LIST", "RECIPE", "OBJECT");
    assertThat(ask("search?q=CR%C3%88ME+farm").toString()).contains("\"x\":1,\"y\":0");
    assertThat(ask("search?q=yard").getAsJsonArray()).hasSize(1);
    assertThat(ask("findings?path=/farm/yard").toString()).contains("cellar", "\"x\":0,\"y\":1");
  }

  @Test
  void followsSavesOfMapsAndDefinitions() throws Exception {
    await("findings?path=/farm/yard", "cellar");
    String revision = ask("status").getAsJsonObject().get("revision").getAsString();

    folder.write(
        "maps/farm/yard", YARD.replace("slaying cellar", "slaying yard").replace("Yard", "Garden"));
    await("search?q=garden", "Garden");
    await("status", "\"checked\":true");
    assertThat(ask("status").getAsJsonObject().get("revision").getAsString())
        .isNotEqualTo(revision);
    assertThat(ask("findings?path=/farm/yard").toString()).doesNotContain("cellar");

    folder.write("treasures/all.trs", "treasure fruit\narch apple\nchance 51\nend\n");
    await("treasure?list=fruit&difficulty=1", "\"probability\":0.5");
  }
}
