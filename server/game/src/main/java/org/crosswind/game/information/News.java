package org.crosswind.game.information;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.Internal;

/** The news file, in which a line that starts with a percent sign is the heading of an item. */
@Internal
public final class News {
  private News() {}

  /** Each item as a message: its heading and a colon, and its text on the lines below. */
  public static List<String> items(String file) {
    var items = new ArrayList<String>();
    List<String> sections = Splitter.on("\n%").splitToList("\n" + file);
    if (!sections.get(0).isBlank()) {
      items.add(sections.get(0).strip());
    }
    for (String section : sections.subList(1, sections.size())) {
      List<String> parts = Splitter.on('\n').limit(2).splitToList(section + "\n");
      items.add((parts.get(0).strip() + ":\n" + parts.get(1)).strip());
    }
    return items;
  }
}
