package org.crosswind.protocol;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.crosswind.content.Folder;

/** Writes a few archetypes, a quest and maps into the "data" of a test's folder. */
public record TestWorld(Path folder) {
  private static final String THINGS =
      """
      Object tile\nface tile.111\nis_floor 1\nno_pick 1\nend
      Object block\nface block.111\nno_pick 1\nmove_block all\nblocksview 1\nend
      Object bead\nface bead.111\nnrof 1\nweight 10\nend
      Object hall\nface hall.x11\nno_pick 1\nend\nMore\nObject hall_2\nface hall.x11\nno_pick 1\nx 3\nend
      """;

  public void writeThings() {
    new Folder(folder.resolve("data"))
        .write("things.arc", THINGS)
        .write(
            "errand.quests",
            "quest errand;title An errand;step 10;description;Fetch it.;end_description;end_step;step 20;finishes_quest;description;Fetched.;end_description;end_step;end_quest"
                .replace(';', '\n'))
        .pictures("tile.111", "block.111", "bead.111", "hall.x11");
  }

  /** Writes a floored map whose entrance is at 0,0. Lines are separated by semicolons. */
  public String map(String name, int width, int height, String header, String objects) {
    String floor =
        IntStream.range(0, width * height)
            .mapToObj(i -> "arch tile;x " + i % width + ";y " + i / width + ";end;")
            .collect(joining());
    new Folder(folder)
        .write(
            "data/maps/" + name,
            ("arch map;width "
                    + width
                    + ";height "
                    + height
                    + ";"
                    + header
                    + ";end;"
                    + floor
                    + objects)
                .replace(';', '\n'));
    return "/" + name;
  }
}
