package org.crosswind.storage;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.crosswind.content.text.Printable;
import org.crosswind.game.saves.Change;

/** Changes as bytes: the form of a backup's body and of the admin channel. */
public final class ChangeCodec {
  /** Far above the largest inventory. A longer text means that the bytes are damaged. */
  private static final int MAX_TEXT_BYTES = 256 << 20;

  private static final int PUT = '+';
  private static final int ERASE = '-';
  private static final int END = '.';
  private static final int DAMAGED = '?';
  private static final int FAILED = '!';

  private ChangeCodec() {}

  public static void write(List<Change> changes, DataOutputStream out) throws IOException {
    for (Change change : changes) {
      if (change instanceof Change.Put put) {
        out.write(PUT);
        writeText(put.key(), out);
        writeText(put.text().get(), out);
      } else if (change instanceof Change.Erase erase) {
        out.write(ERASE);
        writeText(erase.prefix(), out);
      }
    }
    out.write(END);
  }

  public static List<Change> read(DataInputStream in) throws IOException {
    var changes = new ArrayList<Change>();
    for (int kind; (kind = in.readUnsignedByte()) != END; ) {
      changes.add(
          switch (kind) {
            case PUT -> Change.put(readText(in), readText(in));
            case ERASE -> new Change.Erase(readText(in));
            default -> throw new IOException("an entry is of no known kind");
          });
    }
    return changes;
  }

  public static void writeEntries(Map<String, String> entries, DataOutputStream out)
      throws IOException {
    writeAll(Entries.of(entries), out);
  }

  public static NavigableMap<String, String> readEntries(DataInputStream in) throws IOException {
    Entries entries = sink -> readAll(in, sink);
    return entries.under("");
  }

  public static void writeAll(Entries entries, DataOutputStream out) throws IOException {
    entries.forEach(
        entry -> {
          out.write(entry.text() == null ? DAMAGED : PUT);
          writeText(entry.key(), out);
          if (entry.text() != null) {
            writeText(entry.text(), out);
          }
        });
    out.write(END);
  }

  /** Ends a run of entries that could not be finished. Its reader throws with this cause. */
  public static void writeFailure(String cause, DataOutputStream out) throws IOException {
    out.write(FAILED);
    writeText(cause, out);
  }

  public static void readAll(DataInputStream in, Entries.Sink sink) throws IOException {
    for (int kind; (kind = in.readUnsignedByte()) != END; ) {
      sink.accept(
          switch (kind) {
            case PUT -> new Entry(readText(in), readText(in));
            case DAMAGED -> new Entry(readText(in), null);
            case FAILED -> throw new IOException(Printable.of(readText(in)));
            default -> throw new IOException("it is damaged: an entry is of no known kind");
          });
    }
  }

  /** Refuses a text that could not be read back. */
  static void checkSize(String text) {
    checkArgument(
        text.length() <= MAX_TEXT_BYTES / 3 || text.getBytes(UTF_8).length <= MAX_TEXT_BYTES,
        "an entry is over the limit of %s MiB",
        MAX_TEXT_BYTES >> 20);
  }

  public static void writeText(String text, DataOutputStream out) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  public static String readText(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > MAX_TEXT_BYTES) {
      throw new IOException("it is damaged: an entry is over " + (MAX_TEXT_BYTES >> 20) + " MiB");
    }
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return new String(bytes, UTF_8);
  }
}
