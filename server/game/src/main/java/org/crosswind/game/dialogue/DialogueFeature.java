package org.crosswind.game.dialogue;

import org.crosswind.content.Internal;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;

/** Installs conversations with NPCs. */
@Internal
public final class DialogueFeature implements Feature {

  @Override
  public void install(Setup setup) {
    setup.share(new Conversations(setup.roster, setup.events));
  }
}
