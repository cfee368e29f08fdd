package org.crosswind.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** Real files for H2, whose writes and syncs fail when a test says so. */
public final class FlakyDisk extends FilePathWrapper {
  enum Operation {
    WRITE,
    SYNC,
    TRUNCATE
  }

  /** H2 makes its own instances, so they find here what fails in their folder. */
  private static final Map<Path, Predicate<Operation>> FAULTS = new ConcurrentHashMap<>();

  static {
    FilePath.register(new FlakyDisk());
  }

  static H2Store openStore(Path folder) throws IOException {
    return openStore(folder, operation -> false);
  }

  /**
   * @param fails is asked before each operation
   */
  static H2Store openStore(Path folder, Predicate<Operation> fails) throws IOException {
    FAULTS.put(folder, fails);
    return H2Store.open(folder, "flaky:");
  }

  static void failAfter(Path folder, int writes) {
    var left = new AtomicInteger(writes);
    FAULTS.put(folder, operation -> left.getAndDecrement() <= 0);
  }

  static void mend(Path folder) {
    FAULTS.put(folder, operation -> false);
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
      private void check(Operation operation) throws IOException {
        if (FAULTS.get(folder).test(operation)) {
          throw new IOException("Input/output error");
        }
      }

      @Override
      public synchronized int write(ByteBuffer bytes, long position) throws IOException {
        if (FAULTS.get(folder).test(Operation.WRITE)) {
          // A full disk takes as many blocks as it has room for.
          real.write(bytes.limit(bytes.position() + (bytes.remaining() / 2 & -4096)), position);
          throw new IOException("No space left on device");
        }
        return real.write(bytes, position);
      }

      @Override
      public void force(boolean metadata) throws IOException {
        check(Operation.SYNC);
      }

      @Override
      protected void implTruncate(long size) throws IOException {
        check(Operation.TRUNCATE);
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
