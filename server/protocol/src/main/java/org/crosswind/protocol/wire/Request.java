package org.crosswind.protocol.wire;

import java.util.List;

/** A packet from a client, decoded. */
public sealed interface Request {
  /** What a client may ask at any time. */
  sealed interface General extends Request {}

  /** A step towards playing. */
  sealed interface Entry extends Request {
    /** The packet's name, which a failure quotes. */
    String command();
  }

  /** What only a playing client may ask. It waits for the player's turn. */
  sealed interface Action extends Request {}

  record Version(int fromClient, int toClient, String name) implements General {}

  /** Option names and values in turn. */
  record Setup(List<String> words) implements General {}

  record Info(String topic, String options) implements General {}

  record AskFace(int face) implements General {}

  record AskSmooth(int face) implements General {}

  record Redraw() implements General {}

  record Reply(String text) implements General {}

  /**
   * A heartbeat, an obsolete packet, or one from a newer protocol, which the handbook says to pass
   * over.
   */
  record Ignored(String command) implements General {}

  record AddMe(String command) implements Entry {}

  record Credentials(String command, String name, String password) implements Entry {}

  record ChangePassword(String command, String old, String replacement) implements Entry {}

  record Adopt(String command, boolean force, String name, String password) implements Entry {}

  record Play(String command, String name) implements Entry {}

  /**
   * Each field is a key, a space and a value. The packet's password is not kept, since a character
   * goes by its account's.
   */
  record Create(String command, String name, List<String> fields) implements Entry {}

  record Typed(int sequence, int count, String line) implements Action {}

  record Move(int to, int tag, int count) implements Action {}

  record Apply(int tag) implements Action {}

  record Examine(int tag) implements Action {}

  record Lock(boolean locked, int tag) implements Action {}

  record Mark(int tag) implements Action {}

  record Inscribe(int scroll, int spell) implements Action {}

  record LookAt(int dx, int dy) implements Action {}
}
