package telegraph.internal.tile;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes a program as a class. Each stretch of simple instructions becomes one loop on the Vector
 * API, so that their results stay in registers. It makes the same operations as {@link
 * VectorTiles}, and so gives the same bits.
 */
final class VectorCode {
  /** The written code calls it. */
  static final VectorTiles KERNEL = new VectorTiles();

  /** The JIT gives up inlining in a longer stretch, and puts its vectors on the heap. */
  private static final int LONGEST = 36;

  private static final String NAME = Type.getInternalName(VectorCode.class) + "Written";
  private static final String RUN = "([D[I)V";
  private static final String PACKAGE = "jdk/incubator/vector/";
  private static final String DOUBLES = PACKAGE + "DoubleVector";
  private static final String ANY = "L" + PACKAGE + "Vector;";
  private static final String RESULT = ")L" + DOUBLES + ";";
  private static final String SPECIES = "L" + PACKAGE + "VectorSpecies;";
  private static final String MASK = "L" + PACKAGE + "VectorMask;";
  private static final String COMPARISON = "L" + PACKAGE + "VectorOperators$Comparison;";

  /** The local variables: the two arguments, the lane, and then the bases and the vectors. */
  private static final int MEMORY = 1, BASES = 2, LANE = 3;

  private final MethodVisitor code;
  private final Map<Integer, Integer> localsOfBases = new HashMap<>();
  private final Map<Integer, Integer> localsOfPlaces = new HashMap<>();
  private int locals = LANE + 1;

  private VectorCode(MethodVisitor code) {
    this.code = code;
  }

  static Fused of(TileProgram program) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(
        V17,
        ACC_FINAL,
        NAME,
        null,
        "java/lang/Object",
        new String[] {Type.getInternalName(Fused.class)});
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    new VectorCode(writer.visitMethod(ACC_PUBLIC, "run", RUN, null, null))
        .sequence(program, writer);
    try {
      return (Fused)
          MethodHandles.lookup()
              .defineHiddenClass(writer.toByteArray(), true)
              .lookupClass()
              .getDeclaredConstructor()
              .newInstance();
    } catch (ReflectiveOperationException ownClass) {
      throw new IllegalStateException(ownClass);
    }
  }

  /** Calls a method for each stretch, and the kernel for each series between them. */
  private void sequence(TileProgram program, ClassWriter writer) {
    for (int first = 0, end = 0; first < program.size(); first = end) {
      while (end < program.size() && program.instructions[end].isSimple()) {
        end++;
      }
      int length = end - first;
      for (int part = 0, parts = (length + LONGEST - 1) / LONGEST; part < parts; part++) {
        int from = first + part * length / parts;
        new VectorCode(writer.visitMethod(ACC_FINAL, "from" + from, RUN, null, null))
            .loop(program, from, first + (part + 1) * length / parts);
        IntStream.of(0, MEMORY, BASES).forEach(local -> code.visitVarInsn(ALOAD, local));
        code.visitMethodInsn(INVOKEVIRTUAL, NAME, "from" + from, RUN, false);
      }
      if (end < program.size()) {
        series(program, end++);
      }
    }
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  private void series(TileProgram program, int instruction) {
    code.visitFieldInsn(
        GETSTATIC,
        Type.getInternalName(VectorCode.class),
        "KERNEL",
        Type.getDescriptor(VectorTiles.class));
    code.visitVarInsn(ALOAD, MEMORY);
    for (int j = 0; j < 2; j++) {
      code.visitLdcInsn(program.places[4 * instruction + j]);
      code.visitVarInsn(ALOAD, BASES);
      code.visitMethodInsn(
          INVOKESTATIC, Type.getInternalName(TileProgram.class), "address", "(I[I)I", false);
    }
    code.visitMethodInsn(
        INVOKEVIRTUAL,
        Type.getInternalName(VectorTiles.class),
        program.instructions[instruction].name().toLowerCase(Locale.ROOT),
        "([DII)V",
        false);
  }

  private void loop(TileProgram program, int first, int end) {
    IntStream.range(4 * first, 4 * end)
        .map(k -> program.places[k] >>> TileProgram.BASE)
        .distinct()
        .forEach(this::loadBase);
    code.visitInsn(ICONST_0);
    code.visitVarInsn(ISTORE, LANE);
    Label start = new Label();
    code.visitLabel(start);
    for (int k = first; k < end; k++) {
      int at = 4 * k;
      compute(
          program.instructions[k],
          IntStream.rangeClosed(1, program.instructions[k].operands)
              .map(j -> local(program.places[at + j]))
              .toArray());
      code.visitVarInsn(ASTORE, locals);
      localsOfPlaces.put(program.places[at], locals++);
      if (isNeededLater(program, k, end)) {
        store(program.places[at]);
      }
    }
    code.visitIincInsn(LANE, VectorTiles.WIDTH);
    code.visitVarInsn(ILOAD, LANE);
    code.visitLdcInsn(TileKernel.LANES);
    code.visitJumpInsn(IF_ICMPLT, start);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  /** Whether a result is an output, or is read from the instruction {@code end} on. */
  private static boolean isNeededLater(TileProgram program, int instruction, int end) {
    int place = program.places[4 * instruction];
    for (int k = instruction + 1;
        k < program.size() && place >>> TileProgram.BASE == TileProgram.SCRATCH;
        k++) {
      for (int j = 1; k >= end && j <= program.instructions[k].operands; j++) {
        if (program.places[4 * k + j] == place) {
          return true;
        }
      }
      if (program.places[4 * k] == place) {
        return false;
      }
    }
    return place >>> TileProgram.BASE != TileProgram.SCRATCH;
  }

  /** Leaves the result on the stack. */
  private void compute(Instruction instruction, int[] operands) {
    if (instruction == Instruction.CHOOSE) {
      IntStream.of(2, 1, 0).forEach(j -> code.visitVarInsn(ALOAD, operands[j]));
      code.visitFieldInsn(GETSTATIC, PACKAGE + "VectorOperators", "GT", COMPARISON);
      code.visitInsn(DCONST_0);
      call("compare", "(" + COMPARISON + "D)" + MASK);
      call("blend", "(" + ANY + MASK + RESULT);
      return;
    }
    for (int j = 0; j < operands.length; j++) {
      code.visitVarInsn(ALOAD, operands[j]);
      if (instruction == Instruction.SUBTRACT_PRODUCT && j == 0
          || instruction == Instruction.MULTIPLY_SUBTRACT && j == 2) {
        call("neg", "(" + RESULT);
      }
    }
    if (instruction != Instruction.COPY) {
      // The first three letters of the other instructions are the Vector API's names for them.
      String name =
          operands.length == 3
              ? "fma"
              : instruction == Instruction.SQRT
                  ? "sqrt"
                  : instruction.name().substring(0, 3).toLowerCase(Locale.ROOT);
      call(name, "(" + ANY.repeat(operands.length - 1) + RESULT);
    }
  }

  private int local(int place) {
    return localsOfPlaces.computeIfAbsent(
        place,
        first -> {
          code.visitFieldInsn(GETSTATIC, DOUBLES, "SPECIES_PREFERRED", SPECIES);
          pushAddress(place);
          code.visitMethodInsn(
              INVOKESTATIC, DOUBLES, "fromArray", "(" + SPECIES + "[DI" + RESULT, false);
          code.visitVarInsn(ASTORE, locals);
          return locals++;
        });
  }

  private void store(int place) {
    code.visitVarInsn(ALOAD, local(place));
    pushAddress(place);
    call("intoArray", "([DI)V");
  }

  private void loadBase(int base) {
    code.visitVarInsn(ALOAD, BASES);
    code.visitLdcInsn(base);
    code.visitInsn(IALOAD);
    code.visitVarInsn(ISTORE, locals);
    localsOfBases.put(base, locals++);
  }

  private void pushAddress(int place) {
    code.visitVarInsn(ALOAD, MEMORY);
    code.visitVarInsn(ILOAD, Objects.requireNonNull(localsOfBases.get(place >>> TileProgram.BASE)));
    code.visitVarInsn(ILOAD, LANE);
    code.visitInsn(IADD);
    code.visitLdcInsn(VectorTiles.SMALL);
    code.visitInsn(IAND);
    code.visitLdcInsn(TileProgram.offset(place));
    code.visitInsn(IADD);
  }

  private void call(String name, String descriptor) {
    code.visitMethodInsn(INVOKEVIRTUAL, DOUBLES, name, descriptor, false);
  }
}
