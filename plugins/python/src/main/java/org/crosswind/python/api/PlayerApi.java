package org.crosswind.python.api;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Consumer;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.Game;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.game.quests.Quests;
import org.crosswind.python.runtime.PyArguments;
import org.crosswind.world.GameObject;

/** What only a player has. */
final class PlayerApi {
  private static final int ORANGE = Tone.Colour.ORANGE.number();

  final ApiSection<Player> api =
      new ApiSection<>("Player", "Object", "A player's character.", a -> ScriptHandle.player(a, 0));
  private final Game game;

  PlayerApi(Game game, PartyApi parties, ScriptServices services) {
    this.game = game;
    api.procedure(
        "Write(text: str, flags: int = 4)",
        "Shows the player a message. The flags are a sum of `MessageFlag`.",
        (self, a) -> tell(game.core.roster, List.of(self), a, ORANGE));
    api.alias("Message");
    api.attribute(
        "Title: str",
        "What follows the name, such as \"the human\".",
        Player::title,
        (self, a) -> self.sheet().put(SheetKeys.TITLE, a.text(0)));
    api.attribute("IP: str", "The client's address.", Player::address);
    api.attribute(
        "Client: str",
        "What the client calls itself, or empty.",
        self -> self.sheet().get(SheetKeys.CLIENT));
    api.attribute(
        "CmdCount: int",
        "In a command's script, the number that was typed before it.",
        self -> services.current().count);
    api.attribute(
        "MarkedItem: Object | None",
        "The item that the player has marked.",
        Player::marked,
        (self, a) -> self.setMarked(ScriptHandle.objectOrNone(a, 0)));
    api.attribute(
        "Transport: Object | None",
        "The ship or cart that the player is aboard.",
        self -> self.body().holder());
    api.attribute(
        "Party: Party | None",
        "The player's party.",
        PartyApi::of,
        (self, a) ->
            parties.join(
                self, a.has(0) ? ScriptHandle.argument(a, 0, PartyApi.PartyName.class) : null));
    api.attribute(
        "BedMap: str",
        "The map where the player wakes after death.",
        self -> bed(self).path(),
        (self, a) -> self.setBed(new Destination(a.text(0), bed(self).x(), bed(self).y())));
    api.attribute(
        "BedX: int",
        "The column of the bed.",
        self -> bed(self).x(),
        (self, a) -> self.setBed(new Destination(bed(self).path(), a.integer(0), bed(self).y())));
    api.attribute(
        "BedY: int",
        "The row of the bed.",
        self -> bed(self).y(),
        (self, a) -> self.setBed(new Destination(bed(self).path(), bed(self).x(), a.integer(0))));
    api.function(
        "CanPay() -> int",
        "Whether the player can afford all the unpaid goods it carries.",
        (self, a) -> owed(self.body(), self.body()) <= game.shops.purses.wealth(self.body()));
    api.procedure(
        "GiveKnowledge(marker: str)",
        "Teaches what a marker such as \"monster:orc\" names.",
        (self, a) -> game.alchemy.knowledge.give(self, a.text(0)));
    api.function(
        "KnowledgeKnown(marker: str) -> int",
        "Whether the player knows what a marker names.",
        (self, a) -> game.alchemy.knowledge.knows(self, a.text(0)));
    quests(game.quests.quests, services);
  }

  /**
   * A wrong quest or step is only logged, as on the C server, because stock scripts go on after
   * one.
   */
  private void quests(Quests quests, ScriptServices services) {
    Consumer<Runnable> logged =
        change -> {
          try {
            change.run();
          } catch (Refusal refusal) {
            services.log(0, refusal.reason());
          }
        };
    api.procedure(
        "QuestStart(code: str, step: int)",
        "Starts a quest at a step. An unknown quest or step is logged.",
        (self, a) -> logged.accept(() -> quests.start(self, a.text(0), a.integer(1))));
    api.procedure(
        "QuestSetState(code: str, step: int)",
        "Moves a quest to a step.",
        (self, a) -> logged.accept(() -> quests.advance(self, a.text(0), a.integer(1))));
    api.function(
        "QuestGetState(code: str) -> int",
        "The step reached; 0 if the quest is not started, or may be started again.",
        (self, a) -> quests.step(self, a.text(0)));
    api.function(
        "QuestWasCompleted(code: str) -> int",
        "Whether the quest was ever finished.",
        (self, a) -> quests.wasFinished(self, a.text(0)));
  }

  private static Destination bed(Player player) {
    return requireNonNullElse(player.bed(), Destination.of(player.square()));
  }

  private long owed(GameObject holder, GameObject customer) {
    return holder.contents().stream()
        .mapToLong(
            item ->
                (item.is(Flag.UNPAID) ? game.shops.prices.asked(item, customer) : 0)
                    + owed(item, customer))
        .sum();
  }

  /** The arguments are a text and perhaps flags, which may widen the audience. */
  static void tell(Roster roster, List<Player> audience, PyArguments arguments, int usualFlags) {
    int flags = arguments.integer(1, usualFlags);

    var tone = MessageType.MISC.in(Tone.Colour.numbered(flags & 0xFF));
    List<Player> told =
        (flags & ApiConstants.TO_ALL) != 0
            ? roster.all()
            : (flags & ApiConstants.TO_DUNGEON_MASTERS) != 0
                ? roster.all().stream().filter(Player::isDungeonMaster).toList()
                : audience;
    String text = arguments.text(0);
    told.forEach(player -> player.tell(tone, text));
  }
}
