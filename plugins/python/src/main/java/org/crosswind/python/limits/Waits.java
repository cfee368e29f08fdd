package org.crosswind.python.limits;

import static java.util.Objects.requireNonNull;
import static org.crosswind.python.limits.Patch.Place.INSTEAD;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Lock;
import jnr.posix.POSIX;
import org.crosswind.content.Internal;

/** Makes the waits that no interrupt ends give way when a script is told to stop. */
@Internal
public final class Waits {
  private static final long POLL_MILLIS = 10;
  private static final ExecutorService WAITERS =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder().setNameFormat("script-waiter-%d").setDaemon(true).build());

  private Waits() {}

  @Patch(
      at = INSTEAD,
      of = {
        "org/python/modules/_threading/Mutex.lock",
        "org/python/modules/_threading/RLockImplementation.lock",
        "java/util/concurrent/locks/ReentrantLock.lock"
      })
  public static void lock(Lock lock) {
    boolean held = lock.tryLock();
    while (!held) {
      StopPoints.poll();
      held = Uninterruptibles.tryLockUninterruptibly(lock, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /** A pipe to or from a process stays open for as long as anything that it started lives. */
  @Patch(at = INSTEAD, of = "java/nio/channels/Channels.newChannel")
  public static ReadableByteChannel channel(InputStream in) {
    ReadableByteChannel plain = Channels.newChannel(in);
    return isPipe(in) ? new ProcessPipe(plain, plain::read) : plain;
  }

  @Patch(at = INSTEAD, of = "java/nio/channels/Channels.newChannel")
  public static WritableByteChannel channel(OutputStream out) {
    WritableByteChannel plain = Channels.newChannel(out);
    ProcessPipe.Transfer flushing =
        bytes -> {
          int count = plain.write(bytes);
          out.flush();
          return count;
        };
    return isPipe(out) ? new ProcessPipe(plain, flushing) : plain;
  }

  private static boolean isPipe(Object stream) {
    return stream.getClass().getName().startsWith("java.lang.ProcessImpl");
  }

  /** The os.read of a descriptor's number, such as the console's. */
  @Patch(at = INSTEAD, of = "jnr/posix/POSIX.read")
  public static int read(POSIX system, int descriptor, ByteBuffer buffer, int length)
      throws IOException {
    return elsewhere(() -> system.read(descriptor, buffer, length));
  }

  /** Does something on another thread, without waiting for it. */
  static void inBackground(Callable<?> call) {
    var unused = WAITERS.submit(call);
  }

  /** Waits for a call on another thread. A script that is stopped leaves the call behind. */
  public static <T> T elsewhere(Callable<T> call) throws IOException {
    Future<T> result = WAITERS.submit(call);
    while (true) {
      try {
        return requireNonNull(
            Uninterruptibles.getUninterruptibly(result, POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException stillWaiting) {
        ScriptThread.check();
      } catch (ExecutionException e) {
        Throwable cause = e.getCause() == null ? e : e.getCause();
        Throwables.throwIfUnchecked(cause);
        Throwables.throwIfInstanceOf(cause, IOException.class);
        throw new IOException(cause);
      }
    }
  }
}
