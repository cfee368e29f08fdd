package org.crosswind.game.knowledge;

import com.google.common.base.Ascii;
import org.crosswind.content.StockName;

/** The types of knowledge, as markers, commands and clients name them. */
public enum KnowledgeType {
  ALCHEMY("recipes"),
  MONSTER("monsters"),
  GOD("gods"),
  MESSAGE("messages");

  private final String heading;

  KnowledgeType(String heading) {
    this.heading = heading;
  }

  /** Its name in markers and in the protocol. */
  public String key() {
    return Ascii.toLowerCase(name());
  }

  /** Its name for players. */
  public String heading() {
    return heading;
  }

  public String faceName() {
    return StockName.KNOWLEDGE_FACE.id(heading);
  }

  public boolean canBeAttempted() {
    return this == ALCHEMY;
  }
}
