package org.crosswind.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosswind.content.faces.FacesBuilder;
import org.crosswind.content.text.Problems;

/** A folder of content that a test writes. */
public record Folder(Path root) {
  public Folder write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Folder write(String name, byte[] bytes) {
    try {
      Path file = root.resolve(name);
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives each face a picture in the base set. */
  public Folder pictures(String... faces) {
    try (InputStream in = FacesBuilder.class.getResourceAsStream("missing.png")) {
      byte[] png = in.readAllBytes();
      for (String face : faces) {
        write(face.replace(".", ".base.") + ".png", png);
      }
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Content load(Problems problems) {
    return Content.load(List.of(Layer.of(root)), problems);
  }
}
