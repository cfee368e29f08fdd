package org.crosswind.protocol;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.MessageToMessageCodec;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.crosswind.protocol.wire.Requests;

/** The protocol over a WebSocket: one packet to a binary frame, without its length. */
final class BrowserFrames extends MessageToMessageCodec<WebSocketFrame, ByteBuf> {
  private static final int HANDSHAKE_SECONDS = 10;

  /** A browser sends all the site's cookies along, and each may have 4 KB. */
  private static final int MAX_HEADER_BYTES = 64 << 10;

  private static final int MAX_REQUEST_LINE_BYTES = 8 << 10;

  /**
   * @param opened is given the address that a proxy says it forwards for, or an empty one
   */
  static void install(Channel channel, Consumer<String> opened) {
    Future<?> deadline =
        channel
            .eventLoop()
            .schedule(
                () -> {
                  var unused = channel.close();
                },
                HANDSHAKE_SECONDS,
                TimeUnit.SECONDS);
    channel
        .pipeline()
        .addLast(
            new HttpServerCodec(
                new HttpDecoderConfig()
                    .setMaxHeaderSize(MAX_HEADER_BYTES)
                    .setMaxInitialLineLength(MAX_REQUEST_LINE_BYTES)),
            new HttpObjectAggregator(0),
            new HandshakeCheck(),
            new WebSocketServerProtocolHandler(
                WebSocketServerProtocolConfig.newBuilder()
                    .websocketPath("/")
                    .checkStartsWith(true)
                    .subprotocols("binary")
                    .maxFramePayloadLength(Requests.MAX_PACKET)
                    .build()),
            new WebSocketFrameAggregator(Requests.MAX_PACKET),
            new BrowserFrames(
                forwardedFor -> {
                  deadline.cancel(false);
                  opened.accept(forwardedFor);
                }));
  }

  private final Consumer<String> opened;

  private BrowserFrames(Consumer<String> opened) {
    this.opened = opened;
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof WebSocketServerProtocolHandler.HandshakeComplete handshake) {
      // The client wrote all but the last entry, and may have lied.
      String chain = String.join(",", handshake.requestHeaders().getAll("X-Forwarded-For"));
      opened.accept(chain.substring(chain.lastIndexOf(',') + 1).strip());
    }
  }

  @Override
  protected void decode(ChannelHandlerContext context, WebSocketFrame frame, List<Object> packets) {
    packets.add(frame.content().retain());
  }

  @Override
  protected void encode(ChannelHandlerContext context, ByteBuf packets, List<Object> frames) {
    while (packets.isReadable()) {
      frames.add(new BinaryWebSocketFrame(packets.readRetainedSlice(packets.readUnsignedShort())));
    }
  }

  /** Until there is a {@link Link}, nobody else would hear of it. */
  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    if (context.pipeline().get(Link.class) == null) {
      var unused = context.close();
    } else {
      context.fireExceptionCaught(cause);
    }
  }
}
