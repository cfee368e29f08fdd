package org.crosswind.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;

/**
 * A client for {@link WorstRequests} that runs on the game's own thread. It sends packets, and
 * reads only far enough to tell when they are done.
 */
final class RequestClient implements AutoCloseable {
  private static final int MARK = 0xFFFF;

  private final SocketChannel channel;
  private final ByteBuffer incoming = ByteBuffer.allocate(1 << 17);
  private boolean done;

  RequestClient(InetSocketAddress server) {
    try {
      channel = SocketChannel.open(server);
      channel.socket().setTcpNoDelay(true);
      channel.configureBlocking(false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Follows the packets with a command that does nothing, and returns how many bytes that all is.
   */
  int send(List<Packet> packets) {
    var out = new Outbox();
    packets.forEach(out::send);
    out.send(Packet.of("ncom").u16(MARK).u32(0).text("output-sync"));
    ByteBuffer bytes = out.take();
    int size = bytes.remaining();
    done = false;
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return size;
  }

  /**
   * Reads what has come, and tells whether the last command has been answered or the server has
   * hung up.
   */
  boolean isDone() {
    try {
      int read;
      while ((read = channel.read(incoming)) > 0) {
        incoming.flip();
        while (incoming.remaining() >= 2
            && incoming.remaining() >= 2 + incoming.getChar(incoming.position())) {
          int length = incoming.getChar();
          int start = incoming.position();
          done |=
              length == 11
                  && new String(incoming.array(), start, 5, ISO_8859_1).equals("comc ")
                  && incoming.getChar(start + 5) == MARK;
          incoming.position(start + length);
        }
        incoming.compact();
      }
      return done || read < 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
