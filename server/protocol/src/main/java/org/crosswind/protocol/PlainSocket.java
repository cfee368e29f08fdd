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
  /** Accepts them. */
  static final class Listener extends NioServerSocketChannel {
    @Override
    protected int doReadMessages(List<Object> accepted) throws IOException {
      SocketChannel socket = javaChannel().accept();
      if (socket == null) {
        return 0;
      }
      accepted.add(new PlainSocket(this, socket));
      return 1;
    }
  }

  private PlainSocket(Channel parent, SocketChannel socket) {
    super(parent, socket);
  }

  /** Writes as much as the system takes at once. Any thread may call it. */
  void writeNow(ByteBuffer bytes) throws IOException {
    javaChannel().write(bytes);
  }
}
