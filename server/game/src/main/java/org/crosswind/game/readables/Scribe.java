package org.crosswind.game.readables;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.util.function.Supplier;
import org.crosswind.content.Content;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Writes the text of a generated book, and gives it a level, a name and a price to match. */
public final class Scribe {
  private static final int SUBJECTS = 6;
  private static final int MIN_LENGTH = 700;
  private static final int MAX_LENGTH = 4000;
  private static final ImmutableList<String> AUTHORS =
      ImmutableList.of(
          "Aldith the Lame",
          "Brother Osk",
          "Corvane",
          "Dame Hethry",
          "Edrun of the Fens",
          "Isaud Quill",
          "Marrec the Younger",
          "Old Tamsin",
          "Pell the Wanderer",
          "Ysolde Greyhand",
          "a nameless hermit",
          "the Harbour College");

  private final Supplier<BookSubjects> subjects;
  private final ObjectFactory objects;
  private final Dice dice;

  public Scribe(Content content, ObjectFactory objects, Dice dice) {
    subjects = Suppliers.memoize(() -> new BookSubjects(content, dice));
    this.objects = objects;
    this.dice = dice;
  }

  /**
   * A shelf's level bounds the book's, its sp picks the subject, and its slaying is passed on for
   * inventory checkers.
   */
  public void write(GameObject book, GameObject creator) {
    var shelf = new BookshelfTerms(creator);
    int level = shelf.levelLimit() > 0 ? dice.below(shelf.levelLimit()) : dice.between(1, 20);
    int wanted = shelf.subject();
    int room =
        Ints.constrainToRange(MIN_LENGTH + book.get(IntField.WEIGHT) / 10, MIN_LENGTH, MAX_LENGTH);
    BookText text =
        compose(
            wanted > 0 && wanted <= SUBJECTS ? wanted : dice.between(1, SUBJECTS),
            dice.between(1, level),
            room);
    if (text == null) {
      return;
    }
    book.set(IntField.LEVEL, level);
    book.set(TextField.MSG, text.text());
    book.setExtra("knowledge_marker", text.marker());
    book.rename(text.heading(), "copies of the " + text.heading());
    book.set(TextField.TITLE, "by " + dice.pick(AUTHORS));
    book.set(
        IntField.VALUE,
        (long) book.get(IntField.VALUE)
            * (level > 10 ? level : (level + 1) / 2)
            * (text.text().length() / 250 + 1));
    book.set(
        LongField.EXP, book.get(IntField.VALUE) / (book.get(IntField.VALUE) > 10_000 ? 5 : 10));
    shelf.passCodeTo(book);
    GameObject hook =
        text.quest().isEmpty() ? null : objects.create(StockName.QUEST_ADVANCE_APPLY.id());
    if (hook != null) {
      hook.set(TextField.NAME, text.quest());
      book.inventory().addApart(hook);
    }
  }

  private @Nullable BookText compose(int subject, int depth, int room) {
    BookSubjects on = subjects.get();
    BookText written =
        switch (subject) {
          case 1 -> on.monsters(depth, room);
          case 2 -> on.artifacts(depth, room);
          case 3 -> on.spells(depth, room);
          case 4 -> on.recipe(depth);
          case 5 -> on.god(depth);
          default -> null;
        };
    return written != null ? written : on.legend(room);
  }
}
