package org.stagewise.internal.unrolling;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The names and numbers that a {@link ClassFile} refers to. Each method returns a constant's index. */
final class ConstantPool {
    private enum Tag {
        UTF8(1),
        DOUBLE(6),
        CLASS(7),
        METHOD(10),
        NAME_AND_TYPE(12);

        private final int number;

        Tag(int number) {
            this.number = number;
        }

        Bytes start() {
            return new Bytes().u1(number);
        }
    }

    private final Bytes constants = new Bytes();
    private final Map<ByteBuffer, Integer> indices = new HashMap<>();
    private int nextIndex = 1;

    int text(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        return add(Tag.UTF8.start().u2(encoded.length).append(encoded), 1);
    }

    int number(double value) {
        long bits = Double.doubleToLongBits(value);
        return add(Tag.DOUBLE.start().u4((int) (bits >> 32)).u4((int) bits), 2);
    }

    int type(String name) {
        return add(Tag.CLASS.start().u2(text(name.replace('.', '/'))), 1);
    }

    int method(int owner, String name, String descriptor) {
        int signature = add(Tag.NAME_AND_TYPE.start().u2(text(name)).u2(text(descriptor)), 1);
        return add(Tag.METHOD.start().u2(owner).u2(signature), 1);
    }

    byte[] toBytes() {
        return new Bytes().u2(nextIndex).append(constants.toArray()).toArray();
    }

    private int add(Bytes constant, int slots) {
        byte[] bytes = constant.toArray();
        Integer known = indices.putIfAbsent(ByteBuffer.wrap(bytes), nextIndex);
        if (known != null) {
            return known;
        }
        constants.append(bytes);
        nextIndex += slots;
        return nextIndex - slots;
    }
}
