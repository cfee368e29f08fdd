package org.crosswind.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Real connections to a game that is ticked by hand, with clocks that the test moves. */
@Staged
class SessionTimeTest {
  /** Makes every request cost a step, because the ticker is read at its start and its end. */
  private static final class SteppingTicker extends Ticker {
    long step;
    private long now;

    @Override
    public long read() {
      now += step;
      return now;
    }
  }

  private final SteppingTicker ticker = new SteppingTicker();
  private final List<Socket> sockets = new ArrayList<>();
  private Stage stage;
  private Gateway gateway;
  private int port;

  @BeforeEach
  void listen(Stage given) throws IOException {
    stage = given.config("settings", "login_timeout 60\n");
    stage.game().characters.controls.setTickPeriod(Duration.ofMillis(1));
    gateway = new Gateway(stage.game(), "test", ticker);
    port = gateway.listen(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  }

  @AfterEach
  void close() throws IOException {
    gateway.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private Socket connect() throws IOException, InterruptedException {
    var socket = new Socket(InetAddress.getLoopbackAddress(), port);
    sockets.add(socket);
    socket.setSoTimeout(60_000);
    long greeted = gateway.traffic().bytesOut();
    while (gateway.traffic().bytesOut() == greeted) {
      assertThat(stage.core().mailbox.runNext(Duration.ofMinutes(1).toNanos())).isTrue();
    }
    assertThat(next(socket)).startsWith("version");
    return socket;
  }

  private static String next(Socket socket) throws IOException {
    var in = new DataInputStream(socket.getInputStream());
    return new String(in.readNBytes(in.readUnsignedShort()), ISO_8859_1);
  }

  /** Returns once the server has them all. The empty packet at the end shows that. */
  private void send(Socket socket, String packet, int times)
      throws IOException, InterruptedException {
    byte[] bytes =
        ((TestClient.bytes(2, packet.length()) + packet).repeat(times) + "\0\0")
            .getBytes(ISO_8859_1);
    long arrived = gateway.traffic().bytesIn() + bytes.length;
    socket.getOutputStream().write(bytes);
    for (int waited = 0; gateway.traffic().bytesIn() < arrived; waited++) {
      assertThat(waited).isLessThan(60_000);
      Thread.sleep(1);
    }
  }

  /** Returns how many bytes were sent. */
  private long tick() {
    long before = gateway.traffic().bytesOut();
    gateway.beforeTick();
    stage.game().tick(gateway::afterTick);
    return gateway.traffic().bytesOut() - before;
  }

  @Test
  void costlyPacketsWaitBeforeLoginAndAnotherClientsDoNot()
      throws IOException, InterruptedException {
    Socket flooder = connect();
    Socket other = connect();
    send(flooder, "requestinfo x", 1000);
    send(other, "requestinfo y", 1);
    ticker.step = Duration.ofMillis(2).toNanos();
    int reply = 2 + "replyinfo x".length();

    assertThat(tick()).isEqualTo(4L * reply);
    assertThat(next(other)).isEqualTo("replyinfo y");
  }

  @Test
  void aClientWhosePacketsAreKeptWaitingIsNotDroppedAsSilent()
      throws IOException, InterruptedException {
    Socket client = connect();
    send(client, "setup beat 1", 1);
    tick();
    assertThat(next(client)).startsWith("setup");
    send(client, "requestinfo x", 2);
    ticker.step = Duration.ofSeconds(4).toNanos();
    tick();
    ticker.step = 0;

    assertThat(IntStream.range(0, 300).mapToLong(i -> tick()).sum()).isZero();
    IntStream.range(0, 120).forEach(i -> tick());

    assertThat(List.of(next(client), next(client))).containsOnly("replyinfo x");
  }

  @Test
  void theTimeToLogInRunsOutThoughTheClockIsSetBack() throws IOException, InterruptedException {
    Socket client = connect();
    stage.passRealTime(Duration.ofHours(-1));
    tick();

    stage.passRealTime(Duration.ofSeconds(61));
    tick();

    assertThat(client.getInputStream().read()).isEqualTo(-1);
  }
}
