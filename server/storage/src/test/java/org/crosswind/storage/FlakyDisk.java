package org.crosswind.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** Real files for H2, whose writes and syncs fail when a test says so. */
public final class FlakyDisk extends FilePathWrapper {
  /** H2 makes its own instances, so they find their folder's count here. */
  private static final Map<Path, AtomicInteger> WRITES_LEFT = new ConcurrentHashMap<>();

  static {
    FilePath.register(new FlakyDisk());
  }

  static H2Store openStore(Path folder) throws IOException {
    mend(folder);
    return H2Store.open(folder, "flaky:");
  }

  static void failAfter(Path folder, int writes) {
    WRITES_LEFT.put(folder, new AtomicInteger(writes));
  }

  static void mend(Path folder) {
    failAfter(folder, Integer.MAX_VALUE);
  }

  @Override
  public String getScheme() {
    return "flaky";
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    Path folder = Path.of(getBase().toString()).getParent();
    FileChannel real = getBase().open(mode);
    return new FileBaseDefault() {
      private boolean fails() {
        return WRITES_LEFT.get(folder).getAndDecrement() <= 0;
      }

      private void check() throws IOException {
        if (fails()) {
          throw new IOException("Input/output error");
        }
      }

      @Override
      public synchronized int write(ByteBuffer bytes, long position) throws IOException {
        if (fails()) {
          // A full disk takes as many blocks as it has room for.
          real.write(bytes.limit(bytes.position() + (bytes.remaining() / 2 & -4096)), position);
          throw new IOException("No space left on device");
        }
        return real.write(bytes, position);
      }

      @Override
      public void force(boolean metadata) throws IOException {
        check();
      }

      @Override
      protected void implTruncate(long size) throws IOException {
        check();
        real.truncate(size);
      }

      @Override
      public synchronized int read(ByteBuffer bytes, long position) throws IOException {
        return real.read(bytes, position);
      }

      @Override
      public long size() throws IOException {
        return real.size();
      }

      @Override
      public FileLock tryLock(long position, long size, boolean shared) throws IOException {
        return real.tryLock(position, size, shared);
      }

      @Override
      protected void implCloseChannel() throws IOException {
        real.close();
      }
    };
  }
}
