package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.loops.LoopShape.Instruction;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The method of a {@link Loop} while it is being written: its locals, and ways to reach them. */
final class Code implements Opcodes {
  static final String LOOP = Type.getInternalName(Loop.class);

  // The locals of run(state, base, result, step).
  static final int STATE = 1;
  static final int BASE = 2;
  static final int RESULT = 3;
  static final int STEP = 4;
  static final int ELEMENT = 6;
  static final int SOURCE = 7;
  static final int TARGET = 8;

  /** The first element that has been neither written nor kept. */
  static final int UNWRITTEN = 9;

  static final int WRITTEN_SUM = 10;
  static final int SUM = 12;
  private static final int FIRST_ARRAY = 14;

  final MethodVisitor method;
  final LoopShape shape;
  private final int firstValue;
  private int nextLocal;

  Code(LoopShape shape, MethodVisitor method) {
    this.shape = shape;
    this.method = method;
    firstValue = function(shape.functionClasses.size());
    nextLocal = value(shape.instructions.size());
  }

  int array(int number) {
    return FIRST_ARRAY + number;
  }

  int function(int number) {
    return array(shape.arrays.size()) + number;
  }

  int value(int instruction) {
    return firstValue + 2 * instruction;
  }

  /** A fresh local for an int or an object. */
  int newLocal() {
    return nextLocal++;
  }

  Instruction instruction(int number) {
    return shape.instructions.get(number);
  }

  void pushValue(int instruction) {
    method.visitVarInsn(DLOAD, value(instruction));
  }

  void pushField(String field, String descriptor) {
    method.visitVarInsn(ALOAD, 0);
    method.visitFieldInsn(GETFIELD, LOOP, field, descriptor);
  }

  void pushEntry(String field, String descriptor, int entry, int loadOpcode) {
    pushField(field, descriptor);
    method.visitLdcInsn(entry);
    method.visitInsn(loadOpcode);
  }

  /** Adds the number on the stack to a local. */
  void addTo(int sum) {
    method.visitVarInsn(DLOAD, sum);
    method.visitInsn(DADD);
    method.visitVarInsn(DSTORE, sum);
  }

  void setToZero(int sum) {
    method.visitInsn(DCONST_0);
    method.visitVarInsn(DSTORE, sum);
  }

  /** {@code for (; counter < to; counter += stride) body}. */
  void loop(int counter, Runnable pushTo, int stride, Runnable body) {
    int limit = newLocal();
    var test = new Label();
    var done = new Label();
    pushTo.run();
    method.visitVarInsn(ISTORE, limit);
    method.visitLabel(test);
    method.visitVarInsn(ILOAD, counter);
    method.visitVarInsn(ILOAD, limit);
    method.visitJumpInsn(IF_ICMPGE, done);
    body.run();
    method.visitIincInsn(counter, stride);
    method.visitJumpInsn(GOTO, test);
    method.visitLabel(done);
  }
}
