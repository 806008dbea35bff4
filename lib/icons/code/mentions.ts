import { type Call, findCalls, NAME_ARGUMENT } from "./calls.ts";
import { codeOf, lineAt, type SourcePieces, type StringLiteral } from "./pieces.ts";
import { readPython } from "./python.ts";
import { isPython } from "./sources.ts";

/** A place in the code that may name an image. */
export interface Mention {
  /** The text, split where it is computed: `["flag_", ".png"]` for `f"flag_{code}.png"`. */
  pieces: string[];
  /** Whether it is given as the name to one of the module's functions. */
  isArgument: boolean;
  /** The longer sides that those calls state. */
  sizes: number[];
  /** Whether `+` adds something to it. */
  isAddedTo: boolean;
  /** As in `src/app.py:12`. */
  place(): string;
}

const ANY_FUNCTION = new RegExp(Object.keys(NAME_ARGUMENT).join("|"));

/** Every string literal of a source file, and every other name that it gives to this module. */
export async function mentionsIn(path: string, source: string, module: string): Promise<Mention[]> {
  const found = await piecesOf(path, source);
  const mayCall = source.includes(module) && ANY_FUNCTION.test(source);
  const calls = mayCall ? findCalls(codeOf(source, found), module) : [];
  const callsOf = new Map<StringLiteral, Call[]>();
  for (const call of calls) {
    for (const literal of call.choices) callsOf.set(literal, [...callsOf.get(literal) ?? [], call]);
  }
  const mention = ({ start, end, pieces }: StringLiteral, given: Call[] = []): Mention => ({
    pieces,
    isArgument: given.length > 0,
    sizes: given.flatMap(({ size }) => size ?? []),
    isAddedTo: source[end] === "+" || source.startsWith(" +", end),
    place: () => `${path}:${lineAt(source, start)}`,
  });
  return [
    ...found.strings.map((literal) => mention(literal, callsOf.get(literal))),
    ...calls.filter(({ choices }) => choices.length === 0).map((call) =>
      mention({ start: call.start, end: call.start, pieces: ["", ""] }, [call])
    ),
  ];
}

async function piecesOf(path: string, source: string): Promise<SourcePieces> {
  if (isPython(path)) return readPython(source);
  const { readScript } = await import("./script.ts");
  // In a .ts file, `<T>value` is a cast.
  return readScript(source, !/\.[mc]?ts$/i.test(path));
}
