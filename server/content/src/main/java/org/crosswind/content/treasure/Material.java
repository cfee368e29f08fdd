package org.crosswind.content.treasure;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Source;

/**
 * What things are made of.
 *
 * @param bits the bits of the material field that it belongs to
 * @param saves for each attack type, how well it stands up to it
 * @param mods for each attack type, the resistance it lends
 * @param others keys that the 1.75 rules read but do not use
 */
public record Material(
    String name,
    String description,
    int bits,
    List<Integer> saves,
    List<Integer> mods,
    Map<String, String> others,
    Source source) {
  private static final ImmutableSet<String> UNUSED =
      ImmutableSet.of(
          "chance", "diff", "difficulty", "magic", "damage", "wc", "ac", "sp", "weight", "value");

  public int save(AttackType attack) {
    return attack.number() < saves.size() ? saves.get(attack.number()) : 0;
  }

  /**
   * Names an object's material after the first of the materials that its bits match, unless it has
   * a name.
   */
  public static void name(MutableAttributes object, Collection<Material> materials) {
    int bits = object.get(IntField.MATERIAL);
    if (bits != 0 && object.get(TextField.MATERIALNAME) == null) {
      materials.stream()
          .filter(material -> (material.bits & bits) != 0)
          .findFirst()
          .ifPresent(material -> object.set(TextField.MATERIALNAME, material.name));
    }
  }

  public static List<Material> read(Lines lines) {
    var all = new ArrayList<Material>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.is("name")) {
        all.add(read(lines, line));
      } else {
        lines.unknown(line, "before a material's name");
      }
    }
    return all;
  }

  private static Material read(Lines lines, Line opening) {
    String description = opening.value();
    int bits = 0;
    List<Integer> saves = List.of();
    List<Integer> mods = List.of();
    var others = new LinkedHashMap<String, String>();
    for (Line line; (line = lines.nextUntil("name")) != null; ) {
      switch (line.key()) {
        case "description" -> description = line.value();
        case "material" -> bits = lines.integer(line, 0, Integer.MAX_VALUE);
        case "saves" -> saves = lines.integers(line, -128, 127);
        case "mods" -> mods = lines.integers(line, -128, 127);
        default -> {
          others.put(line.key(), line.value());
          if (!UNUSED.contains(line.key())) {
            lines.unknown(line, "in a material");
          }
        }
      }
    }
    return new Material(
        opening.value(),
        description,
        bits,
        saves,
        mods,
        ImmutableMap.copyOf(others),
        opening.source());
  }

  public void write(LineWriter out) {
    out.line("name", name)
        .unless(name, "description", description)
        .line("material", bits)
        .list("saves", saves)
        .list("mods", mods);
    others.forEach(out::line);
  }
}
