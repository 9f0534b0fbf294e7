// As much of Handlebars' tree as is read here. Its own types are too loose to switch on.

interface Position {
  readonly line: number;
  readonly column: number;
}

interface Located {
  readonly loc: { readonly start: Position; readonly end: Position };
}

export interface Path extends Located {
  readonly type: "PathExpression";
  /** Whether it starts with `@`. */
  readonly data: boolean;
  /** How many `../` it has. */
  readonly depth: number;
  readonly parts: readonly (string | object)[];
  readonly original: string;
}

export interface Literal extends Located {
  readonly type:
    "StringLiteral" | "NumberLiteral" | "BooleanLiteral" | "NullLiteral" | "UndefinedLiteral";
  readonly value?: string | number | boolean | null;
}

export interface Arguments {
  readonly params: readonly Expression[];
  readonly hash?: {
    readonly pairs: readonly { readonly key: string; readonly value: Expression }[];
  };
}

export interface Call extends Located, Arguments {
  readonly path: Expression;
}

export type Expression = Path | Literal | (Call & { readonly type: "SubExpression" });

export interface Program {
  readonly body: readonly Statement[];
  readonly blockParams?: readonly string[];
}

export interface Block extends Call {
  readonly type: "BlockStatement";
  readonly program?: Program;
  readonly inverse?: Program;
}

export interface PartialCall extends Located, Arguments {
  readonly type: "PartialStatement";
  readonly name: Expression;
  readonly indent: string;
}

export type Statement =
  | Block
  | PartialCall
  | (Call & { readonly type: "MustacheStatement"; readonly escaped: boolean })
  | (Located & {
      readonly type: "ContentStatement";
      readonly value: string;
      readonly original: string;
    })
  | (Located & { readonly type: "CommentStatement"; readonly value: string })
  | (Located & { readonly type: "PartialBlockStatement" | "DecoratorBlock" | "Decorator" });
