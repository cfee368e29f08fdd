package org.crosswind.content.lore;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Source;

/** The archetypes that count as one race, from the races file. */
public record Race(String name, List<Member> members, Source source) {
  /**
   * @param marked whether the race is added to the archetype's race field; a leading {@code !} says
   *     not
   * @param summoned whether it can be called up as one of the race; a leading {@code @} says not
   */
  public record Member(String archetype, boolean marked, boolean summoned) {
    static Member parse(String text) {
      String name = CharMatcher.anyOf("!@ ").trimLeadingFrom(text);
      String signs = text.substring(0, text.length() - name.length());
      return new Member(name, !signs.contains("!"), !signs.contains("@"));
    }

    @Override
    public String toString() {
      return (marked ? "" : "!") + (summoned ? "" : "@") + archetype;
    }
  }

  /**
   * Adds the race to an archetype's race field, if the archetype is a member and the field lacks
   * it.
   */
  public void mark(String archetype, MutableAttributes values) {
    String races = values.get(TextField.RACE);
    if (members.stream().anyMatch(member -> member.marked && member.archetype.equals(archetype))
        && (races == null || !races.contains(name))) {
      values.set(TextField.RACE, races == null ? name : name + "," + races);
    }
  }

  public static List<Race> read(Lines lines) {
    var all = new ArrayList<Race>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.is("race")) {
        var members = new ArrayList<Member>();
        for (Line member; (member = lines.nextUntil("race")) != null; ) {
          Member parsed = Member.parse(member.text());
          if (Lines.words(parsed.archetype).size() == 1) {
            members.add(parsed);
          } else {
            lines.warning(
                member, "a member of a race is one archetype's name; this line is left out");
          }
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
