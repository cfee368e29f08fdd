package org.crosswind.protocol.wire;

import com.google.common.collect.ImmutableMap;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Set;
import java.util.function.Function;
import org.crosswind.content.text.Lines;

/** The table of packets that clients send. */
public final class Requests {
  /** The longest that a real client sends is a createplayer of some 400 bytes. */
  public static final int MAX_PACKET = 4096;

  private static final ImmutableMap<String, Function<PacketReader, Request>> DECODERS =
      ImmutableMap.<String, Function<PacketReader, Request>>builder()
          .put(
              "version",
              in -> new Request.Version(in.number(), in.hasMore() ? in.number() : 0, in.rest()))
          .put("setup", in -> new Request.Setup(Lines.words(in.rest())))
          .put("requestinfo", in -> new Request.Info(in.word().trim(), in.rest().strip()))
          .put("askface", in -> new Request.AskFace(in.number()))
          .put("asksmooth", in -> new Request.AskSmooth(in.number()))
          .put("mapredraw", in -> new Request.Redraw())
          .put("reply", in -> new Request.Reply(in.rest()))
          .put("addme", in -> new Request.AddMe("addme"))
          .put(
              "accountlogin",
              in -> new Request.Credentials("accountlogin", in.shortText(), in.shortText()))
          .put(
              "accountnew",
              in -> new Request.Credentials("accountnew", in.shortText(), in.shortText()))
          .put(
              "accountpw",
              in -> new Request.ChangePassword("accountpw", in.shortText(), in.shortText()))
          .put(
              "accountaddplayer",
              in ->
                  new Request.Adopt(
                      "accountaddplayer", in.u8() != 0, in.shortText(), in.shortText()))
          .put("accountplay", in -> new Request.Play("accountplay", in.rest()))
          .put("createplayer", Requests::create)
          .put("ncom", in -> new Request.Typed(in.u16(), in.u32(), in.rest()))
          .put("move", in -> new Request.Move(in.number(), in.number(), in.number()))
          .put("apply", in -> new Request.Apply(in.number()))
          .put("examine", in -> new Request.Examine(in.number()))
          .put("lock", in -> new Request.Lock(in.u8() != 0, in.u32()))
          .put("mark", in -> new Request.Mark(in.u32()))
          .put(
              "inscribe",
              in ->
                  in.u8() == 0
                      ? new Request.Inscribe(in.u32(), in.u32())
                      : new Request.Ignored("inscribe"))
          .put("lookat", in -> new Request.LookAt(in.number(), in.number()))
          .buildOrThrow();

  private Requests() {}

  /** The names of the packets that are understood. */
  public static Set<String> names() {
    return DECODERS.keySet();
  }

  /** Decodes a packet without its length prefix, or throws {@link MalformedPacket}. */
  public static Request decode(ByteBuffer packet) {
    var in = new PacketReader(packet);
    String command = in.word();
    Function<PacketReader, Request> decoder = DECODERS.get(command);
    return decoder == null ? new Request.Ignored(command) : decoder.apply(in);
  }

  private static Request create(PacketReader in) {
    String name = in.shortText();
    var unusedPassword = in.shortText();
    var fields = new ArrayList<String>();
    while (in.hasMore()) {
      fields.add(in.shortText());
    }
    return new Request.Create("createplayer", name, fields);
  }
}
