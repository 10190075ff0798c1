package dev.orifmt.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * What the file system notes of a file. A save gives the file another stamp.
 *
 * @param identity the device and inode, where the system has them
 */
public record FileStamp(
        @Nullable Object identity, long size, @Nullable FileTime modified) {
    private static final FileStamp NONE = new FileStamp(null, -1, null);

    /** Anything but a regular file, a missing one too, has the same stamp, with a negative size. */
    public static FileStamp of(Path file, LinkOption... options) {
        try {
            BasicFileAttributes noted = Files.readAttributes(file, BasicFileAttributes.class, options);
            return noted.isRegularFile()
                    ? new FileStamp(noted.fileKey(), noted.size(), noted.lastModifiedTime())
                    : NONE;
        } catch (IOException missing) {
            return NONE;
        }
    }
}
