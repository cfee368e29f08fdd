package org.crosswind.game.afflictions;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The behaviour of a disease object, which on its turns spreads, brings on a symptom that may
 * worsen, and ends.
 */
public final class Illness implements ActiveBehaviour {
  private static final ImmutableList<IntField> SCALED =
      ImmutableList.<IntField>builder()
          .addAll(IntField.STATS)
          .add(IntField.DAM, IntField.MAXSP, IntField.LAST_SP)
          .build();

  private final Diseases diseases;
  private final ObjectFactory objects;
  private final Figures figures;
  private final Fortune fortune;

  public Illness(Diseases diseases, ObjectFactory objects, Figures figures, Fortune fortune) {
    this.diseases = diseases;
    this.objects = objects;
    this.figures = figures;
    this.fortune = fortune;
  }

  @Override
  public void onTurn(GameObject self) {
    var terms = new DiseaseTerms(self);
    GameObject host = self.holder();
    if (host != null && Movement.passesAll(host)) {
      return;
    }
    if (!terms.runsOut(host != null)) {
      spread(terms, (host == null ? self : host).square());
      if (host != null && terms.canInfect(host)) {
        updateSymptom(terms, host);
      }
    } else if (host == null) {
      self.destroy();
    } else {
      immunise(terms, host);
      diseases.end(host, self);
    }
  }

  private void spread(DiseaseTerms terms, @Nullable Square centre) {
    if (centre == null) {
      return;
    }
    for (Square square : Neighbourhood.byRows(centre, terms.reach())) {
      if (square.hasLiving()) {
        square.objects().stream()
            .filter(other -> other.is(Flag.ALIVE))
            .forEach(other -> diseases.expose(other, terms.disease()));
      }
    }
  }

  private void immunise(DiseaseTerms terms, GameObject host) {
    GameObject had = terms.findWithSameName(host, ObjectType.SIGN);
    GameObject immunity = had != null ? had : objects.create(StockName.IMMUNITY.id());
    if (immunity != null && terms.leavesImmunity()) {
      immunity.set(TextField.NAME, terms.disease().name());
      immunity.set(IntField.LEVEL, terms.disease().get(IntField.LEVEL));
      host.inventory().addApart(immunity);
    }
  }

  /** A symptom hurts from the first turn, and weakens from the second. */
  private void updateSymptom(DiseaseTerms terms, GameObject host) {
    GameObject disease = terms.disease();
    GameObject symptom = terms.findWithSameName(host, ObjectType.SYMPTOM);
    if (symptom != null) {
      if (terms.progression() != 0) {
        symptom.add(IntField.VALUE, terms.progression());
        scale(symptom, disease);
      }
      if (terms.progression() != 0 || !symptom.is(Flag.APPLIED)) {
        symptom.set(Flag.APPLIED, true);
        figures.refresh(host);
      }
    } else if (terms.immunityOf(host) < disease.get(IntField.LEVEL)
        && (symptom = objects.create(StockName.SYMPTOM.id())) != null) {
      int damage = disease.get(IntField.DAM);
      scale(symptom, disease);
      symptom.rename(disease.name(), disease.name());
      symptom.set(
          IntField.DAM, (long) Integer.signum(damage) * fortune.low(host, 1, Math.abs(damage)));
      symptom.set(
          IntField.LEVEL, disease.get(IntField.LEVEL) - Math.max(0, terms.immunityOf(host)));
      symptom.set(IntField.ATTACKTYPE, disease.get(IntField.ATTACKTYPE));
      symptom.set(RealField.SPEED, disease.speed());
      for (TextField field : List.of(TextField.MSG, TextField.OTHER_ARCH, TextField.SKILL)) {
        symptom.set(field, disease.get(field));
      }
      Owners.set(symptom, Owners.of(disease));
      host.inventory().addApart(symptom);
    }
  }

  /** A symptom's value is how many percent worse than its disease it has become. */
  private static void scale(GameObject symptom, GameObject disease) {
    SCALED.forEach(
        field ->
            symptom.set(field, disease.get(field) * (100L + symptom.get(IntField.VALUE)) / 100));
  }
}
