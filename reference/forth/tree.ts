import { show } from "./show";

export type LectureBlock = "IfThen" | "DoLoop" | "DoLoopPlus" | "BeginUntil";
export type BlockKind =
  | LectureBlock
  | "IfElse"
  | "QueryDoLoop"
  | "QueryDoLoopPlus"
  | "BeginAgain"
  | "BeginRepeat"
  | "BeginWhileUntil"
  | "WhileBeforeWhile"
  | "WhileBeforeUntil"
  | "Case"
  | "Of";

export interface IntNum {
  readonly kind: "IntNum";
  readonly value: bigint;
  readonly offset: number;
}

/** `Constant` and `Variable` belong to the standard dialect; their text is the name that they define. */
export interface Text {
  readonly kind: "Word" | "Quoted" | "StackComment" | "LineComment" | "Constant" | "Variable";
  readonly text: string;
  readonly offset: number;
}

export interface Definition {
  readonly kind: "Definition";
  readonly name: string;
  readonly body: readonly W[];
  /** Of the name. */
  readonly offset: number;
  /** The offset of the `;`. */
  readonly end: number;
}

export interface Block {
  readonly kind: BlockKind;
  readonly body: readonly W[];
  /** What follows `else` or `while`. */
  readonly second?: readonly W[];
  readonly offset: number;
  /** The offset of the closing keyword. */
  readonly end: number;
}

export type Leaf = IntNum | Text;

/** The slides' type of the tree. */
export type W = Leaf | Definition | Block;

/** FORTH-TREE-INT, FORTH-E20: an integer as the argument of a Haskell constructor or function. */
export function argument(n: bigint): string {
  return n < 0n ? `(${n.toString()})` : n.toString();
}

function heading(w: W): string {
  switch (w.kind) {
    // FORTH-TREE-DEFINITION
    case "Definition":
      return `Definition ${show(w.name)}`;
    // FORTH-TREE-BLOCK, FORTH-E13
    case "DoLoopPlus":
    case "BeginUntil":
    case "IfThen":
      return `${w.kind} `;
    // FORTH-TREE-LEAF
    case "IntNum":
      return `IntNum ${argument(w.value)}`;
    // FORTH-TREE-LEAF
    default:
      return "text" in w ? `${w.kind} ${show(w.text)}` : w.kind;
  }
}

/** FORTH-TREE-NODES, FORTH-EX-TREE: the lines of the slides' `printTree`. */
export function* printTree(ws: readonly W[]): Generator<string> {
  const open: Iterator<W | string, undefined>[] = [ws.values()];
  while (open.length > 0) {
    const w = open.at(-1)!.next().value;
    if (w === undefined) open.pop();
    // FORTH-STD-STRUCTURE: the line between the two parts of a block.
    else if (typeof w === "string") yield `${"\t".repeat(open.length - 2)}${w}\n`;
    else {
      // FORTH-TREE-INDENT, FORTH-E13
      yield `${"\t".repeat(open.length - 1)}${heading(w)}\n`;
      if ("body" in w) open.push(childrenOf(w).values());
    }
  }
}

/** FORTH-STD-STRUCTURE */
function childrenOf(w: Definition | Block): readonly (W | string)[] {
  const { second } = w as Block;
  return second === undefined ? w.body : [...w.body, w.kind === "IfElse" ? "Else" : "While", ...second];
}
