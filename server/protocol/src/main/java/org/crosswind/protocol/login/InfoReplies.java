package org.crosswind.protocol.login;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.faces.Face;
import org.crosswind.content.faces.FaceSet;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.faces.Picture;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Lines;
import org.crosswind.game.characters.Origins;
import org.crosswind.game.knowledge.KnowledgeType;
import org.crosswind.protocol.view.Client;
import org.crosswind.protocol.view.StatNumbers;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.protocol.wire.Request;

/**
 * Answers requestinfo. A topic that we do not know gets an empty answer, because clients wait for
 * one.
 */
public final class InfoReplies {
  private interface Topic {
    void write(Packet reply, String options, Client client);
  }

  private static final int MAX_IMAGE_SUMS = 1000;

  private final Content content;
  private final Config config;
  private final Origins origins;
  private final StatNumbers numbers;
  private final Map<String, Topic> topics = new HashMap<>();

  public InfoReplies(Content content, Config config, Origins origins, StatNumbers numbers) {
    this.content = content;
    this.config = config;
    this.origins = origins;
    this.numbers = numbers;
    topics.put("image_info", (reply, options, client) -> imageInfo(reply));
    topics.put("image_sums", this::imageSums);
    topics.put("skill_info", this::skills);
    topics.put(
        "exp_table",
        (reply, options, client) ->
            config
                .experience()
                .levels()
                .forEach(reply.u8('\n').u16(config.experience().maxLevel() + 1)::u64));
    topics.put(
        "spell_paths",
        (reply, options, client) ->
            reply.text(
                Arrays.stream(SpellPath.values())
                    .map(path -> path.bit() + ":" + path.title() + "\n")
                    .collect(joining("", "\n", ""))));
    topics.put("knowledge_info", (reply, options, client) -> knowledgeTypes(reply, client));
    topics.put("race_list", (reply, options, client) -> list(reply, origins.races()));
    topics.put("class_list", (reply, options, client) -> list(reply, origins.classes()));
    topics.put("race_info", (reply, options, client) -> describe(reply, options, origins.races()));
    topics.put(
        "class_info", (reply, options, client) -> describe(reply, options, origins.classes()));
    topics.put("startingmap", (reply, options, client) -> startingMaps(reply));
    topics.put("newcharinfo", (reply, options, client) -> creationRules(reply));
    Map.of("motd", Setting.MOTD, "news", Setting.NEWS, "rules", Setting.RULES)
        .forEach(
            (topic, file) ->
                topics.put(
                    topic,
                    (reply, options, client) -> reply.text("\n" + config.notice(file)).u8(0)));
  }

  public void answer(Request.Info request, Client client) {
    Packet reply = Packet.of("replyinfo").text(request.topic());
    Topic topic = topics.get(request.topic());
    if (topic != null) {
      topic.write(reply, request.options(), client);
    }
    client.out().send(reply);
  }

  /** The first line is the face for knowledge of no particular type. */
  private void knowledgeTypes(Packet reply, Client client) {
    reply.text("\n::" + introduce("knowledge_generic.111", client) + ":0\n");
    for (KnowledgeType type : KnowledgeType.values()) {
      reply.text(
          type.key()
              + ":"
              + type.heading()
              + ":"
              + introduce(type.faceName(), client)
              + (type.canBeAttempted() ? ":1\n" : ":0\n"));
    }
  }

  private int introduce(String face, Client client) {
    return client
        .pictures()
        .introduce(requireNonNullElse(content.faces().find(face), content.faces().empty()));
  }

  private Stream<Face> faces(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(number -> requireNonNull(content.faces().byNumber(number)));
  }

  private void imageInfo(Packet reply) {
    Faces faces = content.faces();
    int checksum =
        faces(1, faces.count())
            .mapToInt(face -> face.name().hashCode())
            .reduce(0, (sum, name) -> 31 * sum + name);
    reply.text("\n" + faces.count() + "\n" + (checksum & Integer.MAX_VALUE) + "\n");
    for (int number = 0; number < faces.sets().size(); number++) {
      FaceSet set = faces.sets().get(number);
      reply.text(
          number
              + ":"
              + String.join(
                  ":",
                  set.prefix(),
                  set.name(),
                  Integer.toString(faces.fallbackOf(number)),
                  set.size(),
                  set.extension(),
                  set.comment())
              + "\n");
    }
  }

  private void imageSums(Packet reply, String options, Client client) {
    List<Integer> range =
        Lines.words(options).stream().map(Ints::tryParse).filter(Objects::nonNull).toList();
    if (range.size() != 2
        || range.get(0) < 0
        || range.get(1) < range.get(0)
        || range.get(1) - range.get(0) > MAX_IMAGE_SUMS
        || range.get(1) > content.faces().count()) {
      reply.text(" " + options);
      return;
    }
    reply.text(" " + range.get(0) + " " + range.get(1) + " ");
    faces(Math.max(1, range.get(0)), range.get(1))
        .takeWhile(face -> reply.size() < Packet.FULL)
        .forEach(
            face -> {
              Picture picture = client.pictures().picture(face);
              reply
                  .u16(face.number())
                  .u32(picture.checksum())
                  .u8(picture.set())
                  .shortText(face.name() + "\0");
              client.pictures().known(face);
            });
  }

  private void skills(Packet reply, String options, Client client) {
    reply.u8('\n');
    for (Archetype skill : numbers.skills()) {
      reply.text(
          numbers.ofSkill(skill)
              + ":"
              + StatNumbers.skillName(skill)
              + (options.equals("1") ? ":" + client.pictures().introduce(skill.face()) : "")
              + "\n");
    }
  }

  private static void list(Packet reply, List<Archetype> archetypes) {
    reply.text(" " + archetypes.stream().map(archetype -> "|" + archetype.id()).collect(joining()));
  }

  private void describe(Packet reply, String id, List<Archetype> offered) {
    reply.text(" " + id + "\n");
    Archetype archetype = Origins.pick(offered, id);
    if (archetype == null) {
      return;
    }
    reply
        .text("name ")
        .shortText(archetype.name())
        .text("msg ")
        .longText(Strings.nullToEmpty(archetype.get(TextField.MSG)))
        .text("stats ");
    StatNumbers.STATS.forEach(
        (stat, number) -> {
          if (archetype.get(stat) != 0) {
            reply.u8(number).u16(archetype.get(stat));
          }
        });
    reply.u8(0);
    for (Origins.Choice choice : origins.choices(archetype)) {
      reply.text("choice ").shortText(choice.key()).shortText(choice.question());
      choice.options().forEach(option -> reply.shortText(option.id()).shortText(option.name()));
      reply.u8(0);
    }
  }

  private void startingMaps(Packet reply) {
    reply.u8('\n');
    origins
        .starts()
        .forEach(
            map ->
                reply
                    .u8(1)
                    .longText(map.id())
                    .u8(2)
                    .longText(map.name())
                    .u8(3)
                    .longText(requireNonNullElse(map.get(TextField.MSG), map.name())));
  }

  private void creationRules(Packet reply) {
    Settings settings = config.settings();
    reply.u8('\n');
    Stream.of(
            "V points " + settings.number(Setting.STARTING_STAT_POINTS),
            "V statrange "
                + settings.number(Setting.STARTING_STAT_MIN)
                + " "
                + settings.number(Setting.STARTING_STAT_MAX),
            "V statname " + IntField.STATS.stream().map(IntField::key).collect(joining(" ")),
            "R race requestinfo",
            "R class requestinfo",
            "O startingmap requestinfo")
        .forEach(line -> reply.shortText(line + "\0"));
  }
}
