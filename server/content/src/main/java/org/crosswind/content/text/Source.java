package org.crosswind.content.text;

/** A place in a file. Line 0 stands for the file as a whole. */
public record Source(String file, int line) {
  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line;
  }
}
