package dev.orifmt.cli.desugar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChildProcessTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            error=13, Permission denied                         | the command does not start: Permission denied
            'Exec failed, error: 13 (Permission denied) '       | the command does not start: Permission denied
            error=20, Not a directory                           | the command does not start: Not a directory
            error=2, No such file or directory                  | command not found; is it installed and on the PATH?
            'Exec failed, error: 2 (No such file or directory)' | command not found; is it installed and on the PATH?
            CreateProcess error=2, The file was not found       | command not found; is it installed and on the PATH?
            invalid null character in command                   | the command does not start: invalid null character in command
            """)
    void aFailedStartReadsTheSameOnEveryJdk(String reason, String wanted) {
        assertThat(ChildProcess.whyNotStarted(new IOException("Cannot run program", new IOException(reason))))
                .isEqualTo(wanted);
    }
}
