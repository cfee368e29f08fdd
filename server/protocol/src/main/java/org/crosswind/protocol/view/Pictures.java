package org.crosswind.protocol.view;

import java.util.BitSet;
import org.crosswind.content.StockName;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.faces.Picture;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.Sprite;

/**
 * Tells one client of each face, animation and smoothing once, before it is first used, and again
 * if a reload changes it.
 */
public final class Pictures {
  private static final String DEFAULT_SMOOTHING = StockName.DEFAULT_SMOOTHING.id();

  private final Faces faces;
  private final ClientOptions options;
  private final Outbox out;
  private final BitSet facesSent = new BitSet();
  private final BitSet animationsSent = new BitSet();
  private final BitSet smoothingSent = new BitSet();

  /** The faces as the client has been told of them. */
  private Faces told;

  public Pictures(Faces faces, ClientOptions options, Outbox out) {
    this.faces = faces;
    this.told = faces.snapshot();
    this.options = options;
    this.out = out;
  }

  /**
   * Returns the face's number. A client with a cache gets its name and checksum; any other gets the
   * picture.
   */
  public int introduce(Face face) {
    return introduceFace(face.number());
  }

  /** Sends again the pictures that a reload has changed. */
  void catchUp() {
    if (told.isSameEdition(faces)) {
      return;
    }
    Faces old = told;
    told = faces.snapshot();
    int set = options.get(ClientOptions.Option.FACESET);
    for (int number : facesSent.stream().toArray()) {
      Face was = old.byNumber(number);
      if (was != null && !old.picture(was, set).equals(picture(was))) {
        facesSent.clear(number);
        introduceFace(number);
      }
    }
    for (Animation was : old.animations()) {
      Animation now = faces.animations().get(was.number() - 1);
      if (animationsSent.get(was.number()) && !was.equals(now)) {
        animationsSent.clear(was.number());
        introduce(now);
      }
    }
    smoothingSent.clear();
  }

  private int introduceFace(int number) {
    catchUp();
    Face face = facesSent.get(number) ? null : faces.byNumber(number);
    if (face != null && options.isOn(ClientOptions.Option.FACECACHE)) {
      Picture picture = picture(face);
      out.send(
          Packet.of("face2")
              .u16(number)
              .u8(picture.set())
              .u32(picture.checksum())
              .text(face.name()));
      facesSent.set(number);
    } else if (face != null) {
      sendImage(number);
    }
    return number;
  }

  public Picture picture(Face face) {
    return faces.picture(face, options.get(ClientOptions.Option.FACESET));
  }

  /** A number that is no face's is not answered. */
  public void sendImage(int number) {
    Face face = faces.byNumber(number);
    if (face != null) {
      Picture picture = picture(face);
      out.send(
          Packet.of("image2")
              .u32(number)
              .u8(picture.set())
              .u32(picture.png().remaining())
              .bytes(picture.png()));
      facesSent.set(number);
    }
  }

  /** Notes a face that the client learned of some other way. */
  public void known(Face face) {
    facesSent.set(face.number());
  }

  /** Returns the animation's number. */
  public int introduce(Animation animation) {
    catchUp();
    if (!animationsSent.get(animation.number())) {
      animationsSent.set(animation.number());
      Packet packet = Packet.of("anim").u16(animation.number()).u16(0);
      animation.frames().forEach(frame -> packet.u16(introduce(frame)));
      out.send(packet);
    }
    return animation.number();
  }

  void introduceSprite(int sprite) {
    int picture = Sprite.picture(sprite);
    boolean smooth = Sprite.smoothLevel(sprite) != 0;
    if (Sprite.isAnimation(sprite)) {
      Animation animation = faces.animations().get(Sprite.animationNumber(sprite) - 1);
      introduce(animation);
      for (int i = 0; smooth && i < animation.frames().size(); i++) {
        introduceSmoothing(animation.frames().get(i).number());
      }
    } else if (!facesSent.get(picture) || (smooth && !smoothingSent.get(picture))) {
      introduceFace(picture);
      if (smooth) {
        introduceSmoothing(picture);
      }
    }
  }

  private void introduceSmoothing(int number) {
    if (!smoothingSent.get(number)) {
      sendSmoothing(number);
    }
  }

  public void sendSmoothing(int number) {
    Face face = faces.byNumber(number);
    if (face != null) {
      smoothingSent.set(number);
      Face blend = faces.find(face.smooth().isEmpty() ? DEFAULT_SMOOTHING : face.smooth());
      if (blend != null) {
        out.send(Packet.of("smooth").u16(number).u16(introduce(blend)));
      }
    }
  }
}
