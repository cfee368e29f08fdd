package org.crosswind.tools.edit;

import java.util.List;

/** Somewhere maps are kept. Changes are staged one by one, and take effect together. */
interface Shelf extends AutoCloseable {
  List<String> names();

  MapDraft open(String name);

  void stage(MapDraft draft);

  void commit();

  /** Drops whatever was staged and not committed. */
  @Override
  void close();
}
