package org.crosswind.protocol;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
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
import org.crosswind.game.engine.LogLimit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One socket, as the network's thread and the game's share it. Packets wait here as they came,
 * because some are many times larger once decoded.
 */
final class Link extends SimpleChannelInboundHandler<ByteBuf> {
  private static final Logger LOG = LoggerFactory.getLogger(Link.class);

  /** A client that fetches every picture at once asks for about 6,000. */
  static final int MAX_QUEUED_REQUESTS = 20_000;

  static final int MAX_QUEUED_BYTES = 1 << 20;

  /** About what the objects around a waiting packet, command or write take. */
  static final int OVERHEAD_BYTES = 96;

  /** What all links share. */
  record Shared(LongAdder bytesIn, Backlogs backlogs, LogLimit logLimit) {
    Shared(Backlogs backlogs) {
      this(new LongAdder(), backlogs, new LogLimit(LOG));
    }
  }

  private final Channel channel;
  private final @Nullable PlainSocket plain;

  /** The writes that Netty has been left to finish. Nothing may overtake them. */
  private final AtomicInteger unfinishedWrites = new AtomicInteger();

  private final String address;
  private final Shared shared;
  private final Queue<byte[]> inbox = new ConcurrentLinkedQueue<>();
  private final AtomicInteger queued = new AtomicInteger();
  private final AtomicInteger queuedBytes = new AtomicInteger();

  /** The memory of the requests that have been taken, and wait for the player's turn. */
  private final AtomicInteger orderedBytes = new AtomicInteger();

  private final AtomicBoolean waking = new AtomicBoolean();
  private volatile @Nullable Runnable wake;
  private volatile boolean open = true;
  private long unsentAtLastRead;

  /**
   * @param plain the same channel, if the game's thread writes to it with no further framing
   */
  Link(Channel channel, @Nullable PlainSocket plain, String address, Shared shared) {
    this.plain = plain;
    this.channel = channel;
    this.address = address;
    this.shared = shared;
    shared.backlogs.add(this);
    var unused =
        channel
            .closeFuture()
            .addListener(
                closed -> {
                  open = false;
                  inbox.clear();
                  shared.backlogs.remove(this);
                });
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
    if (queued.incrementAndGet() > MAX_QUEUED_REQUESTS
        || queuedBytes.addAndGet(size) > MAX_QUEUED_BYTES) {
      drop("it sends packets faster than they are taken");
    } else if (open) {
      inbox.add(ByteBufUtil.getBytes(packet));
      shared.backlogs.input.grew((long) size + OVERHEAD_BYTES);
    }
    // Last, so that a packet which has been counted is one that the next tick will find.
    shared.bytesIn.add(size + 2L);
  }

  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    if (plain == null) {
      // Netty answers a WebSocket's pings by itself.
      long unsent = unsentBytes();
      shared.backlogs.output.grew(Math.max(0, unsent - unsentAtLastRead));
      unsentAtLastRead = unsent;
    }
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

  boolean hasWaiting() {
    return !inbox.isEmpty();
  }

  byte @Nullable [] poll() {
    byte[] next = inbox.poll();
    if (next != null) {
      queued.decrementAndGet();
      queuedBytes.addAndGet(-next.length);
    }
    return next;
  }

  /** Counts so many more bytes, or fewer, as held by the player's orders. */
  void countOrdered(int bytes) {
    orderedBytes.addAndGet(bytes);
  }

  long waitingBytes() {
    return (long) queued.get() * OVERHEAD_BYTES + queuedBytes.get() + orderedBytes.get();
  }

  /** By Netty's count, which includes its own objects. */
  long unsentBytes() {
    return Math.max(
        0, channel.config().getWriteBufferHighWaterMark() - channel.bytesBeforeUnwritable());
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
      int size = bytes.remaining();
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
      shared.backlogs.output.grew((long) size + OVERHEAD_BYTES);
    }
  }

  void drop(String reason) {
    if (open) {
      open = false;
      if (shared.logLimit.allows()) {
        LOG.info("Dropping {}: {}", address, Printable.of(reason));
      }
      var unused = channel.close();
    }
  }
}
