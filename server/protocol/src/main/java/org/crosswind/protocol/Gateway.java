package org.crosswind.protocol;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.LengthFieldBasedFrameDecoder;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.crosswind.game.Game;
import org.crosswind.game.wiring.Core;
import org.crosswind.protocol.login.InfoReplies;
import org.crosswind.protocol.view.StatNumbers;
import org.crosswind.protocol.wire.Requests;

/**
 * The listening socket and every session. Apart from the sockets themselves, it runs on the game's
 * thread.
 */
public final class Gateway implements AutoCloseable {
  /** More than every stock picture together. A client this far behind has stopped reading. */
  public static final int MAX_UNSENT_BYTES = 8 << 20;

  private static final int BACKLOG = 1024;

  private final Game game;
  private final EventLoopGroup network =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("network", true), NioIoHandler.newFactory());
  private final Set<Session> sessions = new LinkedHashSet<>();
  private final Channel listener;

  /** Starts to listen. */
  public Gateway(Game game, InetSocketAddress address, String serverName) throws IOException {
    this.game = game;
    Core core = game.core;
    var numbers = new StatNumbers(core.content);
    var services =
        new Session.Services(
            game,
            numbers,
            new InfoReplies(core.content, core.config, game.characters.origins, numbers),
            new Actions(core.commands, game.items.requests, game.magic.inscription));
    var bound =
        new ServerBootstrap()
            .group(network)
            .channel(NioServerSocketChannel.class)
            .option(ChannelOption.SO_BACKLOG, BACKLOG)
            .option(ChannelOption.SO_REUSEADDR, true)
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(ChannelOption.SO_KEEPALIVE, true)
            .childOption(
                ChannelOption.WRITE_BUFFER_WATER_MARK,
                new io.netty.channel.WriteBufferWaterMark(MAX_UNSENT_BYTES / 2, MAX_UNSENT_BYTES))
            .childHandler(
                new ChannelInitializer<SocketChannel>() {
                  @Override
                  protected void initChannel(SocketChannel channel) {
                    var link = new Link(channel);
                    channel
                        .pipeline()
                        .addLast(
                            new LengthFieldBasedFrameDecoder(Requests.MAX_PACKET + 2, 0, 2, 0, 2),
                            link);
                    core.mailbox.execute(
                        () -> sessions.add(new Session(link, services, serverName)));
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      stopNetwork();
      throw new IOException(bound.cause().getMessage(), bound.cause());
    }
    listener = bound.channel();
  }

  public int port() {
    return ((InetSocketAddress) listener.localAddress()).getPort();
  }

  /** Hands what clients have asked to the game. */
  public void beforeTick() {
    sessions.forEach(Session::receive);
  }

  /** Sends each client what changed. All the writes cross to the network's thread as one task. */
  public void afterTick() {
    long tick = game.core.clock.ticks();
    sessions.removeIf(session -> !session.afterTick(tick));
    flush();
  }

  private void flush() {
    List<Runnable> writes =
        sessions.stream().map(Session::takeWrite).filter(Objects::nonNull).toList();
    if (!writes.isEmpty()) {
      network.execute(() -> writes.forEach(Runnable::run));
    }
  }

  /** Says goodbye to every client and stops listening. */
  @Override
  public void close() {
    listener.close().awaitUninterruptibly();
    afterTick();
    sessions.forEach(Session::end);
    flush();
    network.submit(() -> {}).awaitUninterruptibly();
    stopNetwork();
  }

  private void stopNetwork() {
    network.shutdownGracefully(0, 2, TimeUnit.SECONDS).awaitUninterruptibly();
  }
}
