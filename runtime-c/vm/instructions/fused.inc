// A fused instruction is a load or a store, and then a jump straight into the instruction that follows it.

#define LOAD(value, operand_bytes) (accumulator = (value), pc += (operand_bytes))
#define PUSH(value, operand_bytes) (*sp++ = accumulator, LOAD(value, operand_bytes))

#define DO_LOAD_LOCAL0 LOAD(fp[0], 0)
#define DO_LOAD_LOCAL1 LOAD(fp[1], 0)
#define DO_LOAD_LOCAL LOAD(fp[pc[0]], 1)
#define DO_PUSH_LOCAL PUSH(fp[pc[0]], 1)
#define DO_LOAD_FIELD LOAD(fields[pc[0]], 1)
#define DO_PUSH_FIELD PUSH(fields[pc[0]], 1)
#define DO_PUSH_INT PUSH(from_integer((int8_t)pc[0]), 1)
#define DO_PUSH_INT_WIDE PUSH(from_integer((int16_t)read_u16(pc)), 2)
#define DO_PUSH_LITERAL_WIDE PUSH(ROM_REFERENCE(read_u16(pc)), 2)
#define DO_PUSH_CONSTANT PUSH(read_u32(pc), 4)
#define DO_STORE_LOCAL fp[*pc++] = accumulator

#define FUSES(name, first, second)                                                                           \
  OP(name) {                                                                                                 \
    DO_##first;                                                                                              \
    goto op_##second;                                                                                        \
  }

STC_FUSED_OPCODES(FUSES)
