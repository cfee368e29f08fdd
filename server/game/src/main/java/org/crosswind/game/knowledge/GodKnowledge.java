package org.crosswind.game.knowledge;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.StockName;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Catalogue;
import org.jspecify.annotations.Nullable;

/**
 * Gods as a kind of knowledge. A code is the name, a colon, and the bits of the {@link Tenet}s that
 * are known.
 */
public record GodKnowledge(List<Archetype> gods, Catalogue<Archetype> archetypes)
    implements KnowledgeKind {
  private static final Pattern CODE = Pattern.compile("([^:]+):(\\d{1,9})");

  @Override
  public KnowledgeType type() {
    return KnowledgeType.GOD;
  }

  @Override
  public @Nullable Fact find(String code) {
    Matcher parts = CODE.matcher(code);
    Archetype god =
        parts.matches()
            ? gods.stream()
                .filter(each -> each.name().equals(parts.group(1)))
                .findFirst()
                .orElse(null)
            : null;
    if (god == null) {
      return null;
    }
    Archetype altar = archetypes.find(StockName.GOD_ALTAR.id(Ascii.toLowerCase(god.name())));
    return new Fact(
        god.name() + " [god]",
        Tenet.account(god, Integer.parseInt(parts.group(2))).strip(),
        altar == null ? null : altar.face());
  }

  @Override
  public @Nullable String merge(String known, String learnt) {
    Matcher old = CODE.matcher(known);
    Matcher fresh = CODE.matcher(learnt);
    return old.matches() && fresh.matches() && old.group(1).equals(fresh.group(1))
        ? old.group(1) + ":" + (Integer.parseInt(old.group(2)) | Integer.parseInt(fresh.group(2)))
        : null;
  }
}
