package org.crosswind.game.knowledge;

import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.jspecify.annotations.Nullable;

/** A kind of knowledge. A marker names one of its facts as {@code type:code}. */
public interface KnowledgeKind {
  KnowledgeType type();

  /** Null if the world has no such thing. */
  @Nullable Fact find(String code);

  /** The one code that says as much as both, or null if they are about different things. */
  default @Nullable String merge(String known, String learnt) {
    return known.equals(learnt) ? known : null;
  }

  /** The characters that separate the codes of a marker that has several. */
  default String separators() {
    return "/";
  }

  default void attempt(Player player, String code) {
    throw new Refusal("That is a thing to know, not a thing to do.");
  }
}
