package dev.orifmt.cli;

import com.oracle.svm.core.annotate.Alias;
import com.oracle.svm.core.annotate.Substitute;
import com.oracle.svm.core.annotate.TargetClass;
import dev.orifmt.cli.signals.Signal;
import org.graalvm.nativeimage.c.function.CFunction;

/**
 * In the native executable, makes the first shutdown hook install the handlers of SIGINT, SIGTERM and SIGHUP. They need
 * a thread, which a run that has nothing to finish does without: there a signal just ends the process.
 */
@TargetClass(Runtime.class)
final class NativeSignals {
    @Substitute
    public void addShutdownHook(Thread hook) {
        Terminator.setup();
        ApplicationShutdownHooks.add(hook);
    }

    /** The executable can ask the C library, and so needs neither reflection nor a shell. */
    @TargetClass(Signal.class)
    static final class Raising {
        @Alias
        int number;

        @Substitute
        void raise() {
            Libc.signal(number, Libc.DEFAULT_ACTION);
            Libc.raise(number);
        }
    }

    private static final class Libc {
        static final long DEFAULT_ACTION = 0;

        @CFunction
        static native long signal(int number, long action);

        @CFunction
        static native int raise(int number);
    }

    @TargetClass(className = "java.lang.Terminator")
    private static final class Terminator {
        @Alias
        static native void setup();
    }

    @TargetClass(className = "java.lang.ApplicationShutdownHooks")
    private static final class ApplicationShutdownHooks {
        @Alias
        static native void add(Thread hook);
    }
}
