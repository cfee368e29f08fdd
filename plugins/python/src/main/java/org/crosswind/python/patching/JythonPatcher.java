package org.crosswind.python.patching;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.crosswind.content.Internal;
import org.crosswind.python.limits.Allocations;
import org.crosswind.python.limits.CodeSize;
import org.crosswind.python.limits.FixedLocale;
import org.crosswind.python.limits.IntegerLimits;
import org.crosswind.python.limits.StopPoints;
import org.crosswind.python.limits.TextSearch;
import org.crosswind.python.limits.Waits;
import org.python.objectweb.asm.ClassReader;
import org.python.objectweb.asm.ClassVisitor;
import org.python.objectweb.asm.ClassWriter;
import org.python.objectweb.asm.MethodVisitor;
import org.python.objectweb.asm.Opcodes;

/**
 * The build step that writes patched copies of Jython's classes into this module's output. Their
 * jar comes before Jython's jar on the class path, so the server pays nothing for the patching at
 * its start.
 */
@Internal
public final class JythonPatcher {
  private static final Pattern PATCHED =
      Pattern.compile("org/python/(core/|modules/|compiler/|icu/impl/Normalizer2Impl).*\\.class");

  /**
   * Jython finds its jar by where PrePy is. The others keep its books, which a stop must not leave
   * half written, and take little time.
   */
  private static final Pattern LEFT_ALONE =
      Pattern.compile(
          "org/python/(core/(PrePy|PyType|PyException|PyTraceback|JyAttribute|ThreadState"
              + "|ThreadStateMapping|packagecache/\\w+|finalization/\\w+)|modules/(jffi/\\w+|ucnhash))[.$].*"
              + "|.*\\$PyExposer\\.class");

  private final Patches patches =
      new Patches(
          List.of(
              Allocations.class,
              CodeSize.class,
              FixedLocale.class,
              IntegerLimits.class,
              StopPoints.class,
              TextSearch.class,
              Waits.class));

  private JythonPatcher() {}

  /** Takes the folder of compiled classes. It fails if a patch finds no place in this Jython. */
  public static void main(String[] arguments) throws IOException, URISyntaxException {
    Path jar =
        Path.of(ClassReader.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    new JythonPatcher().patchAll(jar, Path.of(arguments[0]));
  }

  private void patchAll(Path jar, Path classes) throws IOException {
    var written = new HashSet<Path>();
    try (var zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        if (PATCHED.matcher(name).matches() && !LEFT_ALONE.matcher(name).matches()) {
          int usesBefore = patches.uses();
          byte[] patched;
          try (InputStream in = zip.getInputStream(entry)) {
            patched = patch(new ClassReader(in));
          }
          if (patches.uses() > usesBefore) {
            written.add(write(classes.resolve(name), patched));
          }
        }
      }
    }
    if (!patches.unused().isEmpty()) {
      throw new IllegalStateException("These patches fit nothing in Jython: " + patches.unused());
    }
    removeOthers(classes.resolve("org/python"), written);
  }

  private byte[] patch(ClassReader in) {
    var out = new ClassWriter(in, ClassWriter.COMPUTE_MAXS);
    in.accept(
        new ClassVisitor(Opcodes.ASM9, out) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String signature, String generics, String[] thrown) {
            return new MethodPatcher(
                super.visitMethod(access, name, signature, generics, thrown),
                patches,
                in.getClassName(),
                access,
                name,
                signature);
          }
        },
        0);
    return out.toByteArray();
  }

  /** A file that is already right is left alone, or Maven would compile all that depends on it. */
  private static Path write(Path file, byte[] bytes) throws IOException {
    if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
    }
    return file;
  }

  private static void removeOthers(Path folder, Set<Path> wanted) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!wanted.contains(file)) {
          Files.delete(file);
        }
      }
    }
  }
}
