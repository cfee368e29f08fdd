package org.crosswind.game.afflictions;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;

/** Infects creatures with diseases, and cures them. */
public final class Diseases {
  private static final Tone INFECTED = MessageType.ATTACK_DID_HIT.plain();
  private static final int MAX_CONTAGION = 127;

  private final ObjectFactory objects;
  private final Figures figures;
  private final Fortune fortune;

  public Diseases(ObjectFactory objects, Figures figures, Fortune fortune) {
    this.objects = objects;
    this.figures = figures;
    this.fortune = fortune;
  }

  /** Gives the victim its chance of catching the disease, and tells whether it did. */
  public boolean expose(GameObject victim, GameObject disease) {
    return fortune.high(victim, 0, MAX_CONTAGION - 1) < new DiseaseTerms(disease).contagion()
        && infect(victim, disease);
  }

  /** Exposes the victim to all that the carrier has. */
  public void touch(GameObject victim, GameObject carrier) {
    Inventories.all(carrier, ObjectType.DISEASE).forEach(disease -> expose(victim, disease));
  }

  /** Gives the victim a copy of the disease, unless it has it or cannot catch it. */
  public boolean infect(GameObject target, GameObject disease) {
    GameObject victim = target.head();
    var terms = new DiseaseTerms(disease);
    if (!Creatures.isPlayerOrMonster(victim)
        || !terms.canInfect(victim)
        || terms.immunityOf(victim) >= disease.get(IntField.LEVEL)
        || terms.findWithSameName(victim, ObjectType.DISEASE) != null
        || (Battleground.under(disease) != null && Battleground.under(victim) == null)) {
      return false;
    }
    GameObject caught = objects.copy(disease);
    new DiseaseTerms(caught).resetForNewHost();
    GameObject carrier = disease.holder();
    GameObject author =
        Owners.of(disease) == null && carrier != null && carrier.type() == ObjectType.PLAYER
            ? carrier
            : Owners.of(disease);
    Owners.set(caught, author);
    victim.inventory().addApart(caught);
    if (author != null && author != victim) {
      Player.tell(
          author,
          victim.type() == ObjectType.PLAYER
              ? MessageType.ATTACK_DID_HIT.in(Tone.Colour.RED)
              : INFECTED,
          requireNonNullElse(disease.get(TextField.TITLE), "Your " + disease.name() + " spreads to")
              + " "
              + victim.name()
              + ".");
    }
    Player.tell(
        victim,
        MessageType.ATTRIBUTE_BAD_EFFECT_START.in(Tone.Colour.RED),
        "You are coming down with something.");
    return true;
  }

  /**
   * Cures every disease up to the level, and by chance those above it, but none marked startequip.
   * Returns those that were cured.
   */
  public List<GameObject> cure(GameObject sufferer, int level) {
    List<GameObject> cured =
        sufferer.contents().stream()
            .filter(
                item ->
                    item.type() == ObjectType.DISEASE
                        && !item.is(Flag.STARTEQUIP)
                        && (level >= item.get(IntField.LEVEL)
                            || fortune.low(sufferer, 0, item.get(IntField.LEVEL) - level - 1) == 0))
            .toList();
    for (GameObject disease : cured) {
      end(sufferer, disease);
      Player.tell(sufferer, Ailment.RELIEF, "You are over the " + disease.name() + ".");
    }
    return cured;
  }

  void end(GameObject sufferer, GameObject disease) {
    sufferer.contents().stream()
        .filter(item -> item.type() == ObjectType.SYMPTOM && item.name().equals(disease.name()))
        .forEach(GameObject::destroy);
    disease.destroy();
    figures.refresh(sufferer);
  }
}
