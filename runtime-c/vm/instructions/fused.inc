// A fused instruction is a load or a store, and then a jump straight into the instruction that follows it.

#define LOAD(value, operand_bytes) (accumulator = (value), pc += (operand_bytes))
#define PUSH_AND_LOAD(value, operand_bytes) (PUSH(accumulator), LOAD(value, operand_bytes))

#define DO_LOAD_LOCAL0 LOAD(fp[0], 0)
#define DO_LOAD_LOCAL1 LOAD(fp[1], 0)
#define DO_LOAD_LOCAL LOAD(fp[pc[0]], 1)
#define DO_PUSH_LOCAL PUSH_AND_LOAD(fp[pc[0]], 1)
#define DO_LOAD_FIELD LOAD(fields[pc[0]], 1)
#define DO_PUSH_FIELD PUSH_AND_LOAD(fields[pc[0]], 1)
#define DO_PUSH_INT PUSH_AND_LOAD(from_integer((int8_t)pc[0]), 1)
#define DO_PUSH_INT_WIDE PUSH_AND_LOAD(from_integer((int16_t)read_u16(pc)), 2)
#define DO_PUSH_LITERAL_WIDE PUSH_AND_LOAD(ROM_REFERENCE(read_u16(pc)), 2)
#define DO_PUSH_CONSTANT PUSH_AND_LOAD(read_u32(pc), 4)
#define DO_STORE_LOCAL fp[*pc++] = accumulator

#define FUSES(name, first, second)                                                                           \
  OP(name) {                                                                                                 \
    DO_##first;                                                                                              \
    GO_ON_WITH(second);                                                                                      \
  }

STC_FUSED_OPCODES(FUSES)
