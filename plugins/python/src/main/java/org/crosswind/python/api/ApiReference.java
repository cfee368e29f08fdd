package org.crosswind.python.api;

import java.util.Comparator;
import java.util.List;

/** Writes the module's stub and its reference page. */
public final class ApiReference {
  private static final String LEVELS = "The levels of `Log`.";

  private final List<ApiSection<?>> sections;

  public ApiReference(CrossfireApi api) {
    sections = api.sections;
  }

  private static List<ApiSection.Member> sorted(ApiSection<?> section) {
    return section.members.stream()
        .sorted(
            Comparator.comparing(ApiSection.Member::isFunction)
                .thenComparing(ApiSection.Member::name))
        .toList();
  }

  /** Crossfire.pyi, for editors and type checkers. */
  public String stub() {
    var out =
        new StringBuilder(
            "\"\"\"The game, as scripts see it. Written by `crosswind script stub`.\"\"\"\n\n");
    // Within a class, an attribute such as Map would hide the class of that name.
    out.append("import Crossfire\n\n");
    ApiConstants.LOG_LEVELS.forEach(level -> out.append(level).append(": int\n"));
    out.append("\nclass error(Exception): ...\n");
    for (ApiConstants.Group group : ApiConstants.all()) {
      out.append("\nclass ")
          .append(group.name())
          .append(":\n")
          .append(docstring("    ", group.description()));
      group
          .values()
          .forEach(
              (name, number) ->
                  out.append("    ").append(name).append(" = ").append(number).append('\n'));
      out.append(group.hasNames() ? "\n" + group.name() + "Name: dict[int, str]\n" : "");
    }
    for (ApiSection<?> section : sections) {
      if (!section.name.isEmpty()) {
        out.append("\nclass ")
            .append(section.name)
            .append(section.base.isEmpty() ? "" : "(" + section.base + ")")
            .append(":\n")
            .append(docstring("    ", section.description));
      }
      sorted(section).forEach(member -> out.append(stub(member, !section.name.isEmpty())));
    }
    return out.toString();
  }

  private static String stub(ApiSection.Member member, boolean inClass) {
    String rest =
        member
            .declaration()
            .substring(member.name().length())
            .replaceAll("\\b(Map|Archetype|Party|Region)\\b", inClass ? "Crossfire.$1" : "$1");
    if (!inClass) {
      return "\ndef " + member.name() + rest + ":\n" + docstring("    ", member.description());
    } else if (member.isFunction()) {
      return "    def "
          + member.name()
          + (member.parameters().isEmpty() ? "(self" : "(self, ")
          + rest.substring(1)
          + ":\n"
          + docstring("        ", member.description());
    } else if (member.write() == null) {
      return "    @property\n    def "
          + member.name()
          + "(self) ->"
          + rest.substring(1)
          + ":\n"
          + docstring("        ", member.description());
    }
    return "    " + member.name() + rest + "\n" + docstring("    ", member.description());
  }

  private static String docstring(String indent, String text) {
    return indent + "\"\"\"" + text + "\"\"\"\n";
  }

  /** The reference page, in Markdown. */
  public String page() {
    var out =
        new StringBuilder(
            "# The Crossfire module\n\nWritten by `crosswind script stub --markdown`. [Crossfire.pyi](Crossfire.pyi) has the same for editors.\n");
    for (ApiSection<?> section : sections) {
      out.append("\n## ")
          .append(
              section.name.isEmpty()
                  ? "Functions\n"
                  : section.name
                      + "\n\n"
                      + section.description
                      + (section.base.isEmpty()
                          ? ""
                          : " It has all that an `" + section.base + "` has.")
                      + "\n");
      out.append("\n| Name | Meaning |\n|---|---|\n");
      sorted(section)
          .forEach(
              member ->
                  out.append("| `")
                      .append(member.declaration().replace("|", "\\|"))
                      .append("` | ")
                      .append(member.description())
                      .append(member.isFunction() || member.write() != null ? "" : " Read-only.")
                      .append(" |\n"));
    }
    out.append(
            "\n## Constants\n\n| Group | Meaning | Names |\n|---|---|---|\n| | " + LEVELS + " | ")
        .append(String.join(", ", ApiConstants.LOG_LEVELS))
        .append(" |\n");
    for (ApiConstants.Group group : ApiConstants.all()) {
      out.append("| `")
          .append(group.name())
          .append("` | ")
          .append(group.description())
          .append(group.hasNames() ? " `" + group.name() + "Name` gives the name of a number." : "")
          .append(" | ")
          .append(String.join(", ", group.values().keySet()))
          .append(" |\n");
    }
    return out.toString();
  }
}
