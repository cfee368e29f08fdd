package org.crosswind.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.fields.Values;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.ArchetypesBuilder;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectBinder;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;

class ObjectRoundTripTest {
  private static final Content CONTENT = Content.load(List.of(), new Problems());
  private static final List<String> AWKWARD =
      List.of(
          "end",
          "endmsg",
          "\\endmsg",
          "  EndMsg",
          "arch thing",
          "# hash",
          "",
          " padded ",
          "a\r\nb",
          "Zoë %s",
          "none x",
          "endlore\nmsg");

  private static Archetype archetype(Random random) {
    var out = new LineWriter().line("Object", "thing");
    ObjectWriter.differences(
        Archetype.missing("thing", new Source("", 0)), scrambled(Values.DEFAULTS, random), out);
    var builder = new ArchetypesBuilder(new Problems(), CONTENT.archetypes());
    builder.add(
        ObjectText.readAll(new Lines("arc", out.word("end").toString(), new Problems()), "object"));
    return builder.build(CONTENT.faces(), (name, values) -> {}).find("thing");
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Values scrambled(Values from, Random random) {
    Values values = from.copy();
    for (int i = random.nextInt(25); i > 0; i--) {
      values.set(any(Flag.ALL, random), random.nextBoolean());
      values.set(any(IntField.ALL, random), random.nextBoolean() ? 0 : random.nextInt());
      values.set(IntField.WEIGHT, random.nextInt(2));
      values.set(any(LongField.ALL, random), random.nextLong());
      values.set(any(RealField.ALL, random), random.nextInt(1000) / 7.0 - 50);
      values.set(any(TextField.ALL, random), random.nextInt(4) == 0 ? null : any(AWKWARD, random));
      values.setExtra("key" + random.nextInt(3), any(AWKWARD, random));
      values.setExtra(
          any(
              List.of("end", "END", "arch", "msg", "hp", "x", "more", "#", "\\end", "\\", "\\own"),
              random),
          any(AWKWARD, random));
      values.setAnimation(
          random.nextBoolean() ? null : CONTENT.faces().animation("spin" + random.nextInt(2)));
      values.setFace(CONTENT.faces().face(random.nextBoolean() ? "blank.111" : "lost.111"));
    }
    return values.freeze();
  }

  private static Blueprint object(Archetype archetype, int depth, Random random) {
    List<Blueprint> inventory =
        Stream.generate(() -> object(archetype, depth + 1, random))
            .limit(depth < 2 ? random.nextInt(3) : 0)
            .toList();
    return new Blueprint(
        archetype,
        scrambled(archetype.values(), random),
        random.nextInt(9),
        random.nextInt(9),
        random.nextInt(99) - 9,
        random.nextInt(9) / -7.0 + 0.5,
        inventory);
  }

  @Property(tries = 500, seed = "1")
  void anyObjectIsReadBackAsItWasWritten(@ForAll long seed) {
    var random = new Random(seed);
    Archetype archetype = archetype(random);
    Blueprint object = object(archetype, 0, random);
    var binder =
        new ObjectBinder(
            line -> archetype, ObjectBinder.ArtifactLookup.NONE, CONTENT.faces(), new Problems());

    assertThat(binder.readAll(new Lines("saved", object.toString(), new Problems())))
        .containsExactly(object);
  }
}
