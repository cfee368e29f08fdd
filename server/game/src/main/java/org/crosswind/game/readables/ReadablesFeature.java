package org.crosswind.game.readables;

import com.google.common.base.Strings;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.knowledge.Knowledge;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.treasure.BookWriter;

/** Installs books and clocks. */
@Internal
public final class ReadablesFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var knowledge = setup.get(Knowledge.class);
    var scribe = new Scribe(setup.content, setup.objects, setup.dice);
    setup.behaviours.add(new Reading(setup.get(Awards.class), setup.events), ObjectType.BOOK);
    setup.behaviours.add(new Timepiece(setup.clock), ObjectType.CLOCK);
    setup.events.handle(BookWriter.CALL, scribe::write);
    setup.events.on(
        Reading.BookRead.class,
        read ->
            knowledge.give(
                read.player(), Strings.nullToEmpty(read.book().extra("knowledge_marker"))));
  }
}
