using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>Compiles each example of docs/library.md as a program that sees no internals, and runs it.</summary>
public class LibraryPageTests
{
    /// <summary>What a new console project has without asking.</summary>
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading;";

    private static readonly string[] Examples =
    [
        .. Regex
            .Matches(
                File.ReadAllText(Repository.File("docs", "library.md")),
                @"^```csharp\r?\n(.*?)^```",
                RegexOptions.Multiline | RegexOptions.Singleline
            )
            .Select(block => block.Groups[1].Value),
    ];

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Examples.Length)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void An_example_compiles_without_warnings_and_prints_its_result(int number)
    {
        // The program lies beside the libraries, and runs with the command's own list of them.
        string program = Path.Combine(AppContext.BaseDirectory, $"example{number}.dll");
        Compile(Examples[number], program);
        using Workspace workspace = new Workspace()
            .With("scenarios", "scenarios")
            .With("scenarios/gis", "scenarios/gis")
            .With("validation-data", "validation-data");
        string command = Path.ChangeExtension(typeof(App).Assembly.Location, null);
        string printed = workspace.Execute(
            "exec",
            "--runtimeconfig",
            $"{command}.runtimeconfig.json",
            "--depsfile",
            $"{command}.deps.json",
            program
        );
        File.Delete(program);

        Assert.NotEmpty(printed.Trim());
        Assert.DoesNotContain("NaN", printed, StringComparison.Ordinal);
    }

    private static void Compile(string source, string program)
    {
        var options = new CSharpCompilationOptions(
            OutputKind.ConsoleApplication,
            nullableContextOptions: NullableContextOptions.Enable
        );
        SyntaxTree[] trees = [CSharpSyntaxTree.ParseText(source), CSharpSyntaxTree.ParseText(ImplicitUsings)];
        EmitResult result = CSharpCompilation
            .Create(Path.GetFileNameWithoutExtension(program), trees, References, options)
            .Emit(program);
        Assert.Empty(
            result.Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning && found.Location.IsInSource)
        );
    }
}
