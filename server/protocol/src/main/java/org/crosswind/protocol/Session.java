package org.crosswind.protocol;

import com.google.common.base.Ascii;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.crosswind.content.config.Setting;
import org.crosswind.content.text.Printable;
import org.crosswind.game.Game;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.LogLimit;
import org.crosswind.game.engine.RequestBudget;
import org.crosswind.game.engine.RequestBudgets;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.game.wiring.Core;
import org.crosswind.protocol.login.InfoReplies;
import org.crosswind.protocol.login.Login;
import org.crosswind.protocol.view.Client;
import org.crosswind.protocol.view.ClientOptions;
import org.crosswind.protocol.view.PlayView;
import org.crosswind.protocol.view.StatNumbers;
import org.crosswind.protocol.wire.MalformedPacket;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.protocol.wire.Request;
import org.crosswind.protocol.wire.Requests;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One connection, on the game's thread: what it asks goes in before a tick, and what changed comes
 * out after.
 */
final class Session {
  private static final Logger LOG = LoggerFactory.getLogger(Session.class);

  /** A client's share of one tick. What is over waits for the next. */
  private static final int MAX_REQUESTS_PER_TICK = 200;

  private static final int MAX_BYTES_PER_TICK = 256 << 10;

  private static final int MAX_UNSENT_FOR_TALK = 1 << 20;

  /** How long a client may be silent before it plays, and when it has promised a heartbeat. */
  private static final long IDLE_TICKS = Clock.ticksIn(Duration.ofMinutes(30));

  private static final long BEAT_TICKS =
      Clock.ticksIn(Duration.ofSeconds(5L * ClientOptions.BEAT_SECONDS));

  /**
   * What all sessions share.
   *
   * @param lastBudgets by character, the budget of the connection that played it last
   */
  record Services(
      Game game,
      StatNumbers numbers,
      InfoReplies info,
      PlayRequests actions,
      SleepUntilTick sleepUntilTick,
      LongAdder bytesOut,
      RequestBudgets budgets,
      Map<String, RequestBudget> lastBudgets,
      InstantSource clock,
      LogLimit loginFaults) {}

  private final Link link;
  private final Services services;
  private final Client client;
  private final Login login;
  private final Runnable wake;
  private final Consumer<Notice> tell;
  private final RequestBudget budget;
  private final Duration loginTimeout;

  /** When the client connected, or was last seen to be logged in. */
  private Instant knownAt;

  private @Nullable PlayView view;
  private int requestsThisTick;
  private int bytesThisTick;
  private long silentTicks;
  private boolean ending;
  private String program = "";

  Session(Link link, Services services, String serverName) {
    this.link = link;
    this.services = services;
    Core core = services.game.core;
    client = Client.at(link.address(), core.content.faces());
    login =
        new Login(
            services.game.characters,
            core.config,
            core.mailbox,
            client,
            this::enter,
            services.loginFaults);
    tell = this::tell;
    budget = services.budgets.open();
    loginTimeout = Duration.ofSeconds(core.config.settings().number(Setting.LOGIN_TIMEOUT));
    knownAt = services.clock.instant();
    // Before play a client asks one thing after another, and should not wait a tick for each.
    wake =
        () ->
            core.mailbox.execute(
                () -> {
                  services.sleepUntilTick.rouse();
                  link.awake();
                  receive();
                  flush();
                });
    client
        .out()
        .send(
            Packet.of("version")
                .text(
                    Gateway.CLIENT_VERSION
                        + " "
                        + Gateway.SERVER_VERSION
                        + " "
                        + serverName
                        + "\n"));
    link.onArrival(wake);
    flush();
  }

  RequestBudget budget() {
    return budget;
  }

  boolean isPlaying() {
    return view != null;
  }

  void receive() {
    // A client whose packets are kept waiting is not silent.
    silentTicks = link.hasWaiting() ? 0 : silentTicks;
    while (link.hasWaiting()
        && link.isOpen()
        && !ending
        && !login.isBusy()
        && requestsThisTick < MAX_REQUESTS_PER_TICK
        && bytesThisTick + client.out().size() < MAX_BYTES_PER_TICK
        && budget.hasTime()) {
      requestsThisTick++;
      int before = client.out().size();
      budget.spendOnPacket(this::takePacket);
      budget.chargeForOutput(client.out().size() - before);
    }
  }

  private void takePacket() {
    byte[] packet = link.poll();
    try {
      if (packet != null) {
        handle(Requests.decode(ByteBuffer.wrap(packet)), packet.length);
      }
    } catch (MalformedPacket malformed) {
      link.drop(String.valueOf(malformed.getMessage()));
    } catch (RuntimeException fault) {
      fail(fault);
    }
  }

  /** After a fault the client and its view may disagree, so the connection ends. */
  private void fail(RuntimeException fault) {
    services.game.core.guard.report("the session of " + link.address(), fault);
    link.drop("a fault in the server");
  }

  private void handle(Request request, int size) {
    if (request instanceof Request.Action action) {
      if (view != null) {
        PlayView playing = view;
        order(
            playing,
            services.actions.order(action, playing, typed -> complete(typed, playing)),
            size);
      } else if (action instanceof Request.Typed typed) {
        PlayRequests.acknowledge(typed, 1, client.out());
      }
    } else if (request instanceof Request.Entry entry) {
      login.handle(entry, view != null);
    } else if (request instanceof Request.Reply reply) {
      answer(reply.text(), size);
    } else if (request instanceof Request.Info info) {
      services.info.answer(info, client);
    } else if (request instanceof Request.AskFace ask) {
      client.pictures().sendImage(ask.face());
    } else if (request instanceof Request.AskSmooth ask) {
      client.pictures().sendSmoothing(ask.face());
    } else if (request instanceof Request.Version version) {
      client.options().setVersion(version.toClient());
      program = PlayerText.plain(Ascii.truncate(version.name().strip(), 100, ""));
      LOG.debug("{} is {}", link.address(), Printable.of(version.name()));
    } else if (request instanceof Request.Setup setup) {
      client.options().negotiate(setup.words(), client.out());
    }
    if (view != null && (request instanceof Request.Setup || request instanceof Request.Redraw)) {
      budget.expectUpdate();
      view.restart();
    }
  }

  private void order(PlayView playing, Orders.Order order, int size) {
    int held = size + Link.OVERHEAD_BYTES;
    link.countOrdered(held);
    Runnable done =
        () -> {
          link.countOrdered(-held);
          order.done().run();
        };
    if (!playing.player().orders().add(new Orders.Order(order.action(), done))) {
      link.drop("more than " + Orders.MAX_QUEUED + " of its commands are waiting");
    }
  }

  /**
   * Ends a typed command. A client's script takes what comes before the comc for the command's
   * outcome, so its messages, any new map and its changes to the inventory go first.
   */
  private void complete(Request.Typed typed, PlayView playing) {
    Player player = playing.player();
    player.takeNotices(tell);
    if (!player.isGone() && link.isOpen()) {
      try {
        playing.announceNewMap();
        if (playing.hasInventoryChanged()) {
          budget.spendOnCommand(playing::updateItems);
        }
      } catch (RuntimeException fault) {
        fail(fault);
      }
    }
    PlayRequests.acknowledge(typed, player.body().speed(), client.out());
  }

  private void answer(String text, int size) {
    Notice.Question question = client.notices().takeQuestion();
    if (question != null && view != null) {
      order(view, new Orders.Order(() -> question.answered().accept(text), () -> {}), size);
    } else if (question != null) {
      question.answered().accept(text);
    }
  }

  private void enter(Player player) {
    if (!link.isOpen() || ending) {
      player.leave(Player.Parting.DISCONNECTED);
      return;
    }
    link.onArrival(null);
    RequestBudget earlier = services.lastBudgets.put(player.name(), budget);
    if (earlier != null) {
      budget.inherit(earlier);
    }
    player.orders().setBudget(budget);
    player.sheet().put(SheetKeys.CLIENT, program);
    view = new PlayView(player, client, services.game, services.numbers);
    login.announce();
  }

  /** Brings the client up to date, and tells whether the session goes on. */
  boolean afterTick(Packet tick) {
    boolean beats = client.options().isOn(ClientOptions.Option.BEAT);
    if (++silentTicks > (beats ? BEAT_TICKS : view == null ? IDLE_TICKS : Long.MAX_VALUE)) {
      link.drop("it has been silent for too long");
    }
    if (view == null && login.hasAccount()) {
      knownAt = services.clock.instant();
    } else if (view == null && services.clock.instant().isAfter(knownAt.plus(loginTimeout))) {
      link.drop("it has not logged in");
    }
    requestsThisTick = 0;
    PlayView playing = view;
    if (playing != null && !link.isOpen()) {
      playing.player().leave(Player.Parting.DISCONNECTED);
    } else if (playing != null) {
      try {
        budget.spendOnUpdate(() -> update(playing, tick));
      } catch (RuntimeException fault) {
        fail(fault);
      }
    }
    return link.isOpen() || (playing != null && playing.player().parting() == null);
  }

  private void update(PlayView playing, Packet tick) {
    Player player = playing.player();
    player.takeNotices(tell);
    client.notices().endTick();
    if (!player.isGone()) {
      playing.update();
      if (client.options().isOn(ClientOptions.Option.TICK)) {
        client.out().send(tick);
      }
      return;
    }
    player.orders().abandon(); // those that came since the last tick
    playing.close();
    view = null;
    client.notices().takeQuestion();
    knownAt = services.clock.instant();
    if (player.parting() == Player.Parting.RESTED || player.parting() == Player.Parting.DELETED) {
      link.onArrival(wake);
      login.resume();
    } else {
      if (player.parting() == Player.Parting.REPLACED) {
        client
            .notices()
            .send(Tone.SERVER.of("This character has been taken over by another login."));
      }
      end();
    }
  }

  /**
   * Other players' talk is left out for a client that is far behind, or they could have it dropped.
   */
  private void tell(Notice notice) {
    if (!(notice instanceof Notice.Text text
        && text.type() == Tone.SAY.type()
        && link.unsentBytes() > MAX_UNSENT_FOR_TALK)) {
      client.notices().send(notice);
    }
  }

  /** Says goodbye. The connection closes once that is sent. */
  void end() {
    if (!ending) {
      ending = true;
      client.out().send(Packet.of("goodbye"));
      flush();
    }
  }

  /** Sends what the tick has left for the client. */
  void send() {
    flush();
    bytesThisTick = 0;
  }

  private void flush() {
    int size = client.out().size();
    if (size > 0) {
      bytesThisTick += size;
      services.bytesOut.add(size);
      link.write(client.out().take(), ending);
    }
  }
}
