package dev.spectable.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spectable.processor.config.Owner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A type under construction. It names the helpers that emitters add, and keeps the class file within its limits. */
public final class GeneratedType {
    /** A case takes at most six of the 65,535 constants that a class can have. */
    private static final int CASES_PER_CLASS = 8_000;

    private static final int CASES_PER_METHOD_HEADER = 3;

    private final ClassName name;
    private final TypeSpec.Builder type;
    private final NameAllocator names = new NameAllocator();
    private final Set<String> reserved = new HashSet<>();
    private final List<MethodSpec> helpers = new ArrayList<>();
    private final List<TypeSpec.Builder> parts = new ArrayList<>();
    private @Nullable ClassName currentPart;
    private final List<TypeSpec> nested = new ArrayList<>();
    private final Set<String> classNames = new HashSet<>();
    private int cases;

    private GeneratedType(Owner owner, String suffix, Function<ClassName, TypeSpec.Builder> kind) {
        name = name(owner, suffix);
        type = kind.apply(name);
        names.newName(name.simpleName(), new Object());
        if (owner.isPublic()) {
            type.addModifiers(Modifier.PUBLIC);
        }
    }

    public static ClassName name(Owner owner, String suffix) {
        return ClassName.get(owner.packageName(), owner.name() + suffix);
    }

    /** A final class of static methods. */
    public static GeneratedType utility(Owner owner, String suffix) {
        return new GeneratedType(
                owner,
                suffix,
                name -> TypeSpec.classBuilder(name)
                        .addModifiers(Modifier.FINAL)
                        .addMethod(MethodSpec.constructorBuilder()
                                .addModifiers(Modifier.PRIVATE)
                                .build()));
    }

    public static GeneratedType enumeration(Owner owner, String suffix) {
        return new GeneratedType(owner, suffix, TypeSpec::enumBuilder);
    }

    public ClassName name() {
        return name;
    }

    public TypeSpec.Builder builder() {
        return type;
    }

    /** Keeps helpers and local variables from taking a name that the user chose. */
    public void reserve(String taken) {
        if (reserved.add(taken)) {
            names.newName(taken, new Object());
        }
        // A parameter of such a name would hide the class whose methods the lookups call.
        if (taken.equals("Math") || taken.equals("Double")) {
            type.alwaysQualify(taken);
        }
    }

    public String localName(String wanted) {
        return reserved.contains(wanted) ? localName(wanted + "_") : wanted;
    }

    /** A name that no member has. */
    public String freeName(String wanted) {
        return names.newName(wanted, new Object());
    }

    /** A free name for a nested class. It names a file, so it is ASCII and differs from the others beyond its case. */
    public String className(String wanted) {
        String chosen = freeName(wanted.replaceAll("[^A-Za-z0-9]", "_"));
        return classNames.add(chosen.toLowerCase(Locale.ROOT)) ? chosen : className(chosen + "_");
    }

    public void addNested(TypeSpec.Builder holder) {
        nested.add(holder.addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .build());
    }

    public void addPublic(MethodSpec.Builder method) {
        type.addMethod(method.addModifiers(Modifier.PUBLIC).build());
    }

    /** Adds a private static method under exactly its name. */
    public void addPrivate(MethodSpec.Builder method) {
        helpers.add(method.addModifiers(Modifier.PRIVATE, Modifier.STATIC).build());
    }

    /** Adds a static helper with so many cases, under a free name, and returns how to call it. */
    public CodeBlock addHelper(MethodSpec.Builder method, int caseCount) {
        MethodSpec draft = method.build();
        String chosen = names.newName(draft.name(), new Object());
        // Renaming resets the return type.
        method.setName(chosen).returns(draft.returnType());
        cases += caseCount + CASES_PER_METHOD_HEADER;
        if (cases > CASES_PER_CLASS) {
            currentPart = name.nestedClass(className("Part" + (parts.size() + 1)));
            parts.add(
                    TypeSpec.classBuilder(currentPart).addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL));
            cases = caseCount;
        }
        if (currentPart == null) {
            addPrivate(method);
            return CodeBlock.of("$L", chosen);
        }
        parts.get(parts.size() - 1)
                .addMethod(method.addModifiers(Modifier.STATIC).build());
        return CodeBlock.of("$L.$L", currentPart.simpleName(), chosen);
    }

    /** Adds a private compile-time constant, which needs no static initialiser, and returns its name. */
    public String addConstant(TypeName constantType, String wanted, String javadoc, CodeBlock value) {
        String chosen = names.newName(wanted, new Object());
        type.addField(FieldSpec.builder(constantType, chosen, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("$L\n", javadoc)
                .initializer(value)
                .build());
        return chosen;
    }

    public TypeSpec build() {
        parts.forEach(part -> type.addType(part.build()));
        return type.addTypes(nested).addMethods(helpers).build();
    }
}
