package org.crosswind.storage;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.game.saves.Change;

/**
 * The bytes of one checkpoint in the journal. Each text has its own checksum, and a last one covers
 * everything but the texts, so damage to a text costs that entry and not the checkpoint.
 */
final class JournalRow {
  private JournalRow() {}

  static byte[] write(long number, List<Change> changes) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    int outline = Checksums.of(number, changes.size());
    out.writeInt(changes.size());
    for (Change change : changes) {
      out.writeBoolean(change instanceof Change.Put);
      if (change instanceof Change.Put put) {
        Entry entry = Entry.of(put);
        int checksum = Checksums.of(entry);
        ChangeCodec.writeText(entry.key(), out);
        ChangeCodec.writeText(requireNonNullElse(entry.text(), ""), out);
        out.writeInt(checksum);
        outline = Checksums.of(outline, Checksums.ofKey(entry.key()), checksum);
      } else if (change instanceof Change.Erase erase) {
        ChangeCodec.writeText(erase.prefix(), out);
        outline = Checksums.of(outline, Checksums.ofKey(erase.prefix()));
      }
    }
    out.writeInt(outline);
    return bytes.toByteArray();
  }

  /** Throws unless the bytes are the checkpoint of that number. */
  static List<Change> read(long number, byte[] bytes) throws IOException {
    var in = new DataInputStream(new ByteArrayInputStream(bytes));
    var changes = new ArrayList<Change>();
    int count = in.readInt();
    int outline = Checksums.of(number, count);
    while (changes.size() < count) {
      boolean isPut = in.readBoolean();
      String key = ChangeCodec.readText(in);
      if (isPut) {
        String text = ChangeCodec.readText(in);
        int checksum = in.readInt();
        changes.add(Checksums.checked(key, text, checksum).toChange());
        outline = Checksums.of(outline, Checksums.ofKey(key), checksum);
      } else {
        changes.add(new Change.Erase(key));
        outline = Checksums.of(outline, Checksums.ofKey(key));
      }
    }
    if (in.readInt() != outline) {
      throw new IOException("checkpoint " + number + " does not match its checksum");
    }
    return changes;
  }

  /** A row of format 2, which has no checksums. */
  static List<Change> readUnchecked(byte[] bytes) throws IOException {
    return ChangeCodec.read(new DataInputStream(new ByteArrayInputStream(bytes)));
  }
}
