package org.crosswind.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.util.ReferenceCountUtil;

/**
 * Refuses a WebSocket handshake that could not be read whole. Otherwise it would go ahead on the
 * headers before the fault, perhaps without the proxy's X-Forwarded-For.
 */
final class HandshakeCheck extends ChannelInboundHandlerAdapter {
  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (message instanceof HttpRequest request && request.decoderResult().isFailure()) {
      boolean tooLong = request.decoderResult().cause() instanceof TooLongFrameException;
      ReferenceCountUtil.release(message);
      var refusal =
          new DefaultFullHttpResponse(
              HttpVersion.HTTP_1_1,
              tooLong
                  ? HttpResponseStatus.REQUEST_HEADER_FIELDS_TOO_LARGE
                  : HttpResponseStatus.BAD_REQUEST,
              Unpooled.copiedBuffer(
                  tooLong
                      ? "The request's address or headers are too long.\n"
                      : "That is not HTTP.\n",
                  UTF_8));
      var unused = context.writeAndFlush(refusal).addListener(ChannelFutureListener.CLOSE);
    } else {
      context.fireChannelRead(message);
    }
  }
}
