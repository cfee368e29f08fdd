package org.crosswind.tools.edit;

import org.crosswind.content.Content;

/** Opens this package's reader to the fuzzer. */
public final class DraftReader {
  private DraftReader() {}

  public static void read(byte[] input, Content content) {
    var unused = new MapDraft("input", input, content);
  }
}
