package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BacklogsTest {
  private static final int LIMIT = 100_000;

  private final Link.Shared shared = new Link.Shared(new Backlogs(LIMIT, LIMIT));

  /** A client that never reads. */
  private final class Peer {
    final EmbeddedChannel channel = new EmbeddedChannel();
    final Link link = new Link(channel, null, "192.0.2.1", shared);

    Peer() {
      channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(LIMIT, 2 * LIMIT));
      channel
          .pipeline()
          .addLast(
              new ChannelOutboundHandlerAdapter() {
                @Override
                public void flush(ChannelHandlerContext context) {}
              },
              link);
    }

    Peer sent(int bytes) {
      link.write(ByteBuffer.allocate(bytes), false);
      return this;
    }

    Peer sending(int packets, int size) {
      for (int i = 0; i < packets && link.isOpen(); i++) {
        channel.writeInbound(Unpooled.wrappedBuffer(new byte[size]));
      }
      return this;
    }
  }

  private static List<Boolean> open(Peer... peers) {
    return Stream.of(peers).map(peer -> peer.link.isOpen()).toList();
  }

  @Test
  void tooMuchOutputInAllDropsWhoHasMostAndNotWhoCameLast() {
    Peer small = new Peer().sent(10_000);
    Peer worst = new Peer().sent(50_000);
    Peer middling = new Peer().sent(30_000);
    assertThat(open(small, worst, middling)).containsOnly(true);

    Peer last = new Peer().sent(20_000);

    assertThat(open(small, worst, middling, last)).containsExactly(true, false, true, true);
  }

  @Test
  void tooMuchInputInAllDropsWhoHasMostAndFreesIt() {
    Peer worst = new Peer().sending(15, 4000);
    Peer small = new Peer().sending(2, 4000);

    Peer last = new Peer().sending(10, 4000);

    assertThat(open(worst, small, last)).containsExactly(false, true, true);
    assertThat(worst.link.hasWaiting()).isFalse();
  }

  @Test
  void emptyPacketsAndWaitingCommandsCountToo() {
    Peer ordering = new Peer();
    ordering.link.countOrdered(70_000);

    Peer tiny = new Peer().sending(400, 1);

    assertThat(open(ordering, tiny)).containsExactly(false, true);
  }

  @Test
  void whatHasBeenTakenNoLongerCounts() {
    var busy = new Peer();

    for (int i = 0; i < 100; i++) {
      assertThat(busy.sending(1, 4000).link.poll()).hasSize(4000);
    }

    assertThat(busy.link.isOpen()).isTrue();
  }
}
