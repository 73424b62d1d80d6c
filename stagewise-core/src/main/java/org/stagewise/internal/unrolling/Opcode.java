package org.stagewise.internal.unrolling;

/** The instructions that unrolled methods use, with their numbers in the JVM's specification. */
public enum Opcode {
    NOP(0x00),
    SIPUSH(0x11),
    LDC2_W(0x14),
    ILOAD(0x15),
    DLOAD(0x18),
    ALOAD(0x19),
    DALOAD(0x31),
    DSTORE(0x39),
    DASTORE(0x52),
    DUP2(0x5c),
    IADD(0x60),
    DADD(0x63),
    DSUB(0x67),
    DMUL(0x6b),
    DDIV(0x6f),
    DNEG(0x77),
    IRETURN(0xac),
    DRETURN(0xaf),
    RETURN(0xb1),
    INVOKESPECIAL(0xb7);

    final int number;

    Opcode(int number) {
        this.number = number;
    }
}
