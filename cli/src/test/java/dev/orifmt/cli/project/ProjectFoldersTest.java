package dev.orifmt.cli.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFoldersTest {
    @Test
    void aFileOutsideTheWorkingFolderHasNoProject(@TempDir Path temporary) throws IOException {
        Path folder = temporary.toRealPath();
        ProjectFolders projects = new ProjectFolders(folder.resolve("here"));
        assertThat(projects.rootOf(folder.resolve("here/deep/a.ori"))).contains(folder.resolve("here"));
        assertThat(projects.rootOf(folder.resolve("there/a.ori"))).isEmpty();
        assertThat(new ProjectFolders(folder.getRoot()).rootOf(folder.resolve("a.ori")))
                .isEmpty();
    }

    @Test
    void aFolderOverTheLimitIsNotListedInPart(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("a.ori"));
        Files.createFile(folder.resolve("b.txt"));
        assertThat(ProjectFolders.list(folder, 3).orElseThrow()).containsOnlyKeys(folder.resolve("a.ori"));
        assertThat(ProjectFolders.list(folder, 2)).isEmpty();
    }
}
