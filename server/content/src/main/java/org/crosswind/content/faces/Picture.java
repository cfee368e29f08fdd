package org.crosswind.content.faces;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One face's PNG in one face set. */
public final class Picture {
  private final int set;
  private final byte[] png;
  private final int checksum;

  Picture(int set, byte[] png) {
    this.set = set;
    this.png = png;
    int sum = 0;
    for (byte b : png) {
      sum = Integer.rotateRight(sum, 1) + (b & 0xFF);
    }
    checksum = sum;
  }

  public int set() {
    return set;
  }

  public ByteBuffer png() {
    return ByteBuffer.wrap(png).asReadOnlyBuffer();
  }

  /** The sum that clients key their caches by. */
  public int checksum() {
    return checksum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Picture that
        && set == that.set
        && checksum == that.checksum
        && Arrays.equals(png, that.png);
  }

  @Override
  public int hashCode() {
    return checksum;
  }
}
