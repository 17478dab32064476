import type { Node } from '../tree/nodes.js';
import { Frame } from './frame.js';
import type { Constant, Instruction, Label } from './instructions.js';

/** Collects the instructions of one method or block. */
export abstract class Emitter {
  readonly instructions: Instruction[] = [];
  readonly frame = new Frame(this.instructions);
  private labelCount = 0;

  /** Leaves the node's value in the accumulator. With `isUsed` false, it may leave anything there. */
  abstract generate(node: Node, isUsed?: boolean): void;

  emit(instruction: Instruction): void {
    this.instructions.push(instruction);
  }

  load(value: Constant): void {
    this.emit({ op: 'load', source: { kind: 'constant', value } });
  }

  loadLocal(index: number): void {
    this.emit({ op: 'load', source: { kind: 'local', index } });
  }

  storeLocal(index: number): void {
    this.emit({ op: 'store', place: { kind: 'local', index } });
  }

  newLabel(): Label {
    return this.labelCount++;
  }

  place(label: Label): void {
    this.emit({ op: 'label', label });
  }

  jump(to: Label): void {
    this.emit({ op: 'jump', when: 'always', to });
  }
}
