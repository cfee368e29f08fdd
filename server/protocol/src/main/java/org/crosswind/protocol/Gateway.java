package org.crosswind.protocol;

import com.google.common.base.Ticker;
import com.google.common.cache.CacheBuilder;
import com.google.common.net.InetAddresses;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.handler.codec.LengthFieldBasedFrameDecoder;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.spi.SelectorProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import org.crosswind.game.Game;
import org.crosswind.game.engine.CpuTicker;
import org.crosswind.game.engine.LogLimit;
import org.crosswind.game.engine.RequestBudget;
import org.crosswind.game.engine.RequestBudgets;
import org.crosswind.game.engine.SteadyClock;
import org.crosswind.game.players.Tone;
import org.crosswind.game.wiring.Core;
import org.crosswind.protocol.login.InfoReplies;
import org.crosswind.protocol.login.Login;
import org.crosswind.protocol.view.Notices;
import org.crosswind.protocol.view.StatNumbers;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.protocol.wire.Requests;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The listening socket and every session. Apart from the sockets themselves, it runs on the game's
 * thread.
 */
public final class Gateway implements AutoCloseable {
  /** More than every stock picture together. A client this far behind has stopped reading. */
  public static final int MAX_UNSENT_BYTES = 8 << 20;

  /** The versions of the protocol, from client to server and back. */
  public static final int CLIENT_VERSION = 1023;

  public static final int SERVER_VERSION = 1029;

  private static final int BACKLOG = 1024;

  private static final int CHARACTERS_REMEMBERED = 10_000;

  /** Counts since the start, but for the sockets that are open now. */
  public record Traffic(int open, long refused, long bytesIn, long bytesOut) {}

  private final Game game;
  private final String serverName;
  private final SleepUntilTick sleepUntilTick = new SleepUntilTick();
  private final EventLoopGroup network =
      new MultiThreadIoEventLoopGroup(
          1,
          new DefaultThreadFactory("network", true),
          NioIoHandler.newFactory(SelectorProvider.provider(), () -> sleepUntilTick));
  private final List<Session> sessions = new ArrayList<>();
  private final List<Channel> listeners = new ArrayList<>();
  private final Link.Shared links =
      new Link.Shared(new Backlogs(Backlogs.MAX_UNSENT_BYTES, Backlogs.MAX_WAITING_BYTES));
  private final RequestBudgets budgets;
  private final ConnectionLimits connectionLimits;
  private final Session.Services services;

  public Gateway(Game game, String serverName) {
    this(game, serverName, CpuTicker.create());
  }

  /**
   * @param ticker measures what each connection's requests cost the game's thread
   */
  public Gateway(Game game, String serverName, Ticker ticker) {
    budgets = new RequestBudgets(ticker);
    this.game = game;
    this.serverName = serverName;
    Core core = game.core;
    connectionLimits = new ConnectionLimits(core.config.settings());
    var numbers = new StatNumbers(core.content);
    services =
        new Session.Services(
            game,
            numbers,
            new InfoReplies(core.content, core.config, game.characters.origins, numbers),
            new PlayRequests(core.commands, game.items.requests, game.magic.inscription),
            sleepUntilTick,
            new LongAdder(),
            budgets,
            CacheBuilder.newBuilder()
                .maximumSize(CHARACTERS_REMEMBERED)
                .<String, RequestBudget>build()
                .asMap(),
            SteadyClock.of(core.outside.wallClock()),
            new LogLimit(LoggerFactory.getLogger(Login.class)));
  }

  /** Starts to accept the usual clients, and returns the port. */
  public int listen(InetSocketAddress address) throws IOException {
    return bind(
        address,
        (channel, peer) -> {
          channel
              .pipeline()
              .addLast(new LengthFieldBasedFrameDecoder(Requests.MAX_PACKET + 2, 0, 2, 0, 2));
          open(channel, (PlainSocket) channel, peer, connectionLimits.admit(channel, peer));
        });
  }

  /**
   * Starts to accept WebSockets, and returns the port. Only the trusted host is believed when it
   * says that it is a proxy.
   */
  public int listenForBrowsers(InetSocketAddress address) throws IOException {
    return bind(
        address,
        (channel, peer) -> {
          if (connectionLimits.admit(channel, peer) != null) {
            var unused = channel.close();
            return;
          }
          BrowserFrames.install(
              channel,
              forwardedFor -> {
                String origin = ForwardedAddress.parse(forwardedFor);
                if (forwardedFor.isEmpty() || !connectionLimits.isTrusted(peer)) {
                  open(channel, null, peer, null);
                } else if (origin != null) {
                  open(channel, null, origin, connectionLimits.admitFrom(channel, origin));
                } else {
                  open(channel, null, peer, "The proxy did not give your address.");
                }
              });
        });
  }

  private int bind(InetSocketAddress address, BiConsumer<Channel, String> accepted)
      throws IOException {
    var bound =
        new ServerBootstrap()
            .group(network)
            .channelFactory((ChannelFactory<PlainSocket.Listener>) PlainSocket.Listener::new)
            .option(ChannelOption.SO_BACKLOG, BACKLOG)
            .option(ChannelOption.SO_REUSEADDR, true)
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(ChannelOption.SO_KEEPALIVE, true)
            .childOption(
                ChannelOption.WRITE_BUFFER_WATER_MARK,
                new WriteBufferWaterMark(MAX_UNSENT_BYTES / 2, MAX_UNSENT_BYTES))
            .childHandler(
                new ChannelInitializer<SocketChannel>() {
                  @Override
                  protected void initChannel(SocketChannel channel) {
                    sleepUntilTick.rouse();
                    InetSocketAddress remote = channel.remoteAddress();
                    accepted.accept(
                        channel,
                        remote == null ? "" : InetAddresses.toAddrString(remote.getAddress()));
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      throw new IOException(bound.cause().getMessage(), bound.cause());
    }
    listeners.add(bound.channel());
    return ((InetSocketAddress) bound.channel().localAddress()).getPort();
  }

  /**
   * @param plain the same channel, unless it is a WebSocket
   */
  private void open(
      Channel channel, @Nullable PlainSocket plain, String address, @Nullable String refusal) {
    var link = new Link(channel, refusal == null ? plain : null, address, links);
    channel.pipeline().addLast(link);
    if (refusal == null) {
      game.core.mailbox.execute(
          () -> {
            if (link.isOpen()) {
              sessions.add(new Session(link, services, serverName));
            }
          });
    } else {
      var out = new Outbox();
      new Notices(out).send(Tone.SERVER.of(refusal));
      out.send(Packet.of("goodbye"));
      link.write(out.take(), true);
    }
  }

  /** Any thread may ask. */
  public Traffic traffic() {
    return new Traffic(
        connectionLimits.open(),
        connectionLimits.refused(),
        links.bytesIn().sum(),
        services.bytesOut().sum());
  }

  /** Hands what clients have asked to the game. */
  public void beforeTick() {
    sleepUntilTick.nextTickIn(game.characters.controls.tickPeriod(), sessions.size());
    budgets.beginTick();
    budgets.begin(RequestBudgets.Round.PACKETS);
    List<Session> inOrder = RequestBudget.inFairOrder(sessions, Session::budget);
    inOrder.stream().filter(Session::isPlaying).forEach(Session::receive);
    budgets.begin(RequestBudgets.Round.LOGINS);
    inOrder.stream().filter(session -> !session.isPlaying()).forEach(Session::receive);
    budgets.begin(RequestBudgets.Round.COMMANDS);
  }

  /** Sends each client what changed. */
  public void afterTick() {
    Packet tick = Packet.of("tick").u32((int) game.core.clock.ticks());
    sessions.removeIf(session -> !session.afterTick(tick));
    // Writes in a row cost less than writes between the views, which they would push out of the
    // cache.
    sessions.forEach(Session::send);
    budgets.begin(RequestBudgets.Round.BETWEEN_TICKS);
  }

  /** Says goodbye to every client and stops listening. */
  @Override
  public void close() {
    listeners.forEach(listener -> listener.close().awaitUninterruptibly());
    afterTick();
    sessions.forEach(Session::end);
    network.submit(() -> {}).awaitUninterruptibly();

    network.shutdownGracefully(0, 2, TimeUnit.SECONDS).awaitUninterruptibly();
  }
}
