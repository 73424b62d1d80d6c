package org.stagewise.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes compressed {@code .npz} archives. */
final class Npz {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ZipOutputStream archive = new ZipOutputStream(bytes);

    Npz matrix(String name, double[][] rows) throws IOException {
        String shape = rows.length + ", " + (rows.length == 0 ? 0 : rows[0].length);
        return array(
                name, shape, Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
    }

    Npz vector(String name, double... entries) throws IOException {
        return array(name, entries.length + ",", entries);
    }

    Npz array(String name, String shape, double... entries) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(Double.BYTES * entries.length).order(ByteOrder.LITTLE_ENDIAN);
        data.asDoubleBuffer().put(entries);
        return raw(name, "<f8", shape, data.array());
    }

    Npz raw(String name, String type, String shape, byte[] data) throws IOException {
        String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n";
        ByteBuffer content = ByteBuffer.allocate(10 + header.length()).order(ByteOrder.LITTLE_ENDIAN);
        content.put("\u0093NUMPY\1\0".getBytes(ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(ISO_8859_1));
        archive.putNextEntry(new ZipEntry(name + ".npy"));
        archive.write(content.array());
        archive.write(data);
        return this;
    }

    byte[] bytes() throws IOException {
        archive.close();
        return bytes.toByteArray();
    }
}
