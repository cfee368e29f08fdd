package org.crosswind.game.knowledge;

import com.google.common.collect.Lists;
import java.util.List;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.lore.BookMessage;
import org.jspecify.annotations.Nullable;

/** The texts of the messages file that have an identifier, as a kind of knowledge. */
public record MessageKnowledge(List<BookMessage> messages, Faces faces) implements KnowledgeKind {
  @Override
  public KnowledgeType type() {
    return KnowledgeType.MESSAGE;
  }

  @Override
  public @Nullable Fact find(String code) {
    return Lists.reverse(messages).stream()
        .filter(message -> !code.isEmpty() && message.id().equals(code))
        .findFirst()
        .map(
            message ->
                new Fact(
                    message.title().isEmpty() ? code : message.title(),
                    message.text().strip(),
                    faces.find(message.face())))
        .orElse(null);
  }
}
