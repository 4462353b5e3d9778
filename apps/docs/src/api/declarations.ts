import ts from "@typescript/typescript6";

/** One name of a package's API. */
export interface Declared {
  name: string;
  isValue: boolean;
  /** The doc comment, as Markdown. */
  doc: string;
  code: string;
}

export interface EntryApi {
  exports: Declared[];
  /** Types that the exports mention, and so are promised too, but that have no name to import. */
  unnamed: Declared[];
}

function docOf(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  const tags = symbol.getJsDocTags().map(({ name, text }) => {
    const words = ts.displayPartsToString(text).replace(/^\{?(\w*Error)\}? ?/, "`$1` ");
    return `${name === "throws" ? "Throws" : `${name}:`} ${words}`;
  });
  return [ts.displayPartsToString(symbol.getDocumentationComment(checker)), ...tags].join("\n").trim();
}

function describe(name: string, symbol: ts.Symbol, checker: ts.TypeChecker): Declared {
  const code = (symbol.declarations ?? []).map((node) =>
    (ts.isVariableDeclaration(node) ? `const ${node.getText()};` : node.getText())
      .replace(/^(export )?(declare )?/, "")
      .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2))
      .replace(/^ *(private .*|#private;)\n/gm, ""),
  );
  const isValue = (symbol.flags & ts.SymbolFlags.Value) !== 0;
  return { name, isValue, doc: docOf(symbol, checker), code: code.join("\n") };
}

/** Reads the API of each declaration file. */
export function readApis(files: readonly string[]): Map<string, EntryApi> {
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function exportsOf(file: string): ts.Symbol[] {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing; build the packages first`);
    return checker.getExportsOfModule(module).sort((a, b) => a.name.localeCompare(b.name, "en"));
  }

  const seen = new Set(files.flatMap(exportsOf).map(resolved));
  function mentionedBy(node: ts.Node, found: ts.Symbol[]): void {
    const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = named && resolved(named);
    const home = symbol?.declarations?.[0];
    const isTopLevel = home && ts.isSourceFile(home.parent ?? home) && !ts.isSourceFile(home);
    if (
      symbol &&
      isTopLevel &&
      !seen.has(symbol) &&
      !home.getSourceFile().fileName.includes("/node_modules/")
    ) {
      seen.add(symbol);
      found.push(symbol);
      mentionedBy(home, found);
    }
    ts.forEachChild(node, (child) => mentionedBy(child, found));
  }

  return new Map(
    files.map((file) => {
      const symbols = exportsOf(file);
      const unnamed: ts.Symbol[] = [];
      for (const node of symbols.flatMap((symbol) => resolved(symbol).declarations ?? []))
        mentionedBy(node, unnamed);
      return [
        file,
        {
          exports: symbols.map((symbol) => describe(symbol.name, resolved(symbol), checker)),
          unnamed: unnamed.map((symbol) => describe(symbol.name, symbol, checker)),
        },
      ];
    }),
  );
}
