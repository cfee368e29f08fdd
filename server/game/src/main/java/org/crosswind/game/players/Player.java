package org.crosswind.game.players;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * A character in play. It knows nothing of the connection: a client's view reads it, and takes its
 * notices.
 */
public final class Player {
  /** Why a player leaves the game. */
  public enum Parting {
    RESTED,
    DELETED,
    DISCONNECTED,
    REPLACED,
    KICKED,
    SHUTDOWN
  }

  private static final int MAX_NOTICES = 2000;

  private final GameObject body;
  private final Sheet sheet;
  private final String address;
  private final Orders orders = new Orders();
  private final List<Notice> notices = new ArrayList<>();
  private Direction facing = Direction.SOUTH;
  private @Nullable GameObject openContainer;
  private @Nullable GameObject marked;
  private @Nullable Parting parting;
  private String range = "Range: nothing";
  private int journeys;
  private boolean dungeonMaster;
  private boolean hearsSounds;
  private boolean muted;
  private boolean bot;
  private boolean away;
  private boolean passesWalls;
  private boolean gone;

  private Player(GameObject body, Sheet sheet, String address) {
    this.body = body;
    this.sheet = sheet;
    this.address = address;
  }

  /** Makes a player whose body is this object. */
  public static Player embody(GameObject body, Sheet sheet, String address) {
    return body.role(Player.class, () -> new Player(body, sheet, address));
  }

  /** The player whose body this is, if any. */
  public static @Nullable Player of(GameObject object) {
    return object.role(Player.class);
  }

  /** Tells the object something, if it is a player. */
  public static void tell(GameObject object, Tone tone, String text) {
    Player player = of(object);
    if (player != null) {
      player.tell(tone, text);
    }
  }

  public GameObject body() {
    return body;
  }

  public String name() {
    return body.name();
  }

  /** What follows the name, such as "the human". */
  public String title() {
    String chosen = sheet.get(SheetKeys.TITLE);
    return chosen.isEmpty()
        ? "the " + requireNonNullElse(body.get(TextField.TITLE), body.archetype().name())
        : chosen;
  }

  /** Where the player is. A player in the game is always somewhere. */
  public Square square() {
    return requireNonNull(body.location(), "the player is not on a map");
  }

  public Sheet sheet() {
    return sheet;
  }

  /** The client's IP address. */
  public String address() {
    return address;
  }

  public Orders orders() {
    return orders;
  }

  public void tell(Tone tone, String text) {
    notice(tone.of(text));
  }

  public void notice(Notice notice) {
    // Without its question, a client would never be able to answer.
    if (notices.size() < MAX_NOTICES || notice instanceof Notice.Question) {
      notices.add(notice);
      if (notice instanceof Notice.Text message) {
        orders.budget().chargeSender(message.text().length());
      }
    }
  }

  public void takeNotices(Consumer<Notice> taker) {
    if (!notices.isEmpty()) {
      notices.forEach(taker);
      notices.clear();
    }
  }

  public Direction facing() {
    return facing;
  }

  public void setFacing(Direction facing) {
    this.facing = facing;
  }

  /**
   * The container whose contents are on show. It stays open only while it is carried or underfoot.
   */
  public @Nullable GameObject openContainer() {
    if (openContainer != null
        && !openContainer.isInside(body)
        && openContainer.place() != body.place()) {
      openContainer = null;
    }
    return openContainer;
  }

  public void setOpenContainer(@Nullable GameObject container) {
    openContainer = container;
  }

  /** The item picked out for the next thing that needs a second one, while it is still carried. */
  public @Nullable GameObject marked() {
    return marked != null && marked.isInside(body) ? marked : null;
  }

  public void setMarked(@Nullable GameObject item) {
    marked = item;
  }

  /** What firing would use, as clients show it. */
  public String range() {
    return range;
  }

  public void setRange(String range) {
    this.range = range;
  }

  public @Nullable Destination bed() {
    return Destination.parse(sheet.get(SheetKeys.SAVEBED));
  }

  public void setBed(Destination bed) {
    sheet.put(SheetKeys.SAVEBED, bed.toString());
  }

  /** Goes up each time the player arrives somewhere by other means than walking. */
  public int journeys() {
    return journeys;
  }

  public void journeyed() {
    journeys++;
  }

  public boolean isDungeonMaster() {
    return dungeonMaster;
  }

  public void setDungeonMaster(boolean dungeonMaster) {
    this.dungeonMaster = dungeonMaster;
    passesWalls = dungeonMaster;
  }

  /** Whether the player walks through walls, as dungeon masters do unless they turn it off. */
  public boolean passesWalls() {
    return passesWalls;
  }

  public void setPassesWalls(boolean passesWalls) {
    this.passesWalls = passesWalls;
  }

  /** Whether this is a dungeon master who seems to have left the game. */
  public boolean isHidden() {
    return dungeonMaster && sheet.get(SheetKeys.HIDDEN);
  }

  public void setHidden(boolean hidden) {
    if (hidden) {
      sheet.put(SheetKeys.HIDDEN, true);
    } else {
      sheet.remove(SheetKeys.HIDDEN);
    }
  }

  /** Whether the player can tell that the other is in the game. */
  public boolean knowsOf(Player other) {
    return dungeonMaster || !other.isHidden();
  }

  public boolean isAway() {
    return away;
  }

  public void setAway(boolean away) {
    this.away = away;
  }

  public int listenLevel() {
    return sheet.get(SheetKeys.LISTEN);
  }

  public void setListenLevel(int level) {
    sheet.put(SheetKeys.LISTEN, level);
  }

  public boolean listensTo(Urgency urgency) {
    return urgency.priority() < listenLevel();
  }

  public boolean isMuted() {
    return muted;
  }

  /** Whether the player's client has said {@code setup bot 1}. */
  @Internal
  public boolean isBot() {
    return bot;
  }

  @Internal
  public void setBot(boolean bot) {
    this.bot = bot;
  }

  public void setMuted(boolean muted) {
    this.muted = muted;
  }

  public boolean hearsSounds() {
    return hearsSounds && !muted;
  }

  public void setHearsSounds(boolean hearsSounds) {
    this.hearsSounds = hearsSounds;
  }

  /**
   * Has the player leave at the end of the tick, when it can be saved together with everything it
   * touched.
   */
  public void leave(Parting why) {
    parting = parting == null ? why : parting;
  }

  public @Nullable Parting parting() {
    return parting;
  }

  /** Whether the player has left and been handed to the store. */
  public boolean isGone() {
    return gone;
  }

  void setGone() {
    gone = true;
  }

  @Override
  public String toString() {
    return name() + " at " + body.location();
  }
}
