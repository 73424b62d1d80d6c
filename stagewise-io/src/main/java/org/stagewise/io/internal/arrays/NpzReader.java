package org.stagewise.io.internal.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.stagewise.io.internal.input.Limits;
import org.stagewise.io.internal.input.MemoryBudget;
import org.stagewise.io.internal.input.Refusal;

/** Reads a NumPy {@code .npz} archive. */
public final class NpzReader {
    private static final String SUFFIX = ".npy";

    private NpzReader() {}

    /** The arrays of an archive in a stream. Its directory is at its end, so this goes by way of a temporary file. */
    public static NamedArrays read(InputStream bytes, Set<String> wanted) throws IOException {
        Path copy = Files.createTempFile("stagewise", ".npz");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                bytes.transferTo(out);
            }
            return read(copy, wanted);
        } finally {
            Files.delete(copy);
        }
    }

    /** The archive's arrays, of which only the wanted ones are unpacked. */
    public static NamedArrays read(Path file, Set<String> wanted) throws IOException {
        MemoryBudget memory = MemoryBudget.forReading();
        memory.reserve("", ZipDirectory.bytesToOpen(file));
        try (ZipFile archive = new ZipFile(file.toFile(), ISO_8859_1)) {
            NamedArrays arrays = new NamedArrays("");
            for (ZipEntry entry : wantedEntries(archive, wanted, arrays, memory)) {
                try (CheckedInputStream bytes = new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
                    BinaryInput input = new BinaryInput(bytes, ByteOrder.LITTLE_ENDIAN);
                    NpyReader.read(name(entry), input, entry.getSize(), arrays, memory);
                    input.skipTo(entry.getSize());
                    if (input.hasMore() || bytes.getChecksum().getValue() != entry.getCrc()) {
                        throw new Refusal(name(entry), "damaged: its checksum or size is wrong");
                    }
                }
            }
            return arrays;
        } catch (ZipException | EOFException | IllegalArgumentException damage) {
            throw new Refusal("the .npz archive is damaged or cut short");
        }
    }

    private static List<ZipEntry> wantedEntries(
            ZipFile archive, Set<String> wanted, NamedArrays arrays, MemoryBudget memory) {
        List<ZipEntry> entries = new ArrayList<>();
        double unpacked = 0;
        for (Enumeration<? extends ZipEntry> all = archive.entries(); all.hasMoreElements(); ) {
            ZipEntry entry = all.nextElement();
            arrays.declare(name(entry), memory);
            if (wanted.contains(name(entry))) {
                unpacked += (double) entry.getSize();
                Limits.requireUnpackedSize(unpacked);
                entries.add(entry);
            }
        }
        return entries;
    }

    private static String name(ZipEntry entry) {
        String name = entry.getName();
        return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
    }
}
