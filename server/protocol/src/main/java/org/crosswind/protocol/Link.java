package org.crosswind.protocol;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.SocketChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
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

  private final Channel channel;
  private final String address;
  private final Queue<Request> inbox = new ConcurrentLinkedQueue<>();
  private final AtomicInteger queued = new AtomicInteger();
  private final AtomicBoolean waking = new AtomicBoolean();
  private volatile @Nullable Runnable wake;

  Link(SocketChannel channel) {
    this.channel = channel;
    InetSocketAddress remote = channel.remoteAddress();
    address =
        remote == null ? "" : com.google.common.net.InetAddresses.toAddrString(remote.getAddress());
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
    if (queued.incrementAndGet() > MAX_QUEUED_REQUESTS) {
      drop("more than " + MAX_QUEUED_REQUESTS + " of its packets are waiting");
    } else {
      inbox.add(Requests.decode(packet.nioBuffer()));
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
    Request request = inbox.poll();
    if (request != null) {
      queued.decrementAndGet();
    }
    return request;
  }

  /** Lets the next arrival wake the game's thread again. */
  void awake() {
    waking.set(false);
  }

  boolean isOpen() {
    return channel.isOpen();
  }

  void write(ByteBuffer bytes, boolean last) {
    var written =
        channel.writeAndFlush(
            Unpooled.wrappedBuffer(bytes), last ? channel.newPromise() : channel.voidPromise());
    if (last) {
      var unused = written.addListener(ChannelFutureListener.CLOSE);
    }
  }

  void drop(String reason) {
    if (channel.isOpen()) {
      LOG.info("Dropping {}: {}", address, Printable.of(reason));
      var unused = channel.close();
    }
  }
}
