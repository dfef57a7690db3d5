package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.loops.LoopShape.ArrayRef;
import dev.primacy.kernel.internal.loops.LoopShape.Domain;
import dev.primacy.kernel.internal.loops.LoopShape.Instruction;
import dev.primacy.kernel.internal.loops.LoopShape.Level;
import dev.primacy.kernel.internal.loops.LoopShape.Origin;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the bytecode of a {@link Loop}. The result is what one would write by hand: arrays and
 * constants go into locals, then a plain counted loop does the arithmetic.
 */
final class LoopCompiler implements Opcodes {
  private static final String LOOP = Type.getInternalName(Loop.class);
  private static final String FUNCTION = Type.getInternalName(DoubleUnaryOperator.class);
  private static final String CELL_MATH = Type.getInternalName(CellMath.class);

  // The locals of run(state, base, result, step).
  private static final int STATE = 1;
  private static final int BASE = 2;
  private static final int RESULT = 3;
  private static final int STEP = 4;
  private static final int ELEMENT = 6;
  private static final int SOURCE = 7;
  private static final int TARGET = 8;
  // The first element that has been neither written nor kept.
  private static final int UNWRITTEN = 9;
  private static final int SUM = 10;
  private static final int FIRST_ARRAY = 12;

  private final LoopShape shape;
  private final MethodVisitor code;
  private final int firstFunction;
  private final int firstValue;

  private LoopCompiler(LoopShape shape, MethodVisitor code) {
    this.shape = shape;
    this.code = code;
    this.firstFunction = FIRST_ARRAY + shape.arrays.size();
    this.firstValue = firstFunction + shape.functionClasses.size();
  }

  static byte[] compile(LoopShape shape) {
    var type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(V17, ACC_FINAL | ACC_SUPER, LOOP + "Compiled", null, LOOP, null);
    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, LOOP, "<init>", "()V", false);
    end(constructor);
    new LoopCompiler(shape, type.visitMethod(0, "run", "([[D[[D[[DD)V", null, null)).writeRun();
    return type.toByteArray();
  }

  private static void end(MethodVisitor method) {
    method.visitInsn(RETURN);
    method.visitMaxs(0, 0);
  }

  private void writeRun() {
    for (int k = 0; k < shape.arrays.size(); k++) {
      pushArray(shape.arrays.get(k));
      code.visitVarInsn(ASTORE, FIRST_ARRAY + k);
    }
    for (int k = 0; k < shape.functionClasses.size(); k++) {
      pushEntry("functions", "[L" + FUNCTION + ";", k, AALOAD);
      code.visitVarInsn(ASTORE, firstFunction + k);
    }
    compute(Level.ONCE);
    code.visitInsn(ICONST_0);
    code.visitVarInsn(ISTORE, UNWRITTEN);
    if (shape.domain == Domain.CELLS) {
      unlessShut(
          () -> code.visitInsn(ICONST_0),
          () -> pushField("size", "I"),
          () -> countTo(ELEMENT, "size", this::writeElement));
    } else {
      code.visitInsn(DCONST_0);
      code.visitVarInsn(DSTORE, SUM);
      countTo(TARGET, "targetSize", this::writeTarget);
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(DLOAD, SUM);
      code.visitFieldInsn(PUTFIELD, LOOP, "writtenSum", "D");
    }
    if (shape.gateValue != LoopShape.NO_GATE) {
      keepUpTo(() -> pushField("size", "I"));
    }
    end(code);
  }

  private void writeTarget() {
    compute(Level.PER_TARGET);
    unlessShut(() -> pushFirstSynapse(0), () -> pushFirstSynapse(1), this::writeSynapses);
  }

  /** Writes a stretch of elements if its gate is open, after keeping the shut ones before it. */
  private void unlessShut(Runnable pushFrom, Runnable pushTo, Runnable body) {
    if (shape.gateValue == LoopShape.NO_GATE) {
      body.run();
      return;
    }
    var shut = new Label();
    pushValue(shape.gateValue);
    code.visitInsn(DCONST_0);
    code.visitInsn(DCMPL);
    code.visitJumpInsn(IFEQ, shut);
    keepUpTo(pushFrom);
    body.run();
    pushTo.run();
    code.visitVarInsn(ISTORE, UNWRITTEN);
    code.visitLabel(shut);
  }

  private void keepUpTo(Runnable pushEnd) {
    boolean zeros = shape.keptArray == LoopShape.ZEROS;
    if (!zeros) {
      code.visitVarInsn(ALOAD, FIRST_ARRAY + shape.keptArray);
    }
    code.visitVarInsn(ALOAD, FIRST_ARRAY + shape.resultArray);
    code.visitVarInsn(ILOAD, UNWRITTEN);
    pushEnd.run();
    code.visitMethodInsn(
        INVOKESTATIC, LOOP, zeros ? "clear" : "keep", zeros ? "([DII)V" : "([D[DII)V", false);
  }

  private void writeSynapses() {
    if (shape.domain == Domain.DENSE_SYNAPSES) {
      countTo(SOURCE, "sourceSize", this::writeDenseSynapse);
    } else {
      loop(ELEMENT, () -> pushFirstSynapse(0), () -> pushFirstSynapse(1), this::writeSparseSynapse);
    }
  }

  private void writeDenseSynapse() {
    pushFirstSynapse(0);
    code.visitVarInsn(ILOAD, SOURCE);
    code.visitInsn(IADD);
    code.visitVarInsn(ISTORE, ELEMENT);
    writeElement();
  }

  private void writeSparseSynapse() {
    pushField("sourceOfSynapse", "[I");
    code.visitVarInsn(ILOAD, ELEMENT);
    code.visitInsn(IALOAD);
    code.visitVarInsn(ISTORE, SOURCE);
    writeElement();
  }

  private void writeElement() {
    compute(Level.PER_ELEMENT);
    code.visitVarInsn(ALOAD, FIRST_ARRAY + shape.resultArray);
    code.visitVarInsn(ILOAD, ELEMENT);
    pushValue(shape.resultValue);
    code.visitInsn(DASTORE);
    if (shape.domain != Domain.CELLS) {
      code.visitVarInsn(DLOAD, SUM);
      pushValue(shape.resultValue);
      code.visitInsn(DADD);
      code.visitVarInsn(DSTORE, SUM);
    }
  }

  private void compute(Level level) {
    for (int k = 0; k < shape.instructions.size(); k++) {
      Instruction instruction = shape.instructions.get(k);
      if (instruction.level() == level) {
        push(instruction);
        code.visitVarInsn(DSTORE, firstValue + 2 * k);
      }
    }
  }

  private void push(Instruction instruction) {
    int a = instruction.a();
    switch (instruction.op()) {
      case CONSTANT -> pushEntry("constants", "[D", a, DALOAD);
      case STEP -> code.visitVarInsn(DLOAD, STEP);
      case READ_ONLY_VALUE -> {
        code.visitVarInsn(ALOAD, FIRST_ARRAY + a);
        code.visitInsn(ICONST_0);
        code.visitInsn(DALOAD);
      }
      case READ_ELEMENT -> pushElement(a, ELEMENT);
      case READ_SOURCE -> pushElement(a, SOURCE);
      case READ_TARGET -> pushElement(a, TARGET);
      case APPLY -> pushApplied(instruction);
      case CALL -> {
        code.visitVarInsn(ALOAD, firstFunction + instruction.b());
        pushValue(a);
        code.visitMethodInsn(INVOKEINTERFACE, FUNCTION, "applyAsDouble", "(D)D", true);
      }
    }
  }

  private void countTo(int counter, String limitField, Runnable body) {
    loop(counter, () -> code.visitInsn(ICONST_0), () -> pushField(limitField, "I"), body);
  }

  /** {@code for (counter = from; counter < to; counter++) body}. */
  private void loop(int counter, Runnable pushFrom, Runnable pushTo, Runnable body) {
    int limit = firstValue + 2 * shape.instructions.size() + counter;
    var test = new Label();
    var done = new Label();
    pushTo.run();
    code.visitVarInsn(ISTORE, limit);
    pushFrom.run();
    code.visitVarInsn(ISTORE, counter);
    code.visitLabel(test);
    code.visitVarInsn(ILOAD, counter);
    code.visitVarInsn(ILOAD, limit);
    code.visitJumpInsn(IF_ICMPGE, done);
    body.run();
    code.visitIincInsn(counter, 1);
    code.visitJumpInsn(GOTO, test);
    code.visitLabel(done);
  }

  private void pushArray(ArrayRef array) {
    if (array.origin() == Origin.OWN) {
      pushEntry("arrays", "[[D", array.slot(), AALOAD);
      return;
    }
    code.visitVarInsn(
        ALOAD,
        array.origin() == Origin.STATE ? STATE : array.origin() == Origin.BASE ? BASE : RESULT);
    pushEntry("variables", "[I", array.slot(), IALOAD);
    code.visitInsn(AALOAD);
  }

  private void pushFirstSynapse(int targetsAhead) {
    boolean dense = shape.domain == Domain.DENSE_SYNAPSES;
    pushField(dense ? "sourceSize" : "firstOfTarget", dense ? "I" : "[I");
    code.visitVarInsn(ILOAD, TARGET);
    code.visitLdcInsn(targetsAhead);
    code.visitInsn(IADD);
    code.visitInsn(dense ? IMUL : IALOAD);
  }

  private void pushApplied(Instruction instruction) {
    Cellwise function = Objects.requireNonNull(instruction.function());
    pushValue(instruction.a());
    if (!function.isUnary()) {
      pushValue(instruction.b());
    }
    switch (function) {
      case PLUS -> code.visitInsn(DADD);
      case MINUS -> code.visitInsn(DSUB);
      case TIMES -> code.visitInsn(DMUL);
      case OVER -> code.visitInsn(DDIV);
      default -> {
        String descriptor = function.isUnary() ? "(D)D" : "(DD)D";
        code.visitMethodInsn(INVOKESTATIC, CELL_MATH, CellMath.nameOf(function), descriptor, false);
      }
    }
  }

  private void pushElement(int array, int index) {
    code.visitVarInsn(ALOAD, FIRST_ARRAY + array);
    code.visitVarInsn(ILOAD, index);
    code.visitInsn(DALOAD);
  }

  private void pushValue(int value) {
    code.visitVarInsn(DLOAD, firstValue + 2 * value);
  }

  private void pushEntry(String field, String descriptor, int entry, int loadOpcode) {
    pushField(field, descriptor);
    code.visitLdcInsn(entry);
    code.visitInsn(loadOpcode);
  }

  private void pushField(String field, String descriptor) {
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, LOOP, field, descriptor);
  }
}
