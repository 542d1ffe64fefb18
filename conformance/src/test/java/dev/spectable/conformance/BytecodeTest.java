package dev.spectable.conformance;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The structural promises about generated code, held against its bytecode. */
final class BytecodeTest {
    private static final String PACKAGE = "dev/spectable/conformance/";
    private static final Pattern ALLOWED_CALL = Pattern.compile(
            PACKAGE + ".*|\\[L" + PACKAGE
                    + ".*\\.clone|java/lang/(Object\\.<init>|Enum\\.(<init>|valueOf)|Math\\.(min|max)|String\\.(charAt|hashCode|equals|compareTo|length|indexOf|substring)|System\\.arraycopy|Double\\.(longBitsToDouble|doubleToRawLongBits|isNaN)|(StringBuilder|IllegalArgumentException|AssertionError)\\..*)");

    static List<String> generatedClasses() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("target/classes", PACKAGE))) {
            List<String> names = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("\\w+(Format|Pilots|Encoder|Decoder|Row|Table)(\\$.*)?\\.class"))
                    .sorted()
                    .toList();
            assertThat(names).containsAtLeast("DpchEncoder.class", "WordsTable$WordValues.class");
            return names;
        }
    }

    private static ClassNode read(String file) throws IOException {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(Path.of("target/classes", PACKAGE, file)))
                .accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return node;
    }

    private static int size(MethodNode method) {
        CodeSizeEvaluator size = new CodeSizeEvaluator(null);
        method.accept(size);
        return size.getMaxSize();
    }

    @ParameterizedTest
    @MethodSource("generatedClasses")
    void isStatelessJava8WithNoInitialiserOutsideEnumsAndHolders(String file) throws IOException {
        ClassNode type = read(file);
        boolean isHolder = file.matches("\\w+Table\\$\\w+Values\\.class");
        assertThat(file.contains("$")).isEqualTo(isHolder);
        assertThat(type.version).isEqualTo(Opcodes.V1_8);
        assertThat(type.fields.stream()
                        .filter(field -> (field.access & Opcodes.ACC_FINAL) == 0)
                        .toList())
                .isEmpty();
        assertThat(type.methods.stream().anyMatch(method -> method.name.equals("<clinit>")))
                .isEqualTo(isHolder || type.superName.equals("java/lang/Enum"));
    }

    @ParameterizedTest
    @MethodSource("generatedClasses")
    void callsOnlyAFewMethodsOfJavaLangAndAllocatesOnlyToThrow(String file) throws IOException {
        for (MethodNode method : read(file).methods) {
            boolean initialises = List.of("<clinit>", "$values", "split").contains(method.name);
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call) {
                    assertThat(call.owner + "." + call.name).matches(ALLOWED_CALL);
                }
                if (instruction.getOpcode() == Opcodes.NEW && !initialises) {
                    assertThat(((TypeInsnNode) instruction).desc)
                            .matches("java/lang/(StringBuilder|IllegalArgumentException|AssertionError)");
                }
                if (!initialises && !method.desc.contains(")[")) {
                    assertThat(instruction.getOpcode())
                            .isNoneOf(
                                    Opcodes.INVOKEDYNAMIC, Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.MULTIANEWARRAY);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("generatedClasses")
    void methodsAreSmall(String file) throws IOException {
        for (MethodNode method : read(file).methods) {
            // HotSpot inlines, and so folds, hot methods of up to 325 bytes.
            assertWithMessage(method.name).that(size(method)).isAtMost(file.endsWith("Pilots.class") ? 325 : 4_000);
            for (AbstractInsnNode instruction : method.instructions) {
                int cases = instruction instanceof TableSwitchInsnNode table
                        ? table.labels.size()
                        : instruction instanceof LookupSwitchInsnNode lookup ? lookup.labels.size() : 0;
                assertWithMessage(method.name).that(cases).isAtMost(100);
            }
        }
    }

    @Test
    void packedPilotsHaveNoSwitch() throws IOException {
        for (MethodNode method : read("PackedDpchPilots.class").methods) {
            method.instructions.forEach(instruction ->
                    assertThat(instruction.getOpcode()).isNoneOf(Opcodes.TABLESWITCH, Opcodes.LOOKUPSWITCH));
        }
    }
}
