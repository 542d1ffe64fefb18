package dev.spectable.builds;

import java.io.File;
import java.nio.file.Path;

/** Where the build has put what these tests run. */
final class Checkout {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final String ANNOTATIONS = ROOT.resolve(jar("annotations", "")).toString();
    static final String PROCESSOR = ROOT.resolve(jar("processor", "")).toString();
    static final Path COMMAND_LINE = ROOT.resolve("cli/target/spectable.jar");

    /** Gradle 4.4.1 does not start on JDK 25, and R8 cannot read its class library from there. */
    static final String JDK_17 = System.getProperty("spectable.jdk17", System.getProperty("java.home"));

    private Checkout() {}

    /** Relative to a checkout's root. */
    static String jar(String module, String classifier) {
        return module + "/target/spectable-" + module + "-" + System.getProperty("spectable.version") + classifier
                + ".jar";
    }

    static String tool(String name) {
        return Path.of("target", "tools", name + ".jar").toAbsolutePath().toString();
    }

    static String jdk(String program) {
        return Path.of(System.getProperty("java.home"), "bin", program).toString();
    }

    static String path(String... entries) {
        return String.join(File.pathSeparator, entries);
    }
}
