package dev.orifmt.cli.process;

import static dev.orifmt.cli.process.ContainerLimits.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainerLimitsTest {
    private static final String VERSION_1 = "5:cpuset:/other\n4:memory:/docker/a\n3:cpu,cpuacct:/docker/a\n0::/other\n";

    private final Path root;

    ContainerLimitsTest(@TempDir Path root) {
        this.root = root;
    }

    @Test
    void theTightestGroupOfVersion2Counts() throws IOException {
        write("proc/self/cgroup", "0::/pods/a\n");
        limit("pods/memory.max", "268435456");
        limit("pods/cpu.max", "400000 100000");
        limit("pods/a/memory.max", "max");
        limit("pods/a/cpu.max", "150000 100000");

        assertLimits(256 << 20, 2);
    }

    @Test
    void aContainerOfVersion2HasItsGroupAtTheTop() throws IOException {
        write("proc/self/cgroup", "0::/\n");
        limit("memory.max", "1048576");
        limit("cpu.max", "10000 100000");

        assertLimits(1 << 20, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "docker/a/"})
    void aGroupOfVersion1IsFoundInAContainerAndOnItsHost(String group) throws IOException {
        write("proc/self/cgroup", VERSION_1);
        limit("memory/" + group + "memory.limit_in_bytes", "536870912");
        limit("cpu/" + group + "cpu.cfs_quota_us", "150000");
        limit("cpu/" + group + "cpu.cfs_period_us", "50000");

        assertLimits(512 << 20, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "0", "max", "9223372036854771712", "18446744073709551615", "", "1x"})
    void whatIsNoLimitIsIgnored(String text) throws IOException {
        write("proc/self/cgroup", VERSION_1);
        limit("memory/memory.limit_in_bytes", text);
        limit("cpu/cpu.cfs_quota_us", text);
        limit("cpu/cpu.cfs_period_us", "100000");

        assertLimits(NONE, NONE);
    }

    @Test
    void aSystemWithoutGroupsHasNoLimits() {
        assertLimits(NONE, NONE);
    }

    private void assertLimits(long memoryBytes, long processors) {
        ContainerLimits limits = new ContainerLimits(root);
        assertThat(limits.memoryBytes()).isEqualTo(memoryBytes);
        assertThat(limits.processors()).isEqualTo(processors);
    }

    private void limit(String name, String text) throws IOException {
        write("sys/fs/cgroup/" + name, text + "\n");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(Objects.requireNonNull(root.resolve(name).getParent()));
        Files.writeString(root.resolve(name), text);
    }
}
