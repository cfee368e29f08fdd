package org.crosswind.python.runtime;

import java.nio.file.Path;

/** The files that scripts see. */
public interface SourceTree {
  /** Where a path that a script uses really is. The file need not exist. */
  Path locate(String path);
}
