package org.crosswind.tools.render;

import static java.util.Objects.requireNonNullElse;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.crosswind.content.StockName;
import org.crosswind.content.faces.Face;
import org.crosswind.content.faces.Faces;
import org.crosswind.world.Sprite;
import org.jspecify.annotations.Nullable;

/** The decoded pictures of one face set. */
public final class Sprites {
  public static final int SQUARE = 32;
  static final int MAX_PIXELS = 1024;

  static {
    // Drawing would otherwise try to reach whatever display the environment names.
    System.setProperty("java.awt.headless", "true");
  }

  private final Faces faces;
  private final int set;
  private final Map<Face, BufferedImage> decoded = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  public Sprites(Faces faces, int set) {
    this.faces = faces;
    this.set = set;
  }

  /** The face that a layer shows: of an animation, the first frame. */
  Face faceOf(int sprite) {
    if (Sprite.isAnimation(sprite)) {
      List<Face> frames = faces.animations().get(Sprite.animationNumber(sprite) - 1).frames();
      return frames.isEmpty() ? faces.empty() : frames.get(0);
    }
    return requireNonNullElse(faces.byNumber(Sprite.picture(sprite)), faces.empty());
  }

  /** The sheet of edges with which a sprite spills onto its neighbours. */
  @Nullable Face blendOf(int sprite) {
    String name = faceOf(sprite).smooth();
    return faces.find(name.isEmpty() ? StockName.DEFAULT_SMOOTHING.id() : name);
  }

  BufferedImage picture(Face face) {
    return decoded.computeIfAbsent(face, this::decode);
  }

  /** The pictures that were asked for and could not be drawn, each with its reason. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  public byte[] file(Face face) {
    ByteBuffer png = faces.picture(face, set).png();
    byte[] bytes = new byte[png.remaining()];
    png.get(bytes);
    return bytes;
  }

  private BufferedImage decode(Face face) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file(face)))) {
      reader.setInput(in, true, true);
      if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_PIXELS) {
        throw new IOException("it is over the limit of " + MAX_PIXELS + " pixels a side");
      }
      BufferedImage read = reader.read(0);
      var picture =
          new BufferedImage(read.getWidth(), read.getHeight(), BufferedImage.TYPE_INT_ARGB);
      picture.createGraphics().drawImage(read, 0, 0, null);
      return picture;
    } catch (IOException e) {
      faults.add("the picture of " + face.name() + " is left out: " + e.getMessage());
      return new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    } finally {
      reader.dispose();
    }
  }

  public static byte[] png(BufferedImage image) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
