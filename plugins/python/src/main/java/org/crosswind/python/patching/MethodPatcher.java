package org.crosswind.python.patching;

import static org.crosswind.python.limits.Patch.Place.AFTER;
import static org.crosswind.python.limits.Patch.Place.BEFORE;
import static org.crosswind.python.limits.Patch.Place.ENTRY;
import static org.crosswind.python.limits.Patch.Place.INSTEAD;
import static org.crosswind.python.limits.Patch.Place.LOOP;
import static org.crosswind.python.limits.Patch.Place.NEW_ARRAY;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.python.objectweb.asm.Label;
import org.python.objectweb.asm.MethodVisitor;
import org.python.objectweb.asm.Opcodes;
import org.python.objectweb.asm.Type;

/**
 * Puts the calls of patches into one method. They add no branch and leave the stack as it was, so
 * the method's frames stay right.
 */
final class MethodPatcher extends MethodVisitor {
  private final Patches patches;
  private final String owner;
  private final String name;
  private final List<Type> parameters = new ArrayList<>();
  private final Set<Label> passed = new HashSet<>();

  MethodPatcher(
      MethodVisitor out, Patches patches, String owner, int access, String name, String signature) {
    super(Opcodes.ASM9, out);
    this.patches = patches;
    this.owner = owner;
    this.name = name;
    if ((access & Opcodes.ACC_STATIC) == 0) {
      parameters.add(Type.getObjectType(owner));
    }
    parameters.addAll(List.of(Type.getArgumentTypes(signature)));
  }

  @Override
  public void visitCode() {
    super.visitCode();
    for (String holder : List.of(owner, "*")) {
      Method patch = patches.take(ENTRY, holder + "." + name, this::startsWith);
      if (patch != null) {
        int slot = 0;
        for (Type type : Type.getArgumentTypes(patch)) {
          super.visitVarInsn(type.getOpcode(Opcodes.ILOAD), slot);
          slot += type.getSize();
        }
        call(patch);
      }
    }
  }

  private boolean startsWith(List<Type> types) {
    return types.size() <= parameters.size() && parameters.subList(0, types.size()).equals(types);
  }

  @Override
  public void visitLabel(Label label) {
    passed.add(label);
    super.visitLabel(label);
  }

  /** Every loop has a jump backwards. */
  @Override
  public void visitJumpInsn(int opcode, Label target) {
    if (passed.contains(target)) {
      call(patches.take(LOOP, "", List::isEmpty));
    }
    super.visitJumpInsn(opcode, target);
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode == Opcodes.NEWARRAY) {
      beforeArray(
          switch (operand) {
            case Opcodes.T_BOOLEAN, Opcodes.T_BYTE -> Byte.BYTES;
            case Opcodes.T_CHAR, Opcodes.T_SHORT -> Short.BYTES;
            case Opcodes.T_INT, Opcodes.T_FLOAT -> Integer.BYTES;
            default -> Long.BYTES;
          });
    }
    super.visitIntInsn(opcode, operand);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    if (opcode == Opcodes.ANEWARRAY) {
      beforeArray(Integer.BYTES);
    }
    super.visitTypeInsn(opcode, type);
  }

  private void beforeArray(int elementBytes) {
    super.visitInsn(Opcodes.DUP);
    super.visitIntInsn(Opcodes.BIPUSH, elementBytes);
    call(patches.take(NEW_ARRAY, "", types -> true));
  }

  @Override
  public void visitMethodInsn(
      int opcode, String holder, String method, String signature, boolean onInterface) {
    String target = holder + "." + method;
    List<Type> arguments = List.of(Type.getArgumentTypes(signature));
    Method before = patches.take(BEFORE, target, arguments::equals);
    if (before != null) {
      super.visitInsn(arguments.size() == 1 ? Opcodes.DUP : Opcodes.DUP2);
      call(before);
    }
    int receivers = opcode == Opcodes.INVOKESTATIC ? 0 : 1;
    // A call of the superclass's method would come back to the subclass through a patch.
    Method instead =
        opcode == Opcodes.INVOKESPECIAL
            ? null
            : patches.take(
                INSTEAD, target, types -> types.subList(receivers, types.size()).equals(arguments));
    if (instead != null) {
      call(instead);
    } else {
      super.visitMethodInsn(opcode, holder, method, signature, onInterface);
    }
    Method after = patches.take(AFTER, target, types -> true);
    if (after != null) {
      super.visitInsn(Opcodes.DUP);
      call(after);
    }
  }

  private void call(@Nullable Method patch) {
    if (patch == null) {
      throw new IllegalStateException("There is no patch for loops, or none for new arrays");
    }
    super.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(patch.getDeclaringClass()),
        patch.getName(),
        Type.getMethodDescriptor(patch),
        false);
  }
}
