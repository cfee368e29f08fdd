package org.crosswind.protocol;

import io.netty.channel.Channel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;

/**
 * A client's socket that can also be written to past Netty. Every client is sent a few bytes in
 * every tick, and for so few Netty's pipeline costs more than the system call does.
 */
final class PlainSocket extends NioSocketChannel {
  /** The listening socket, which makes a PlainSocket of each connection. */
  static final class Listener extends NioServerSocketChannel {
    private final ByteBuffer staging = ByteBuffer.allocateDirect(4096);

    @Override
    protected int doReadMessages(List<Object> accepted) throws IOException {
      SocketChannel socket = javaChannel().accept();
      if (socket == null) {
        return 0;
      }
      accepted.add(new PlainSocket(this, socket, staging));
      return 1;
    }
  }

  /** Shared by all, to save the JDK finding a buffer outside the heap for each write. */
  private final ByteBuffer staging;

  private PlainSocket(Channel parent, SocketChannel socket, ByteBuffer staging) {
    super(parent, socket);
    this.staging = staging;
  }

  /** Writes as much as the system takes at once. Only the game's thread may call it. */
  void writeNow(ByteBuffer bytes) throws IOException {
    int size = bytes.remaining();
    if (size > staging.capacity()) {
      javaChannel().write(bytes);
    } else {
      staging.clear().put(0, bytes, bytes.position(), size).limit(size);
      bytes.position(bytes.position() + javaChannel().write(staging));
    }
  }
}
