/**
 * What the grammar needs besides its rules: looking at tokens, refusing them, and going on afterwards.
 * Chevrotain's own recovery invents and drops single tokens, which in a language this terse mostly
 * yields a different valid program. Here a faulty statement is reported once and passed over.
 */
import { EmbeddedActionsParser, EOF, type TokenType } from 'chevrotain';
import { nestedTooDeeply, unclosed, unfinishedStatement, type Fault, type Stop } from './faults.js';
import { MAX_ERRORS, MAX_NESTING } from './limits.js';
import { placeOf } from './nodes.js';
import * as T from './tokens.js';

/** Unwinds to the statement in progress. It is not an Error, because a stack trace costs time and is never shown. */
class Refusal {
  constructor(
    readonly fault: Fault,
    readonly fatal: boolean,
  ) {}
}

export abstract class RecoveringParser extends EmbeddedActionsParser {
  protected faults: Fault[] = [];
  private text = '';
  /** The brackets, and assignments, that the next token is inside. */
  private openers: T.Token[] = [];

  constructor(validate: boolean) {
    super(T.vocabulary, { skipValidations: !validate, maxLookahead: 1 });
  }

  /** Answers nothing if the code was too broken to go on with. */
  protected run<R>(tokens: T.Token[], text: string, rule: () => R): R | undefined {
    this.input = tokens;
    this.text = text;
    this.faults = [];
    this.openers = [];
    try {
      return rule();
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      this.faults.push(refusal.fault);
      return undefined;
    }
  }

  /** `peek(0)` is the token just consumed. */
  protected peek(distance = 1): T.Token {
    return this.LA(distance) as T.Token;
  }

  protected sees(type: TokenType, distance = 1): boolean {
    return this.LA(distance).tokenType === type;
  }

  protected take(index: number, type: TokenType): T.Token {
    return this.consume(index, type) as T.Token;
  }

  /** Whether the token at `distance` starts right where the one before it ends. */
  protected touches(distance = 1): boolean {
    return this.peek(distance - 1).end === this.peek(distance).startOffset;
  }

  protected skipTo(type: TokenType): void {
    while (!this.sees(type) && !this.sees(T.End)) this.SKIP_TOKEN();
  }

  protected stop(): Stop {
    const behind = (distance: number): T.Token | undefined =>
      this.sees(EOF, distance) ? undefined : this.peek(distance);
    return { earlier: behind(-1), previous: behind(0), found: this.peek(), text: this.text };
  }

  /** Gives up on the statement unless `holds`. Every choice and token that can fail is guarded so. */
  protected insist(holds: boolean, describe: (stop: Stop) => Fault): void {
    if (!holds && !this.RECORDING_PHASE) throw new Refusal(describe(this.stop()), false);
  }

  /** Records a fault that does not stop the statement. */
  protected note(fault: Fault | undefined): void {
    if (fault && this.faults.length < MAX_ERRORS) this.faults.push(fault);
  }

  protected open(type: TokenType, index = 8): T.Token {
    const opener = this.take(index, type);
    if (!this.RECORDING_PHASE && this.openers.push(opener) > MAX_NESTING) {
      throw new Refusal(nestedTooDeeply(placeOf(opener)), true);
    }
    return opener;
  }

  protected leave(): void {
    this.openers.pop();
  }

  protected close(opener: T.Token, type: TokenType): T.Token {
    this.insist(this.sees(type), (stop) => {
      if (this.endsSequence() || this.sees(T.Period) || type === T.Greater) return unclosed(opener, stop);
      return unfinishedStatement(stop);
    });
    this.leave();
    return this.take(9, type);
  }

  /** Whether the next token ends the code, or closes a bracket that is open. */
  protected endsSequence(): boolean {
    const next = this.peek();
    if (!T.isCloser(next)) return next.tokenType === T.End;
    return this.openers.some((opener) => T.CLOSERS.get(opener.tokenType) === next.tokenType);
  }

  /** Runs `parse`, which must reach the end of a statement. After a fault, skips to there. */
  protected recovering(parse: () => void): void {
    const depth = this.openers.length;
    try {
      parse();
    } catch (refusal) {
      if (!(refusal instanceof Refusal) || refusal.fatal) throw refusal;
      if (this.faults.length + 1 >= MAX_ERRORS) throw new Refusal(refusal.fault, true);
      this.faults.push(refusal.fault);
      this.skipStatement(this.openers.splice(depth));
    }
  }

  private skipStatement(abandoned: readonly T.Token[]): void {
    const awaited = abandoned.flatMap((opener) => T.CLOSERS.get(opener.tokenType) ?? []);
    // A period cannot be inside plain parentheses, so it ends the statement even if they are open.
    let blocks = awaited.filter((closer) => closer !== T.CloseParenthesis).length;
    for (; !this.sees(T.End); this.SKIP_TOKEN()) {
      const next = this.peek();
      const closer = T.CLOSERS.get(next.tokenType);
      if (closer) {
        awaited.push(closer);
        if (closer !== T.CloseParenthesis) blocks++;
      } else if (next.tokenType === awaited.at(-1)) {
        if (awaited.pop() !== T.CloseParenthesis) blocks--;
      } else if (blocks === 0 && (next.tokenType === T.Period || this.endsSequence())) {
        return;
      } else if (T.isCloser(next) && next.tokenType !== T.CloseParenthesis && blocks > 0) {
        while (awaited.pop() === T.CloseParenthesis);
        blocks--;
      }
    }
  }
}
