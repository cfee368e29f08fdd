package org.crosswind.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A WebSocket client that keeps each binary message as text. */
public final class BrowserClient implements WebSocket.Listener {
  static final String CLOSED = "(closed)";

  private final WebSocket socket;
  private final TestServer driver;
  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private String taken;

  /** A client of a server that runs by itself. */
  public BrowserClient(int port) {
    this(port, "", "a=b", null);
  }

  /**
   * @param driver the server, if it ticks only while a client waits for it
   */
  BrowserClient(int port, String forwardedFor, String cookie, TestServer driver) {
    this.driver = driver;
    socket =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .build()
            .newWebSocketBuilder()
            .header("Cookie", cookie)
            .header("X-Forwarded-For", forwardedFor)
            .buildAsync(URI.create("ws://127.0.0.1:" + port + "/"), this)
            .join();
  }

  @Override
  public CompletionStage<?> onBinary(WebSocket from, ByteBuffer data, boolean last) {
    partial.append(ISO_8859_1.decode(data));
    if (last) {
      received.add(partial.toString());
      partial.setLength(0);
    }
    return WebSocket.Listener.super.onBinary(from, data, last);
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    received.add(CLOSED);
    return CompletableFuture.allOf();
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    received.add(CLOSED);
  }

  public String next() {
    if (driver != null) {
      driver.tickUntil(() -> poll(Duration.ofMillis(1)));
    } else {
      poll(Duration.ofMinutes(1));
    }
    return taken;
  }

  private boolean poll(Duration patience) {
    try {
      taken = received.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
      return taken != null;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  BrowserClient send(String bytes, boolean last) {
    socket.sendBinary(ISO_8859_1.encode(bytes), last).join();
    return this;
  }
}
