package org.crosswind.python.limits;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.Channel;

/** One direction of a pipe to a process. Its waiting is done on another thread. */
final class ProcessPipe implements ByteChannel {
  /** Reads or writes, and returns how many bytes. */
  interface Transfer {
    int apply(ByteBuffer bytes) throws IOException;
  }

  private final Channel channel;
  private final Transfer transfer;
  private volatile boolean open = true;

  ProcessPipe(Channel channel, Transfer transfer) {
    this.channel = channel;
    this.transfer = transfer;
  }

  /** A read that is left behind must not fill the caller's buffer later. */
  @Override
  public int read(ByteBuffer target) throws IOException {
    ByteBuffer own = ByteBuffer.allocate(target.remaining());
    int count = Waits.elsewhere(() -> transfer.apply(own));
    target.put(own.flip());
    return count;
  }

  @Override
  public int write(ByteBuffer source) throws IOException {
    ByteBuffer own = source.duplicate();
    int count = Waits.elsewhere(() -> transfer.apply(own));
    source.position(own.position());
    return count;
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  /** Closing would wait for a transfer that was left behind. */
  @Override
  public void close() {
    open = false;
    Waits.inBackground(
        () -> {
          channel.close();
          return channel;
        });
  }
}
