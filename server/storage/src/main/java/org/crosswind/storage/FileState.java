package org.crosswind.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which file a name stands for, and how it looked.
 *
 * @param identity the inode, where the system has such a thing
 * @param size -1 if there is no such file
 */
record FileState(@Nullable Object identity, long size, FileTime modified) {
  static FileState of(Path file) {
    try {
      var attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileState(attributes.fileKey(), attributes.size(), attributes.lastModifiedTime());
    } catch (IOException missing) {
      return new FileState(null, -1, FileTime.fromMillis(0));
    }
  }

  boolean isSameFile(FileState other) {
    return size >= 0 && other.size >= 0 && Objects.equals(identity, other.identity);
  }
}
