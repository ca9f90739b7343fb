using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>The names that statements can refer to, and where each name was given.</summary>
internal sealed class Definitions
{
    private readonly Dictionary<(string Kind, string Name), TextSpan> places = [];

    private readonly Dictionary<(string Kind, string Name), int> copies = [];
    private readonly Dictionary<(string Kind, string Name), string> namesInFiles = [];
    private Definitions? outer;

    public List<Pavement> Pavements { get; private init; } = [.. PavementCatalogue.All];

    public List<Vehicle> Vehicles { get; private init; } = [.. Vehicle.BuiltIn];

    public static IEnumerable<(string, VehicleClass)> Classes =>
        Vehicle.BuiltIn.Select(vehicle => (vehicle.Name, vehicle.Class));

    /// <summary>The full paths of the tables that have been read.</summary>
    public List<string> Files { get; private init; } = [];

    public int ReceiverCount { get; set; }

    /// <summary>In a case, the objects so far. A statement that names one of them changes it.</summary>
    public OrderedDictionary<(string Kind, string Name), SiteObject>? Existing { get; private init; }

    /// <summary>A name, or <c>efr</c> and a number.</summary>
    public static Ground? ReadGround(Arguments arguments) =>
        arguments.TakeWord("efr") ? ReadEfr(arguments)
        : arguments.Peek is Number ? Unnamed(arguments)
        : arguments.Choose("ground", Ground.Named, out Ground ground) ? ground
        : null;

    public static Ground? ReadEfr(Arguments arguments) =>
        arguments.Value(Measure.Efr) is double efr ? Ground.FromEfr(efr) : null;

    /// <summary>The definitions inside a case, which may name each object once more.</summary>
    public Definitions ForChangesTo(Site site) =>
        new()
        {
            outer = this,
            Pavements = Pavements,
            Vehicles = Vehicles,
            Files = Files,
            ReceiverCount = site.Receivers.Length,
            Existing = new(site.Objects.Select(item => KeyValuePair.Create((item.Kind, item.Name), item))),
        };

    /// <summary>The same, for a change that may name an object again.</summary>
    public Definitions ForOneChange() =>
        new()
        {
            outer = this,
            Pavements = Pavements,
            Vehicles = Vehicles,
            Files = Files,
            Existing = Existing,
        };

    /// <summary>Reads an object's name, and gives what its block starts from: the object of that name in a case, or else a new one.</summary>
    public T Start<T>(Arguments arguments, string kind, Func<string, T> create)
        where T : SiteObject =>
        Declare(arguments, kind) is var name && Changed<T>(arguments, kind, name) is { } existing
            ? existing
            : create(name);

    public T? Changed<T>(Arguments arguments, string kind, string name)
        where T : SiteObject
    {
        var existing = Existing?.GetValueOrDefault((kind, name)) as T;
        arguments.IsChange = existing is not null;
        return existing;
    }

    public Pavement? ReadPavement(Arguments arguments) =>
        arguments.Choose("pavement", Pavements.Select(pavement => (pavement.Name, pavement)), out Pavement chosen)
            ? chosen
            : null;

    /// <summary>Reads a file name and then that file; a fault in it is reported at the name.</summary>
    public T? ReadFile<T>(Arguments arguments, Func<string, T> read)
        where T : class
    {
        if (arguments.Name("a file name in double quotes") is not { } name)
        {
            return null;
        }

        string path = FileLoader.Locate(arguments.Last, name);
        T? content = arguments.Scope.Try(arguments.Last, () => read(path));
        Files.AddRange(content is null ? [] : [Path.GetFullPath(path)]);
        return content;
    }

    /// <summary>A name for an imported object. One that is taken gets a number.</summary>
    public string FreeName(string kind, string name)
    {
        string free = name;
        while (IsDeclared(kind, free))
        {
            free = $"{name} ({copies[(kind, name)] = copies.GetValueOrDefault((kind, name), 1) + 1})";
        }

        namesInFiles[(kind, free)] = name;
        return free;
    }

    /// <summary>Its name before it got a number.</summary>
    public string NameInFile(SiteObject item) =>
        namesInFiles.GetValueOrDefault((item.Kind, item.Name)) ?? outer?.NameInFile(item) ?? item.Name;

    /// <summary>Reads the name of a new object, which no other of its kind may have. "?" stands in for a missing name.</summary>
    public string Declare(Arguments arguments, string kind, string within = "")
    {
        string? name = arguments.Name($"a name for the {kind}");
        if (name is not null)
        {
            Declare(arguments, kind, name, arguments.Last, within);
        }

        return name ?? "?";
    }

    public bool Declare(Arguments arguments, string kind, string name, TextSpan place, string within = "")
    {
        bool isNew = places.TryAdd((kind + within, name), place);
        if (!isNew)
        {
            arguments.Report(
                StatementErrors.Repeated(place, $"{kind} '{name}'{within}", places[(kind + within, name)])
            );
        }

        return isNew;
    }

    /// <summary>Reads the name of an object that has been declared.</summary>
    public string? Refer(Arguments arguments, string kind)
    {
        string? name = arguments.Name($"the name of the {kind}");
        if (name is null || IsDeclared(kind, name))
        {
            return name;
        }

        arguments.Report(
            StatementErrors.UnknownName(
                arguments.Last,
                kind,
                name,
                places.Keys.Where(key => key.Kind == kind).Select(key => key.Name)
            )
        );
        return null;
    }

    public bool IsDeclared(string kind, string name) => places.ContainsKey((kind, name));

    public TextSpan PlaceOf(string kind, string name) =>
        places.TryGetValue((kind, name), out TextSpan place) ? place : outer!.PlaceOf(kind, name);

    private static Ground? Unnamed(Arguments arguments)
    {
        arguments.Expected("the name of a ground", "for a flow resistivity, write: ground efr 450");
        return null;
    }
}
