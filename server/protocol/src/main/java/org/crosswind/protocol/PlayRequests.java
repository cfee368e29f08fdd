package org.crosswind.protocol;

import java.util.function.Consumer;
import org.crosswind.game.commands.Commands;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.items.ItemRequests;
import org.crosswind.game.magic.Inscription;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Player;
import org.crosswind.protocol.view.PlayView;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.protocol.wire.Request;

/** Turns a playing client's requests into orders for its player. */
final class PlayRequests {
  private final Commands commands;
  private final ItemRequests items;

  private final Inscription inscription;

  PlayRequests(Commands commands, ItemRequests items, Inscription inscription) {
    this.inscription = inscription;
    this.commands = commands;
    this.items = items;
  }

  /**
   * @param completed is told when a typed command is over
   */
  Orders.Order order(Request.Action request, PlayView view, Consumer<Request.Typed> completed) {
    Player player = view.player();
    Runnable done =
        request instanceof Request.Typed typed ? () -> completed.accept(typed) : () -> {};
    return new Orders.Order(() -> carryOut(request, player, view), done);
  }

  /**
   * Every command gets its comc, or JXClient stops sending. It tells how many microseconds a turn
   * takes.
   */
  static void acknowledge(Request.Typed typed, double speed, Outbox out) {
    out.send(
        Packet.of("comc")
            .u16(typed.sequence())
            .u32((int) (Clock.TICK.toMillis() * 1000 / Math.max(0.01, speed))));
  }

  private void carryOut(Request.Action request, Player player, PlayView view) {
    if (request instanceof Request.Typed typed) {
      commands.run(player, typed.line(), typed.count());
    } else if (request instanceof Request.Move move) {
      items.move(player, move.to(), move.tag(), move.count());
    } else if (request instanceof Request.Apply apply && !view.turnPage(apply.tag())) {
      items.apply(player, apply.tag());
    } else if (request instanceof Request.Examine examine) {
      items.examine(player, examine.tag());
    } else if (request instanceof Request.Lock lock) {
      items.lock(player, lock.tag(), lock.locked());
    } else if (request instanceof Request.Mark mark) {
      items.mark(player, mark.tag());
    } else if (request instanceof Request.Inscribe inscribe) {
      inscription.request(player, inscribe.scroll(), inscribe.spell());
    } else if (request instanceof Request.LookAt look) {
      items.lookAt(player, view.seen(look.dx(), look.dy()));
    }
  }
}
