using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>A statement, with the units and the named values that it sees.</summary>
internal sealed record ScopedStatement(Statement Statement, Scope Scope);
