package dev.orifmt.cli;

import dev.orifmt.cli.process.ContainerLimits;
import dev.orifmt.cli.process.Environment;
import dev.orifmt.cli.process.ExitCode;
import dev.orifmt.cli.process.HeapLimit;
import dev.orifmt.cli.process.Launcher;
import dev.orifmt.cli.process.ThisProcess;
import org.graalvm.nativeimage.ProcessProperties;
import org.graalvm.nativeimage.RuntimeOptions;
import org.graalvm.nativeimage.VMRuntime;
import org.jspecify.annotations.Nullable;

/** The entry point of the native executable. It does what the JVM and the launcher do for {@link Main}. */
public final class NativeMain {
    private NativeMain() {}

    public static void main(String[] args) {
        Environment process;
        try {
            process = ThisProcess.environment();
        } catch (Error noWorkingFolder) {
            System.err.println("orifmt: the working folder no longer exists; change to another one");
            System.exit(ExitCode.FAILED);
            return;
        }
        long chosen = HeapLimit.of(process.variables());
        limitHeap(chosen > 0 ? chosen : heapInContainer());
        // Makes a closed pipe an error and not the end. The runtime would do so itself only if it read our flags too.
        VMRuntime.initialize();
        Environment environment = new Environment(
                process.workingFolder(), name -> variable(process, name), process.in(), process.out(), process.err());
        System.exit(Main.run(ThisProcess.arguments(args), environment));
    }

    /** Three quarters of a container's memory, as the launcher gives a JVM, or 0 if that is no limit. */
    private static long heapInContainer() {
        long memory = ContainerLimits.ofThisProcess().memoryBytes();
        return memory == ContainerLimits.NONE
                ? 0
                : Math.min(memory / 4 * 3, Runtime.getRuntime().maxMemory());
    }

    private static void limitHeap(long bytes) {
        if (bytes > 0) {
            lower("MaxNewSize", bytes / 4);
            lower("MinHeapSize", bytes / 2);
            RuntimeOptions.set("MaxHeapSize", bytes);
        }
    }

    private static void lower(String option, long bytes) {
        RuntimeOptions.set(option, Math.min(bytes, RuntimeOptions.<Long>get(option)));
    }

    private static @Nullable String variable(Environment process, String name) {
        String value = process.variables().get(name);
        if (value != null || !name.equals(Launcher.VARIABLE)) {
            return value;
        }
        return Launcher.of(
                ProcessProperties.getArgumentVectorProgramName(), ProcessProperties.getExecutableName(), process);
    }
}
