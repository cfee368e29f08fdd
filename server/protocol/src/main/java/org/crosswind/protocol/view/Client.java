package org.crosswind.protocol.view;

import org.crosswind.content.faces.Faces;
import org.crosswind.protocol.wire.Outbox;

/**
 * One client's outbox, and what it has said of itself and been told, whether or not it is playing.
 */
public record Client(
    String address, Outbox out, ClientOptions options, Pictures pictures, Notices notices) {
  public static Client at(String address, Faces faces) {
    var out = new Outbox();
    var options = new ClientOptions(faces.sets().size());
    return new Client(address, out, options, new Pictures(faces, options, out), new Notices(out));
  }
}
