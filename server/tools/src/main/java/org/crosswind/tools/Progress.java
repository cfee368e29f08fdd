package org.crosswind.tools;

/** Hears how far long work has come. Any thread may call it. */
public interface Progress {
  Progress SILENT = (task, done, total) -> {};

  void report(String task, int done, int total);
}
