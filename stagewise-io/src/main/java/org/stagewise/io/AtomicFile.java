package org.stagewise.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all. */
public final class AtomicFile {
    private static final int MAX_LINKS = 40;

    /** Produces the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        /**
         * Writes the bytes.
         *
         * @param out where they go; it need not be flushed or closed
         * @throws IOException to abandon the write
         */
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Writes to a temporary file in the same folder, which then replaces the file in one step. A symbolic link is
     * followed and an existing file keeps its permissions. A device or pipe cannot be replaced, and is written to.
     *
     * @param file the file to create or replace
     * @param content produces its bytes
     * @throws IOException if the write fails, in which case an existing file is as it was
     */
    public static void write(Path file, Content content) throws IOException {
        try {
            writeOrReplace(file, content);
        } catch (IOException failure) {
            // Such as a full disk. The subclasses name their file already, and callers may tell them apart.
            throw failure.getClass() == IOException.class
                    ? new IOException(file + ": " + failure.getMessage(), failure)
                    : failure;
        }
    }

    private static void writeOrReplace(Path file, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder, not a file");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            stream(content, file);
            return;
        }
        Path target = behindLinks(file);
        requireWritable(file, target);
        Path temporary = Files.createFile(target.resolveSibling(
                ".stagewise-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp"));
        try {
            copyPermissions(target, temporary);
            stream(content, temporary);
            try (FileChannel written = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Produces the characters of a file. */
    interface Text {
        void writeTo(Writer out) throws IOException;
    }

    static void writeText(Path file, Text text) throws IOException {
        write(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            text.writeTo(out);
            out.flush();
        });
    }

    private static void stream(Content content, Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
            content.writeTo(out);
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Reports these by the name that the user gave, and not by that of the temporary file. */
    private static void requireWritable(Path file, Path target) throws IOException {
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
        }
        if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
            throw new AccessDeniedException(file.toString(), null, "no permission to write");
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView permissions = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (permissions != null && Files.exists(from)) {
            permissions.setPermissions(Files.getPosixFilePermissions(from));
        }
    }
}
