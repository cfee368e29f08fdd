package org.crosswind.game.talk;

import org.crosswind.content.Internal;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;

/** Installs say, tell, shout, the emotes and who. */
@Internal
public final class TalkFeature implements Feature {

  @Override
  public void install(Setup setup) {
    setup.commands.add(new SayCommand(setup.roster, setup.get(Conversations.class)));
    setup.commands.add(new WhoCommand(setup.roster, setup.content));
    var tells = new Tells(setup.roster, setup.events);
    setup.commands.add(TellCommand.tell(setup.roster, tells));
    setup.commands.add(TellCommand.dmtell(setup.roster, tells));
    setup.commands.add(new ReplyCommand(tells));
    setup.commands.add(ShoutCommand.shout(setup.roster, setup.events));
    setup.commands.add(ShoutCommand.chat(setup.roster, setup.events));
    setup.commands.add(new MeCommand(setup.roster));
    setup.commands.add(new ListenCommand());
    setup.commands.add(new CoinTossCommand(setup.roster, setup.dice));
    setup.commands.add(new OrcknuckleCommand(setup.roster, setup.dice));
    Emote.all().forEach(emote -> setup.commands.add(new EmoteCommand(emote, setup.roster)));
  }
}
