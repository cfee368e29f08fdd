package org.crosswind.content;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** Enough about a file to tell whether it has been saved since. */
public record FileStamp(Path file, FileTime modified, long size) {
  /** A file that cannot be looked at has a size of -1. */
  public static FileStamp of(Path file) {
    try {
      var attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(file, attributes.lastModifiedTime(), attributes.size());
    } catch (IOException e) {
      return new FileStamp(file, FileTime.fromMillis(0), -1);
    }
  }
}
