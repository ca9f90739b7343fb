using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Editing.Server;

/// <summary>Lists the main parts of a file: what it declares, and whatever has a block.</summary>
internal static class Outline
{
    public static DocumentSymbol[] Of(OpenText text) => Inside(text.Top, text);

    private static DocumentSymbol[] Inside(Clause block, OpenText text) =>
        [.. block.Children.Where(IsMainPart).Select(clause => SymbolOf(clause, text))];

    private static bool IsMainPart(Clause clause) =>
        clause.Schema is { Start: StatementStart.Keyword } statement
        && (clause.BlockStart is not null || (statement.IsDeclaration && clause.Tokens.Count > 1));

    private static DocumentSymbol SymbolOf(Clause clause, OpenText text)
    {
        bool isNamed =
            clause.Schema!.Arguments is [{ Kind: ArgumentKind.Name }, ..]
            && clause.Tokens is [_, { CanName: true }, ..];
        Token label = clause.Tokens[isNamed ? 1 : 0];
        string head = text.Text[clause.Start..clause.Tokens[^1].End].Split('\r', '\n')[0];
        SymbolKind kind = clause.Keyword switch
        {
            "let" => SymbolKind.Variable,
            "case" or "amend" => SymbolKind.Namespace,
            "pavement" or "vehicle" => SymbolKind.Class,
            _ => isNamed ? SymbolKind.Object : SymbolKind.Property,
        };

        // Editors refuse a symbol whose name is blank.
        return new DocumentSymbol(
            isNamed && !string.IsNullOrWhiteSpace(label.Name) ? label.Name : head,
            isNamed ? clause.Keyword : "",
            kind,
            text.RangeOf(clause.Start, clause.End),
            text.RangeOf(label),
            Inside(clause, text)
        );
    }
}
