package org.crosswind.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.crosswind.content.Internal;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A file system for H2 that syncs between the steps of a commit, because in a power cut a disk may
 * keep any of the blocks that were not synced. H2 takes a chunk for whole if it has its footer, and
 * falls back to a much older one if the file's header names a chunk that is not there. So a chunk
 * is synced before its footer, and that before the header. It is public only because H2 makes the
 * instances.
 */
@Internal
public final class OrderedWrites extends FilePathWrapper {
  private static final String SCHEME = "ordered";
  private static final int FOOTER = 128;

  static {
    FilePath.register(new OrderedWrites());
  }

  /**
   * @param fileSystem another of H2's file systems, with its colon
   */
  static String over(String fileSystem) {
    return SCHEME + ":" + fileSystem;
  }

  @Override
  public String getScheme() {
    return SCHEME;
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    return new Channel(getBase().open(mode));
  }

  private static final class Channel extends FileBaseDefault {
    private final FileChannel file;

    Channel(FileChannel file) {
      this.file = file;
    }

    /** H2 writes a chunk in one call, and calls again for whatever was not taken. */
    @Override
    public synchronized int write(ByteBuffer bytes, long position) throws IOException {
      int length = bytes.remaining();
      if (position == 0) {
        file.force(false);
      }
      if (position == 0 || length <= FOOTER) {
        return file.write(bytes, position);
      }
      int end = bytes.limit();
      bytes.limit(end - FOOTER);
      while (bytes.hasRemaining()) {
        file.write(bytes, position + length - FOOTER - bytes.remaining());
      }
      file.force(false);
      bytes.limit(end);
      return length - FOOTER;
    }

    @Override
    public synchronized int read(ByteBuffer bytes, long position) throws IOException {
      return file.read(bytes, position);
    }

    @Override
    public void force(boolean metadata) throws IOException {
      file.force(metadata);
    }

    @Override
    public long size() throws IOException {
      return file.size();
    }

    @Override
    public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
      return file.tryLock(position, size, shared);
    }

    @Override
    protected void implTruncate(long size) throws IOException {
      file.truncate(size);
    }

    @Override
    protected void implCloseChannel() throws IOException {
      file.close();
    }
  }
}
