package org.crosswind.protocol;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import org.crosswind.content.text.Printable;
import org.crosswind.protocol.wire.Request;
import org.crosswind.protocol.wire.Requests;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One socket, as the network's thread and the game's share it. Packets are decoded here and queued
 * for the game.
 */
final class Link extends SimpleChannelInboundHandler<ByteBuf> {
  private static final Logger LOG = LoggerFactory.getLogger(Link.class);

  /** A client that fetches every picture at once asks for about 6,000. */
  static final int MAX_QUEUED_REQUESTS = 20_000;

  static final int MAX_QUEUED_BYTES = 1 << 20;

  private record Waiting(Request request, int size) {}

  private final Channel channel;
  private final @Nullable PlainSocket plain;

  /** The writes that Netty has been left to finish. Nothing may overtake them. */
  private final AtomicInteger unfinishedWrites = new AtomicInteger();

  private final String address;
  private final LongAdder bytesIn;
  private final Queue<Waiting> inbox = new ConcurrentLinkedQueue<>();
  private final AtomicInteger queued = new AtomicInteger();
  private final AtomicInteger queuedBytes = new AtomicInteger();
  private final AtomicBoolean waking = new AtomicBoolean();
  private volatile @Nullable Runnable wake;
  private volatile boolean open = true;

  /**
   * @param plain the same channel, if the game's thread writes to it with no further framing
   */
  Link(Channel channel, @Nullable PlainSocket plain, String address, LongAdder bytesIn) {
    this.plain = plain;
    this.channel = channel;
    this.address = address;
    this.bytesIn = bytesIn;
    var unused = channel.closeFuture().addListener(closed -> open = false);
  }

  String address() {
    return address;
  }

  /** What to call when packets arrive; null to leave them for the next tick. */
  void onArrival(@Nullable Runnable wake) {
    this.wake = wake;
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, ByteBuf packet) {
    int size = packet.readableBytes();
    bytesIn.add(size + 2L);
    if (queued.incrementAndGet() > MAX_QUEUED_REQUESTS
        || queuedBytes.addAndGet(size) > MAX_QUEUED_BYTES) {
      drop("it sends packets faster than they are taken");
    } else {
      inbox.add(new Waiting(Requests.decode(packet.nioBuffer()), size));
    }
  }

  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    Runnable now = wake;
    if (now != null && !waking.getAndSet(true)) {
      now.run();
    }
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    if (!channel.isWritable()) {
      drop("it has stopped reading");
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    if (cause instanceof IOException) { // the client went away
      var unused = channel.close();
    } else {
      drop(String.valueOf(cause.getMessage()));
    }
  }

  @Nullable Request poll() {
    Waiting next = inbox.poll();
    if (next == null) {
      return null;
    }
    queued.decrementAndGet();
    queuedBytes.addAndGet(-next.size);
    return next.request;
  }

  /** Lets the next arrival wake the game's thread again. */
  void awake() {
    waking.set(false);
  }

  boolean isOpen() {
    return open;
  }

  /** One thread does all the writing. The buffer is free again when this returns. */
  void write(ByteBuffer bytes, boolean last) {
    if (plain != null && unfinishedWrites.get() == 0) {
      try {
        plain.writeNow(bytes);
      } catch (IOException wentAway) {
        open = false;
        var unused = channel.close();
        return;
      }
    }
    if (bytes.hasRemaining() || last) {
      unfinishedWrites.incrementAndGet();
      var unused =
          channel
              .writeAndFlush(Unpooled.copiedBuffer(bytes))
              .addListener(
                  written -> {
                    unfinishedWrites.decrementAndGet();
                    if (last) {
                      var unusedResult = channel.close();
                    }
                  });
    }
  }

  void drop(String reason) {
    if (open) {
      open = false;
      LOG.info("Dropping {}: {}", address, Printable.of(reason));
      var unused = channel.close();
    }
  }
}
