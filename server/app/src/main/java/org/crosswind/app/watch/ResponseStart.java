package org.crosswind.app.watch;

import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.crosswind.content.text.TextFiles;

/** Reads the first bytes of an HTTP response's body as text, and hangs up on the rest. */
final class ResponseStart implements HttpResponse.BodySubscriber<String> {
  private static final int MAX_BYTES = 800;

  private final ByteBuffer start = ByteBuffer.allocate(MAX_BYTES);
  private final CompletableFuture<String> text = new CompletableFuture<>();
  private Runnable hangUp = () -> {};

  @Override
  public CompletionStage<String> getBody() {
    return text;
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    hangUp = subscription::cancel;
    subscription.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> parts) {
    for (ByteBuffer part : parts) {
      start.put(part.slice().limit(Math.min(part.remaining(), start.remaining())));
    }
    if (!start.hasRemaining()) {
      text.complete(received() + "...");
      hangUp.run();
    }
  }

  @Override
  public void onError(Throwable cause) {
    text.completeExceptionally(cause);
  }

  @Override
  public void onComplete() {
    text.complete(received());
  }

  private String received() {
    return TextFiles.decode(Arrays.copyOf(start.array(), start.position()));
  }
}
