package dev.orifmt.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
    // The launcher hides the training's output, so a step that failed early would only show as a slower start.
    @Test
    void everyStepGetsAsFarAsItShould(@TempDir Path scratch) throws IOException {
        Training training = new Training(scratch);
        for (Training.Step step : Training.STEPS) {
            assertThat(training.run(step)).as(step.commandLine()).isEqualTo(step.exitCode());
        }
    }
}
