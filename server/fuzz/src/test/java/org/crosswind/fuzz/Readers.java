package org.crosswind.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosswind.app.switching.Importer;
import org.crosswind.app.switching.Subfolders;
import org.crosswind.content.Content;
import org.crosswind.content.FileKind;
import org.crosswind.content.Folder;
import org.crosswind.content.Layer;
import org.crosswind.content.Reprinter;
import org.crosswind.content.config.Bans;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.DungeonMasters;
import org.crosswind.content.config.ExperienceTable;
import org.crosswind.content.config.MetaserverFile;
import org.crosswind.content.config.Settings;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.game.combat.Phrasebook;
import org.crosswind.game.dungeons.RecipeReader;
import org.crosswind.game.saves.MemoryStore;
import org.crosswind.game.towns.TownReader;
import org.crosswind.protocol.wire.MalformedPacket;
import org.crosswind.protocol.wire.Requests;
import org.crosswind.python.runtime.Interpreter;
import org.crosswind.python.shelves.Pickles;
import org.crosswind.python.shelves.ShelfFiles;
import org.crosswind.python.syntax.Python3;
import org.crosswind.python.syntax.SyntaxFault;
import org.crosswind.storage.ChangeCodec;
import org.crosswind.tools.Failure;
import org.crosswind.tools.check.DialogReader;
import org.crosswind.tools.edit.DraftReader;

/**
 * Hands bytes to the readers. Each may refuse them in its stated way; anything else is a finding.
 */
final class Readers {
  private final Content content;
  private final Config config = Config.load(null, new Problems());
  private final Path scratch;
  private boolean jythonStarted;

  Readers(Path project, Path scratch) {
    this.scratch = scratch;
    content = Content.load(List.of(Layer.of(project)), new Problems());
  }

  private static Lines lines(byte[] input) {
    return new Lines("input", TextFiles.decode(input), new Problems());
  }

  /** What was read without a fault must also survive being written and read again. */
  private void reprint(byte[] input, FileKind... kinds) {
    for (FileKind kind : kinds) {
      Lines lines = lines(input);
      String once = Reprinter.reprint(lines, kind, content);
      if (lines.problems().all().isEmpty()) {
        assertThat(Reprinter.reprint(new Lines("printed", once, new Problems()), kind, content))
            .as("%s", kind)
            .isEqualTo(once);
      }
    }
  }

  void packet(byte[] input) {
    try {
      assertThat(Requests.decode(ByteBuffer.wrap(input))).isNotNull();
    } catch (MalformedPacket refusal) {
      assertThat(refusal).message().isNotBlank();
    }
  }

  void map(byte[] input) {
    reprint(input, new FileKind[] {null});
    RecipeReader.read(lines(input));
    try {
      DraftReader.read(input, content);
    } catch (Failure refusal) {
      assertThat(refusal).message().isNotBlank();
    }
  }

  void objects(byte[] input) {
    reprint(input, FileKind.ARCHETYPES, FileKind.ARTIFACTS, FileKind.FACES, FileKind.FACE_SETS);
  }

  void lists(byte[] input) {
    reprint(input, FileKind.TREASURES, FileKind.FORMULAE, FileKind.MATERIALS, FileKind.RACES);
  }

  void lore(byte[] input) throws IOException {
    reprint(input, FileKind.MESSAGES, FileKind.REGIONS, FileKind.QUESTS);
    TownReader.read(() -> lines(input));
    DialogReader.read(TextFiles.decode(input), content);
    var unused =
        new Phrasebook(List.of(Files.write(scratch.resolve("attackmess"), input)), new Problems());
  }

  void config(byte[] input) {
    Settings.read(lines(input));
    MetaserverFile.read(lines(input));
    ExperienceTable.read(lines(input));
    StatBonuses.read(lines(input));
    DungeonMasters.read(lines(input)).admits("Ada", "secret", "192.0.2.1");
    Bans.read(lines(input)).bars("Ada", "192.0.2.1");
  }

  /** The same bytes as every file of a layer, so that the names in them are looked up too. */
  void layer(byte[] input) throws IOException {
    Folder layer =
        fill(
            "layer",
            input,
            "image_info crossfire.0 thing.base.111.png faces materials archetypes treasures artifacts formulae races messages regions maps/all.quests");
    layer.load(new Problems());
  }

  void python(byte[] input) {
    if (!jythonStarted) {
      Interpreter.startJython();
      jythonStarted = true;
    }
    try {
      Python3.module(TextFiles.decode(input), "input.py");
    } catch (SyntaxFault refusal) {
      assertThat(refusal).message().isNotBlank();
    }
  }

  void oldState(byte[] input) throws IOException {
    Folder state =
        fill(
            "state",
            input,
            "accounts account/ada highscore banish_file clockdata players/Ada/Ada.pl players/Ada/Ada.quest players/Ada/Ada.knowledge players/Ada/_harbour_room unique-items/harbour@inn.v00 maps/harbour/inn");
    var importer =
        new Importer(new MemoryStore(), content, config, new Passwords(Runnable::run, 8));
    importer.carryOut(importer.plan(new Subfolders().of(state.root()), false));
  }

  private interface Attempt {
    void run() throws IOException;
  }

  /** Shelves of each kind, pickles, and the journal and backups of a saved game. */
  void binary(byte[] input) {
    Path shelves = fill("shelves", input, "shelf.dir shelf.dat").root();
    mayRefuse(() -> ShelfFiles.read(shelves.resolve("shelf.dir"), input));
    mayRefuse(() -> Pickles.forJython(input));
    mayRefuse(() -> ChangeCodec.read(new DataInputStream(new ByteArrayInputStream(input))));
    mayRefuse(() -> ChangeCodec.readEntries(new DataInputStream(new ByteArrayInputStream(input))));
  }

  private static void mayRefuse(Attempt attempt) {
    try {
      attempt.run();
    } catch (EOFException cutShort) {
      // Its callers put this into words.
    } catch (IOException refusal) {
      assertThat(refusal).message().isNotBlank();
    }
  }

  private Folder fill(String name, byte[] input, String files) {
    var folder = new Folder(scratch.resolve(name));
    Lines.words(files).forEach(file -> folder.write(file, input));
    return folder;
  }
}
