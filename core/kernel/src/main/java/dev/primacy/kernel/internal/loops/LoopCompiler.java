package dev.primacy.kernel.internal.loops;

import static dev.primacy.kernel.internal.loops.Code.ELEMENT;
import static dev.primacy.kernel.internal.loops.Code.LOOP;
import static dev.primacy.kernel.internal.loops.Code.SOURCE;
import static dev.primacy.kernel.internal.loops.Code.TARGET;
import static dev.primacy.kernel.internal.loops.Code.UNWRITTEN;
import static dev.primacy.kernel.internal.loops.LoopShape.NONE;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.loops.LoopShape.ArrayRef;
import dev.primacy.kernel.internal.loops.LoopShape.Domain;
import dev.primacy.kernel.internal.loops.LoopShape.Instruction;
import dev.primacy.kernel.internal.loops.LoopShape.Level;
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
  private static final String FUNCTION = Type.getInternalName(DoubleUnaryOperator.class);
  private static final String CELL_MATH = Type.getInternalName(CellMath.class);
  private static final String FILTERS = Type.getInternalName(Filters.class);

  private final LoopShape shape;
  private final Code code;
  private final MethodVisitor method;

  private LoopCompiler(LoopShape shape, MethodVisitor method) {
    this.shape = shape;
    this.method = method;
    code = new Code(shape, method);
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
      method.visitVarInsn(ASTORE, code.array(k));
    }
    for (int k = 0; k < shape.functionClasses.size(); k++) {
      code.pushEntry("functions", "[L" + FUNCTION + ";", k, AALOAD);
      method.visitVarInsn(ASTORE, code.function(k));
    }
    compute(Level.ONCE);
    startAtZero(UNWRITTEN);
    startAtZero(TARGET);
    code.setToZero(Code.WRITTEN_SUM);
    Runnable pushSize = () -> code.pushField("size", "I");
    if (shape.domain == Domain.CELLS) {
      writeStretch(
          () -> method.visitInsn(ICONST_0),
          pushSize,
          () -> writeInnerLoop(ELEMENT, pushSize, () -> {}));
    } else {
      code.loop(TARGET, () -> code.pushField("targetSize", "I"), 1, this::writeTarget);
    }
    if (shape.keepsWrittenSum()) {
      method.visitVarInsn(ALOAD, 0);
      method.visitVarInsn(DLOAD, Code.WRITTEN_SUM);
      method.visitFieldInsn(PUTFIELD, LOOP, "writtenSum", "D");
    }
    if (shape.gateValue != NONE) {
      keepUpTo(pushSize);
    }
    end(method);
  }

  private void writeTarget() {
    compute(Level.PER_TARGET);
    writeStretch(() -> pushFirstSynapse(0), () -> pushFirstSynapse(1), this::writeSynapses);
  }

  /** Writes all cells, or one target's synapses, and their sum. */
  private void writeStretch(Runnable pushFrom, Runnable pushTo, Runnable body) {
    code.setToZero(Code.SUM);
    if (shape.gateValue == NONE) {
      body.run();
    } else {
      unlessShut(pushFrom, pushTo, body);
    }
    if (shape.summedValue != NONE) {
      method.visitVarInsn(ALOAD, code.array(shape.sumArray));
      method.visitVarInsn(ILOAD, TARGET);
      method.visitVarInsn(DLOAD, Code.SUM);
      method.visitInsn(DASTORE);
    }
  }

  /** Runs the body if the gate is open, after keeping the shut stretches before it. */
  private void unlessShut(Runnable pushFrom, Runnable pushTo, Runnable body) {
    var shut = new Label();
    var done = new Label();
    code.pushValue(shape.gateValue);
    method.visitInsn(DCONST_0);
    method.visitInsn(DCMPL);
    method.visitJumpInsn(IFEQ, shut);
    keepUpTo(pushFrom);
    body.run();
    pushTo.run();
    method.visitVarInsn(ISTORE, UNWRITTEN);
    method.visitJumpInsn(GOTO, done);
    method.visitLabel(shut);
    if (shape.summedValue != NONE) {
      // Weights that do not learn still carry their signal.
      Instruction product = code.instruction(shape.summedValue);
      method.visitVarInsn(ALOAD, code.array(code.instruction(product.a()).a()));
      pushFrom.run();
      method.visitVarInsn(ALOAD, code.array(code.instruction(product.b()).a()));
      method.visitMethodInsn(INVOKESTATIC, FILTERS, "dot", "([DI[D)D", false);
      code.addTo(Code.SUM);
    }
    method.visitLabel(done);
  }

  private void keepUpTo(Runnable pushEnd) {
    boolean zeros = shape.keptArray == NONE;
    if (!zeros) {
      method.visitVarInsn(ALOAD, code.array(shape.keptArray));
    }
    method.visitVarInsn(ALOAD, code.array(shape.resultArray));
    method.visitVarInsn(ILOAD, UNWRITTEN);
    pushEnd.run();
    method.visitMethodInsn(
        INVOKESTATIC, LOOP, zeros ? "clear" : "keep", zeros ? "([DII)V" : "([D[DII)V", false);
  }

  private void writeSynapses() {
    pushFirstSynapse(0);
    if (shape.domain == Domain.SPARSE_SYNAPSES) {
      method.visitVarInsn(ISTORE, ELEMENT);
      code.loop(ELEMENT, () -> pushFirstSynapse(1), 1, this::writeSparseSynapse);
      return;
    }
    int first = code.newLocal();
    method.visitVarInsn(ISTORE, first);
    writeInnerLoop(
        SOURCE,
        () -> code.pushField("sourceSize", "I"),
        () -> {
          method.visitVarInsn(ILOAD, first);
          method.visitVarInsn(ILOAD, SOURCE);
          method.visitInsn(IADD);
          method.visitVarInsn(ISTORE, ELEMENT);
        });
  }

  private void writeInnerLoop(int counter, Runnable pushLimit, Runnable setElement) {
    startAtZero(counter);
    if (shape.vectors) {
      new VectorCompiler(code).write(counter, pushLimit, setElement);
    }
    code.loop(
        counter,
        pushLimit,
        1,
        () -> {
          setElement.run();
          writeElement();
        });
  }

  private void writeSparseSynapse() {
    code.pushField("sourceOfSynapse", "[I");
    method.visitVarInsn(ILOAD, ELEMENT);
    method.visitInsn(IALOAD);
    method.visitVarInsn(ISTORE, SOURCE);
    writeElement();
  }

  private void writeElement() {
    compute(Level.PER_ELEMENT);
    store(shape.resultValue, shape.resultArray);
    store(shape.summedValue, shape.termsArray);
    if (shape.keepsWrittenSum()) {
      code.pushValue(shape.resultValue);
      code.addTo(Code.WRITTEN_SUM);
    }
    if (shape.summedValue != NONE) {
      code.pushValue(shape.summedValue);
      code.addTo(Code.SUM);
    }
  }

  private void store(int value, int array) {
    if (array != NONE) {
      method.visitVarInsn(ALOAD, code.array(array));
      method.visitVarInsn(ILOAD, ELEMENT);
      code.pushValue(value);
      method.visitInsn(DASTORE);
    }
  }

  private void compute(Level level) {
    for (int k = 0; k < shape.instructions.size(); k++) {
      if (code.instruction(k).level() == level) {
        push(code.instruction(k));
        method.visitVarInsn(DSTORE, code.value(k));
      }
    }
  }

  private void push(Instruction instruction) {
    int a = instruction.a();
    switch (instruction.op()) {
      case CONSTANT -> code.pushEntry("constants", "[D", a, DALOAD);
      case STEP -> method.visitVarInsn(DLOAD, Code.STEP);
      case READ_ONLY_VALUE -> {
        method.visitVarInsn(ALOAD, code.array(a));
        method.visitInsn(ICONST_0);
        method.visitInsn(DALOAD);
      }
      case READ_ELEMENT -> pushElement(a, ELEMENT);
      case READ_SOURCE -> pushElement(a, SOURCE);
      case READ_TARGET -> pushElement(a, TARGET);
      case APPLY -> pushApplied(instruction);
      case CALL -> {
        method.visitVarInsn(ALOAD, code.function(instruction.b()));
        code.pushValue(a);
        method.visitMethodInsn(INVOKEINTERFACE, FUNCTION, "applyAsDouble", "(D)D", true);
      }
    }
  }

  private void pushApplied(Instruction instruction) {
    Cellwise function = Objects.requireNonNull(instruction.function());
    code.pushValue(instruction.a());
    if (!function.isUnary()) {
      code.pushValue(instruction.b());
    }
    switch (function) {
      case PLUS -> method.visitInsn(DADD);
      case MINUS -> method.visitInsn(DSUB);
      case TIMES -> method.visitInsn(DMUL);
      case OVER -> method.visitInsn(DDIV);
      default -> {
        String descriptor = function.isUnary() ? "(D)D" : "(DD)D";
        method.visitMethodInsn(
            INVOKESTATIC, CELL_MATH, CellMath.nameOf(function), descriptor, false);
      }
    }
  }

  private void startAtZero(int counter) {
    method.visitInsn(ICONST_0);
    method.visitVarInsn(ISTORE, counter);
  }

  private void pushArray(ArrayRef array) {
    switch (array.origin()) {
      case OWN -> code.pushEntry("arrays", "[[D", array.slot(), AALOAD);
      case STATE -> pushVariable(Code.STATE, array.slot());
      case BASE -> pushVariable(Code.BASE, array.slot());
      case RESULT -> pushVariable(Code.RESULT, array.slot());
    }
  }

  private void pushVariable(int state, int slot) {
    method.visitVarInsn(ALOAD, state);
    code.pushEntry("variables", "[I", slot, IALOAD);
    method.visitInsn(AALOAD);
  }

  private void pushFirstSynapse(int targetsAhead) {
    boolean dense = shape.domain == Domain.DENSE_SYNAPSES;
    code.pushField(dense ? "sourceSize" : "firstOfTarget", dense ? "I" : "[I");
    method.visitVarInsn(ILOAD, TARGET);
    method.visitLdcInsn(targetsAhead);
    method.visitInsn(IADD);
    method.visitInsn(dense ? IMUL : IALOAD);
  }

  private void pushElement(int array, int index) {
    method.visitVarInsn(ALOAD, code.array(array));
    method.visitVarInsn(ILOAD, index);
    method.visitInsn(DALOAD);
  }
}
