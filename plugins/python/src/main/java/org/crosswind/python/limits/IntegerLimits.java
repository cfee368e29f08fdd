package org.crosswind.python.limits;

import static org.crosswind.python.limits.Patch.Place.BEFORE;
import static org.crosswind.python.limits.Patch.Place.INSTEAD;

import java.math.BigInteger;
import java.util.Random;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyLong;
import org.python.core.PyObject;

/**
 * Keeps integers small enough that one step of arithmetic takes a fraction of a second, because
 * Java cannot break such a step off.
 */
@Internal
public final class IntegerLimits {
  /** The most digits of text that are read as one integer. */
  public static final int MAX_DIGITS = 100_000;

  static final int MAX_BITS = 1 << 20;

  /** The exponent's bits times the square of the modulus's, for which Java needs some 50 ms. */
  private static final double QUICK_MODULAR_POWER = 4096.0 * 4096 * 4096;

  private IntegerLimits() {}

  private static void require(double bits) {
    if (bits > MAX_BITS) {
      throw Py.OverflowError("an integer may have " + MAX_BITS + " bits");
    }
  }

  /** This stands in for Jython's method, which would cut the exponent down to 32 bits. */
  @Patch(at = INSTEAD, of = "org/python/core/PyLong._pow")
  public static PyObject power(
      BigInteger base,
      BigInteger exponent,
      @Nullable PyObject modulus,
      PyObject left,
      PyObject right) {
    if (modulus == null && exponent.signum() > 0) {
      BigInteger size = base.abs();
      if (size.bitLength() <= 1) {
        return Py.newLong(exponent.testBit(0) ? base : size);
      }
      int dropped = Math.max(0, size.bitLength() - Long.SIZE);
      double log2 = dropped + Math.log(size.shiftRight(dropped).doubleValue()) / Math.log(2);
      require(log2 * exponent.doubleValue());
    }
    return PyLong._pow(base, exponent, modulus, left, right);
  }

  @Patch(at = INSTEAD, of = "java/math/BigInteger.modPow")
  public static BigInteger modPow(BigInteger base, BigInteger exponent, BigInteger modulus) {
    require(Math.max(base.bitLength(), modulus.bitLength()));
    if (exponent.bitLength() * Math.pow(modulus.bitLength(), 2) <= QUICK_MODULAR_POWER) {
      return base.modPow(exponent, modulus);
    }
    BigInteger factor = base.mod(modulus);
    BigInteger result = BigInteger.ONE;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      StopPoints.poll();
      result = result.multiply(result).mod(modulus);
      if (exponent.testBit(bit)) {
        result = result.multiply(factor).mod(modulus);
      }
    }
    return result;
  }

  @Patch(at = INSTEAD, of = "java/math/BigInteger.multiply")
  public static BigInteger multiply(BigInteger left, BigInteger right) {
    require((double) left.bitLength() + right.bitLength() - 1);
    return left.multiply(right);
  }

  @Patch(at = INSTEAD, of = "java/math/BigInteger.divide")
  public static BigInteger divide(BigInteger left, BigInteger right) {
    require(left.bitLength() - 1);
    return left.divide(right);
  }

  @Patch(at = INSTEAD, of = "java/math/BigInteger.shiftLeft")
  public static BigInteger shiftLeft(BigInteger value, int distance) {
    require(value.signum() == 0 ? 0 : (double) value.bitLength() + distance);
    return value.shiftLeft(distance);
  }

  @Patch(at = INSTEAD, of = "java/math/BigInteger.toString")
  public static String digits(BigInteger value) {
    return digits(value, 10);
  }

  @Patch(at = INSTEAD, of = "java/math/BigInteger.toString")
  public static String digits(BigInteger value, int radix) {
    require(value.bitLength() - 1);
    return value.toString(radix);
  }

  @Patch(at = BEFORE, of = "java/math/BigInteger.<init>")
  public static void beforeReading(String digits) {
    if (digits.length() > MAX_DIGITS) {
      throw Py.OverflowError("an integer may be read from " + MAX_DIGITS + " digits");
    }
  }

  @Patch(at = BEFORE, of = "java/math/BigInteger.<init>")
  public static void beforeReading(String digits, int unusedRadix) {
    beforeReading(digits);
  }

  @Patch(at = BEFORE, of = "java/math/BigInteger.<init>")
  public static void beforeDrawing(int bits, Random unused) {
    require(bits);
  }
}
