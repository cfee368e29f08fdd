package org.crosswind.game.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.Crypt;
import org.apache.commons.codec.digest.UnixCrypt;

/** The hashes of crypt(3), which come with a C server's accounts: DES, MD5, SHA-256 and SHA-512. */
public final class CryptHashes {
  private static final Pattern DES = Pattern.compile("[./0-9A-Za-z]{13}");
  private static final Pattern LONGER =
      Pattern.compile(
          "\\$1\\$@{1,8}\\$@{22}|\\$5\\$(rounds=\\d{1,6}\\$)?@{1,16}\\$@{43}|\\$6\\$(rounds=\\d{1,6}\\$)?@{1,16}\\$@{86}"
              .replace("@", "[./0-9A-Za-z]"));

  private CryptHashes() {}

  public static boolean isHash(String text) {
    return isDes(text) || LONGER.matcher(text).matches();
  }

  /** The one kind that the C server of 1.75 can check. It sees only a password's first 8 bytes. */
  public static boolean isDes(String text) {
    return DES.matcher(text).matches();
  }

  public static String des(String password) {
    return UnixCrypt.crypt(password);
  }

  static boolean matches(String password, String hash) {
    return MessageDigest.isEqual(hash.getBytes(UTF_8), Crypt.crypt(password, hash).getBytes(UTF_8));
  }
}
