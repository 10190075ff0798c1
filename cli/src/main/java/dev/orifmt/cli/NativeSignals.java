package dev.orifmt.cli;

import com.oracle.svm.core.annotate.Alias;
import com.oracle.svm.core.annotate.Substitute;
import com.oracle.svm.core.annotate.TargetClass;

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
