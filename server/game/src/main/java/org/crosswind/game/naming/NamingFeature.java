package org.crosswind.game.naming;

import org.crosswind.content.Internal;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;

/** Installs the identifying of items. */
@Internal
public final class NamingFeature implements Feature {

  @Override
  public void install(Setup setup) {
    setup.share(new Identification(setup.content.faces()));
  }
}
