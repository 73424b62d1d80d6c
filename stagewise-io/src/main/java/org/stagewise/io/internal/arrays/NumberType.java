package org.stagewise.io.internal.arrays;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** How a number is stored, with the codes that NumPy and MATLAB have for it. */
enum NumberType {
    INT8("i1", 1),
    UINT8("u1", 2),
    INT16("i2", 3),
    UINT16("u2", 4),
    INT32("i4", 5),
    UINT32("u4", 6),
    FLOAT32("f4", 7),
    FLOAT64("f8", 9),
    INT64("i8", 12),
    UINT64("u8", 13);

    private final String numpyCode;
    private final int matlabCode;

    NumberType(String numpyCode, int matlabCode) {
        this.numpyCode = numpyCode;
        this.matlabCode = matlabCode;
    }

    static Optional<NumberType> ofNumpy(String code) {
        String numeric = code.equals("b1") ? "u1" : code;
        return Arrays.stream(values())
                .filter(type -> type.numpyCode.equals(numeric))
                .findAny();
    }

    static Optional<NumberType> ofMatlab(int code) {
        return Arrays.stream(values()).filter(type -> type.matlabCode == code).findAny();
    }

    int bytes() {
        return numpyCode.charAt(1) - '0';
    }

    double read(ByteBuffer from) {
        return switch (this) {
            case INT8 -> from.get();
            case UINT8 -> Byte.toUnsignedInt(from.get());
            case INT16 -> from.getShort();
            case UINT16 -> Short.toUnsignedInt(from.getShort());
            case INT32 -> from.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(from.getInt());
            case FLOAT32 -> from.getFloat();
            case FLOAT64 -> from.getDouble();
            case INT64 -> (double) from.getLong();
            case UINT64 -> unsigned(from.getLong());
        };
    }

    private static double unsigned(long bits) {
        return bits < 0 ? (double) bits + 0x1p64 : (double) bits;
    }
}
