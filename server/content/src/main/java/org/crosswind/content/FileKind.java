package org.crosswind.content;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.crosswind.content.faces.FacesBuilder;
import org.jspecify.annotations.Nullable;

/** The kinds of content file, in the order a layer's files are read. */
public enum FileKind {
  FACE_SETS("image_info"),
  PACKED_PICTURES,
  PICTURE,
  FACES("faces", "animations", "smooth", ".face"),
  MATERIALS("materials", ".materials"),
  ARCHETYPES("archetypes", ".arc"),
  TREASURES("treasures", ".trs"),
  ARTIFACTS("artifacts", ".artifacts"),
  FORMULAE("formulae", ".formulae"),
  RACES("races", ".races"),
  MESSAGES("messages", ".messages"),
  REGIONS("regions", ".reg"),
  QUESTS(".quests"),
  /** These three are read by the features they belong to; see {@link Content#files}. */
  ATTACK_MESSAGES("attackmess"),
  BELLS(".bells"),
  CITY_LIFE(".citylife"),
  /** Content that upstream reads and we do not. */
  UNSUPPORTED(".tar");

  private static final Pattern PACKED = Pattern.compile("crossfire\\.\\d{1,2}");

  private final ImmutableSet<String> names;

  FileKind(String... names) {
    this.names = ImmutableSet.copyOf(names);
  }

  /** The kind that a file's name or ending gives it; null for any other file. */
  public static @Nullable FileKind of(Path file) {
    String name = Ascii.toLowerCase(String.valueOf(file.getFileName()));
    String key = name.substring(Math.max(0, name.lastIndexOf('.')));
    if (key.equals(".png")) {
      return FacesBuilder.isPicture(file) ? PICTURE : null;
    }
    for (FileKind kind : values()) {
      if (kind.names.contains(key)) {
        return kind;
      }
    }
    return PACKED.matcher(name).matches() ? PACKED_PICTURES : null;
  }
}
