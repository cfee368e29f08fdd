package org.crosswind.content.lore;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Source;

/** The archetypes that count as one race, from the races file. */
public record Race(String name, List<String> members, Source source) {
  public static List<Race> read(Lines lines) {
    var all = new ArrayList<Race>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.is("race")) {
        var members = new ArrayList<String>();
        for (Line member; (member = lines.nextUntil("race")) != null; ) {
          members.add(member.word());
        }
        all.add(new Race(line.value(), List.copyOf(members), line.source()));
      } else {
        lines.unknown(line, "before the first RACE line");
      }
    }
    return all;
  }

  public void write(LineWriter out) {
    out.line("RACE", name);
    members.forEach(member -> out.word("  " + member));
  }
}
