package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.loops.LoopShape.Instruction;
import dev.primacy.kernel.internal.loops.LoopShape.Level;
import dev.primacy.kernel.internal.loops.LoopShape.Op;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the bulk of an inner loop as calls of the Vector API, and leaves the last few elements to
 * the plain loop after it. Lanes are added up in a fixed order, which {@code reduceLanes} does not
 * promise, so results do not depend on when the JIT gets to the loop.
 */
final class VectorCompiler implements Opcodes {
  private static final String VECTOR = Vectors.PACKAGE + "DoubleVector";
  private static final String SPECIES = "L" + Vectors.PACKAGE + "VectorSpecies;";
  private static final String YIELDS_VECTOR = ")L" + VECTOR + ";";
  private static final Map<Cellwise, String> METHODS =
      Map.of(
          Cellwise.PLUS,
          "add",
          Cellwise.MINUS,
          "sub",
          Cellwise.TIMES,
          "mul",
          Cellwise.OVER,
          "div",
          Cellwise.ABS,
          "abs");
  // The JIT stops inlining in a longer loop, and then every vector is an object on the heap.
  private static final int MOST_INSTRUCTIONS = 30;
  // So short a loop would wait on its own sum, unless it keeps several.
  private static final int SHORT = 3;
  private static final int SUMS_OF_A_SHORT_LOOP = 4;

  private final Code code;
  private final MethodVisitor method;
  private final LoopShape shape;
  private final int[] vectors;

  VectorCompiler(Code code) {
    this.code = code;
    method = code.method;
    shape = code.shape;
    vectors = new int[shape.instructions.size()];
    Arrays.setAll(vectors, unused -> code.newLocal());
  }

  static boolean canCompile(LoopShape shape) {
    List<Instruction> inner = shape.instructions.stream().filter(VectorCompiler::isInner).toList();
    return inner.size() <= MOST_INSTRUCTIONS
        && inner.stream()
            .allMatch(
                i ->
                    i.function() == null
                        ? i.op() != Op.CALL
                        : i.function() == Cellwise.RECTIFY || METHODS.containsKey(i.function()));
  }

  /**
   * Advances the counter over whole vectors.
   *
   * @param setElement makes {@link Code#ELEMENT} follow the counter
   */
  void write(int counter, Runnable pushLimit, Runnable setElement) {
    // A sum whose terms are stored may come from either of two loops, which must round alike.
    boolean isShort =
        (shape.resultValue == LoopShape.NONE || shape.domain != LoopShape.Domain.CELLS)
            && shape.instructions.stream().filter(VectorCompiler::isInner).count() <= SHORT;
    int[] sums =
        newSums(shape.summedValue == LoopShape.NONE ? 0 : isShort ? SUMS_OF_A_SHORT_LOOP : 1);
    int[] written = newSums(shape.keepsWrittenSum() ? 1 : 0);
    broadcastOuterValues();
    if (sums.length > 1) {
      writeLoop(counter, pushLimit, setElement, sums.length, sums, written);
    }
    writeLoop(counter, pushLimit, setElement, 1, sums, written);
    addUp(sums, "sumOfLanes", Code.SUM);
    addUp(written, "printOfLanes", Code.WRITTEN_SUM);
  }

  private void writeLoop(
      int counter, Runnable pushLimit, Runnable setElement, int copies, int[] sums, int[] written) {
    Runnable pushBound =
        () -> {
          pushLimit.run();
          method.visitLdcInsn(-copies * Vectors.WIDTH);
          method.visitInsn(IAND);
        };
    code.loop(
        counter,
        pushBound,
        copies * Vectors.WIDTH,
        () -> {
          setElement.run();
          for (int copy = 0; copy < copies; copy++) {
            writeVector(copy * Vectors.WIDTH);
            if (sums.length > 0) {
              accumulate(sums[copy], vectors[shape.summedValue]);
            }
            if (written.length > 0) {
              accumulate(written[0], vectors[shape.resultValue]);
            }
          }
        });
  }

  private static boolean isInner(Instruction instruction) {
    return instruction.level() == Level.PER_ELEMENT;
  }

  private void broadcastOuterValues() {
    var needed = new BitSet();
    IntStream.of(shape.resultValue, shape.summedValue)
        .filter(k -> k != LoopShape.NONE)
        .forEach(needed::set);
    for (Instruction instruction : shape.instructions) {
      if (isInner(instruction) && instruction.op() == Op.APPLY) {
        needed.set(instruction.a());
        needed.set(instruction.b());
      }
    }
    for (int k : needed.stream().filter(k -> !isInner(code.instruction(k))).toArray()) {
      pushSpecies();
      code.pushValue(k);
      method.visitMethodInsn(
          INVOKESTATIC, VECTOR, "broadcast", "(" + SPECIES + "D" + YIELDS_VECTOR, false);
      method.visitVarInsn(ASTORE, vectors[k]);
    }
  }

  private void writeVector(int offset) {
    for (int k = 0; k < vectors.length; k++) {
      Instruction instruction = code.instruction(k);
      if (isInner(instruction)) {
        push(instruction, offset);
        method.visitVarInsn(ASTORE, vectors[k]);
      }
    }
    store(shape.resultValue, shape.resultArray, offset);
    store(shape.summedValue, shape.termsArray, offset);
  }

  private void store(int value, int array, int offset) {
    if (array != LoopShape.NONE) {
      method.visitVarInsn(ALOAD, vectors[value]);
      pushPlace(array, Code.ELEMENT, offset);
      method.visitMethodInsn(INVOKEVIRTUAL, VECTOR, "intoArray", "([DI)V", false);
    }
  }

  private void push(Instruction instruction, int offset) {
    Cellwise function = instruction.function();
    if (function == null) {
      pushSpecies();
      pushPlace(
          instruction.a(), instruction.op() == Op.READ_SOURCE ? Code.SOURCE : Code.ELEMENT, offset);
      method.visitMethodInsn(
          INVOKESTATIC, VECTOR, "fromArray", "(" + SPECIES + "[DI" + YIELDS_VECTOR, false);
      return;
    }
    method.visitVarInsn(ALOAD, vectors[instruction.a()]);
    if (function == Cellwise.RECTIFY) {
      method.visitInsn(DUP);
      call(Cellwise.ABS);
      call(Cellwise.PLUS);
      method.visitLdcInsn(0.5);
      method.visitMethodInsn(INVOKEVIRTUAL, VECTOR, "mul", "(D" + YIELDS_VECTOR, false);
      return;
    }
    if (!function.isUnary()) {
      method.visitVarInsn(ALOAD, vectors[instruction.b()]);
    }
    call(function);
  }

  private void call(Cellwise function) {
    String argument = function.isUnary() ? "" : "L" + Vectors.PACKAGE + "Vector;";
    method.visitMethodInsn(
        INVOKEVIRTUAL,
        VECTOR,
        Objects.requireNonNull(METHODS.get(function)),
        "(" + argument + YIELDS_VECTOR,
        false);
  }

  private int[] newSums(int count) {
    int[] sums = new int[count];
    for (int k = 0; k < count; k++) {
      sums[k] = code.newLocal();
      pushSpecies();
      method.visitMethodInsn(INVOKESTATIC, VECTOR, "zero", "(" + SPECIES + YIELDS_VECTOR, false);
      method.visitVarInsn(ASTORE, sums[k]);
    }
    return sums;
  }

  private void accumulate(int sum, int vector) {
    method.visitVarInsn(ALOAD, sum);
    method.visitVarInsn(ALOAD, vector);
    call(Cellwise.PLUS);
    method.visitVarInsn(ASTORE, sum);
  }

  private void addUp(int[] sums, String how, int total) {
    if (sums.length == 0) {
      return;
    }
    method.visitVarInsn(ALOAD, sums[0]);
    for (int k = 1; k < sums.length; k++) {
      method.visitVarInsn(ALOAD, sums[k]);
      call(Cellwise.PLUS);
    }
    code.pushField("lanes", "[D");
    method.visitInsn(ICONST_0);
    method.visitMethodInsn(INVOKEVIRTUAL, VECTOR, "intoArray", "([DI)V", false);
    method.visitVarInsn(ALOAD, 0);
    method.visitMethodInsn(INVOKEVIRTUAL, Code.LOOP, how, "()D", false);
    code.addTo(total);
  }

  private void pushPlace(int array, int index, int offset) {
    method.visitVarInsn(ALOAD, code.array(array));
    method.visitVarInsn(ILOAD, index);
    method.visitLdcInsn(offset);
    method.visitInsn(IADD);
  }

  private void pushSpecies() {
    method.visitFieldInsn(GETSTATIC, VECTOR, "SPECIES_PREFERRED", SPECIES);
  }
}
